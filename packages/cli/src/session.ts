import { printable, toJson } from "@biconnect/formats/text";
import { Inputs } from "./files/inputs.js";
import type { Flags } from "./flags.js";
import type { Host } from "./host.js";

/** One run of one command: its flags, its clock, the files that it has read, and the only way to the terminal. */
export class Session {
  readonly host: Host;
  readonly flags: Flags;
  readonly inputs: Inputs;
  readonly #startedAt: number;

  constructor(host: Host, flags: Flags, startedAt: number) {
    this.host = host;
    this.flags = flags;
    this.inputs = new Inputs(host);
    this.#startedAt = startedAt;
  }

  /** The time since the command started, to the millisecond. */
  get seconds(): number {
    return Math.round(performance.now() - this.#startedAt) / 1000;
  }

  /** Prints the result: `data` under `--json`, and otherwise the lines that `describe` gives. */
  print(data: object, describe: () => string[]): void {
    this.host.out(this.flags.json ? toJson(data) : `${describe().map(printable).join("\n")}\n`);
  }

  /** Tells the user something that is not the result. */
  notice(text: string): void {
    if (!this.flags.quiet) this.host.err(`${printable(text)}\n`);
  }

  /** Gives notice of what was assumed, or of what qualifies the result. */
  note(notes: readonly string[]): void {
    for (const note of notes) this.notice(`Note: ${note}`);
  }
}
