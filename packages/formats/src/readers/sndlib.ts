import { fitsGlobe } from "@biconnect/graph/kernel";
import { badFile, expected } from "../messages.js";
import { RawNetwork } from "../raw-network.js";
import { Lines } from "../text/lines.js";

const LINK_FORM = "id ( source target ) capacity capacityCost routingCost setupCost ( modules )";

/** Reads the nodes and links of SNDlib's native format. Demands and paths play no part. */
export function readSndlib(text: string): RawNetwork {
  const raw = new RawNetwork();
  const lines = new Lines(
    text.replace(/^\s*\?.*|#.*/g, (comment) => comment.replace(/[^\n]/g, "")).replace(/[()]/g, " $& "),
  );
  const sections = new Set<string>();
  while (lines.next()) {
    const section = lines.word(0).toUpperCase();
    if (lines.word(1) !== "(") throw expected('a section such as "NODES ("', lines.text, lines.number);
    sections.add(section);
    let depth = balance(lines);
    while (depth > 0) {
      if (!lines.next())
        throw badFile(`Expected ")" to close ${section}, but the file ends. Is it cut short?`, lines.number);
      depth += balance(lines);
      if (lines.text === ")") continue;
      if (section === "NODES") readNode(lines, raw);
      else if (section === "LINKS") readLink(lines, raw);
    }
  }
  if (!sections.has("LINKS")) throw badFile('Expected the section "LINKS (", but the file has none.');
  // The format calls pixels longitude and latitude too, and only their range tells them apart.
  const onGlobe = [...raw.nodes].every(({ position }) => !position || (fitsGlobe(position) && position[0] <= 180));
  raw.coordinates = onGlobe ? "geographic" : "planar";
  return raw;
}

function balance(lines: Lines): number {
  return lines.words.reduce((sum, word) => sum + Number(word === "(") - Number(word === ")"), 0);
}

function readNode(lines: Lines, raw: RawNetwork): void {
  const node = raw.addNode(lines.word(0), {}, lines.number);
  if (/^\S+(\s+\(\s+\))?$/.test(lines.text)) return;
  lines.expectWords(5, "id ( longitude latitude )");
  node.position = [lines.real(2, "a longitude"), lines.real(3, "a latitude")];
}

function readLink(lines: Lines, raw: RawNetwork): void {
  const { words, number: line } = lines;
  const isWellFormed =
    words[1] === "(" && words[4] === ")" && (words.length === 9 || (words[9] === "(" && words.at(-1) === ")"));
  if (!isWellFormed) throw expected(`"${LINK_FORM}"`, words.join(" "), line);
  const attributes = {
    preInstalledCapacity: lines.real(5, "a capacity"),
    preInstalledCost: lines.real(6, "a cost"),
    routingCost: lines.real(7, "a cost"),
    setupCost: lines.real(8, "a cost"),
    ...(words.length > 11 && { moduleCapacity: lines.real(10, "a capacity"), moduleCost: lines.real(11, "a cost") }),
  };
  raw.connect(raw.end(words[2]), raw.end(words[3]), { attributes, line, key: words[0] });
}
