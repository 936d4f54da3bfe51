import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { checkAnswer } from "../check-answer.js";
import { openNetwork, readReference } from "../data.js";
import type { Settings } from "../settings.js";
import { geometricMean, median } from "../statistics.js";
import { amount, fixed, reportFault, summarise, Table } from "../table.js";
import { COMMAND, chooseMethod, commandLine, describeMethod } from "../trial.js";

const EMPTY_REPEATS = 3;

/** The whole command on the reference cases, in multiples of the time that Node takes to start and do nothing. */
export async function startUp(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30);
  const cases = settings.select(readReference(settings));
  const table = new Table(["case", "best known", "status", "ms", "node -e 0, ms", "ratio"]);
  const rows = [];
  // The first run brings the files into the system's cache.
  timeNode([fileURLToPath(COMMAND), ...commandLine(cases[0], method)]);
  for (const item of cases) {
    const empty = median(Array.from({ length: EMPTY_REPEATS }, () => timeNode(["-e", "0"]).milliseconds));
    const { output, milliseconds } = timeNode([fileURLToPath(COMMAND), ...commandLine(item, method)]);
    const answer = output ? JSON.parse(output) : undefined;
    const fault = answer ? checkAnswer((await openNetwork(item.path)).graph, item, answer) : "there is no answer.";
    if (fault) reportFault(item.name, fault);
    table.row([
      item.name,
      amount(item.best),
      fault ? "FAULT" : answer.status,
      fixed(milliseconds, 0),
      fixed(empty, 0),
      fixed(milliseconds / empty, 1),
    ]);
    rows.push({ milliseconds, empty });
  }
  const [whole, empty] = [geometricMean(rows, (row) => row.milliseconds), geometricMean(rows, (row) => row.empty)];
  summarise(
    `${describeMethod(method)}, geometric means of ${rows.length} cases: ${fixed(whole, 0)} ms, which is ` +
      `${fixed(whole / empty, 1)} times the ${fixed(empty, 0)} ms of \`node -e 0\``,
  );
  if (process.env.NODE_EXTRA_CA_CERTS) summarise("NODE_EXTRA_CA_CERTS was set, which adds the same delay to both");
}

/** Times a process from outside, so that nothing but its own program is loaded into it. */
function timeNode(args: string[]): { output: string; milliseconds: number } {
  const start = performance.now();
  const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: Infinity });
  return { output: stdout, milliseconds: performance.now() - start };
}
