import { badFile, expected } from "../messages.js";
import { RawNetwork } from "../raw-network.js";
import { Lines } from "../text/lines.js";
import { addNumberedNodes, checkDeclaredCount } from "./numbered.js";

/** Reads the DIMACS shortest-path format (`a` arcs) and its undirected relatives (`e` edges, or bare pairs). */
export function readDimacs(text: string): RawNetwork {
  const raw = new RawNetwork();
  const lines = new Lines(text);
  let ids: string[] | undefined;
  let declared = 0;
  while (lines.next()) {
    const kind = lines.words[0].toLowerCase();
    if (kind[0] === "c" || kind[0] === "#") continue;
    if (ids === undefined) {
      if (kind !== "p") throw expected('"p sp nodes arcs"', lines.text, lines.number);
      lines.expectWords(4, "p sp nodes arcs");
      if (/^(max|min)$/i.test(lines.words[1]))
        throw badFile("This is a flow problem, not a network with lengths.", lines.number);
      ids = addNumberedNodes(raw, lines, 2, text);
      declared = lines.whole(3, "the number of arcs");
    } else if (kind === "v") {
      raw.node(lines.node(1, ids)).position = [lines.real(2, "a coordinate"), lines.real(3, "a coordinate")];
    } else {
      const first = kind === "a" || kind === "e" ? 1 : 0;
      const hasCost = kind === "a" || lines.words.length > first + 2;
      if (first === 0 && !/^\d/.test(kind)) throw expected('"a node node cost"', lines.text, lines.number);
      lines.expectWords(first + (hasCost ? 3 : 2), "a node node cost");
      if (hasCost) raw.costs ??= { attribute: "cost", description: "the file's arc lengths" };
      raw.addLink({
        source: lines.node(first, ids),
        target: lines.node(first + 1, ids),
        attributes: hasCost ? { cost: lines.real(first + 2, "a cost") } : {},
        line: lines.number,
        directed: kind === "a" || undefined,
      });
    }
  }
  if (ids === undefined) throw badFile('Expected a line "p sp nodes arcs", but the file has none.');
  checkDeclaredCount(declared, raw.links.length, "arc", lines.number);
  return raw;
}
