import { quote } from "@biconnect/graph/kernel";
import * as v from "valibot";
import type { StoredAnswer } from "./open.js";
import { readPoints, SHAPES } from "./shapes.js";

/** In degrees or metres. Another engine may round a calculation otherwise. */
const TOLERANCE = 1e-6;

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
