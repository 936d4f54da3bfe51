import type { AbstractGraph } from "graphology-types";
import { tidy, total } from "../algorithms/total.js";
import {
  type EdgeGetter,
  edgeGetter,
  isAmount,
  type KeyedGraph,
  nodeId,
  requireGraph,
  toCompact,
} from "../graphology/adapter.js";
import { nodeList, readWeights, type TerminalOptions } from "../graphology/weights.js";
import { InputError, quote } from "./errors.js";
import type { Connectivity, Instance, Objective } from "./instance.js";

/**
 * A question about a graph. At most one of `k`, `budget` and `prizes` is given; with none, all terminals are served.
 */
export interface ProblemOptions extends TerminalOptions {
  /** Edge costs. Default: the attribute `"cost"`. */
  readonly cost?: EdgeGetter<number>;
  /** Asks for the least cost with at least this weight. It may be 0 only when some node is required. */
  readonly k?: number;
  /** Asks for the most weight with at most this cost. */
  readonly budget?: number;
  /** Asks for the least sum of cost and weight left out. */
  readonly prizes?: boolean;
  /** The node to which every other needs two routes. Its own weight never counts. */
  readonly root?: string;
  /** Nodes that must be in the answer. */
  readonly required?: Iterable<string>;
  /** Marks the edges that are built already and cost nothing: true, 1 or "yes"; false, 0, "no" or nothing. */
  readonly existing?: EdgeGetter<boolean>;
  /** Default: `"vertex"`. */
  readonly connectivity?: Connectivity;
}

/** An instance with the keys of the graph that it came from. */
export interface Problem extends KeyedGraph {
  readonly instance: Instance;
  /** 1 at each existing edge. */
  readonly existing: Uint8Array;
}

/** Checks a connectivity option, and supplies its default. */
export function readConnectivity(value: unknown = "vertex"): Connectivity {
  if (value === "vertex" || value === "edge") return value;
  throw new InputError("bad-option", `connectivity must be "vertex" or "edge", not ${quote(value)}.`);
}

/** Checks a question and converts it to an instance. */
export function compileProblem(input: AbstractGraph, options: ProblemOptions = {}): Problem {
  requireGraph(input);
  const connectivity = readConnectivity(options.connectivity);
  const built = existingEdges(input, options.existing);
  const costOf = edgeGetter(options.cost ?? "cost");
  const keyed = toCompact(
    input,
    built.size === 0 ? options.cost : (edge, ...rest) => (built.has(edge) ? 0 : costOf(edge, ...rest)),
  );
  const existing = new Uint8Array(keyed.edgeKeys.length);
  if (built.size > 0) existing.set(keyed.edgeKeys.map((key) => Number(built.has(key))));
  const root = options.root === undefined ? -1 : nodeId(keyed, options.root, "The root");
  const weight = readWeights(input, keyed, options);
  if (root >= 0) weight[root] = 0;
  const required = new Uint8Array(weight.length);
  for (const node of nodeList(keyed, options.required ?? [], "The required node")) required[node] = 1;
  const objective = readObjective(options, total(weight), required.includes(1));
  return { ...keyed, existing, instance: { graph: keyed.graph, weight, required, root, connectivity, objective } };
}

function readObjective({ k, budget, prizes }: ProblemOptions, totalWeight: number, anyRequired: boolean): Objective {
  const asked = [k !== undefined && "k", budget !== undefined && "budget", prizes && "prizes"].filter(Boolean);
  if (asked.length > 1) {
    throw new InputError("conflicting-options", `${asked.join(" and ")} ask different questions. Give only one.`);
  }
  if (prizes) return { kind: "prize" };
  if (budget !== undefined) {
    if (isAmount(budget)) return { kind: "budget", budget: tidy(budget) };
    throw new InputError("bad-option", `budget must be a finite number, at least 0, not ${quote(budget)}.`);
  }
  if (k !== undefined && (!isAmount(k) || (k === 0 && !anyRequired))) {
    throw new InputError("bad-option", `k must be a finite number above 0, not ${quote(k)}.`);
  }
  if (k === undefined && totalWeight === 0 && !anyRequired) {
    throw new InputError("bad-weight", "There is nothing to serve: no node, the root aside, has a positive weight.");
  }
  return { kind: "quota", quota: tidy(k ?? totalWeight) };
}

const YES = new Set(["true", "1", "yes", "y", "x", "existing"]);
const NO = new Set(["false", "0", "no", "n", "", "new"]);

function existingEdges(input: AbstractGraph, getter: EdgeGetter<boolean> | undefined): Set<string> {
  const built = new Set<string>();
  if (getter === undefined) return built;
  const markOf = edgeGetter<unknown>(getter);
  let marked = typeof getter === "function";
  input.forEachEdge((edge, attributes, source, target) => {
    const mark = markOf(edge, attributes, source, target);
    const word = String(mark ?? "")
      .trim()
      .toLowerCase();
    marked ||= mark !== undefined;
    if (YES.has(word)) built.add(edge);
    else if (!NO.has(word)) {
      throw new InputError(
        "bad-option",
        `Edge ${quote(edge)} (${source} – ${target}) is marked as existing with ${quote(mark)}. Use true or false, yes or no, 1 or 0.`,
      );
    }
  });
  if (!marked) throw new InputError("bad-option", `No edge has the attribute ${quote(getter)}, named as existing.`);
  return built;
}
