import { openNetwork, readReference } from "../data.js";
import { runCases } from "../processes.js";
import type { Settings } from "../settings.js";
import { most, sum } from "../statistics.js";
import { fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, runTrial } from "../trial.js";
import { ranToEnd } from "./reference.js";

const MOST_NODES = 200;
const MOST_EDGES_PER_NODE = 5;

/** The time that the paper's algorithm takes to finish by itself, on the small, sparse, rooted reference cases. */
export async function approxToEnd(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, "approx", 30, 1);
  const sparse = [];
  for (const item of settings.select(readReference(settings).filter(({ question }) => question.root !== undefined))) {
    const { order, size } = (await openNetwork(item.path)).graph;
    if (order <= MOST_NODES && size <= MOST_EDGES_PER_NODE * order) sparse.push({ ...item, order, size });
  }
  const cases = settings.select(sparse);
  const table = new Table(["case", "nodes", "edges", "excess", "guarantee", "ended", "s", "MB"]);
  const runs = await runCases(
    cases,
    settings.jobs,
    (item) => runTrial(item, method),
    ({ name, order, size, best }, run) => {
      const quality = [percent(run.value / best - 1), fixed(run.answer?.guarantee ?? Number.NaN, 1)];
      table.row([
        name,
        order,
        size,
        ...quality,
        ranToEnd(run) ? "yes" : "no",
        fixed(run.seconds),
        fixed(run.megabytes, 0),
      ]);
    },
  );
  const ended = sum(runs, ranToEnd);
  const seconds = most(runs, (run) => run.seconds);
  const megabytes = most(runs, (run) => run.megabytes);
  summarise(
    "each runs to its end in 10 s and under 1 GB",
    `${describeMethod(method)}: ${ended} of ${runs.length} ended, the slowest in ${fixed(seconds)} s, peak ${fixed(megabytes, 0)} MB`,
    ended === runs.length && seconds <= 10 && megabytes < 1000,
  );
}
