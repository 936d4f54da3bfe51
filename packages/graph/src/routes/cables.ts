import { total } from "../algorithms/total.js";
import type { Ring } from "./ring.js";

/** A function that gives the number of cables in a built edge: one for each ring along it, or else one. */
export function countCables(rings: readonly Pick<Ring, "edges">[]): (edge: number) => number {
  const counts = new Map<number, number>();
  for (const { edges } of rings) for (const edge of edges) counts.set(edge, (counts.get(edge) ?? 0) + 1);
  return (edge) => counts.get(edge) ?? 1;
}

/** The sum of `amounts`, such as lengths or prices, over all the cables in the built `edges`. */
export function totalOverCables(amounts: Float64Array, edges: ArrayLike<number>, rings: readonly Ring[]): number {
  const cablesIn = countCables(rings);
  return total(Array.from(edges, (edge) => cablesIn(edge) * amounts[edge]));
}
