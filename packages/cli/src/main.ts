import { fstatSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import { describeError, ExitStatus } from "./errors.js";
import { run } from "./run.js";

/** npm and npx pass on a Ctrl-C that the process has had already, so one this soon after the first is an echo. */
const MILLISECONDS_OF_ECHO = 1000;
const EXIT_INTERRUPTED = 130;

/** Runs the command line of this process, and ends the process. */
export async function main(): Promise<never> {
  // A contributed algorithm may log, or throw from a timer. Neither may spoil the result or show a stack trace.
  console.log = console.info = console.debug = console.error;
  // Node keeps quiet about what a library should no longer use, but only while that library is not bundled.
  process.noDeprecation = true;
  process.on("uncaughtException", (error) => {
    console.error(describeError(error));
    process.exit(ExitStatus.failed);
  });

  const out = new Outlet(() => process.stdout);
  const err = new Outlet(() => process.stderr);
  let status = await run(process.argv.slice(2), {
    out: (text) => out.write(text),
    err: (text) => err.write(text),
    stdin: () => (process.stdin.isTTY ? undefined : process.stdin),
    columns: () => (process.stderr.isTTY && process.env.TERM !== "dumb" ? process.stderr.columns || 80 : undefined),
    outFolder,
    interrupts,
    startedAt: 0,
  });
  const fault = await out.flushed;
  // A reader that has seen enough, as `head` does, is no fault.
  if (fault && fault.code !== "EPIPE") {
    err.write(`error: Cannot write to standard output: ${fault.message}\n`);
    status = ExitStatus.badInput;
  }
  await err.flushed;
  process.exit(status);
}

/** Only Linux tells the name of an open file, and one that has been deleted has none. */
function outFolder(): string | undefined {
  const stats = fstatSync(1);
  return process.platform === "linux" && stats.isFile() && stats.nlink > 0
    ? dirname(realpathSync("/proc/self/fd/1"))
    : undefined;
}

function interrupts(): AbortSignal {
  const controller = new AbortController();
  let first = Infinity;
  process.on("SIGINT", () => {
    first = Math.min(first, performance.now());
    if (performance.now() > first + MILLISECONDS_OF_ECHO) process.exit(EXIT_INTERRUPTED);
    controller.abort();
  });
  return controller.signal;
}

/** A stream that is opened when first needed, and can be waited for: `process.exit` drops what a pipe has not taken. */
class Outlet {
  /** Settles when everything is written, with the first error if there was one. */
  flushed: Promise<NodeJS.ErrnoException | null | undefined> = Promise.resolve(undefined);
  readonly #open: () => NodeJS.WriteStream;
  #stream: NodeJS.WriteStream | undefined;

  constructor(open: () => NodeJS.WriteStream) {
    this.#open = open;
  }

  write(text: string): void {
    // Errors reach the callback below too.
    this.#stream ??= this.#open().on("error", () => {});
    const written = new Promise<Error | null | undefined>((resolve) => this.#stream?.write(text, resolve));
    this.flushed = this.flushed.then((fault) => fault ?? written);
  }
}
