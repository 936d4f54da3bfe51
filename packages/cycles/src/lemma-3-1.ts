// Lemma 3.1 of Chekuri and Korula takes a cycle through two terminals or more, and an ear that is less dense, its ends
// not counted. One of the two cycles that the ear closes then also holds two terminals, and is less dense too. The
// paper picks it by the density of the two arcs, which counts the ends loosely and may pick the worse cycle. So both
// are measured.

import type { CompactGraph } from "@biconnect/graph/kernel";
import { type Cycle, cycleAlong, isNontrivial, lessDense } from "./cycle.js";

/** A path between two different nodes of a cycle that is otherwise off it. `from` and `to` are places, `from < to`. */
export interface Ear {
  readonly from: number;
  readonly to: number;
  /** In order, starting at `from`. */
  readonly edges: number[];
}

/** The ear along `edges`, which lead from the place `start` to the place `end`. */
export function earBetween(start: number, end: number, edges: number[]): Ear {
  return start < end ? { from: start, to: end, edges } : { from: end, to: start, edges: edges.toReversed() };
}

/** The cycle in which each ear takes the place of the arc between its ends. The ears are disjoint, and in order. */
export function replaceArcs(graph: CompactGraph, weight: Float64Array, cycle: Cycle, ears: Ear[]): Cycle {
  const pieces = ears.flatMap((ear, i) => [cycle.edges.slice(ears[i - 1]?.to ?? 0, ear.from), ear.edges]);
  return cycleAlong(graph, weight, [cycle.edges.slice(ears[ears.length - 1].to), ...pieces].flat());
}

/** The less dense of the cycles that `ear` closes, among those with two terminals or more. */
export function closeEar(graph: CompactGraph, weight: Float64Array, cycle: Cycle, ear: Ear): Cycle | undefined {
  const inner = cycleAlong(graph, weight, cycle.edges.slice(ear.from, ear.to).concat(ear.edges.toReversed()));
  return [replaceArcs(graph, weight, cycle, [ear]), inner]
    .filter((closed) => isNontrivial(closed, weight))
    .reduce<Cycle | undefined>(lessDense, undefined);
}
