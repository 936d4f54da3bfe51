import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Answer, InputError } from "@biconnect/graph";
import { inScratchFolder } from "./scratch.js";

type Position = [number, number];

/** A link of a plan, as its GeoJSON has it. */
export interface LinkFeature {
  readonly properties: { readonly key: string };
  readonly geometry: { readonly coordinates: Position[] };
}

/** A quarter of a circle is drawn with this many segments, which is true to a millimetre. */
const QUARTER_SEGMENTS = 180;

/**
 * The least distance between the two routes of each protected site, outside the circles, as GDAL measures it. It
 * projects the plan about its own middle, and has GEOS cut out the circles. A site that has no such distance is left out.
 */
export function measureGaps(answer: Answer, links: LinkFeature[], approach: number): Promise<Map<string, number>> {
  const shapes = new Map(links.map(({ properties, geometry }) => [properties.key, geometry.coordinates]));
  const features = listRoutes(answer, shapes).map(({ id, sides }) => ({
    type: "Feature",
    properties: { id },
    geometry: { type: "MultiLineString", coordinates: sides },
  }));
  const [lon, lat] = links[links.length >> 1].geometry.coordinates[0];
  const side = (number: number): string => `GeometryN(geometry, ${number})`;
  const circle = (end: string): string => `ST_Buffer(${end}(${side(1)}), ${approach}, ${QUARTER_SEGMENTS})`;
  const sameEnd = `ST_Equals(EndPoint(${side(1)}), EndPoint(${side(2)}))`;
  const circles = `CASE WHEN ${sameEnd} THEN ST_Union(${circle("StartPoint")}, ${circle("EndPoint")}) ELSE ${circle("StartPoint")} END`;
  const [first, second] = [1, 2].map((number) => `ST_Difference(${side(number)}, ${circles})`);
  return inScratchFolder(async (folder) => {
    const [degrees, metres] = [join(folder, "routes.geojson"), join(folder, "routes.gpkg")];
    writeFileSync(degrees, JSON.stringify({ type: "FeatureCollection", features }));
    const system = `+proj=aeqd +lat_0=${lat} +lon_0=${lon} +ellps=WGS84`;
    ogr2ogr("-t_srs", system, "-nln", "routes", "-lco", "GEOMETRY_NAME=geometry", metres, degrees);
    const query = `SELECT id, ST_Distance(${first}, ${second}) AS gap FROM routes`;
    const found = JSON.parse(
      ogr2ogr("-f", "GeoJSON", "-dialect", "indirect_sqlite", "-sql", query, "/vsistdout/", metres),
    );
    const rows: { id: string; gap: number | null }[] = found.features.map(({ properties }: never) => properties);
    return new Map(rows.flatMap(({ id, gap }) => (gap === null ? [] : [[id, gap]])));
  });
}

/** The two sides of each protected site's ring, as lines from the point where it joins. */
function listRoutes(
  { edges, sites = [], rings = [] }: Answer,
  shapes: Map<string, Position[]>,
): { id: string; sides: Position[][] }[] {
  const endsOf = new Map(edges.map(({ key, source, target }) => [key, [source, target]]));
  return sites.flatMap(({ id, protected: isProtected, ring, spur = [] }) => {
    const keys = rings.find((one) => one.id === ring)?.edges;
    if (!isProtected || !keys) return [];
    const joint = spur.length > 0 ? endsOf.get(spur[0])?.find((end) => end !== id) : id;
    const at = keys.findIndex(
      (key, index) => index > 0 && [key, keys[index - 1]].every((one) => endsOf.get(one)?.includes(joint as string)),
    );
    const sides = [keys.slice(0, at).reverse(), keys.slice(at)].map((route) => {
      let node = joint;
      return route.flatMap((key) => {
        const [source, target] = endsOf.get(key) as string[];
        const shape = shapes.get(key) as Position[];
        node = node === source ? target : source;
        return node === target ? shape : shape.toReversed();
      });
    });
    return at < 0 ? [] : [{ id, sides }];
  });
}

function ogr2ogr(...args: string[]): string {
  try {
    return execFileSync("ogr2ogr", args, { encoding: "utf8" });
  } catch (error) {
    throw new InputError("bad-option", `This suite needs GDAL's ogr2ogr, with SpatiaLite: ${(error as Error).message}`);
  }
}
