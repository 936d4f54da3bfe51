import type { Frontier } from "@biconnect/graph";
import { type AlgorithmName, frontier, solve } from "@biconnect/solver";
import { checkAnswer } from "../check-answer.js";
import { openNetwork } from "../data.js";
import { runNode } from "../processes.js";
import type { Settings } from "../settings.js";
import { sum, timed } from "../statistics.js";
import { amount, fixed, reportFault, summarise, Table } from "../table.js";
import { COMMAND, chooseMethod, describeMethod, methodFlags, runTrial } from "../trial.js";

const FILE = "topohub/sndlib/germany50.json";
const ROOT = "31";

/**
 * A whole rooted frontier against one solve for each k: as commands, and as calls in this process, where neither
 * side pays for a start.
 */
export async function frontierSuite(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30, 1);
  const path = settings.path(FILE);
  const { graph } = await openNetwork(path);
  const command = await runNode(COMMAND, ["frontier", path, "--json", `--root=${ROOT}`, ...methodFlags(method)], 600);
  const { points } = JSON.parse(command.output) as Frontier;

  const table = new Table(["k", "frontier: cost", "status", "alone: cost", "status", "s"]);
  let commands = 0;
  for (const point of points) {
    const { k } = point;
    const item = { name: FILE, path, question: { k, root: ROOT } };
    const alone = await runTrial(item, method);
    commands += alone.seconds;
    const fault = checkAnswer(graph, { ...item, best: alone.value, proved: alone.proved }, point);
    if (fault) reportFault(`the frontier at k=${k}`, fault);
    const status = alone.answer?.status ?? "failed";
    table.row([k, amount(point.cost), point.status, amount(alone.value), status, fixed(alone.seconds)]);
  }

  const options = { ...method, algorithm: method.algorithm as AlgorithmName, root: ROOT };
  const separately = async (): Promise<void> => {
    for (const { k } of points) await solve(graph, { ...options, k });
  };
  // The first pass loads HiGHS and warms the compiler, for both sides.
  await separately();
  const [call, calls] = [await timed(() => frontier(graph, options)), await timed(separately)];

  const proved = sum(points, ({ status }) => status === "optimal");
  for (const [how, whole, apart] of [
    ["commands", command.seconds, commands],
    ["calls in one warm process", call.seconds, calls.seconds],
  ] as const) {
    summarise(
      `${describeMethod(method)}, ${FILE} from root ${ROOT}, as ${how}: ${proved} of ${points.length} proved in ` +
        `${fixed(whole)} s, against ${fixed(apart)} s, which is ${fixed(whole / apart)} of the time`,
    );
  }
}
