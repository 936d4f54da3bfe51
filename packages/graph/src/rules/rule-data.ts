import { isAmount } from "../graphology/adapter.js";
import { edgeName, edgeValue, markedEdges } from "../graphology/attributes.js";
import { InputError, quote } from "../problem/errors.js";
import type { Instance, Rules } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import type { RuleSource } from "./rule.js";

/** `instance`, which has lengths or is given them here, with more data in its `rules`. */
export function withData(instance: Instance, data: Partial<Rules>): Instance {
  return { ...instance, rules: { ...(instance.rules as Rules), ...data } };
}

/** `problem` with the data of a design rule. The first such rule brings the lengths and the record of all options. */
export function withRule(problem: Problem, source: RuleSource, data: Partial<Rules> = {}): Problem {
  if (problem.instance.rules) return { ...problem, instance: withData(problem.instance, data) };
  const { input, options } = source;
  const drops = options.drop === undefined ? undefined : markedEdges(input, options.drop, "drop");
  const instance = withData(problem.instance, { length: readLengths(problem, source, drops), ...data });
  return { ...problem, instance, settings: source.settings };
}

/** The length of each edge. It is 0 for the edges with the keys `uncounted`. */
export function readLengths(
  { graph, edgeKeys }: Problem,
  { input, options }: RuleSource,
  uncounted?: ReadonlySet<string>,
): Float64Array {
  const getter = options.length ?? options.cost ?? "cost";
  // An existing link needs no cost, unless that is also the length which a limit or the cable measures.
  const isLimited = options.maxRing !== undefined || (options.maxSpur ?? "any") !== "any";
  const isMeasured = isLimited || Boolean(options.cable) || options.length !== undefined;
  return Float64Array.from(edgeKeys, (key, edge) => {
    if (graph.source[edge] === graph.target[edge] || uncounted?.has(key)) return 0;
    const value = options.length === "unit" ? 1 : edgeValue(input, getter, key);
    if (isAmount(value)) return value;
    if (!isMeasured) return 0;
    const found = (value ?? "") === "" ? "no length" : `the length ${quote(value)}`;
    const place = typeof getter === "string" ? ` in the attribute ${quote(getter)}` : "";
    const name = edgeName(key, input.source(key), input.target(key));
    throw new InputError("bad-cost", `${name} has ${found}${place}. A length is a finite number, at least 0.`);
  });
}
