import { fitsGlobe, type Point } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { isRecord } from "../attributes.js";
import { kindOfCrs, statedCrs } from "../geometry/crs.js";
import { isPoint } from "../geometry/points.js";
import { badFile, expected, show } from "../messages.js";
import { RawNetwork } from "../raw-network.js";
import type { JsonDocument } from "../text/json.js";
import type { ReadOptions } from "../types.js";
import { asId } from "./ends.js";
import type { Feature } from "./feature.js";
import { addFeatures } from "./features.js";

/** Reads GeoJSON, with the `crs` member of its 2008 version. */
export function readGeojson({ value, linesOf }: JsonDocument, options: ReadOptions): RawNetwork {
  const raw = new RawNetwork();
  const root = isRecord(value) ? value : {};
  const items: unknown = root.type === "FeatureCollection" ? root.features : Array.isArray(value) ? value : [root];
  if (!Array.isArray(items)) throw expected('a list as "features"', items);
  raw.crs = statedCrs(root);
  const stated = options.coordinates ?? kindOfCrs(raw.crs ?? "");
  raw.coordinates = stated ?? (root.biconnect?.coordinates === "planar" ? "planar" : "geographic");
  const lines = linesOf("features");
  const features = items.map((item, index) => readFeature(item, lines[index]));
  if (raw.crs !== undefined && stated === undefined) {
    if (!features.every(({ points, paths }) => [points, ...paths].flat().every(fitsGlobe))) raw.coordinates = "planar";
    raw.notes.push(
      `The reference system ${show(raw.crs)} is unknown, and was taken as ${raw.coordinates}. If it is not, give \`coordinates\`.`,
    );
  }
  addFeatures(raw, features, options);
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
