import { type Changes, printable, toJson, withFlags } from "@biconnect/project";
import { Inputs } from "./files/inputs.js";
import type { Flags } from "./flags.js";
import type { Host } from "./host.js";
import { readChanges } from "./project-flags.js";

/** One run of one command: its flags, its clock, the files that it has read, and the only way to the terminal. */
export class Session {
  readonly host: Host;
  readonly flags: Flags;
  /** What the flags say of the project. */
  readonly changes: Changes;
  readonly inputs: Inputs;
  readonly #startedAt: number;

  constructor(host: Host, flags: Flags, startedAt: number) {
    this.host = host;
    this.flags = flags;
    this.changes = readChanges({ ...flags }, flags.unset);
    this.inputs = new Inputs(host);
    this.#startedAt = startedAt;
  }

  /** The time since the command started, to the millisecond. */
  get seconds(): number {
    return Math.round(performance.now() - this.#startedAt) / 1000;
  }

  /** Prints the result: `data` under `--json`, and otherwise the lines that `describe` gives. */
  print<Data extends { notes?: readonly string[] }>(data: Data, describe: () => string[]): void {
    if (this.flags.json) this.host.out(toJson({ ...data, notes: data.notes?.map(withFlags) }));
    else this.host.out(`${describe().map(withFlags).map(printable).join("\n")}\n`);
  }

  /** Tells the user something that is not the result. */
  notice(text: string): void {
    if (!this.flags.quiet) this.host.err(`${printable(text)}\n`);
  }

  /** Gives notice of what was assumed, or of what qualifies the result. */
  note(notes: readonly string[]): void {
    for (const note of notes) this.notice(`Note: ${withFlags(note)}`);
  }
}
