import type { Audit, WeakPoint } from "@biconnect/graph";
import { listFew } from "@biconnect/graph/kernel";
import type { DrawingFacts } from "@biconnect/maps";
import type { OpenProject } from "../open/open.js";
import { count } from "./numbers.js";
import { printable } from "./printable.js";

/** An audit in which each weak point is described, with what was done to its drawing. */
export interface AuditResult extends Audit {
  weakPoints: (WeakPoint & { description: string })[];
  drawing?: DrawingFacts;
}

/** What fails at a weak point, such as "478 m of Hilltop Road". */
export function describeWeakPoint(opened: OpenProject, point: WeakPoint): string {
  const { graph, map, names } = opened;
  const { kind, edges = [], node = "", length = 0, distance = 0 } = point;
  const ends = (key: string): string => names.link({ source: graph.source(key), target: graph.target(key) });
  if (kind === "hub") return `the hub ${names.of(node)}`;
  if (kind === "risk") return `the risk group ${printable(point.group ?? "")}`;
  if (kind === "junction")
    return map ? `the junction${joinNames(" of ", linesOf(opened, graph.edges(node)))}` : `the node ${names.of(node)}`;
  if (kind === "separation") {
    const apart = distance === 0 ? "that touch" : `${map ? names.metres(distance) : distance} apart`;
    return `routes ${apart}${joinNames(" on ", map ? linesOf(opened, edges) : edges.map(ends))}`;
  }
  if (!map)
    return edges.length === 1
      ? `the link ${ends(edges[0])}`
      : `${count(edges.length, "link")}: ${listFew(edges.map(ends))}`;
  const isDrop = edges.length === 1 && graph.getEdgeAttribute(edges[0], "drop");
  if (isDrop) return `the ${names.metres(length)} drop of ${names.of(graph.source(edges[0]))}`;
  return `${names.metres(length)}${joinNames(" of ", linesOf(opened, edges)) || " of line"}`;
}

/** The names of the lines that some edges are parts of, the longest first. */
export function linesOf({ graph }: Pick<OpenProject, "graph">, edges: readonly string[]): string[] {
  const metres = new Map<string, number>();
  for (const { name, metres: length, drop } of edges.map((key) => graph.getEdgeAttributes(key))) {
    if (name !== undefined && !drop) metres.set(String(name), (metres.get(String(name)) ?? 0) + length);
  }
  return [...metres].sort((a, b) => b[1] - a[1]).map(([name]) => printable(name));
}

/** `lead` and then a few names, or nothing if there are none. */
export function joinNames(lead: string, names: readonly string[]): string {
  return names.length === 0 ? "" : lead + listFew(names);
}
