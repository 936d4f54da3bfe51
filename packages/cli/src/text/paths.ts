import { amount, count, type Names, wrap } from "@biconnect/formats/text";
import type { Path } from "@biconnect/graph";

/** Each path under a heading of its own, such as "Route 1". */
export function describePaths(paths: readonly Path[], noun: string, names: Names): string[] {
  return paths.flatMap(({ nodes, edges, cost, length }, index) => [
    "",
    `${noun} ${index + 1}: ${count(edges.length, "link")}, cost ${amount(cost)}${length === undefined ? "" : `, length ${amount(length)}`}`,
    ...wrap("  ", nodes.map(names.of), " –"),
  ]);
}
