import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Answer, InputError, type Verdict } from "@biconnect/graph";
import { runNode } from "./processes.js";
import { inScratchFolder } from "./scratch.js";
import { reportFault } from "./table.js";
import { COMMAND, type Method, methodFlags } from "./trial.js";

const SECONDS_OF_GRACE = 60;

/** One run of the command, whose stored answer has been verified. */
export interface Verified {
  readonly answer: Answer;
  readonly seconds: number;
  readonly megabytes: number;
  /** From the start of the process to the first network. */
  readonly firstSeconds: number;
  /** What the same links and rings cost under the flags `pricedBy`. */
  readonly pricedCost: number;
}

/** Solves the question that `words` ask. An answer that `verify` rejects is reported as a fault. */
export function solveAndVerify(
  name: string,
  words: string[],
  method: Method,
  pricedBy: string[] = [],
): Promise<Verified> {
  return inScratchFolder(async (folder) => {
    const path = join(folder, "plan.json");
    const limit = method.timeLimit + SECONDS_OF_GRACE;
    const run = await runNode(COMMAND, ["solve", ...words, ...methodFlags(method), "--quiet", "-o", path], limit);
    if (run.status === 2 || run.status === null) throw new InputError("bad-option", `${name}: ${run.errors.trim()}`);
    const answer: Answer = JSON.parse(readFileSync(path, "utf8"));
    const first = answer.history?.find(({ value }) => value !== null)?.seconds ?? Infinity;
    const { seconds, megabytes } = run;
    const measured = { seconds, megabytes, firstSeconds: seconds - answer.seconds + first };
    if (answer.cost === null) return { answer, ...measured, pricedCost: Infinity };
    const verify = async (flags: string[]): Promise<Verdict> =>
      JSON.parse((await runNode(COMMAND, ["verify", path, ...flags, "--json"], limit)).output);
    const verdict = await verify([]);
    if (!verdict.valid) reportFault(name, verdict.faults[0]);
    return { answer, ...measured, pricedCost: (pricedBy.length > 0 ? await verify(pricedBy) : verdict).cost };
  });
}
