import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { InputError } from "@biconnect/graph";

/** What the command line asked for. Where an option is undefined, the suite has its own default. */
export class Settings {
  readonly suite: string | undefined;
  readonly algorithms: string[] | undefined;
  readonly timeLimit: number | undefined;
  readonly threads: number | undefined;
  readonly seed: number;
  readonly jobs: number;
  /** Multiplies the size of generated inputs. */
  readonly scale: number;
  /** Another built checkout, to measure beside this one. */
  readonly compare: string | undefined;
  /** The flags that make this run differ from the suite as it is documented. */
  readonly departures: string[];
  /** Where the table is written as CSV. */
  readonly csv: string | undefined;
  readonly #only: RegExp;
  readonly #data: string | undefined;
  readonly #reference: string | undefined;

  constructor(args: string[]) {
    const text = { type: "string" } as const;
    const { values, positionals } = usage(() =>
      parseArgs({
        args,
        allowPositionals: true,
        options: {
          data: text,
          reference: text,
          csv: text,
          only: text,
          algorithm: { ...text, multiple: true },
          "time-limit": text,
          threads: text,
          seed: text,
          jobs: text,
          scale: text,
          compare: text,
          help: { type: "boolean", short: "h" },
        },
      }),
    );
    if (positionals.length > 1) throw new InputError("bad-option", `Name one suite, not ${positionals.join(", ")}.`);
    this.suite = values.help ? undefined : positionals[0];
    this.algorithms = values.algorithm?.flatMap((list) => list.split(","));
    this.timeLimit = positive("time-limit", values["time-limit"]);
    this.threads = whole("threads", values.threads, 1);
    this.seed = whole("seed", values.seed, 0) ?? 0;
    this.jobs = whole("jobs", values.jobs, 1) ?? 1;
    this.scale = positive("scale", values.scale) ?? 1;
    this.compare = values.compare;
    this.departures = (["only", "time-limit", "threads", "scale"] as const)
      .filter((flag) => values[flag] !== undefined)
      .map((flag) => `--${flag} ${values[flag]}`);
    this.csv = values.csv;
    this.#only = usage(() => new RegExp(values.only ?? ""));
    this.#data = values.data;
    this.#reference = values.reference;
  }

  /** The algorithm of a suite that runs only one. */
  algorithm(fallback = "auto"): string {
    if ((this.algorithms?.length ?? 0) > 1) {
      throw new InputError("bad-option", `The suite ${this.suite} takes one --algorithm.`);
    }
    return this.algorithms?.[0] ?? fallback;
  }

  /** The path of a file in the data folder. */
  path(file: string): string {
    if (this.#data === undefined) throw new InputError("bad-option", `The suite ${this.suite} needs --data DIR.`);
    return join(this.#data, file);
  }

  /** The path of the table of cases, which by default is the suite's published table. */
  get reference(): string {
    return this.#reference ?? fileURLToPath(new URL(`../../../docs/benchmarks/${this.suite}.csv`, import.meta.url));
  }

  /** The cases whose names match `--only`. */
  select<Case extends { readonly name: string }>(cases: readonly Case[]): Case[] {
    const chosen = cases.filter(({ name }) => this.#only.test(name));
    if (chosen.length > 0) return chosen;
    throw new InputError("bad-option", `None of the ${cases.length} cases of ${this.suite} matches ${this.#only}.`);
  }
}

/** The result of parsing arguments, whose failure is the user's to mend. */
export function usage<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw new InputError("bad-option", (error as Error).message);
  }
}

function positive(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (Number(text) > 0 && Number(text) < Infinity) return Number(text);
  throw new InputError("bad-option", `--${flag} must be a number above 0, not "${text}".`);
}

function whole(flag: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new InputError("bad-option", `--${flag} must be a whole number, at least ${least}, not "${text}".`);
}
