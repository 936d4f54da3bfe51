import type { Attributes } from "graphology-types";
import { attributeNames, findNames, get, isRecord, put, without } from "../attributes.js";
import { kindOfCrs } from "../geometry/crs.js";
import { PlaceMap, samePlace } from "../geometry/place-map.js";
import { isPoint, lineLength, type Point } from "../geometry/points.js";
import { badFile, count, expected, showList } from "../messages.js";
import { RawNetwork, type RawNode } from "../raw-network.js";
import { findEnds, ID_NAMES } from "../tables/column-names.js";
import type { JsonDocument } from "../text/json.js";
import type { CoordinateKind } from "../types.js";

interface Feature {
  readonly id: string | undefined;
  readonly properties: Attributes;
  readonly line: number | undefined;
  readonly points: Point[];
  readonly paths: Point[][];
  hasArea: boolean;
}

/** Reads GeoJSON. Lines that name their ends are links; otherwise every vertex is a node. Points are sites. */
export function readGeojson({ value, linesOf }: JsonDocument, wanted: CoordinateKind | undefined): RawNetwork {
  const raw = new RawNetwork();
  const root = isRecord(value) ? value : {};
  const items: unknown = root.type === "FeatureCollection" ? root.features : [root];
  if (!Array.isArray(items)) throw expected('a list as "features"', items);
  const crs: unknown = root.crs?.properties?.name;
  if (typeof crs === "string") raw.crs = crs;
  const unstated = root.biconnect?.coordinates === "planar" ? "planar" : "geographic";
  raw.coordinates = wanted ?? (raw.crs === undefined ? unstated : kindOfCrs(raw.crs));

  const lines = linesOf("features");
  const features = items.map((item, index) => readFeature(item, lines[index]));
  addSites(
    raw,
    features.filter((feature) => feature.points.length > 0),
  );
  const others = features.filter(
    (feature) => feature.paths.length > 0 || (feature.points.length === 0 && !feature.hasArea),
  );
  const isNamed = addNamedLinks(raw, others);
  if (!isNamed) addSegments(raw, others);
  const skipped = features.filter((f) => f.hasArea || (!isNamed && f.points.length + f.paths.length === 0)).length;
  if (skipped === features.length) throw badFile("Expected LineString or Point features, but found none.");
  if (skipped > 0) raw.notes.push(`Skipped ${count(skipped, "feature")} with polygons or with no geometry.`);
  return raw;
}

function readFeature(item: unknown, line: number | undefined): Feature {
  if (!isRecord(item)) throw expected("a Feature", item, line);
  const properties = isRecord(item.properties) ? item.properties : {};
  const feature: Feature = { id: asId(item.id), properties, line, points: [], paths: [], hasArea: false };
  const { points, paths } = feature;
  const pending: unknown[] = ["geometry" in item ? item.geometry : item];
  for (const geometry of pending) {
    if (geometry === null) continue;
    const { type, coordinates, geometries } = isRecord(geometry) ? geometry : ({} as Attributes);
    if (type === "GeometryCollection") for (const part of asList(geometries, line)) pending.push(part);
    else if (type === "Point" || type === "MultiPoint") {
      for (const point of asPoints(type === "Point" ? [coordinates] : coordinates, line)) points.push(point);
    } else if (type === "LineString" || type === "MultiLineString") {
      for (const path of type === "LineString" ? [coordinates] : asList(coordinates, line)) {
        const { length } = asList(path, line);
        if (length === 1) throw badFile("Expected at least two positions in a line, but found one.", line);
        if (length > 0) paths.push(asPoints(path, line));
      }
    } else if (type === "Polygon" || type === "MultiPolygon") feature.hasArea = true;
    else throw expected('a geometry such as "LineString" or "Point"', type, line);
  }
  return feature;
}

function asList(value: unknown, line: number | undefined): unknown[] {
  if (!Array.isArray(value)) throw expected("a list of coordinates", value, line);
  return value;
}

