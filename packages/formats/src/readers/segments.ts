import { count, type Point } from "@biconnect/graph/kernel";
import { put, without } from "../attributes.js";
import { PlaceMap, samePlace } from "../geometry/place-map.js";
import { lineLength } from "../geometry/points.js";
import { showList } from "../messages.js";
import type { RawNetwork, RawNode } from "../raw-network.js";
import type { ReadOptions } from "../types.js";
import { asId } from "./ends.js";
import type { Feature } from "./feature.js";

/** The straight pieces of `paths` that have a length. */
function segmentsOf(paths: readonly Point[][]): Point[][] {
  const segments: Point[][] = [];
  for (const path of paths) {
    for (let end = 1; end < path.length; end++) {
      if (!samePlace(path[end - 1], path[end])) segments.push(path.length === 2 ? path : [path[end - 1], path[end]]);
    }
  }
  return segments;
}

/** Adds a link for each straight piece of a line, and a node for each vertex that has no site on it. */
export function addSegments(raw: RawNetwork, features: Feature[], options: ReadOptions): void {
  const sites = [...raw.nodes];
  const nodeAt = new PlaceMap<RawNode>();
  // GeoJSON cuts a line in two where it crosses the antimeridian, on which -180 and 180 are one place.
  const placeOf = (point: Point): Point =>
    point[0] === -180 && raw.coordinates === "geographic" ? [180, point[1]] : point;
  for (const site of sites) nodeAt.add(placeOf(site.position as Point), site);
  const reached = new Set<RawNode>();
  let vertices = 0;
  const vertex = (position: Point): RawNode => {
    let node = nodeAt.get(placeOf(position));
    if (!node) {
      do vertices++;
      while (sites.length > 0 && raw.find(`v${vertices}`));
      node = raw.addNode(`v${vertices}`);
      node.position = position;
      nodeAt.add(placeOf(position), node);
    } else if (node.number < sites.length) reached.add(node);
    return node;
  };
  for (const { id, properties, paths, line } of features) {
    const segments = segmentsOf(paths);
    const lengths = segments.map((segment) => lineLength(segment, raw.coordinates));
    const whole = lengths.reduce((sum, length) => sum + length, 0);
    const key = id ?? asId(properties.id);
    segments.forEach((geometry, index) => {
      const share = lengths[index] / whole || 1 / segments.length;
      const attributes = index === 0 ? properties : without(properties, []);
      raw.connect(vertex(geometry[0]), vertex(geometry[1]), {
        attributes,
        line,
        key,
        directed: true,
        paths: [geometry],
        share,
      });
    });
  }
  if (raw.links.length === 0) return;
  const apart = sites.filter((site) => !reached.has(site)).map((site) => site.id);
  if (apart.length > 0)
    raw.notes.push(
      `No line has a vertex at ${count(apart.length, "point")}, which no link can reach: ${showList(apart)}.`,
    );
  if (vertices === 0) return;
  for (const site of sites) if (!("point" in site.attributes)) put(site.attributes, "point", true);
  if (options.weight !== undefined) return;
  const points = sites.length > 0 ? " To serve the Point features alone, give `weight` point." : "";
  raw.notes.push(
    `Every vertex of a line counts as a site, unless others are named. To join your own sites to these lines, give \`sites\`.${points}`,
  );
}
