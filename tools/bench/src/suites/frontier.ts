import { type AlgorithmName, frontier, solve } from "@biconnect/solver";
import { checkAnswer } from "../check-answer.js";
import { openNetwork } from "../data.js";
import type { Settings } from "../settings.js";
import { sum, timed } from "../statistics.js";
import { amount, fixed, reportFault, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod } from "../trial.js";

const FILE = "topohub/sndlib/germany50.json";
const ROOT = "31";

/** A whole rooted frontier against one solve for each k, both in this process so that neither pays for a start. */
export async function frontierSuite(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30, 1);
  const path = settings.path(FILE);
  const { graph } = await openNetwork(path);
  const options = { ...method, algorithm: method.algorithm as AlgorithmName, root: ROOT };
  // The first sweep loads HiGHS and warms the compiler, for both sides.
  await frontier(graph, options);
  const { result, seconds } = await timed(() => frontier(graph, options));

  const table = new Table(["k", "frontier: cost", "status", "alone: cost", "status", "s"]);
  let separately = 0;
  for (const point of result.points) {
    const { k } = point;
    const { result: alone, seconds } = await timed(() => solve(graph, { ...options, k }));
    separately += seconds;
    const known = { best: alone.cost ?? Infinity, proved: alone.status === "optimal" };
    const fault = checkAnswer(graph, { name: FILE, path, question: { k, root: ROOT }, ...known }, point);
    if (fault) reportFault(`the frontier at k=${k}`, fault);
    table.row([k, amount(point.cost), point.status, amount(alone.cost), alone.status, fixed(seconds, 3)]);
  }
  const proved = sum(result.points, ({ status }) => status === "optimal");
  summarise(
    "the whole frontier proved in at most a third of the time of separate solves",
    `${describeMethod(method)}, ${FILE} from root ${ROOT}: ${proved} of ${result.points.length} proved in ` +
      `${fixed(seconds)} s, against ${fixed(separately)} s, which is ${fixed(seconds / separately)} of the time`,
    proved === result.points.length && 3 * seconds <= separately,
  );
}
