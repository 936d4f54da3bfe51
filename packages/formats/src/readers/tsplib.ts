import { count, pairKey } from "@biconnect/graph/kernel";
import { checkDeclaredNodes, checkLimit, MAX_LINKS } from "../limits.js";
import { badFile, expected } from "../messages.js";
import { RawNetwork, type RawNode } from "../raw-network.js";
import { Lines } from "../text/lines.js";
import { parseNumber } from "../text/numbers.js";
import { checkDeclaredCount } from "./numbered.js";
import { geoDegrees, leastDistance, TSPLIB_LAYOUTS, TSPLIB_METRICS } from "./tsplib-metrics.js";

/** A keyword's value, or a section's numbers with the line of each. */
interface Entry {
  readonly value: string;
  readonly line: number;
  readonly numbers: number[];
  readonly lines: number[];
}

type Entries = Map<string, Entry>;

const SECTIONS_READ = /^(NODE_COORD|DISPLAY_DATA|EDGE_WEIGHT|NODE_SCORE|DEPOT)_SECTION$/;

/** Reads a TSPLIB or OPLib instance. Any pair of its sites may be linked. */
export function readTsplib(text: string): RawNetwork {
  const raw = new RawNetwork();
  const entries = readEntries(text);
  const dimension = need(entries, "DIMENSION");
  const size = parseNumber(dimension.value);
  if (!Number.isInteger(size) || size < 1) throw expected("the number of nodes", dimension.value, dimension.line);
  checkDeclaredNodes(size, text, dimension.line);
  const type = need(entries, "EDGE_WEIGHT_TYPE");
  const weightType = firstWord(type);
  const measure = TSPLIB_METRICS.get(weightType);
  if (!measure && weightType !== "EXPLICIT") {
    throw expected(`one of EXPLICIT, ${[...TSPLIB_METRICS.keys()].join(", ")}`, type.value, type.line);
  }

  const sites = measure
    ? need(entries, "NODE_COORD_SECTION")
    : (entries.get("DISPLAY_DATA_SECTION") ?? entries.get("NODE_COORD_SECTION"));
  const written = new Map<RawNode, number[]>();
  if (sites) {
    // A matrix does not say how many coordinates its nodes have, so their first line does.
    const isStated = /^THREED/i.test(entries.get("NODE_COORD_TYPE")?.value ?? "");
    const hasHeights = weightType.endsWith("3D") || ((isStated || !measure) && sites.lines[3] === sites.lines[0]);
    raw.coordinates = weightType === "GEO" ? "geographic" : "planar";
    for (const { id, values, line } of records(sites, hasHeights ? 3 : 2, size)) {
      const node = raw.addNode(id, {}, line);
      const [first, second] = values;
      node.position = weightType === "GEO" ? [geoDegrees(second), geoDegrees(first)] : [first, second];
      written.set(node, weightType.endsWith("3D") ? [first, second, values[2]] : [first, second]);
    }
  }
  if (measure) {
    raw.metric = {
      description: `TSPLIB's ${weightType} distances`,
      distance: (a, b) => measure(written.get(a) as number[], written.get(b) as number[]),
      least: leastDistance(weightType),
    };
  } else readMatrix(raw, entries, size);
  readOrienteering(raw, entries);
  for (const name of entries.keys()) {
    if (name.endsWith("_SECTION") && !SECTIONS_READ.test(name)) raw.notes.push(`${name} was ignored.`);
  }
  return raw;
}

function readEntries(text: string): Entries {
  const entries: Entries = new Map();
  const lines = new Lines(text);
  let section: Entry | undefined;
  while (lines.next() && lines.text.toUpperCase() !== "EOF") {
    if (lines.text[0] === "#") continue;
    const [, word, value] = /^([A-Za-z_]+)\s*:?\s*(.*)$/s.exec(lines.text) ?? [];
    const keyword = word?.toUpperCase();
    if (keyword?.endsWith("_SECTION") || (keyword && (lines.text.includes(":") || !section))) {
      const entry = { value, line: lines.number, numbers: [], lines: [] };
      if (entries.has(keyword) && keyword !== "COMMENT") throw badFile(`${keyword} is given twice.`, lines.number);
      if (keyword === "EDGE_DATA_SECTION") throw badFile("EDGE_DATA_SECTION is not supported.", lines.number);
      entries.set(keyword, entry);
      section = keyword.endsWith("_SECTION") ? entry : undefined;
      if (section && value !== "") throw expected(`nothing after ${keyword}`, value, lines.number);
    } else if (section) {
      for (let word = 0; word < lines.length; word++) {
        section.numbers.push(lines.real(word, "a number"));
        section.lines.push(lines.number);
      }
    } else throw expected('"KEYWORD : value" or the name of a section', lines.text, lines.number);
  }
  return entries;
}

