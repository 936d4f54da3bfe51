import { openNetwork, readColumns } from "../data.js";
import { runCases } from "../processes.js";
import type { Settings } from "../settings.js";
import { mean, sum } from "../statistics.js";
import { fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, runTrial } from "../trial.js";

/** Larger cases are summarised apart. */
const MOST_NODES_OF_SMALL = 318;

/** The budget objective against the best known orienteering tours. Scores count the depot's own, as theirs do. */
export async function oplib(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30);
  const known = readColumns(settings.reference, ["case", "best known tour"]);
  const cases = settings.select(known.map((row) => ({ name: row.case, best: Number(row["best known tour"]) })));
  const table = new Table(["case", "best known tour", "score", "shortfall", "upper bound", "status", "s"]);
  const runs = await runCases(
    cases,
    settings.jobs,
    async ({ name, best }) => {
      const path = settings.path(`oplib/${name}`);
      const { graph, defaults } = await openNetwork(path);
      const trial = await runTrial({ name, path, question: defaults }, method);
      const depot: number = graph.getNodeAttribute(defaults.root, "weight") ?? 0;
      const score = trial.valid ? trial.value + depot : 0;
      const bound = depot + (trial.answer?.bound ?? Infinity);
      return { ...trial, nodes: graph.order, score, shortfall: 1 - score / best, bound };
    },
    ({ name, best }, { score, shortfall, bound, answer, seconds }) =>
      table.row([name, best, score, percent(shortfall), fixed(bound, 0), answer?.status ?? "FAULT", fixed(seconds, 1)]),
  );
  // A network may beat the best tour, and that does not make up for a shortfall elsewhere.
  const shortfall = (some: typeof runs): number => mean(some, (run) => Math.max(run.shortfall, 0));
  const describe = (some: typeof runs): string =>
    `${some.length} cases, mean shortfall ${percent(shortfall(some))}, ${sum(some, (run) => run.shortfall <= 0)} matched ` +
    `or beaten, ${sum(some, (run) => run.proved)} proved`;
  const small = runs.filter(({ nodes }) => nodes <= MOST_NODES_OF_SMALL);
  const larger = runs.filter(({ nodes }) => nodes > MOST_NODES_OF_SMALL);
  summarise(
    `${describeMethod(method)}, up to ${MOST_NODES_OF_SMALL} nodes: ${describe(small)}${larger.length > 0 ? `. Larger: ${describe(larger)}` : ""}`,
  );
}
