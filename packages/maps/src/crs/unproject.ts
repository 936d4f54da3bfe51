// proj4 undoes the projection. It misreads a few kinds of definition, mostly in Esri's WKT, which are mended here.
import proj4 from "proj4";
import { type Point, RADIANS } from "../geometry/earth.js";

/** A system's way back to degrees from Greenwich, on its own datum. */
export interface Unprojection {
  /** The semi-axes of its ellipsoid. */
  readonly a: number;
  readonly b: number;
  /** The shift to WGS 84, where the definition spells it out. */
  readonly statedShift: number[] | undefined;
  unproject(point: Point): Point;
}

/** What is used of a system that proj4 has parsed. */
interface Parsed extends Pick<Unprojection, "a" | "b"> {
  readonly projName: string;
  readonly axis: string;
  readonly lat1?: number;
  readonly to_meter?: number;
  readonly from_greenwich?: number;
  readonly datum_params?: (string | number)[];
  init(): void;
  inverse(point: { x: number; y: number }): { x: number; y: number } | null;
}

/** Names that proj4 does not know, and those that it does. */
const SYNONYMS = [
  ["Longitude_Of_Origin", "Central_Meridian"],
  ["Mercator_2SP", "Mercator"],
  ["Rectified_Skew_Orthomorphic_Natural_Origin", "Hotine_Oblique_Mercator"],
  ["Rectified_Skew_Orthomorphic_Center", "Hotine_Oblique_Mercator_Azimuth_Center"],
  ["XY_Plane_Rotation", "rectified_grid_angle"],
];

/** proj4 takes these, but is kilometres off. */
const MISREAD = /^(Equidistant_Cylindrical|Equirectangular|Stereographic_North_Pole)/i;

/** Parses WKT or a PROJ string. Undefined if it is malformed, or of a kind that is not supported. */
export function parseSystem(definition: string): Unprojection | undefined {
  let parsed: Parsed;
  try {
    const known = SYNONYMS.reduce((text, [name, synonym]) => text.replace(`"${name}"`, `"${synonym}"`), definition);
    parsed = new proj4.Proj(known) as unknown as Parsed;
  } catch {
    return undefined;
  }
  const { projName, lat1, a, b } = parsed;
  if (MISREAD.test(projName)) return undefined;
  if (projName === "Mercator" && /Standard_Parallel_1/i.test(definition)) {
    Object.assign(parsed, { lat_ts: lat1, lat0: 0, k0: 1 }).init();
  }
  const statedShift = /towgs84|ABRIDGEDTRANSFORMATION/i.test(definition) ? parsed.datum_params?.map(Number) : undefined;
  const meridian = (parsed.from_greenwich ?? 0) / RADIANS;
  const unproject = (point: Point): Point => {
    if (projName === "longlat") {
      const degrees = /UNIT\["grad/i.test(definition) ? 0.9 : 1;
      return [point[0] * degrees + meridian, point[1] * degrees];
    }
    const [x, y] = eastAndNorth(point, parsed);
    const found = parsed.inverse({ x: x * (parsed.to_meter ?? 1), y: y * (parsed.to_meter ?? 1) });
    return found ? [found.x / RADIANS + meridian, found.y / RADIANS] : [Number.NaN, Number.NaN];
  };
  return { a, b, statedShift, unproject };
}

/** A few grids, in southern Africa and central Europe, count to the west and the south. */
function eastAndNorth([x, y]: Point, { projName, axis }: Parsed): Point {
  // All of Krovak's grid lies farther south than west of its origin, which tells its axes apart in any variant.
  if (/^krovak/i.test(projName)) return [-Math.min(Math.abs(x), Math.abs(y)), -Math.max(Math.abs(x), Math.abs(y))];
  if (axis === "wsu" || /South_Orientated/i.test(projName)) return [-x, -y];
  return axis === "swu" ? [-y, -x] : [x, y];
}
