import { openNetwork } from "../data.js";
import { runCases } from "../processes.js";
import type { Settings } from "../settings.js";
import { mean, most } from "../statistics.js";
import { amount, fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, runTrial } from "../trial.js";

const FILES = ["G101", "I002", "I015"].map((name) => `steinlib/Vienna/${name}.stp`).concat("pace2018/track3-181.gr");
const SHARES = Object.entries({ tenth: 10, half: 2 });

/** City-sized street networks, with no root: the first answer, and the gap at the limit. */
export async function large(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 60);
  const cases = settings.select(
    FILES.flatMap((file) =>
      SHARES.map(([share, divisor]) => ({ name: `${file} ${share}`, path: settings.path(file), divisor })),
    ),
  );
  const table = new Table(["case", "edges", "k", "first answer, s", "cost", "bound", "gap", "s", "MB"]);
  const runs = await runCases(
    cases,
    settings.jobs,
    async (item) => {
      const { graph } = await openNetwork(item.path);
      const k = Math.ceil(graph.filterNodes((_, { weight }) => weight > 0).length / item.divisor);
      return { size: graph.size, k, ...(await runTrial({ ...item, question: { k } }, method)) };
    },
    ({ name }, run) => {
      const quality = [amount(run.answer?.cost), amount(run.answer?.bound), percent(run.gap)];
      table.row([
        name,
        run.size,
        run.k,
        fixed(run.firstSeconds),
        ...quality,
        fixed(run.seconds, 1),
        fixed(run.megabytes, 0),
      ]);
    },
  );
  const first = most(runs, (run) => run.firstSeconds);
  const megabytes = most(runs, (run) => run.megabytes);
  summarise(
    `${describeMethod(method)}: the latest first answer at ${fixed(first)} s, ` +
      `mean gap ${percent(mean(runs, (run) => run.gap))}, worst ${percent(most(runs, (run) => run.gap))}, peak ${fixed(megabytes, 0)} MB`,
  );
}
