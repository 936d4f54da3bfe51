// proj4 undoes the projection. The datum shift is chosen here, since proj4 leaves it out, without a word, for most
// definitions that do not spell it out.
import { codeOfCrs } from "@biconnect/formats/kernel";
import proj4 from "proj4";
import { type Point, RADIANS } from "../geometry/earth.js";
import { findDatumShift } from "./datums.js";

/** Turns a system's coordinates into longitude and latitude on WGS 84. */
export interface Conversion {
  /** The result is not finite for a point that the system cannot hold. */
  convert(point: Point): Point;
  /** What the user should know about the datum, as a sentence. */
  readonly note?: string;
}

/** What is used of a parsed system. */
interface Parsed {
  readonly projName: string;
  readonly a: number;
  readonly b: number;
  readonly to_meter?: number;
  readonly from_greenwich?: number;
  readonly datum_params?: (string | number)[];
  inverse(point: { x: number; y: number }): { x: number; y: number } | null;
}

/** The conversion from a system given by code, WKT or PROJ string, for data near `sample`. Undefined if it is unknown. */
export async function findConversion(system: string, sample: Point): Promise<Conversion | undefined> {
  const code = codeOfCrs(system);
  const definition = code === undefined ? system.trim() : (await import("./codes.js")).definitionOf(code);
  const parsed = definition === undefined ? undefined : parse(definition);
  if (!definition || !parsed) return undefined;
  const unproject = unprojector(parsed, definition);
  const { parameters, note } = chooseShift(parsed, definition, unproject(sample));
  if (!parameters?.some(Boolean)) return { convert: unproject, note };
  const shift = proj4(`+proj=longlat +a=${parsed.a} +b=${parsed.b} +towgs84=${parameters}`, "WGS84");
  const convert = (point: Point): Point => {
    const [lon, lat] = unproject(point);
    return Number.isFinite(lon) && Math.abs(lat) <= 90 ? shift.forward<[number, number]>([lon, lat]) : [lon, lat];
  };
  return { convert, note };
}

function parse(definition: string): Parsed | undefined {
  try {
    return new proj4.Proj(definition) as unknown as Parsed;
  } catch {
    return undefined;
  }
}

/** A function that gives degrees from Greenwich, on the system's own datum. */
function unprojector(parsed: Parsed, definition: string): (point: Point) => Point {
  const meridian = (parsed.from_greenwich ?? 0) / RADIANS;
  if (parsed.projName === "longlat") {
    const unit = /UNIT\["grad/i.test(definition) ? 0.9 : 1;
    return ([x, y]) => [x * unit + meridian, y * unit];
  }
  const unit = parsed.to_meter ?? 1;
  return ([x, y]) => {
    const point = parsed.inverse({ x: x * unit, y: y * unit });
    return point ? [point.x / RADIANS + meridian, point.y / RADIANS] : [Number.NaN, Number.NaN];
  };
}

function chooseShift(parsed: Parsed, definition: string, place: Point): { parameters?: number[]; note?: string } {
  const datum = /(?:DATUM|ENSEMBLE)\s*\[\s*"([^"]*)|\+datum=(\w+)/i.exec(definition)?.slice(1).join("") ?? "";
  if (/towgs84|ABRIDGEDTRANSFORMATION/i.test(definition)) return { parameters: parsed.datum_params?.map(Number) };
  const name = datum === "" ? "The datum" : `The datum ${datum.replace(/^D_/, "").replaceAll("_", " ")}`;
  const shift = findDatumShift(datum, place);
  if (shift && !shift.parameters.some(Boolean)) return {};
  if (shift?.accuracy !== undefined) {
    return { ...shift, note: `${name} was shifted to WGS 84, to within about ${Math.max(1, shift.accuracy)} m.` };
  }
  if (shift) return { ...shift, note: `${name} was shifted to WGS 84, but its accuracy is unknown in this area.` };
  // The datums on this ellipsoid that need a shift are all in the table. The others are within 2 m of WGS 84.
  if (parsed.a === 6378137) return {};
  const risk = "Positions may be some hundred metres off. Give --crs with a code, or with +towgs84 in a PROJ string.";
  return { note: `${name} has no known shift to WGS 84. ${risk}` };
}
