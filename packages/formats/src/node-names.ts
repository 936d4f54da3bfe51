import { InputError } from "@biconnect/graph";
import { append, count, refuseUnknownOptions } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { findNames } from "./attributes.js";
import { badFile, inFile, show, showList } from "./messages.js";
import { suggest } from "./suggest.js";
import { ID_NAMES, TERMINAL_NAMES } from "./tables/column-names.js";
import { cleanCell } from "./tables/rows.js";
import { decodeText } from "./text/decode.js";
import { Lines } from "./text/lines.js";
import type { TextOptions } from "./types.js";

/** How to read a list of nodes. */
export interface NodeListOptions extends TextOptions {
  /** What the nodes are for, which starts an error message. Default: `"The node"`. */
  readonly role?: string;
}

/** Finds nodes by the names that users give them. */
export class NodeNames {
  readonly #graph: AbstractGraph;
  #byLabel: Map<string, string[]> | undefined;

  constructor(graph: AbstractGraph) {
    this.#graph = graph;
  }

  /** The node with this id, or else those with this label, or else the one at these coordinates. */
  find(name: string): string[] {
    if (this.#graph.hasNode(name)) return [name];
    this.#byLabel ??= indexLabels(this.#graph);
    return this.#byLabel.get(name.normalize()) ?? nodeAt(this.#graph, name);
  }

  /** The one node that `name` stands for. */
  resolve(name: string, role: string): string {
    const found = this.find(name);
    if (found.length === 1) return found[0];
    const problem =
      found.length > 1
        ? `is the label of ${count(found.length, "node")}. Give one of their ids: ${showList(found)}.`
        : `is not the id or the label of a node.${suggest(name, [...(this.#byLabel?.keys() ?? []), ...this.#graph.nodes()])}`;
    throw new InputError("unknown-node", `${role} ${show(name)} ${problem}`);
  }
}

/** Ids join the labels where their accents can be typed in another way. */
function indexLabels(graph: AbstractGraph): Map<string, string[]> {
  const index = new Map<string, string[]>();
  graph.forEachNode((node, { label }) => {
    const names = new Set([label, /[^ -~]/.test(node) ? node : undefined].filter((name) => name !== undefined));
    for (const name of names) {
      const text = String(name).normalize();
      append(index, text, node);
    }
  });
  return index;
}

/** The node nearest to "x,y", among those that agree with it to the decimals given. Street corners have no other name. */
function nodeAt(graph: AbstractGraph, name: string): string[] {
  const [, x, xDecimals, y, yDecimals] = /^(-?\d+\.(\d+)), ?(-?\d+\.(\d+))$/.exec(name) ?? [];
  if (x === undefined) return [];
  let nearest: string[] = [];
  let least = 10 ** -Math.max(xDecimals.length, yDecimals.length);
  graph.forEachNode((node, attributes) => {
    const offset = Math.max(Math.abs(attributes.x - Number(x)), Math.abs(attributes.y - Number(y)));
    if (offset < least) [nearest, least] = [[node], offset];
  });
  return nearest;
}

/** The key of the node that a user means: by its id, or else its unique label, or else its coordinates as "x,y". */
export function resolveNode(graph: AbstractGraph, name: string, role = "The node"): string {
  return new NodeNames(graph).resolve(String(name), role);
}

/** The keys of the nodes in a list, which has a name on each line, or several between commas, semicolons or tabs. */
export async function readNodeList(
  input: Uint8Array | string,
  graph: AbstractGraph,
  options: NodeListOptions = {},
): Promise<string[]> {
  refuseUnknownOptions("readNodeList", options, ["name", "encoding", "role"]);
  return inFile(options.name, async () => {
    const text = await decodeText(input, options.encoding);
    const names = new NodeNames(graph);
    const keys = new Set<string>();
    for (const lines = new Lines(text); lines.next(); ) {
      const listed = splitNames(lines.text, names);
      const isKnown = listed.length > 0 && names.find(listed[0]).length > 0;
      const isHeader =
        keys.size === 0 &&
        listed.length === 1 &&
        findNames(listed, [...ID_NAMES, ...TERMINAL_NAMES, /^(terminal|node|site)s$/]).length > 0;
      if (!isKnown && text.includes("\n") && (lines.text[0] === "#" || isHeader)) continue;
      const role = (text.includes("\n") ? `Line ${lines.number}: ` : "") + (options.role ?? "The node");
      for (const name of listed) keys.add(names.resolve(name, role));
    }
    if (keys.size === 0) throw badFile("Expected the names of nodes, but the list is empty.");
    return [...keys];
  });
}

/** A name may hold commas, as "Washington, DC" does, so the longest run of pieces that names a node is taken. */
function splitNames(line: string, names: NodeNames): string[] {
  const pieces = line.match(/\s*"(?:[^"]|"")*"\s*[,;\t]?|[^,;\t]*[,;\t]?/g) ?? [];
  const join = (start: number, end: number): string => {
    const written = pieces
      .slice(start, end)
      .join("")
      .replace(/[,;\t]$/, "")
      .trim();
    return names.find(written).length > 0
      ? written
      : (cleanCell(/^"(.*)"$/.exec(written)?.[1].replaceAll('""', '"') ?? written) ?? "");
  };
  const isName = (name: string): boolean => name !== "" && names.find(name).length > 0;
  const listed: string[] = [];
  for (let start = 0, end = 0; start < pieces.length; start = end) {
    end = Math.min(pieces.length, start + 4);
    while (end > start + 1 && !isName(join(start, end))) end--;
    const name = join(start, end);
    const words = name.split(/\s+/);
    if (!isName(name) && words.every(isName)) for (const word of words) listed.push(word);
    else if (name !== "") listed.push(name);
  }
  return listed;
}
