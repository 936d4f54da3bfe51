// Where a plan on a map lies. With this it can be revised, compared and built on after its files have changed.
import type { Answer } from "@biconnect/graph";
import { quote } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import * as v from "valibot";
import type { StoredAnswer } from "./open.js";

const LINE = /^LINESTRING\(.*\)$/;
/** In degrees or metres. Another engine may round a calculation otherwise. */
const TOLERANCE = 1e-6;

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

/** A sentence for each link or site that a stored answer puts elsewhere than its map does, while that map is unchanged. */
export function findFalseShapes({ saved, opened: { graph, map, names }, notes }: StoredAnswer): string[] {
  const { shapes } = saved.fields;
  if (!map || shapes === undefined || notes.length > 0) return [];
  if (!v.is(SHAPES, shapes)) return ['The answer\'s "shapes" are not lines and places.'];
  const isSame = (stated: number[], actual: number[]): boolean =>
    stated.length === actual.length && stated.every((value, index) => Math.abs(value - actual[index]) < TOLERANCE);
  const links = shapes.links.filter(({ key, metres, wkt }) => {
    const link = graph.hasEdge(key) && graph.getEdgeAttributes(key);
    return link && !isSame([metres, ...readPoints(wkt).flat()], [link.metres, ...link.shape.flat()]);
  });
  const sites = shapes.sites.filter(({ id, lon, lat }) => {
    const site = graph.hasNode(id) && graph.getNodeAttributes(id);
    return site && !isSame([lon, lat], [site.x, site.y]);
  });
  return [
    ...links.map(({ key }) => `The answer gives the link ${quote(key)} another course or length than the map does.`),
    ...sites.map(({ id }) => `The answer gives the site ${quote(names.of(id))} another place than the map does.`),
  ];
}

/** The points of a line that `recordShapes` wrote. */
export function readPoints(wkt: string): number[][] {
  return wkt
    .slice("LINESTRING(".length, -1)
    .split(",")
    .map((point) => point.trim().split(" ").map(Number));
}
