import type { ReadOptions } from "@biconnect/formats";
import type { Connectivity } from "@biconnect/graph";
import { InvalidArgumentError, Option } from "commander";
import { type MapFlags, mapOptions } from "./map-flags.js";
import { FLAGGED_RULES, ruleOption } from "./rule-flags.js";

/** The parsed flags of any command. */
export interface Flags extends MapFlags, Omit<ReadOptions, "name" | "nodes" | "nodesName" | "requireCosts"> {
  readonly nodes?: string;
  readonly undirected?: boolean;
  readonly k?: number | "all";
  readonly budget?: number;
  readonly prizes?: boolean;
  /** False after `--no-root`. */
  readonly root?: string | false;
  readonly terminals?: string[];
  /** As typed. The flags of the other rules are read through the list of rules. */
  readonly hub?: string[];
  readonly length?: string;
  readonly connectivity?: Connectivity;
  readonly algorithm?: string;
  readonly timeLimit?: number;
  readonly workLimit?: number;
  readonly gap?: number;
  readonly seed?: number;
  readonly threads?: number;
  readonly start?: string;
  readonly sweep?: "k" | "max-ring";
  /** As typed, since under `--sweep max-ring` each may have a unit. */
  readonly from?: string;
  readonly to?: string;
  readonly step?: string;
  readonly count?: number;
  readonly method?: "auto" | "ears" | "earrings" | "exact" | "lp";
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

/** Decimal notation only: `Number` alone would take "" for 0 and "0x10" for 16. */
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function numberParser(wanted: string, accepts: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
    if (Number.isFinite(value) && accepts(value)) return value;
    throw new InvalidArgumentError(`Expected ${wanted}.`);
  };
}

const amount = numberParser("a number, at least 0", (value) => value >= 0);
const positive = numberParser("a number above 0", (value) => value > 0);
const fraction = numberParser("a fraction from 0 to 1, such as 0.05 for 5%", (value) => value >= 0 && value <= 1);
const whole = numberParser("a whole number", Number.isSafeInteger);
const counting = numberParser("a whole number, at least 1", (value) => Number.isSafeInteger(value) && value >= 1);
const port = numberParser(
  "a port from 0 to 65535",
  (value) => Number.isInteger(value) && value >= 0 && value < 2 ** 16,
);
const someWeight = numberParser('a number above 0, or "all"', (value) => value >= 0);
const quota = (text: string): number | "all" => (text === "all" ? text : someWeight(text));
const rangeValue = (text: string): string =>
  `${positive(text.replace(/\s*(km|m|mi|ft)$/i, ""))}${/[a-z]*$/i.exec(text)}`;
const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

/** Makes the options that are listed under one heading of the help. */
function under(heading: string): (flags: string, description: string) => Option {
  return (flags, description) => new Option(flags, description).helpGroup(heading);
}

const question = under("The question:");
const solving = under("Solving:");
const output = under("Output:");
const reading = under("Reading the file (told from its content unless given):");

const page = under("The page:");
const weight = (): Option => question("--weight <attr>", "the node attribute that holds the weights");

