import type { ReadOptions } from "@biconnect/formats";
import { badFile, expected, type Geometry, isPoint } from "@biconnect/formats/kernel";
import { type Edition, InputError } from "@biconnect/graph";
import type { Point } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { type Boundary, centroid } from "../geometry/centroid.js";
import { checkFeatureCount, checkPointCount } from "../limits.js";
import type { WayTags } from "../source/osm-tags.js";
import type { Level } from "../streets/levels.js";

export const OSM_CREDIT = "© OpenStreetMap contributors";

/** A line of a file, or one part of it. */
export interface LineFeature {
  readonly id: string;
  /** The parts of one feature share this object. */
  readonly attributes: Attributes;
  readonly points: Point[];
  /** In OpenStreetMap, the node at each point. */
  readonly nodes?: number[];
  // Readers leave the rest out. It is filled in as the streets are chosen.
  readonly tags?: WayTags;
  /** Undefined on the ground. */
  readonly level?: Level;
  /** The names of the areas that it lies in, if areas are given. */
  readonly areas?: readonly string[];
}

/** A point of a file, or an area at its centroid. */
export interface SiteFeature {
  readonly id: string;
  readonly attributes: Attributes;
  readonly point: Point;
  /** The outline of an area. */
  readonly rings?: readonly Boundary[];
  /** In a table or in KML, its line in the file. */
  readonly line?: number;
}

/** What a layer says of its coordinates. */
export type StatedSystem =
  /** The format, or the names of the columns, allow only WGS 84. One column for both may not tell their order. */
  | { readonly kind: "fixed"; readonly mayBeSwapped?: boolean }
  /** A code, WKT or a PROJ string, and the WKT that stands in for a code that is not known. */
  | { readonly kind: "stated"; readonly text: string; readonly fallback?: string }
  /** Nothing, in a format where degrees are WGS 84 by custom. */
  | { readonly kind: "customary" }
  /** Nothing, in a format that should state it. `fault` is a sentence that says what is missing. */
  | { readonly kind: "missing"; readonly fault: string };

/** What is wanted of a file. A reader may return more, but need hold no more than this. */
export interface Request extends Pick<ReadOptions, "encoding" | "delimiter" | "decimal" | "sheet" | "idColumn"> {
  /** The edition of the rules by which a stored plan read the file. */
  readonly edition?: Edition;
  /** Present when lines are wanted. It tells which ways of OpenStreetMap are. */
  readonly isStreet?: (tags: Attributes) => boolean;
  /** Present when sites are wanted. It tells which points and areas are, or else all are. */
  readonly isSite?: ((attributes: Attributes) => boolean) | "all";
  /** If given, a way with none of these keys is neither a street nor a site. */
  readonly keys?: readonly string[];
  /** Takes what was assumed in reading, as sentences. */
  readonly notes: string[];
}

/** The layers of a file, and the name of its format. */
export interface FileLayers {
  readonly format: "OpenStreetMap" | "Shapefile" | "GeoPackage" | "KML" | "GeoJSON" | "table";
  readonly layers: Layer[];
  /** Whether the layers are the folders of one drawing, and so are read together unless one is chosen. */
  readonly isOneDrawing?: boolean;
}

/** The features of one layer of a file, in the file's own coordinates. */
export class Layer {
  name: string;
  /** The names of the folders around it, by which it can be chosen too. */
  readonly within: readonly string[];
  system: StatedSystem;
  readonly lines: LineFeature[] = [];
  readonly sites: SiteFeature[] = [];
  /** How many features have no geometry. */
  emptyCount = 0;
  /** How many features have several points, and so are several sites. */
  splitCount = 0;
  /** The line of credit that the data's licence asks for. */
  credit: string | undefined;
  #pointCount = 0;
  #outlinePointCount = 0;

  constructor(name: string, system: StatedSystem, within: readonly string[] = []) {
    this.name = name;
    this.within = within;
    this.system = system;
  }

  /** Adds a feature with a GeoJSON geometry: each of its lines, or else its area or each of its points as a site. */
  add(id: string | number, geometry: Geometry | null | undefined, attributes: Attributes, line?: number): void {
    // GDAL and Overpass leave these attributes in what they convert from OpenStreetMap.
    if ("osm_id" in attributes || "@id" in attributes) this.credit = OSM_CREDIT;
    const parts: Parts = { points: [], paths: [], rings: [] };
    try {
      if (geometry) collect(geometry, parts);
    } catch (error) {
      const cause = error instanceof InputError ? ` ${error.message}` : "";
      throw badFile(`Feature ${id} has a malformed geometry.${cause}`, line);
    }
    for (const { points } of parts.rings) this.#outlinePointCount += points.length;
    checkFeatureCount(this.lines.length + this.sites.length + parts.points.length, this.#outlinePointCount);
    for (const points of parts.paths) {
      this.#pointCount += points.length;
      checkPointCount(this.#pointCount, this.lines.length);
      this.lines.push({ id: `${this.name}/${id}`, attributes, points });
    }
    if (parts.paths.length > 0) return;
    const points = parts.rings.length > 0 ? [centroid(parts.rings)] : parts.points;
    if (points.length === 0) this.emptyCount++;
    if (points.length > 1) this.splitCount++;
    const rings = parts.rings.length > 0 ? parts.rings : undefined;
    for (const point of points) this.sites.push({ id: String(id), attributes, point, rings, line });
  }
}

interface Parts {
  readonly points: Point[];
  readonly paths: Point[][];
  readonly rings: Boundary[];
}

/** Takes a geometry apart. Nothing has checked its shape, so one that is malformed throws. */
function collect(geometry: Geometry, parts: Parts): void {
  const { type, coordinates, geometries } = geometry as Geometry & { geometries: Geometry[] };
  const items = coordinates as unknown[];
  if (type === "GeometryCollection") for (const member of geometries) collect(member, parts);
  else if (items.length === 0) return;
  else if (type.startsWith("Multi"))
    for (const item of items) collect({ type: type.slice(5), coordinates: item }, parts);
  else if (type === "Point") parts.points.push(toPoint(items));
  else if (type === "LineString") parts.paths.push(items.map(toPoint));
  else if (type === "Polygon") {
    for (const [at, ring] of (items as unknown[][]).entries()) {
      if (ring.length > 0) parts.rings.push({ points: ring.map(toPoint), isHole: at > 0 });
    }
  } else throw expected('a type such as "LineString" or "Point"', type);
}

function toPoint(position: unknown): Point {
  // Scripts that convert a spreadsheet leave its numbers as text.
  const [x, y] = (position as unknown[]).map((value) =>
    typeof value === "string" && value.trim() ? Number(value) : value,
  );
  const point = [x, y];
  if (isPoint(point)) return point;
  throw expected("a position such as [13.4, 52.5]", JSON.stringify(position));
}
