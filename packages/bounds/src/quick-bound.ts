import { type Instance, total, viableRegions } from "@biconnect/graph/kernel";
import { Ascent } from "./ascent.js";
import { pairBound } from "./pair-bound.js";
import { layOut, survey } from "./terrain.js";
import { idleScore, widening } from "./whole-bound.js";

/** Larger graphs get moats alone: finding regions and pairs would take longer than the moats do. */
const MOST_EDGES_FOR_DETAIL = 50_000;

/**
 * A lower bound on the score of every answer, in near-linear time, from one growth of moats. Under a quota it is
 * positive unless an answer costs nothing. Infinity says that there is no answer.
 */
export function quickBound(instance: Instance): number {
  const detailed = instance.graph.edgeCount <= MOST_EDGES_FOR_DETAIL;
  const terrain = detailed ? survey(instance) : layOut(instance);
  if (!terrain) return idleScore(instance);
  const ascent = new Ascent(terrain);
  const moats = ascent.begin();
  moats.advance(Infinity);
  const pairs = detailed ? pairBound(terrain) : -Infinity;
  const bound = widening(instance, terrain)(Math.max(ascent.evaluate(moats), pairs));
  return bound === 0 ? leastPositiveScore(instance) : bound;
}

/** What an answer scores at least where the free edges alone cannot make the score 0. */
function leastPositiveScore(instance: Instance): number {
  const { graph, objective, weight } = instance;
  if (objective.kind === "budget" || idleScore(instance) === 0) return 0;
  const quota = objective.kind === "quota" ? objective.quota : total(weight);
  const free = Uint8Array.from(graph.cost, (cost) => Number(cost === 0));
  if (viableRegions({ ...instance, objective: { kind: "quota", quota } }, free).length > 0) return 0;
  const leastPositive = (amounts: Float64Array): number =>
    amounts.reduce((least, amount) => (amount > 0 ? Math.min(least, amount) : least), Infinity);
  const least = Math.min(leastPositive(graph.cost), objective.kind === "prize" ? leastPositive(weight) : Infinity);
  return least * (1 - 4 * Number.EPSILON);
}
