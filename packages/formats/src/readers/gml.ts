import type { Attributes } from "graphology-types";
import { put, readFlag } from "../attributes.js";
import { checkNesting } from "../limits.js";
import { badFile, expected, show } from "../messages.js";
import { RawNetwork } from "../raw-network.js";
import { isBlank, lineAt } from "../text/lines.js";
import { parseCanonical, parseProgramNumber } from "../text/numbers.js";

/** HTML's names for the characters 160 to 255 in order, which GML adopts. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3
acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig
Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave
Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave
iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;
const ENTITIES = new Map<string, number>([
  ...Object.entries({ quot: 34, amp: 38, apos: 39, lt: 60, gt: 62 }),
  ...LATIN_1.split(/\s/).map((name, index): [string, number] => [name, 160 + index]),
]);

interface Block {
  readonly key: string;
  readonly line: number;
  readonly members: Attributes;
  /** For a node or an edge of the graph, which of the two it is. */
  readonly kind: "node" | "edge" | undefined;
  /** A node's id and an edge's ends, which are no attributes. A list shows that the key is repeated. */
  id?: unknown;
  source?: unknown;
  target?: unknown;
}

/** Reads the Graph Modelling Language. Nodes go by `id`, since labels repeat. */
export function readGml(text: string): RawNetwork {
  const raw = new RawNetwork();
  const tokens = new Tokens(text);
  const open: Block[] = [{ key: "", line: 1, members: {}, kind: undefined }];
  let graph: Attributes | undefined;
  for (let key = tokens.next(); key !== undefined; key = tokens.next()) {
    const block = open[open.length - 1];
    if (key === "]" && open.length > 1) {
      open.pop();
      if (block.kind) addElement(raw, block);
      else if (open.length > 1 || !/^graph$/i.test(block.key))
        addMember(open[open.length - 1].members, block.key, block.members);
      else if (graph) throw badFile("Expected one graph, but found a second.", block.line);
      else graph = block.members;
      continue;
    }
    if (!/^[\p{L}_]/u.test(key)) throw expected('a key or "]"', key, tokens.line);
    const token = tokens.next();
    if (token === "[") {
      const name = open.length === 1 || (open.length === 2 && /^graph$/i.test(block.key)) ? key.toLowerCase() : "";
      const kind = name === "node" || name === "edge" ? name : undefined;
      const inner: Block = {
        key,
        line: tokens.line,
        members: {},
        kind,
        id: undefined,
        source: undefined,
        target: undefined,
      };
      checkNesting(open.push(inner), tokens.line);
      continue;
    }
    const value = readValue(token, key, tokens.line);
    if (block.kind === "node" && key === "id") block.id = block.id === undefined ? value : [];
    else if (block.kind === "edge" && key === "source") block.source = block.source === undefined ? value : [];
    else if (block.kind === "edge" && key === "target") block.target = block.target === undefined ? value : [];
    else addMember(block.members, key, value);
  }
  const unclosed = open[open.length - 1];
  if (open.length > 1)
    throw badFile(
      `Expected "]" to close the ${show(unclosed.key)} of line ${unclosed.line}. Is the file cut short?`,
      tokens.line,
    );
  if (!graph) throw badFile('Expected "graph [", but the file has none.');
  if (typeof graph.crs === "string") raw.crs = graph.crs;
  const directed = readFlag(graph.directed);
  raw.presumesUndirected = true;
  for (const link of raw.links) link.directed = directed;
  return raw;
}

function addElement(raw: RawNetwork, block: Block): void {
  const { members: attributes, line } = block;
  if (block.kind === "node") {
    const node = raw.addNode(readId(block.id, "id", block), attributes, line);
    if (attributes.isGroup === 1) raw.groups.add(node);
    return;
  }
  const key = typeof attributes.id === "object" ? undefined : attributes.id?.toString();
  raw.connect(raw.end(readId(block.source, "source", block)), raw.end(readId(block.target, "target", block)), {
    attributes,
    line,
    key,
  });
}

class Tokens {
  line = 1;
  readonly #text: string;
  #offset = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** The next bracket, word, or string with its quotes. Undefined at the end of the text. */
  next(): string | undefined {
    const text = this.#text;
    let start = this.#offset;
    for (let isComment = false; start < text.length; start++) {
      if (text[start] === "\n") this.line++;
      isComment = text[start] === "#" || (isComment && text[start] !== "\n");
      if (!isComment && !isBlank(text.charCodeAt(start))) break;
    }
    if (start >= text.length) return undefined;
    let end = start + 1;
    if (text[start] === '"') {
      end = text.indexOf('"', end) + 1;
      if (end === 0) throw badFile("Expected a closing quote.", this.line);
      this.line += lineAt(text.slice(start, end), end) - 1;
    } else if (!endsWord(text.charCodeAt(start))) while (end < text.length && !endsWord(text.charCodeAt(end))) end++;
    this.#offset = end;
    return text.slice(start, end);
  }
}

/** Whether a character is a bracket, a quote or a blank. */
function endsWord(code: number): boolean {
  return code === 91 || code === 93 || code === 34 || isBlank(code);
}

function readValue(token: string | undefined, key: string, line: number): string | number {
  const digits = parseCanonical(token ?? "");
  if (digits !== undefined) return digits;
  if (token?.[0] === '"') return token.slice(1, -1).replace(/&(#x[\da-f]+|#\d+|\w+);/gi, readEntity);
  const number = parseProgramNumber(token ?? "");
  // Long ids would collide as numbers. NetworkX writes INF and NAN bare.
  if (token !== undefined && /^(-?\d{16,}|[+-]?(inf|nan)|true|false)$/i.test(token) && String(number) !== token)
    return token;
  if (Number.isNaN(number)) throw expected(`a number, a quoted string or "[" after ${show(key)}`, token, line);
  return /^0\d+$/.test(token as string) && /^(id|source|target)$/.test(key) ? (token as string) : number;
}

function readEntity(whole: string, name: string): string {
  const code = name[0] === "#" ? Number(`0${name.slice(1)}`) : ENTITIES.get(name);
  return code !== undefined && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
}

/** A repeated key makes a list. */
function addMember(members: Attributes, key: string, value: unknown): void {
  if (!Object.hasOwn(members, key)) put(members, key, value);
  else if (Array.isArray(members[key])) members[key].push(value);
  else put(members, key, [members[key], value]);
}

function readId(value: unknown, key: string, block: Block): string {
  if (typeof value === "string" || typeof value === "number") return String(value);
  throw expected(`one "${key}" in this ${block.key}`, value, block.line);
}
