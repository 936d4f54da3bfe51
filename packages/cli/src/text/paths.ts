import { amount, count, wrap } from "@biconnect/formats/text";
import type { Path } from "@biconnect/graph";
import type { Network } from "../network.js";

/** Each path under a heading of its own, such as "Route 1". */
export function describePaths(paths: readonly Path[], noun: string, { names, map }: Network): string[] {
  return paths.flatMap(({ nodes, edges, cost, length }, index) => [
    "",
    `${noun} ${index + 1}: ${count(edges.length, "link")}, cost ${amount(cost)}${length === undefined ? "" : `, length ${amount(length)}`}`,
    ...wrap("  ", map?.streetsAlong({ edges }) ?? nodes.map(names.of), " –"),
  ]);
}
