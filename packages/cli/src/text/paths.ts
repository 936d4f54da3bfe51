import type { Path } from "@biconnect/graph";
import { wrap } from "./layout.js";
import type { Names } from "./names.js";
import { amount, count } from "./numbers.js";

/** Each path under a heading of its own, such as "Route 1". */
export function describePaths(paths: readonly Path[], noun: string, names: Names): string[] {
  return paths.flatMap(({ nodes, edges, cost }, index) => [
    "",
    `${noun} ${index + 1}: ${count(edges.length, "link")}, cost ${amount(cost)}`,
    ...wrap("  ", nodes.map(names.of), " –"),
  ]);
}