/** Every flag, in the sets in which commands take them. Each call makes new options. */
export const FLAGS = {
  objective: () => [
    question("-k <n>", 'the least cost that serves at least this many sites, or this weight (default: "all")')
      .argParser(quota)
      .conflicts(["budget", "prizes"]),
    question("--budget <cost>", "the most weight for at most this cost").argParser(amount).conflicts("prizes"),
    question("--prizes", "the least sum of cost and weight left out"),
  ],
  range: () => [
    question("--sweep <what>", "what changes from point to point; k unless given").choices(["k", "max-ring"]),
    question("--from <value>", "the least value (default: one step, or the least ring limit that will do)").argParser(
      rangeValue,
    ),
    question("--to <value>", "the greatest value (default: the largest that makes a difference)").argParser(rangeValue),
    question("--step <value>", "the step (default: 1, or a round step for a wide range)").argParser(rangeValue),
    question("-k <n>", 'the sites or weight to serve under --sweep max-ring (default: "all")').argParser(quota),
  ],
  root: () => [
    question("--root <node>", "the node to which every other needs two routes"),
    question("--no-root", "ignore a root that the file states"),
  ],
  rules: () => FLAGGED_RULES.map(ruleOption),
  terminals: () => [
    question("--terminals <nodes>", "the sites that count: A,B or @FILE (default: the file's, or all)").argParser(
      repeated,
    ),
    weight(),
  ],
  connectivity: () => [
    question("--connectivity <kind>", "vertex, the default, survives node failures as well as link failures").choices([
      "vertex",
      "edge",
    ]),
  ],
  existing: () => [question("--existing <attr>", "the edge attribute that marks links that are built, and free")],
  count: () => [question("--count <n>", "the number of paths (default: 2)").argParser(counting)],
  cycleMethod: () => [
    solving("--method <name>", "how to look for the cycle; auto unless given").choices([
      "auto",
      "ears",
      "earrings",
      "lp",
      "exact",
    ]),
    solving("--time-limit <seconds>", "for --method lp (default: 30)").argParser(amount),
  ],
  method: () => [
    solving("--algorithm <name>", "auto, search, exact, paper, approx, or the path of a module (default: auto)"),
    solving("--time-limit <seconds>", "counted from the start of the command (default: 30)").argParser(amount),
    solving("--work-limit <units>", "a limit that repeats exactly on one thread; 1e8 is about a second").argParser(
      amount,
    ),
    solving("--gap <fraction>", "stop once proved to be this near the optimum (default: 0)").argParser(fraction),
    solving("--seed <n>", "the seed of random choices (default: 0)").argParser(whole),
    solving("--threads <n>", "the most threads to use (default: all cores)").argParser(counting),
  ],
  start: () => [solving("--start <answer>", "an earlier answer to improve on")],
  printing: () => [
    output("--json", "print one JSON object"),
    output("--all", "print long lists in full"),
    output("-q, --quiet", "no progress and no notices"),
  ],
  page: () => [
    page("--port <n>", "the port to serve on (default: a free one)").argParser(port),
    page("--no-open", "only print the address, and open no browser"),
    weight(),
  ],
  csv: () => [output("--csv", "print CSV").conflicts("json")],
  files: () => [
    output("-o, --output <file>", "write a file, in the format that its ending names; may be repeated").argParser(
      repeated,
    ),
    output("--title <text>", "the heading of a picture (default: the file's name)"),
  ],
  map: mapOptions,
  reading: () => [
    reading("--cost <attr>", 'the edge attribute that holds the costs, or "coordinates" or "unit"'),
    reading("--nodes <file>", "a table of nodes, with labels, coordinates or weights"),
    reading(
      "--format <name>",
      "csv, tsv, xlsx, edgelist, json, geojson, gml, graphml, gexf, sndlib, stp, dimacs, tsplib, pajek",
    ),
    reading("--encoding <name>", "the character encoding, such as windows-1250"),
    reading("--delimiter <char>", 'what separates cells: a character, "tab" or "space"'),
    reading("--decimal <mark>", "the decimal mark").choices(["point", "comma"]),
    reading("--header", "the table has a header row"),
    reading("--no-header", "it has none"),
    reading("--matrix", "the table is a distance matrix"),
    reading("--no-matrix", "it is not"),
    reading("--source-column <name>", "the column that holds one end of each link"),
    reading("--target-column <name>", "the column that holds the other end"),
    reading("--id-column <name>", "the column that holds the ids in a table of nodes"),
    reading("--sheet <name>", "the sheet of a workbook"),
    reading("--coordinates <kind>", "degrees, or positions in a plane").choices(["geographic", "planar"]),
    reading("--directed", "pair opposite links into one").conflicts("undirected"),
    reading("--undirected", "keep every link as an edge of its own"),
    reading("--place-missing", "place nodes that have no coordinates among their neighbours"),
  ],
} satisfies Record<string, () => Option[]>;
