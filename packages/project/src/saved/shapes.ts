// Where a plan on a map lies. With this it can be revised, compared and built on after its files have changed.
import type { Answer } from "@biconnect/graph";
import type { AbstractGraph } from "graphology-types";
import * as v from "valibot";

const LINE = /^LINESTRING\(.*\)$/;

/** The field `shapes` of a stored answer. */
export const SHAPES = v.object({
  links: v.array(
    v.object({
      key: v.string(),
      name: v.optional(v.string()),
      metres: v.number(),
      wkt: v.pipe(
        v.string(),
        v.regex(LINE),
        v.check((wkt) => readPoints(wkt).length > 1 && readPoints(wkt).every(([x, y]) => Number.isFinite(x + y))),
      ),
    }),
  ),
  sites: v.array(v.object({ id: v.string(), name: v.string(), lon: v.number(), lat: v.number() })),
});

/** The course of each link of a plan as well-known text, and the place of each site that it serves. */
export type RecordedShapes = v.InferOutput<typeof SHAPES>;

/** The shapes of an answer on the graph of a map. */
export function recordShapes(graph: AbstractGraph, { edges, sites = [] }: Answer): RecordedShapes {
  const degrees = (angle: number): number => Number(angle.toFixed(9));
  return {
    links: edges.map(({ key }) => {
      const { name, metres, shape } = graph.getEdgeAttributes(key);
      const points = (shape as number[][]).map((point) => point.map(degrees).join(" "));
      return { key, name, metres, wkt: `LINESTRING(${points.join(",")})` };
    }),
    sites: sites.map(({ id }) => {
      const { label, x, y } = graph.getNodeAttributes(id);
      return { id, name: String(label), lon: x, lat: y };
    }),
  };
}

/** The points of a line that `recordShapes` wrote. */
export function readPoints(wkt: string): number[][] {
  return wkt
    .slice("LINESTRING(".length, -1)
    .split(",")
    .map((point) => point.trim().split(" ").map(Number));
}