function need(entries: Entries, keyword: string): Entry {
  const entry = entries.get(keyword);
  if (!entry) throw badFile(`Expected ${keyword}, but the file has none.`);
  return entry;
}

function firstWord(entry: Entry): string {
  return entry.value.split(/\s/)[0].toUpperCase();
}

/** The `size` lines of a section, each a node's number and `width` values. */
function records(section: Entry, width: number, size: number): { id: string; values: number[]; line: number }[] {
  const { numbers, lines } = section;
  const found = [];
  for (let at = 0; at < numbers.length; at += width + 1) {
    const line = lines[at];
    if (lines[at + width] !== line || lines[at + width + 1] === line || !Number.isInteger(numbers[at])) {
      throw badFile(`Expected a node's number and ${count(width, "value")} on this line.`, line);
    }
    found.push({ id: String(numbers[at]), values: numbers.slice(at + 1, at + width + 1), line });
  }
  checkDeclaredCount(size, found.length, "node", lines.at(-1) ?? section.line);
  return found;
}

function readMatrix(raw: RawNetwork, entries: Entries, size: number): void {
  const format = need(entries, "EDGE_WEIGHT_FORMAT");
  const columnsOf = TSPLIB_LAYOUTS.get(firstWord(format));
  if (!columnsOf) throw expected(`one of ${[...TSPLIB_LAYOUTS.keys()].join(", ")}`, format.value, format.line);
  const { numbers, lines, line } = need(entries, "EDGE_WEIGHT_SECTION");
  checkLimit((size * (size - 1)) / 2, MAX_LINKS, "link", line);
  const rows = Array.from({ length: size }, (_, row) => columnsOf(row, size));
  const needed = rows.reduce((sum, [first, end]) => sum + end - first, 0);
  checkDeclaredCount(needed, numbers.length, "matrix value", lines.at(-1) ?? line);

  // Entries are filed by pair, so that every layout gives the same links in the same order.
  const entryOf = new Int32Array(size * size).fill(-1);
  let asymmetric = false;
  let at = 0;
  rows.forEach(([first, end], row) => {
    for (let column = first; column < end; column++, at++) {
      const pair = pairKey(row, column, size);
      const mirror = entryOf[pair];
      asymmetric ||= mirror >= 0 && numbers[mirror] !== numbers[at];
      if (mirror < 0 || numbers[at] < numbers[mirror]) entryOf[pair] = at;
    }
  });
  if (asymmetric) raw.notes.push("The matrix is not symmetric. Each link has the cheaper of its two costs.");
  raw.costs = { attribute: "cost", description: "the file's distance matrix" };
  if (raw.nodes.length === 0) for (let node = 1; node <= size; node++) raw.addNode(String(node));
  const nodes = raw.nodes.toSorted((a, b) => Number(a.id) - Number(b.id));
  for (let row = 0; row < size; row++) {
    for (let column = row + 1; column < size; column++) {
      const entry = entryOf[row * size + column];
      const attributes = { cost: numbers[entry] };
      raw.connect(nodes[row], nodes[column], { attributes, line: lines[entry], directed: false });
    }
  }
}

function readOrienteering(raw: RawNetwork, entries: Entries): void {
  const nodeOf = (id: string, line: number): RawNode => {
    if (!raw.find(id)) throw expected("the number of a node", Number(id), line);
    return raw.end(id);
  };
  const limit = entries.get("COST_LIMIT");
  if (limit) {
    raw.defaults.budget = parseNumber(limit.value);
    if (!(raw.defaults.budget >= 0)) throw expected("a cost limit of at least 0", limit.value, limit.line);
  }
  const scores = limit ? need(entries, "NODE_SCORE_SECTION") : entries.get("NODE_SCORE_SECTION");
  for (const { id, values, line } of scores ? records(scores, 1, raw.nodes.length) : []) {
    const { attributes } = nodeOf(id, line);
    if ("weight" in attributes) throw badFile(`Node ${id} has two scores.`, line);
    attributes.weight = values[0];
  }
  const section = entries.get("DEPOT_SECTION");
  const depots = section?.numbers.filter((node) => node !== -1) ?? [];
  if (section && depots.length > 0) raw.defaults.root = nodeOf(String(depots[0]), section.lines[0]).id;
  if (depots.length > 1) raw.notes.push(`The root is the first of the file's ${depots.length} depots.`);
}
