// The datum shift is chosen here, since proj4 leaves it out, without a word, for most definitions that do not state it.
import { codeOfCrs } from "@biconnect/formats/kernel";
import proj4 from "proj4";
import type { Point } from "../geometry/earth.js";
import { findDatumShift } from "./datums.js";
import { parseSystem } from "./unproject.js";

/** Turns a system's coordinates into longitude and latitude on WGS 84. */
export interface Conversion {
  /** The result is not finite for a point that the system cannot hold. */
  convert(point: Point): Point;
  /** What the user should know about the datum, as a sentence. */
  readonly note?: string;
}

interface Shift {
  readonly parameters?: number[];
  readonly note?: string;
}

/** The semi-major axis of WGS 84 and of GRS 80, on which nearly all modern datums are. */
const MODERN_RADIUS = 6378137;

/** The conversion from a system given by code, WKT or PROJ string, for data near `sample`. Undefined if it is unknown. */
export async function findConversion(system: string, sample: Point): Promise<Conversion | undefined> {
  const code = codeOfCrs(system);
  const definition = code === undefined ? system.trim() : (await import("./codes.js")).definitionOf(code);
  const parsed = definition === undefined ? undefined : parseSystem(definition);
  if (!definition || !parsed) return undefined;
  const { a, b, statedShift, unproject } = parsed;
  const { parameters, note }: Shift = statedShift
    ? { parameters: statedShift }
    : chooseShift(definition, a, unproject(sample));
  if (!parameters?.some(Boolean)) return { convert: unproject, note };
  const shift = proj4(`+proj=longlat +a=${a} +b=${b} +towgs84=${parameters}`, "WGS84");
  const convert = (point: Point): Point => {
    const [lon, lat] = unproject(point);
    return Number.isFinite(lon) && Math.abs(lat) <= 90 ? shift.forward<[number, number]>([lon, lat]) : [lon, lat];
  };
  return { convert, note };
}

function chooseShift(definition: string, radius: number, place: Point): Shift {
  const datum = /(?:DATUM|ENSEMBLE)\s*\[\s*"([^"]*)|\+datum=(\w+)/i.exec(definition)?.slice(1).join("") ?? "";
  const name = datum === "" ? "The datum" : `The datum ${datum.replace(/^D_/, "").replaceAll("_", " ")}`;
  const shift = findDatumShift(datum, place);
  if (shift && !shift.parameters.some(Boolean)) return {};
  if (shift?.accuracy !== undefined) {
    return { ...shift, note: `${name} was shifted to WGS 84, to within about ${Math.max(1, shift.accuracy)} m.` };
  }
  const risk = "Positions may be some hundred metres off.";
  if (shift)
    return { ...shift, note: `${name} is meant for another area, and its shift to WGS 84 here is unknown. ${risk}` };
  if (radius !== MODERN_RADIUS) {
    return {
      note: `${name} has an unknown shift to WGS 84. ${risk} Give \`crs\` with a code, or with +towgs84 in a PROJ string.`,
    };
  }
  return /WGS.?(19)?84|World Geodetic System 1984/i.test(datum || definition)
    ? {}
    : { note: `${name} has an unknown shift to WGS 84, and is taken to need none, as is usual on its ellipsoid.` };
}
