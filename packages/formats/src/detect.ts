import { badFile } from "./messages.js";
import type { NetworkFormat } from "./types.js";

const TSPLIB_KEYWORD = /^[ \t]*(DIMENSION[ \t]*:?[ \t]*\d|EDGE_WEIGHT_TYPE[ \t:]|NODE_COORD_SECTION[ \t:]*$)/im;

/** Formats whose lines would otherwise pass for those of an edge list. */
const UNREAD_FORMATS: [string, RegExp][] = [
  ["Graphviz's DOT", /^(\/[/*].*\n\s*){0,100}(strict\s+)?(di)?graph(\s+("[^"]*"|\w+))?\s*\{(?!')/i],
  ["GUESS's GDF", /^nodedef>/i],
  ["LEMON's LGF", /^(#.*\n\s*){0,100}@nodes\s/],
  ["UCINET's DL", /^dl[\s,]+(n\s*=|format\s*=)/i],
  ["a LEDA graph", /^LEDA\.GRAPH/],
  ["Tulip's TLP", /^\(tlp\s/],
];

/** Tells a text's format by its content. GeoJSON passes for "json", and every table for "csv", until they are parsed. */
export function detectFormat(text: string): NetworkFormat {
  // Comments may run long before the first telling line.
  const head = text
    .slice(0, 2 ** 18)
    .replace("\x1e", "")
    .trimStart();
  if (head === "") throw badFile("The file is empty.");
  if (/^(\/\/.*\n\s*){0,100}(\{|\[\s*([[{\]]|$))/.test(head)) return "json";
  if (head[0] === "<") {
    if (/<(\w+:)?graphml[\s>/]/.test(head)) return "graphml";
    if (/<(\w+:)?gexf[\s>/]/.test(head)) return "gexf";
    if (/<networkStructure[\s>/]|sndlib\.zib\.de/.test(head)) return "sndlib";
    if (/^<(\?xml|!doctype|!--|html|kml|osm|svg)/i.test(head)) {
      throw badFile("Expected GraphML, GEXF or SNDlib, but found XML or HTML of another kind.");
    }
  }
  const unread = UNREAD_FORMATS.find(([, start]) => start.test(head))?.[0];
  if (unread) throw badFile(`This is ${unread}, which is not read. Export the network as GraphML, GML or CSV.`);
  if (/^(%.*\n\s*){0,100}\*(network|vertices)\s/i.test(head)) return "pajek";
  if (/^33d32945|^[ \t]*section[ \t]+(graph|comments?|terminals)[ \t]*$/im.test(head)) return "stp";
  if (/^\?SNDlib|^[ \t]*NODES[ \t]*\([ \t]*$/m.test(head)) return "sndlib";
  if (/^[ \t]*graph\s*\[|^(Creator|Version) [^\n[]{0,200}\bgraph \[/im.test(head)) return "gml";
  if (/^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*$/i.test(firstUncommented(head))) return "dimacs";
  if (/^[A-Za-z_]+[ \t]*:|^(NAME|TYPE|DIMENSION) /m.test(head) && TSPLIB_KEYWORD.test(head)) return "tsplib";
  return "csv";
}

function firstUncommented(head: string): string {
  return /^[ \t]*[^\sc#].*/im.exec(head)?.[0] ?? "";
}
