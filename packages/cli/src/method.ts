import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, type Limits, type Progress } from "@biconnect/graph";
import { type OpenProject, optionNamed, timeLimitOf } from "@biconnect/project";
import type { Algorithm } from "@biconnect/solver";
import { fileFault } from "./files/faults.js";
import { ProgressLine } from "./progress-line.js";
import type { Session } from "./session.js";

/** The default export of the module that `--algorithm` names. Undefined for a built-in algorithm, which the project names. */
export async function loadAlgorithm({
  flags: { algorithm: name },
  changes,
  inputs,
}: Session): Promise<Algorithm | undefined> {
  if (name === undefined || changes.algorithm !== undefined) return undefined;
  if (!/[./\\]/.test(name)) {
    const choices = `${optionNamed("algorithm")?.words?.join(", ")}, or the path of a module such as ./mine.js`;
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
export function startLimits({ host, seconds }: Session, { project }: OpenProject): Limits {
  return { timeLimit: Math.max(0, timeLimitOf(project) - seconds), signal: host.interrupts?.() };
}

/** Runs a solver with a progress line and Ctrl-C. The result gets the command's time, and a note if it was interrupted. */
export async function supervise<Result extends { seconds: number; notes: string[] }>(
  session: Session,
  opened: OpenProject,
  solver: (controls: Limits & { onProgress(progress: Progress & { k?: number }): void }) => Promise<Result>,
): Promise<Result> {
  const limits = startLimits(session, opened);
  const line = new ProgressLine(session);
  try {
    const result = await solver({ ...limits, onProgress: (progress) => line.update(progress) });
    const notes = limits.signal?.aborted ? [...result.notes, "The run was interrupted."] : result.notes;
    return { ...result, seconds: session.seconds, notes };
  } finally {
    line.close();
  }
}
