import type { Point } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { isWgs84 } from "../geometry/crs.js";
import { isPoint } from "../geometry/points.js";
import type { NetworkFile } from "../types.js";
import { type Chosen, leadWith } from "./chosen.js";

/** An answer's network as GeoJSON: a line for each edge, and a point for each node that is more than a bend in one. */
export function writeGeojson({ summary, nodes, edges }: Chosen, { coordinates, crs, format }: NetworkFile): string {
  const positions = new Map<string, Point>();
  const sites = nodes.flatMap(({ id, attributes: { x, y, ...properties } }) => {
    const position = [x, y];
    if (!isPoint(position)) return [];
    positions.set(id, position);
    const isBend = format === "geojson" && Object.keys(properties).length === 0;
    return isBend ? [] : [feature(leadWith({ id }, properties), { type: "Point", coordinates: position })];
  });
  const links = edges.map(({ key, source, target, attributes, geometry }) => {
    const path = geometry ?? [positions.get(source), positions.get(target)];
    const line = path.every(isPoint) ? lineThrough(path, coordinates === "geographic") : null;
    return feature(leadWith({ key, source, target }, attributes), line);
  });
  // The standard has only longitude and latitude, but QGIS and GDAL still heed this member.
  const isStandard = crs === undefined || (coordinates === "geographic" && isWgs84(crs));
  const system = isStandard ? "" : `"crs": ${JSON.stringify({ type: "name", properties: { name: crs } })},\n`;
  const about = JSON.stringify({ ...summary, coordinates });
  return `{\n"type": "FeatureCollection",\n${system}"biconnect": ${about},\n"features": [\n${[...links, ...sites].join(",\n")}\n]\n}\n`;
}

/** A line that was cut at the antimeridian is cut there again, or a map would draw it around the world. */
function lineThrough(path: readonly Point[], isGeographic: boolean): object {
  const parts: Point[][] = [];
  path.forEach((point, index) => {
    if (index === 0 || (isGeographic && Math.abs(point[0] - path[index - 1][0]) === 360)) parts.push([]);
    parts[parts.length - 1].push(point);
  });
  const isCut = parts.length > 1 && parts.every((part) => part.length > 1);
  return isCut ? { type: "MultiLineString", coordinates: parts } : { type: "LineString", coordinates: path };
}

function feature(properties: Attributes, geometry: object | null): string {
  return JSON.stringify({ type: "Feature", properties, geometry });
}
