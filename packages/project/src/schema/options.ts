import { NETWORK_FORMATS } from "@biconnect/formats";
import { type OptionSpec, RULES } from "@biconnect/graph/kernel";
import type { Changes, Project } from "./project.js";

/** What an option is about. `map` and `table` say how files are read, and `sites` which nodes and links count. */
export type OptionPart = "files" | "map" | "table" | "goal" | "sites" | "rules" | "method";

/** A member of a project, described as plain data. */
export interface ProjectOption extends OptionSpec {
  readonly name: Exclude<keyof Project, "network">;
  readonly part: OptionPart;
  /** The kind of network that it is for. An option that is only for a map asks that the files be read as one. */
  readonly only?: "map" | "graph";
  /** The flag that gives it the value false, where that differs from leaving it out. */
  readonly off?: { readonly flag: string; readonly help: string };
}

type Rows = { readonly [Name in ProjectOption["name"]]?: Omit<ProjectOption, "name" | "part"> };

const FILES: Rows = {
  sites: {
    flag: "--sites <file|key=value>",
    label: "Sites",
    kind: "files",
    only: "map",
    help: "reads the file as streets, to serve the sites in a file or with a tag",
  },
  lines: {
    flag: "--lines <file>",
    label: "More lines",
    kind: "files",
    only: "map",
    help: "more lines, such as existing ducts",
  },
  built: {
    flag: "--built <file>",
    label: "Built network",
    kind: "files",
    only: "map",
    help: "a network that exists, or an earlier plan: it is free, and sites keep their drops",
  },
  rates: {
    flag: "--rates <file>",
    label: "Rates",
    kind: "file",
    only: "map",
    help: "a table of costs per metre (default: the cost is metres)",
  },
  areas: {
    flag: "--areas <file>",
    label: "Areas",
    kind: "file",
    only: "map",
    help: "polygons that rows of the rates price or close (default: all are closed)",
  },
  nodes: {
    flag: "--nodes <file>",
    label: "Table of nodes",
    kind: "file",
    only: "graph",
    help: "a table of nodes, with labels, coordinates or weights",
  },
};

const MAP: Rows = {
  layer: {
    flag: "--layer <name>",
    label: "Layer of streets",
    kind: "text",
    only: "map",
    help: "the layer that holds the streets",
  },
  sitesLayer: {
    flag: "--sites-layer <name>",
    label: "Layer of sites",
    kind: "text",
    only: "map",
    help: "the layer that holds the sites",
  },
  snap: {
    flag: "--snap <metres>",
    label: "Join ends within",
    kind: "metres",
    only: "map",
    help: "a dead end joins the lines this near (default: 0.5)",
  },
  joinCrossings: {
    flag: "--join-crossings",
    label: "Join crossings",
    kind: "switch",
    only: "map",
    help: "lines join where they cross",
  },
  crs: {
    flag: "--crs <code>",
    label: "Coordinate system",
    kind: "text",
    only: "map",
    help: "the coordinate system of a file that states none or a wrong one, such as EPSG:25833",
  },
  sitesCrs: {
    flag: "--sites-crs <code>",
    label: "Coordinate system of the sites",
    kind: "text",
    only: "map",
    help: "the same for the file of sites alone",
  },
};

const TABLE: Rows = {
  cost: {
    flag: "--cost <attr>",
    label: "Cost column",
    kind: "edge-attribute",
    words: ["coordinates", "unit"],
    help: 'the edge attribute that holds the costs, or "coordinates" or "unit"',
  },
  format: {
    flag: "--format <name>",
    label: "Format",
    kind: "text",
    words: NETWORK_FORMATS,
    help: NETWORK_FORMATS.join(", "),
  },
  encoding: {
    flag: "--encoding <name>",
    label: "Encoding",
    kind: "text",
    help: "the character encoding, such as windows-1250",
  },
  delimiter: {
    flag: "--delimiter <char>",
    label: "Delimiter",
    kind: "text",
    help: 'what separates cells: a character, "tab" or "space"',
  },
  decimal: {
    flag: "--decimal <mark>",
    label: "Decimal mark",
    kind: "choice",
    words: ["point", "comma"],
    help: "the decimal mark",
  },
  header: {
    flag: "--header",
    label: "Header row",
    kind: "switch",
    help: "the table has a header row",
    off: { flag: "--no-header", help: "it has none" },
  },
  matrix: {
    flag: "--matrix",
    label: "Distance matrix",
    kind: "switch",
    help: "the table is a distance matrix",
    off: { flag: "--no-matrix", help: "it is not" },
  },
  sourceColumn: {
    flag: "--source-column <name>",
    label: "From column",
    kind: "text",
    only: "graph",
    help: "the column that holds one end of each link",
  },
  targetColumn: {
    flag: "--target-column <name>",
    label: "To column",
    kind: "text",
    only: "graph",
    help: "the column that holds the other end",
  },
  idColumn: {
    flag: "--id-column <name>",
    label: "Id column",
    kind: "text",
    help: "the column that holds the ids in a table of nodes or sites",
  },
  sheet: { flag: "--sheet <name>", label: "Sheet", kind: "text", help: "the sheet of a workbook" },
  coordinates: {
    flag: "--coordinates <kind>",
    label: "Coordinates",
    kind: "choice",
    words: ["geographic", "planar"],
    only: "graph",
    help: "degrees, or positions in a plane",
  },
  directed: {
    flag: "--directed",
    label: "Pair opposite links",
    kind: "switch",
    only: "graph",
    help: "pair opposite links into one",
    off: { flag: "--undirected", help: "keep every link as an edge of its own" },
  },
  placeMissing: {
    flag: "--place-missing",
    label: "Place missing nodes",
    kind: "switch",
    only: "graph",
    help: "place nodes that have no coordinates among their neighbours",
  },
};

