import type { AbstractGraph, Attributes } from "graphology-types";
import { InputError, quote } from "../problem/errors.js";
import { type EdgeGetter, edgeGetter } from "./adapter.js";

const YES = new Set(["true", "1", "yes", "y", "x"]);
const NO = new Set(["false", "0", "no", "n", "", "new"]);

/** An edge as a message names it. */
export function edgeName(key: string, source: string, target: string): string {
  return `Edge ${quote(key)} (${source} – ${target})`;
}

/** Refuses the name of an attribute that no node or edge has. `role` is the option that named it. */
export function requireAttribute(input: AbstractGraph, on: "node" | "edge", getter: unknown, role: string): void {
  if (typeof getter === "function") return;
  if (typeof getter !== "string") {
    throw new InputError("bad-option", `${role} must be the name of an attribute or a function, not ${quote(getter)}.`);
  }
  const names = new Set<string>();
  const hasIt = (_key: string, attributes: Attributes): boolean => {
    for (const name in attributes) names.add(name);
    return Object.hasOwn(attributes, getter) && attributes[getter] !== undefined;
  };
  if (on === "node" ? input.someNode(hasIt) : input.someEdge(hasIt)) return;
  const others = names.size > 0 ? ` The ${on}s have ${[...names].slice(0, 12).map(quote).join(", ")}.` : "";
  throw new InputError("bad-option", `No ${on} has the attribute ${quote(getter)}, named as ${role}.${others}`);
}

/** The keys of the edges at which `getter` says yes, or the word `role`. */
export function markedEdges(input: AbstractGraph, getter: EdgeGetter<unknown>, role: string): Set<string> {
  const marked = new Set<string>();
  const markOf = edgeGetter(getter);
  input.forEachEdge((edge, attributes, source, target) => {
    const mark = markOf(edge, attributes, source, target);
    if (mark === undefined || mark === null) return;
    const word = String(mark).trim().toLowerCase();
    if (YES.has(word) || word === role) marked.add(edge);
    else if (!NO.has(word)) {
      throw new InputError(
        "bad-option",
        `${edgeName(edge, source, target)} is marked as ${role} with ${quote(mark)}. Use true or false, yes or no, 1 or 0.`,
      );
    }
  });
  return marked;
}

/** What `getter` gives for the edge `key`. */
export function edgeValue(input: AbstractGraph, getter: EdgeGetter<unknown>, key: string): unknown {
  const attributes = input.getEdgeAttributes(key);
  return typeof getter === "function"
    ? getter(key, attributes, input.source(key), input.target(key))
    : attributes[getter];
}

/** The items of a list option. A lone string is refused, as it would be read letter by letter. */
export function keyList(keys: Iterable<string>, what: string, kind: "node" | "edge"): string[] {
  if (typeof keys !== "string" && typeof keys?.[Symbol.iterator] === "function") return [...keys];
  throw new InputError("bad-option", `${what} must be a list of ${kind} keys, not ${quote(keys)}.`);
}
