import type { Answer } from "@biconnect/graph";
import { isAmount, refuseUnknownOptions } from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { get, isExisting, isRecord } from "./attributes.js";
import { badFile, expected, inFile, show } from "./messages.js";
import { NodeNames } from "./node-names.js";
import { decodeText } from "./text/decode.js";
import type { TextOptions } from "./types.js";

/** How to read an answer. */
export interface AnswerOptions extends TextOptions {
  /** The edge attribute that marks existing links. Among parallel edges, these count as the cheapest. */
  readonly existing?: string;
}

/** An answer as it was read. Nothing in it has been verified. */
export interface AnswerFile {
  /** The keys of its edges in the graph. A key that the graph lacks is passed on, for the verifier to report. */
  readonly edges: string[];
  /** A sentence for each edge between two nodes that the graph does not link. Any of these makes the answer invalid. */
  readonly faults: string[];
  /** What the file says of its question and of itself. */
  readonly stated: Partial<
    Pick<
      Answer,
      "status" | "objective" | "connectivity" | "root" | "k" | "budget" | "cost" | "weight" | "value" | "nodes"
    >
  >;
}

interface Claim {
  readonly key?: string;
  readonly ends?: [string, string];
  readonly cost?: number;
}

const CHOICES = {
  status: ["optimal", "feasible", "infeasible", "unknown"],
  objective: ["quota", "budget", "prize"],
  connectivity: ["vertex", "edge"],
};

/** Reads an answer in JSON, from this program or any other. An edge is found by its key, or else by its ends. */
export async function readAnswer(
  input: Uint8Array | string,
  graph: AbstractGraph,
  options: AnswerOptions = {},
): Promise<AnswerFile> {
  refuseUnknownOptions("readAnswer", options, ["name", "encoding", "existing"]);
  return inFile(options.name, async () => {
    const { parseJson } = await import("./text/json.js");
    const { value, linesOf } = parseJson(await decodeText(input, options.encoding));
    const root = isRecord(value) ? value : { edges: value };
    if ((root.schemaVersion ?? 1) !== 1) throw expected('"schemaVersion" 1', root.schemaVersion);
    if (Array.isArray(root.points))
      throw badFile('Expected one answer, but found a frontier. Save one of its "points" by itself.');
    if (!Array.isArray(root.edges)) throw expected('an answer with a list of "edges"', root.edges);
    const lines = linesOf("edges");
    const claims = root.edges.map((item, index) => readClaim(item, lines[index]));
    return { ...findEdges(graph, claims, options.existing), stated: readStated(root) };
  });
}

function readId(value: unknown, what: string, line?: number): string {
  if (typeof value !== "string" && typeof value !== "number")
    throw expected(`a string or a number as ${what}`, value, line);
  return String(value);
}

function readClaim(item: unknown, line: number | undefined): Claim {
  if (!isRecord(item) && !Array.isArray(item)) return { key: readId(item, "an edge's key", line) };
  const { key, source, target, cost } = Array.isArray(item)
    ? { key: undefined, source: item[0], target: item[1], cost: item[2] }
    : item;
  const hasKey = key !== undefined && key !== null;
  if (hasKey && source === undefined && target === undefined) return { key: readId(key, `an edge's "key"`, line) };
  return {
    key: hasKey ? readId(key, `an edge's "key"`, line) : undefined,
    ends: [readId(source, `an edge's "source"`, line), readId(target, `an edge's "target"`, line)],
    cost: typeof cost === "number" ? cost : undefined,
  };
}

function readStated(root: Attributes): AnswerFile["stated"] {
  const stated: Attributes = {};
  for (const [name, choices] of Object.entries(CHOICES)) {
    if (get(root, name) === undefined) continue;
    if (!choices.includes(root[name])) throw expected(`one of ${choices.join(", ")} as "${name}"`, root[name]);
    stated[name] = root[name];
  }
  for (const name of ["k", "budget", "cost", "weight", "value"]) {
    if (get(root, name) === undefined) continue;
    if (!isAmount(root[name])) throw expected(`a finite number, at least 0, as "${name}"`, root[name]);
    stated[name] = root[name];
  }
  if (root.root !== undefined) stated.root = root.root === null ? null : readId(root.root, '"root"');
  if (root.nodes !== undefined) {
    if (!Array.isArray(root.nodes)) throw expected('a list as "nodes"', root.nodes);
    stated.nodes = root.nodes.map((node) => readId(isRecord(node) ? (node.id ?? node.key) : node, "a node"));
  }
  return stated;
}

function findEdges(graph: AbstractGraph, claims: Claim[], existing: string | undefined): Omit<AnswerFile, "stated"> {
  const names = new NodeNames(graph);
  const pairOf = (ends: string[]): string => JSON.stringify(ends.toSorted());
  const costOf = (edge: string): number => {
    const attributes = graph.getEdgeAttributes(edge);
    return isExisting(attributes, existing) ? 0 : (attributes.cost ?? 0);
  };
  const pairs = claims.map(({ ends }) => {
    const found = ends?.map((name) => names.find(name));
    return found && pairOf(found.every((nodes) => nodes.length === 1) ? found.flat() : []);
  });
  // Another program numbers the edges in its own way, so a key counts only if it agrees with the ends.
  const keys = claims.map(({ key }, index) =>
    pairs[index] === undefined ||
    (key !== undefined && graph.hasEdge(key) && pairOf(graph.extremities(key)) === pairs[index])
      ? key
      : undefined,
  );
  const parallels = new Map(
    pairs.filter((_, index) => keys[index] === undefined).map((pair): [unknown, string[]] => [pair, []]),
  );
  if (parallels.size > 0)
    graph.forEachEdge((edge, _, source, target) => parallels.get(pairOf([source, target]))?.push(edge));
  for (const edges of parallels.values()) edges.sort((a, b) => costOf(a) - costOf(b));

  const used = new Set(keys);
  for (const byCost of [true, false]) {
    claims.forEach(({ cost }, index) => {
      const edges = parallels.get(pairs[index]) ?? [];
      keys[index] ??= edges.find((edge) => !used.has(edge) && (!byCost || costOf(edge) === cost));
      // With none left, the edge is listed twice, which the verifier reports.
      if (!byCost) keys[index] ??= edges[0];
      used.add(keys[index]);
    });
  }
  const lost = claims.filter((_, index) => keys[index] === undefined);
  return {
    edges: keys.filter((key) => key !== undefined),
    faults: lost.map(({ ends }) => `The graph has no edge between ${ends?.map(show).join(" and ")}.`),
  };
}
