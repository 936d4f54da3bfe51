import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, type Limits, type Progress } from "@biconnect/graph";
import type { Algorithm, AlgorithmName, MethodOptions } from "@biconnect/solver";
import { fileFault } from "./files/faults.js";
import { ProgressLine } from "./progress-line.js";
import type { Session } from "./session.js";

const BUILT_IN: readonly AlgorithmName[] = ["auto", "approx", "paper", "search", "exact"];
const DEFAULT_TIME_LIMIT = 30;

/** The built-in algorithm that `--algorithm` names, or else the default export of the module at that path. */
export async function readAlgorithm({ flags, inputs }: Session): Promise<AlgorithmName | Algorithm> {
  const name = flags.algorithm ?? "auto";
  const builtIn = BUILT_IN.find((known) => known === name);
  if (builtIn) return builtIn;
  if (!/[./\\]/.test(name)) {
    const choices = `${BUILT_IN.join(", ")}, or the path of a module such as ./mine.js`;
    throw new InputError("bad-option", `--algorithm must be ${choices}, not "${name}".`);
  }
  try {
    inputs.protect(name);
    const algorithm = (await import(pathToFileURL(resolve(name)).href)).default;
    if (typeof algorithm?.name === "string" && typeof algorithm.solve === "function") return algorithm;
    throw fileFault("load", name, "its default export must be an object with a name and a solve function");
  } catch (error) {
    throw fileFault("load", name, error);
  }
}

/** The limits of a solver that starts now: what is left of the command's time, and Ctrl-C. */
export function startLimits({ flags, host, seconds }: Session): Limits {
  const { workLimit, gap, seed, timeLimit = workLimit === undefined ? DEFAULT_TIME_LIMIT : Infinity } = flags;
  return { timeLimit: Math.max(0, timeLimit - seconds), workLimit, gap, seed, signal: host.interrupts?.() };
}

/** What a solver is given, apart from the question. */
export type Method = MethodOptions & { onProgress(progress: Progress & { k?: number }): void };

/** Runs a solver under the flags' limits, with a progress line and Ctrl-C. `notes` says if it was interrupted. */
export async function supervise<T>(
  session: Session,
  algorithm: AlgorithmName | Algorithm,
  solver: (method: Method) => Promise<T>,
): Promise<{ result: T; notes: string[] }> {
  const limits = startLimits(session);
  const line = new ProgressLine(session);
  try {
    const { threads } = session.flags;
    const result = await solver({ ...limits, algorithm, threads, onProgress: (progress) => line.update(progress) });
    return { result, notes: limits.signal?.aborted ? ["The run was interrupted."] : [] };
  } finally {
    line.close();
  }
}
