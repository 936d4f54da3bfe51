import { badFile, expected } from "../messages.js";
import { RawNetwork, type RawNode } from "../raw-network.js";
import { Lines } from "../text/lines.js";
import { addNumberedNodes, checkDeclaredCount } from "./numbered.js";

/** Reads the DIMACS shortest-path format (`a` arcs) and its undirected relatives (`e` edges, or bare pairs). */
export function readDimacs(text: string): RawNetwork {
  const raw = new RawNetwork();
  const lines = new Lines(text);
  let nodes: RawNode[] | undefined;
  let declared = 0;
  while (lines.next()) {
    const kind = lines.word(0).toLowerCase();
    if (kind[0] === "c" || kind[0] === "#") continue;
    if (nodes === undefined) {
      if (kind !== "p") throw expected('"p sp nodes arcs"', lines.text, lines.number);
      lines.expectWords(4, "p sp nodes arcs");
      if (/^(max|min)$/i.test(lines.word(1)))
        throw badFile("This is a flow problem, not a network with lengths.", lines.number);
      nodes = addNumberedNodes(raw, lines, 2, text);
      declared = lines.whole(3, "the number of arcs");
    } else if (kind === "v") {
      lines.node(1, nodes).position = [lines.real(2, "a coordinate"), lines.real(3, "a coordinate")];
    } else {
      const first = kind === "a" || kind === "e" ? 1 : 0;
      const hasCost = kind === "a" || lines.length > first + 2;
      if (first === 0 && !/^\d/.test(kind)) throw expected('"a node node cost"', lines.text, lines.number);
      lines.expectWords(first + (hasCost ? 3 : 2), "a node node cost");
      if (hasCost) raw.costs ??= { attribute: "cost", description: "the file's arc lengths" };
      raw.connect(lines.node(first, nodes), lines.node(first + 1, nodes), {
        attributes: hasCost ? { cost: lines.real(first + 2, "a cost") } : {},
        line: lines.number,
        directed: kind === "a" || undefined,
      });
    }
  }
  if (nodes === undefined) throw badFile('Expected a line "p sp nodes arcs", but the file has none.');
  checkDeclaredCount(declared, raw.links.length, "arc", lines.number);
  return raw;
}
