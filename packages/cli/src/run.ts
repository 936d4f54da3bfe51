import { InputError } from "@biconnect/graph";
import { CommanderError } from "commander";
import { describeError, ExitStatus } from "./errors.js";
import type { Host } from "./host.js";
import { dispatch } from "./program.js";

/** Runs a command line, given without the program's name, and returns its exit status. It never throws or exits. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  try {
    return await dispatch(args, host);
  } catch (error) {
    // Commander has printed its own message, or the help.
    if (error instanceof CommanderError) return error.exitCode === 0 ? ExitStatus.answered : ExitStatus.badInput;
    host.err(`${describeError(error)}\n`);
    return error instanceof InputError ? ExitStatus.badInput : ExitStatus.failed;
  }
}
