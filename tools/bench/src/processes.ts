import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

/** How a process ended. */
export interface Finished {
  /** Null when it was killed. */
  readonly status: number | null;
  readonly output: string;
  readonly errors: string;
  /** From its start to its exit, Node's own start included. */
  readonly seconds: number;
  /** Its peak resident memory, all threads together. NaN when it was killed. */
  readonly megabytes: number;
}

/** Runs a script in a fresh Node process, which is killed after `capSeconds`. */
export async function runNode(script: URL, args: string[], capSeconds: number): Promise<Finished> {
  const start = performance.now();
  const probe = new URL("./probe.js", import.meta.url).href;
  const child = spawn(process.execPath, ["--import", probe, fileURLToPath(script), ...args], {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    timeout: Math.ceil(1000 * capSeconds),
    killSignal: "SIGKILL",
  });
  const streams = child.stdio.slice(1).map((stream) => text(stream as Readable));
  const [[status], output, errors, probed] = await Promise.all([once(child, "close"), ...streams]);
  const measured = probed ? JSON.parse(probed) : { seconds: (performance.now() - start) / 1000, megabytes: Number.NaN };
  return { status, output, errors, ...measured };
}

/** Measures up to `jobs` cases at once, and shows each as soon as it and all before it are done. */
export async function runCases<Case, Result>(
  cases: readonly Case[],
  jobs: number,
  measure: (item: Case) => Promise<Result>,
  show: (item: Case, result: Result) => void,
): Promise<Result[]> {
  const results: Result[] = [];
  let started = 0;
  let shown = 0;
  const lane = async (): Promise<void> => {
    while (started < cases.length) {
      const index = started++;
      results[index] = await measure(cases[index]);
      for (; shown in results; shown++) show(cases[shown], results[shown]);
    }
  };
  await Promise.all(Array.from({ length: jobs }, lane));
  return results;
}
