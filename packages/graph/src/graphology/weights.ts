import type { AbstractGraph } from "graphology-types";
import { total } from "../algorithms/total.js";
import { InputError, quote } from "../problem/errors.js";
import { isAmount, type KeyedGraph, type NodeGetter, nodeId, type Untyped } from "./adapter.js";
import { keyList } from "./attributes.js";

/** Which nodes count, and how much. With no terminals and no weights, every node has weight 1. */
export interface TerminalOptions<N = Untyped> {
  /** The nodes that count, each with weight 1 unless `weight` gives another. Default: those of positive weight. */
  readonly terminals?: Iterable<string>;
  /** Node weights. Default: the attribute `"weight"`, if any node has it. */
  readonly weight?: NodeGetter<number | undefined, N>;
}

/** The numbers of the nodes in a list option. */
export function nodeList(keyed: KeyedGraph, keys: Iterable<string>, role: string): number[] {
  return keyList(keys, `${role}s`, "node").map((key) => nodeId(keyed, key, role));
}

/** The checked weight of every node. */
export function readWeights(input: AbstractGraph, keyed: KeyedGraph, options: TerminalOptions): Float64Array {
  const getter = options.weight ?? "weight";
  const given = keyed.nodeKeys.map((node) => {
    const attributes = input.getNodeAttributes(node);
    const value: unknown = (typeof getter === "function" ? getter(node, attributes) : attributes[getter]) ?? undefined;
    if (value === undefined || isAmount(value)) return value;
    throw new InputError(
      "bad-weight",
      `Node ${quote(node)} has the weight ${quote(value)}. A weight is a finite number, at least 0.`,
    );
  });
  const anyGiven = given.some((value) => value !== undefined);
  if (!anyGiven && typeof options.weight === "string") {
    throw new InputError("bad-weight", `No node has the weight attribute ${quote(options.weight)}.`);
  }
  const weight = new Float64Array(given.length);
  if (options.terminals === undefined) weight.set(given.map((value) => value ?? (anyGiven ? 0 : 1)));
  else for (const node of nodeList(keyed, options.terminals, "The terminal")) weight[node] = given[node] ?? 1;
  if (total(weight) > 1e300) {
    throw new InputError("bad-weight", "The weights add up to more than 1e300. Use a larger unit.");
  }
  return weight;
}
