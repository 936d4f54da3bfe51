import { type Instance, total, viableRegions } from "@biconnect/graph/kernel";
import { boundLifter, emptyScore } from "./lift-bound.js";
import { MoatAscent } from "./moats/moat-ascent.js";
import { pairBound } from "./pair-bound.js";
import { relaxRules } from "./relax-rules.js";
import { scaleInstance, scaleViablePart } from "./scaled-instance.js";

/** Larger graphs get moats alone: finding regions and pairs would take longer than the moats do. */
const MOST_EDGES_FOR_DETAIL = 50_000;

/**
 * A lower bound on the score of every answer, in near-linear time, from one growth of moats. Under a quota it is
 * positive unless a survivable network or a tree of free edges meets it. Infinity says that there is no answer.
 */
export function quickBound(whole: Instance): number {
  const instance = relaxRules(whole);
  const detailed = instance.graph.edgeCount <= MOST_EDGES_FOR_DETAIL;
  const scaled = detailed ? scaleViablePart(instance) : scaleInstance(instance);
  if (!scaled) return emptyScore(instance);
  const ascent = new MoatAscent(scaled);
  const moats = ascent.begin();
  moats.advance(Infinity);
  const pairs = detailed ? pairBound(scaled) : -Infinity;
  const bound = boundLifter(whole, scaled)(Math.max(ascent.evaluate(moats), pairs));
  return bound === 0 ? leastPositiveScore(instance) : bound;
}

/** If no answer can be made of free edges, each pays for one edge or gives up one prize. This is the least of those. */
function leastPositiveScore(instance: Instance): number {
  const { graph, objective, weight } = instance;
  if (objective.kind === "budget" || emptyScore(instance) === 0) return 0;
  const quota = objective.kind === "quota" ? objective.quota : total(weight);
  const free = Uint8Array.from(graph.cost, (cost) => Number(cost === 0));
  if (viableRegions({ ...instance, objective: { kind: "quota", quota } }, free).length > 0) return 0;
  const leastPositive = (amounts: Float64Array): number =>
    amounts.reduce((least, amount) => (amount > 0 ? Math.min(least, amount) : least), Infinity);
  const least = Math.min(leastPositive(graph.cost), objective.kind === "prize" ? leastPositive(weight) : Infinity);
  return least * (1 - 4 * Number.EPSILON);
}
