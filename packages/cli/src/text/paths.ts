import { amount, count, wrap } from "@biconnect/formats/text";
import type { Path } from "@biconnect/graph";
import type { Network } from "../network.js";

/** Each path under a heading of its own, such as "Route 1". */
export function describePaths(paths: readonly Path[], noun: string, { names, map }: Network): string[] {
  return paths.flatMap(({ nodes, edges, cost, length }, index) => {
    const measures = `${count(edges.length, "link")}, cost ${amount(cost)}${length === undefined ? "" : `, length ${amount(length)}`}`;
    return [
      "",
      `${noun} ${index + 1}: ${map?.measure({ edges, cost }) ?? measures}`,
      ...wrap("  ", map?.streetsAlong({ edges }) ?? nodes.map(names.of), " –"),
    ];
  });
}
