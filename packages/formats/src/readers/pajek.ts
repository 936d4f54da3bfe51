import { badFile, expected } from "../messages.js";
import { RawNetwork, type RawNode } from "../raw-network.js";
import { Lines } from "../text/lines.js";
import { parseNumber } from "../text/numbers.js";
import { addNumberedNodes } from "./numbered.js";

/** Reads the vertices, edges and arcs of a Pajek network, as NetworkX, igraph and Gephi write it. */
export function readPajek(text: string): RawNetwork {
  const raw = new RawNetwork();
  let nodes: RawNode[] | undefined;
  let section = "";
  for (const lines = new Lines(text); lines.next(); ) {
    if (lines.text[0] === "%") continue;
    if (lines.text[0] === "*") {
      section = lines.word(0).slice(1).toLowerCase();
      if (section === "vertices" && !nodes) nodes = addNumberedNodes(raw, lines, 1, text);
      else if (!/^(network|(edges|arcs)(list)?)$/.test(section)) {
        throw expected("*Edges or *Arcs in a Pajek file of one network", lines.text, lines.number);
      }
    } else if (!nodes) throw expected('"*Vertices" and their number', lines.text, lines.number);
    else if (section === "vertices") {
      const node = lines.node(0, nodes);
      const [, label, x, y] = lines.text.match(/"[^"]*"|\S+/g) ?? [];
      if (label !== undefined) node.attributes.label = label.replace(/^"(.*)"$/, "$1");
      if (Number.isFinite(parseNumber(x) + parseNumber(y))) node.position = [Number(x), Number(y)];
    } else {
      const isList = section.endsWith("list");
      const weight = isList || lines.length < 3 ? undefined : lines.real(2, "a weight");
      for (let word = 1; word < (isList ? lines.length : 2); word++) {
        const link = {
          attributes: weight === undefined ? {} : { weight },
          line: lines.number,
          directed: section.startsWith("arcs"),
        };
        raw.connect(lines.node(0, nodes), lines.node(word, nodes), link);
      }
    }
  }
  if (!nodes) throw badFile('Expected "*Vertices", but the file has none.');
  // NetworkX puts every node that has no position at 0, 0.
  if (nodes.every((node) => node.position?.every((value) => value === 0)))
    for (const node of nodes) node.position = undefined;
  raw.coordinates = "planar";
  return raw;
}