function asPoints(value: unknown, line: number | undefined): Point[] {
  for (const point of asList(value, line)) {
    if (!isPoint(point)) throw expected("a position such as [13.4, 52.5]", JSON.stringify(point), line);
  }
  return value as Point[];
}

function asId(value: unknown): string | undefined {
  return typeof value === "number" || (typeof value === "string" && value !== "") ? String(value) : undefined;
}

/** A site's id is the first of its properties, or else the feature's own id, that tells all sites apart. */
function addSites(raw: RawNetwork, sites: Feature[]): void {
  const names = attributeNames(sites.map((site) => site.properties));
  const [byId, ...byOthers] = ID_NAMES.map((pattern) => findNames(names, [pattern])[0]).map((name) =>
    sites.map((site) => (name === undefined ? undefined : asId(get(site.properties, name)))),
  );
  const ids = [byId, sites.map((site) => site.id), ...byOthers].find(
    (list) => !list.includes(undefined) && new Set(list).size === sites.length,
  );
  sites.forEach(({ properties, points, line }, index) => {
    const id = ids?.[index] ?? `p${index + 1}`;
    points.forEach((position, part) => {
      raw.addNode(points.length > 1 ? `${id}.${part + 1}` : id, { ...properties }, line).position = position;
    });
  });
}

/** Adds each line as one link, if all name their ends. Streets have "from" and "to" too, so the names must be borne out. */
function addNamedLinks(raw: RawNetwork, features: Feature[]): boolean {
  const names = findEnds(attributeNames(features.map((feature) => feature.properties)));
  if (!names) return false;
  const ends = features.map(({ properties }) => names.map((name) => asId(get(properties, name))));
  const places = new Map<string, Point>();
  const named = new PlaceMap<string>();
  const fits = (id: string | undefined, end: Point | undefined): boolean => {
    if (id === undefined || end === undefined || raw.nodes.has(id)) return id !== undefined;
    if (!places.has(id)) places.set(id, end);
    named.add(end, id);
    return samePlace(places.get(id) as Point, end);
  };
  const allFit = features.every(
    ({ paths }, i) => paths.length < 2 && fits(ends[i][0], paths[0]?.[0]) && fits(ends[i][1], paths[0]?.at(-1)),
  );
  // Many names for one place, or a site there under another, show that the names are not those of nodes.
  const isTaken = [...raw.nodes.values()].some(
    (node) => named.get(node.position as Point) !== undefined && names[0] !== "source",
  );
  if (!allFit || isTaken || (named.size < places.size && names[0] !== "source")) return false;
  features.forEach(({ id, properties, paths, line }, index) => {
    const [source, target] = (ends[index] as string[]).map((end) => raw.touchNode(end));
    const attributes = without(properties, names);
    const key = [attributes.key, id, attributes.id].map(asId).find((found) => found !== undefined);
    raw.connect(source, target, { attributes, line, key, paths: paths.length > 0 ? paths : undefined });
  });
  return true;
}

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

function addSegments(raw: RawNetwork, features: Feature[]): void {
  const sites = [...raw.nodes.values()];
  const nodeAt = new PlaceMap<RawNode>();
  for (const site of sites) nodeAt.add(site.position as Point, site);
  const reached = new Set<RawNode>();
  let vertices = 0;
  const vertex = (position: Point): RawNode => {
    let node = nodeAt.get(position);
    if (!node) {
      do vertices++;
      while (sites.length > 0 && raw.nodes.has(`v${vertices}`));
      node = raw.addNode(`v${vertices}`);
      node.position = position;
      nodeAt.add(position, node);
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
  if (raw.links.length === 0 || sites.length === 0) return;
  const apart = sites.filter((site) => !reached.has(site)).map((site) => site.id);
  if (apart.length > 0)
    raw.notes.push(
      `No line has a vertex at ${count(apart.length, "point")}, which no link can reach: ${showList(apart)}.`,
    );
  if (vertices === 0) return;
  for (const site of sites) if (!("point" in site.attributes)) put(site.attributes, "point", true);
  raw.notes.push("Every vertex of a line is a node. To serve the Point features alone, give --weight point.");
}
