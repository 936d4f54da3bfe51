import { openNetwork } from "../data.js";
import { runCases } from "../processes.js";
import type { Settings } from "../settings.js";
import { mean, most, sum } from "../statistics.js";
import { amount, fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, runTrial, type Trial } from "../trial.js";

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
  const gap = (run: Trial): number => run.answer?.gap ?? Number.NaN;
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
      const quality = [amount(run.answer?.cost), amount(run.answer?.bound), percent(gap(run))];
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
  const bounded = sum(runs, (run) => (run.answer?.bound ?? 0) > 0);
  const megabytes = most(runs, (run) => run.megabytes);
  summarise(
    "a valid answer within 5 s, a positive bound at 60 s, under 1.5 GB",
    `${describeMethod(method)}: the latest first answer at ${fixed(first)} s, ${bounded} of ${runs.length} bounds positive, ` +
      `mean gap ${percent(mean(runs, gap))}, worst ${percent(most(runs, gap))}, peak ${fixed(megabytes, 0)} MB`,
    first <= 5 && bounded === runs.length && megabytes < 1500,
  );
}
