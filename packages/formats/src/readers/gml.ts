import type { Attributes } from "graphology-types";
import { put, readFlag, without } from "../attributes.js";
import { checkNesting } from "../limits.js";
import { badFile, expected, show } from "../messages.js";
import { RawNetwork } from "../raw-network.js";
import { parseProgramNumber } from "../text/numbers.js";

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
}

/** Reads the Graph Modelling Language. Nodes go by `id`, since labels repeat. */
export function readGml(text: string): RawNetwork {
  const raw = new RawNetwork();
  const tokens = new Tokens(text);
  const open: Block[] = [{ key: "", line: 1, members: {} }];
  const edges: Block[] = [];
  let graph: Attributes | undefined;
  for (let key = tokens.next(); key !== undefined; key = tokens.next()) {
    const block = open[open.length - 1];
    if (key === "]" && open.length > 1) {
      open.pop();
      const kind =
        open.length === 1 || (open.length === 2 && /^graph$/i.test(open[1].key)) ? block.key.toLowerCase() : "";
      if (open.length === 1 && kind === "graph") {
        if (graph) throw badFile("Expected one graph, but found a second.", block.line);
        graph = block.members;
      } else if (kind === "node") {
        const node = raw.addNode(readId(block.members.id, "id", block), without(block.members, ["id"]), block.line);
        if (block.members.isGroup === 1) raw.groups.add(node);
      } else if (kind === "edge") edges.push(block);
      else addMember(open[open.length - 1].members, block.key, block.members);
      continue;
    }
    if (!/^[\p{L}_]/u.test(key)) throw expected('a key or "]"', key, tokens.line);
    const value = tokens.next();
    if (value === "[") checkNesting(open.push({ key, line: tokens.line, members: {} }), tokens.line);
    else addMember(block.members, key, readValue(value, key, tokens.line));
  }
  const unclosed = open[open.length - 1];
  if (open.length > 1)
    throw badFile(
      `Expected "]" to close the ${show(unclosed.key)} of line ${unclosed.line}. Is the file cut short?`,
      tokens.line,
    );
  if (!graph) throw badFile('Expected "graph [", but the file has none.');
  if (typeof graph.crs === "string") raw.crs = graph.crs;
  const directed = readFlag(graph.directed) ?? false;
  for (const block of edges) {
    const { source, target } = block.members;
    const attributes = without(block.members, ["source", "target"]);
    const key = typeof attributes.id === "object" ? undefined : attributes.id?.toString();
    raw.addLink({
      source: readId(source, "source", block),
      target: readId(target, "target", block),
      attributes,
      line: block.line,
      key,
      directed,
    });
  }
  return raw;
}

class Tokens {
  line = 1;
  readonly #text: string;
  readonly #token = /\n|#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g;

  constructor(text: string) {
    this.#text = text;
  }

  /** The next bracket, word, or string with its quotes. Not to be called again once it returns undefined. */
  next(): string | undefined {
    for (;;) {
      const token = this.#token.exec(this.#text)?.[0];
      if (token === "\n") this.line++;
      else if (token?.[0] !== "#") {
        if (token?.[0] !== '"') return token;
        if (token.length === 1 || !token.endsWith('"')) throw badFile("Expected a closing quote.", this.line);
        if (token.includes("\n")) this.line += token.split("\n").length - 1;
        return token;
      }
    }
  }
}

function readValue(token: string | undefined, key: string, line: number): string | number {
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
