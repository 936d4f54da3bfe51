import { badFile, expected } from "../messages.js";
import { RawNetwork, type RawNode } from "../raw-network.js";
import { Lines } from "../text/lines.js";
import { addNumberedNodes, checkDeclaredCount } from "./numbered.js";

/** Sections that change the problem in ways that are not supported. Others, such as comments, pass unremarked. */
const MEANINGFUL = /^(nodeweights|maximumdegrees|presolve|hopconstraints?)$/;

/** Reads SteinLib's STP format, its prize-collecting extension, and the PACE 2018 subset. */
export function readStp(text: string): RawNetwork {
  const raw = new RawNetwork();
  raw.costs = { attribute: "cost", description: "the file's edge costs" };
  const lines = new Lines(text);
  let nodes: RawNode[] | undefined;
  let ended = false;
  while (!ended && lines.next()) {
    const keyword = lines.word(0).toLowerCase();
    ended = keyword === "eof";
    if (ended || keyword === "33d32945" || keyword[0] === "#") continue;
    if (keyword !== "section") throw expected('"SECTION" or "EOF"', lines.text, lines.number);
    const section = lines.words.slice(1).join(" ").toLowerCase();
    if (section === "graph" && nodes === undefined) nodes = readGraph(lines, raw, text);
    else if (section === "graph") throw badFile("There is a second Graph section.", lines.number);
    else if (section !== "terminals" && section !== "coordinates") {
      if (MEANINGFUL.test(section)) raw.notes.push(`The section ${lines.word(1)} was ignored.`);
      while (nextInSection(lines) !== "end");
    } else if (nodes === undefined) throw expected("the Graph section first", lines.text, lines.number);
    else (section === "terminals" ? readTerminals : readCoordinates)(lines, raw, nodes);
  }
  if (nodes === undefined) throw badFile('Expected "SECTION Graph", but the file has none.');
  if (!ended) raw.notes.push('The file does not end with "EOF", and may be cut short.');
  return raw;
}

function nextInSection(lines: Lines): string {
  while (lines.next()) {
    const keyword = lines.word(0).toLowerCase();
    if (keyword === "section") throw expected('"END" before the next section', lines.text, lines.number);
    if (keyword[0] !== "#") return keyword;
  }
  throw badFile('Expected "END", but the file ends inside a section. Is it cut short?', lines.number);
}

function readGraph(lines: Lines, raw: RawNetwork, text: string): RawNode[] {
  let nodes: RawNode[] | undefined;
  let declared: number | undefined;
  for (let keyword = nextInSection(lines); keyword !== "end"; keyword = nextInSection(lines)) {
    if (keyword === "nodes" && nodes === undefined) nodes = addNumberedNodes(raw, lines, 1, text);
    else if (keyword === "edges" || keyword === "arcs") declared = (declared ?? 0) + lines.whole(1, "a count");
    else if (nodes === undefined) throw expected('"Nodes" and their number', lines.text, lines.number);
    else if (keyword === "e" || keyword === "a") {
      lines.expectWords(4, "E node node cost");
      raw.connect(lines.node(1, nodes), lines.node(2, nodes), {
        attributes: { cost: lines.real(3, "a cost") },
        line: lines.number,
        directed: keyword === "a",
      });
    } else throw expected('"E node node cost" or "END"', lines.text, lines.number);
  }
  if (nodes === undefined) throw expected('"Nodes" and their number', lines.text, lines.number);
  checkDeclaredCount(declared, raw.links.length, "edge", lines.number);
  return nodes;
}

function readTerminals(lines: Lines, raw: RawNetwork, nodes: RawNode[]): void {
  let declared: number | undefined;
  let listed = 0;
  for (let keyword = nextInSection(lines); keyword !== "end"; keyword = nextInSection(lines)) {
    if (keyword === "terminals") declared = lines.whole(1, "a count");
    else if (keyword === "root" || keyword === "rootp") raw.defaults.root = lines.node(1, nodes).id;
    else if (keyword === "t" || keyword === "tp") {
      lines.expectWords(keyword === "t" ? 2 : 3, keyword === "t" ? "T node" : "TP node weight");
      const { id, attributes } = lines.node(1, nodes);
      const weight = keyword === "t" ? 1 : lines.real(2, "a weight");
      if (weight < 0) throw expected("a weight of at least 0", weight, lines.number);
      if ((attributes.weight ?? weight) !== weight) throw badFile(`Terminal ${id} has two weights.`, lines.number);
      attributes.weight = weight;
      listed++;
    } else throw expected('"T node", "TP node weight", "Root node" or "END"', lines.text, lines.number);
  }
  // Some files count the root among the terminals, and some do not.
  if (raw.defaults.root !== undefined && declared === listed + 1) listed++;
  checkDeclaredCount(declared, listed, "terminal", lines.number);
}

function readCoordinates(lines: Lines, raw: RawNetwork, nodes: RawNode[]): void {
  raw.coordinates = "planar";
  for (let keyword = nextInSection(lines); keyword !== "end"; keyword = nextInSection(lines)) {
    if (!/^d+$/.test(keyword)) throw expected('"DD node x y" or "END"', lines.text, lines.number);
    const y = keyword === "d" ? 0 : lines.real(3, "a coordinate");
    lines.node(1, nodes).position = [lines.real(2, "a coordinate"), y];
  }
}