const GOAL: Rows = {
  k: {
    flag: "-k <n>",
    label: "Sites to serve",
    kind: "number",
    words: ["all"],
    help: 'the least cost that serves at least this many sites, or this weight (default: "all")',
  },
  budget: {
    flag: "--budget <cost>",
    label: "Most to spend",
    kind: "number",
    help: "the most weight for at most this cost",
  },
  prizes: { flag: "--prizes", label: "Prizes", kind: "switch", help: "the least sum of cost and weight left out" },
};

const SITES: Rows = {
  root: {
    flag: "--root <node>",
    label: "Root",
    kind: "node",
    help: "the node to which every other needs two routes",
    off: { flag: "--no-root", help: "ignore a root that the file states" },
  },
  hubAt: { flag: "--hub-at <lat,lon>", label: "Hubs at places", kind: "places", only: "map", help: "a hub at a place" },
  terminals: {
    flag: "--terminals <nodes>",
    label: "Terminals",
    kind: "nodes",
    help: "the sites that count, if not the file's or all",
  },
  weight: {
    flag: "--weight <attr>",
    label: "Weight of a site",
    kind: "node-attribute",
    help: "the node attribute that holds the weights",
  },
  existing: {
    flag: "--existing <attr>",
    label: "Built already",
    kind: "edge-attribute",
    help: "the edge attribute that marks links that are built, and free",
  },
  connectivity: {
    flag: "--connectivity <kind>",
    label: "Survive loss of",
    kind: "choice",
    words: ["vertex", "edge"],
    help: "vertex, the default, survives node failures as well as link failures",
  },
};

const METHOD: Rows = {
  algorithm: {
    flag: "--algorithm <name>",
    label: "Algorithm",
    kind: "choice",
    words: ["auto", "approx", "paper", "search", "exact"],
    help: "how to solve (default: auto)",
  },
  timeLimit: {
    flag: "--time-limit <seconds>",
    label: "Time limit",
    kind: "number",
    unit: "s",
    help: "counted from the start, so reading is included (default: 30)",
  },
  workLimit: {
    flag: "--work-limit <units>",
    label: "Work limit",
    kind: "number",
    help: "a limit that repeats exactly on one thread; 1e8 is about a second",
  },
  gap: {
    flag: "--gap <fraction>",
    label: "Gap",
    kind: "fraction",
    help: "stop once proved to be this near the optimum (default: 0)",
  },
  seed: { flag: "--seed <n>", label: "Seed", kind: "integer", help: "the seed of random choices (default: 0)" },
  threads: {
    flag: "--threads <n>",
    label: "Threads",
    kind: "count",
    help: "the most threads to use (default: all cores)",
  },
};

const DESIGN_RULES: Rows = Object.fromEntries(RULES.flatMap(({ name, option }) => (option ? [[name, option]] : [])));

const PARTS: Record<OptionPart, Rows> = {
  files: FILES,
  map: MAP,
  table: TABLE,
  goal: GOAL,
  sites: SITES,
  rules: DESIGN_RULES,
  method: METHOD,
};

/** Every member of a project but its network. The design rules describe their own. */
export const OPTIONS: readonly ProjectOption[] = Object.entries(PARTS).flatMap(([part, rows]) =>
  Object.entries(rows).map(([name, row]) => ({ ...row, name, part }) as ProjectOption),
);

/** The option with this name, if there is one. */
export function optionNamed(name: string): ProjectOption | undefined {
  return OPTIONS.find((option) => option.name === name);
}

/** The options of some parts. */
export function optionsIn(...parts: OptionPart[]): ProjectOption[] {
  return OPTIONS.filter(({ part }) => parts.includes(part));
}

/** Whether a project has an option that is only for a map, so that its files must be read as one. */
export function asksForMap(project: Changes): boolean {
  return OPTIONS.some(({ name, only }) => only === "map" && project[name] !== undefined);
}

/** An option's flag, without what stands for its value. */
export function flagOf({ flag }: OptionSpec): string {
  return flag.split(" ")[0];
}
