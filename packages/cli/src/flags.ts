import { OPTIONS, optionsIn, type ProjectOption } from "@biconnect/project";
import { InvalidArgumentError, Option } from "commander";
import { flagsOf, parserOf } from "./project-flags.js";

/** The parsed flags that are the command's own, and no part of a project. */
export interface Flags {
  /** The name of a built-in algorithm, which a project keeps, or the path of a module, which it never does. */
  readonly algorithm?: string;
  readonly unset?: string[];
  readonly start?: string;
  readonly revise?: string;
  readonly sweep?: "k" | "max-ring";
  /** Under `--sweep max-ring` each may have a unit. */
  readonly from?: number | string;
  readonly to?: number | string;
  readonly step?: number | string;
  readonly count?: number;
  readonly method?: "auto" | "ears" | "earrings" | "exact" | "lp" | "best";
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly all?: boolean;
  readonly quiet?: boolean;
  readonly output?: string[];
  readonly title?: string;
  readonly port?: number;
  /** False after `--no-open`. */
  readonly open?: boolean;
}

const repeated = parserOf({ kind: "files" });
const length = parserOf({ kind: "length" });

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InvalidArgumentError("Expected a port from 0 to 65535.");
}

/** Makes the options that are listed under one heading of the help. */
function under(heading: string): (flags: string, description: string) => Option {
  return (flags, description) => new Option(flags, description).helpGroup(heading);
}

const question = under("The question:");
const solving = under("Solving:");
const output = under("Output:");
const page = under("The page:");

/** The flags of the project's options that have these names. With `help`, that replaces their own. */
function named(names: ProjectOption["name"][], help?: string): Option[] {
  return OPTIONS.filter(({ name }) => names.includes(name)).flatMap((option) =>
    flagsOf({ ...option, help: help ?? option.help }),
  );
}

/** Every command reads files, and on a map that includes the hubs that are places. */
const isReading = ({ part, only }: ProjectOption): boolean => part === "files" || part === "table" || only === "map";

/** Every flag, in the sets in which commands take them. Each call makes new options. */
export const FLAGS = {
  goal: () => optionsIn("goal").flatMap(flagsOf),
  setting: () =>
    optionsIn("sites", "rules")
      .filter((option) => !isReading(option))
      .flatMap(flagsOf),
  reading: () => [
    ...OPTIONS.filter(isReading).flatMap(flagsOf),
    question("--unset <flag>", "leave out an option of a stored plan, such as max-ring; may be repeated").argParser(
      repeated,
    ),
  ],
  method: () => [
    solving("--algorithm <name>", "auto, search, exact, paper, approx, or the path of a module (default: auto)"),
    ...optionsIn("method")
      .filter(({ name }) => name !== "algorithm")
      .flatMap(flagsOf),
  ],
  /** An audit chooses nothing, but takes the whole command line of `solve`, so that one word turns one into the other. */
  passedOver: () =>
    optionsIn("goal", "method")
      .flatMap(flagsOf)
      .map((option) => option.hideHelp()),
  start: () => [
    solving("--start <answer>", "an earlier answer to improve on"),
    solving(
      "--revise <plan>",
      "takes a plan's question, with the flags as changes, and adds as little to it as can be",
    ).conflicts("start"),
  ],
  range: () => [
    question("--sweep <what>", "what changes from point to point; k unless given").choices(["k", "max-ring"]),
    question("--from <value>", "the least value (default: one step, or the least ring limit that will do)").argParser(
      length,
    ),
    question("--to <value>", "the greatest value (default: the largest that makes a difference)").argParser(length),
    question("--step <value>", "the step (default: 1, or a round step for a wide range)").argParser(length),
    ...named(["k"], 'the sites or weight to serve under --sweep max-ring (default: "all")'),
  ],
  paths: () => [
    question("--count <n>", "the number of paths (default: 2)").argParser(parserOf({ kind: "count" })),
    ...named(["connectivity"]),
  ],
  cycle: () => [
    ...named(["terminals", "weight"]),
    solving("--method <name>", "how to look for the cycle; auto unless given").choices([
      "auto",
      "ears",
      "earrings",
      "lp",
      "best",
      "exact",
    ]),
    ...named(["timeLimit"], "for --method best and lp (default: 30)"),
  ],
  printing: () => [
    output("--json", "print one JSON object"),
    output("--all", "print long lists in full"),
    output("-q, --quiet", "no progress and no notices"),
  ],
  page: () => [
    page("--port <n>", "the port to serve on (default: 24242, or else a free one)").argParser(port),
    page("--no-open", "only print the address, and open no browser"),
  ],
  csv: () => [output("--csv", "print CSV").conflicts("json")],
  files: () => [
    output("-o, --output <file>", "write a file, in the format that its ending names; may be repeated").argParser(
      repeated,
    ),
    output("--title <text>", "the heading of a picture (default: the file's name)"),
  ],
} satisfies Record<string, () => Option[]>;
