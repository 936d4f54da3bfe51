// The datum shift is chosen here, since proj4 leaves it out, without a word, for most definitions that do not state it.
import type { Point } from "@biconnect/graph/kernel";
import proj4 from "proj4";
import { type DatumShift, essence, findDatumShift } from "./datums.js";
import type { Definition } from "./definition.js";
import { readDefinition } from "./read-definition.js";

/** Turns a system's coordinates into longitude and latitude on WGS 84. */
export interface Conversion {
  /** The result is not finite for a point that the system cannot hold. */
  convert(point: Point): Point;
  readonly shift: Shift;
}

/** How a datum is brought to WGS 84. */
export interface Shift {
  /** The datum as the subject of a sentence. */
  readonly subject: string;
  readonly parameters?: number[];
  /** Whether positions may be hundreds of metres off. */
  readonly isUnknown?: boolean;
  /** What the user should know, as the rest of that sentence. */
  readonly remark?: string;
}

/** The semi-major axis of WGS 84 and of GRS 80, on which nearly all modern datums are. */
const MODERN_RADIUS = 6378137;
const NOWHERE: Point = [Number.NaN, Number.NaN];

/**
 * The conversion from a system given by code, WKT or PROJ string, for data near `sample`. Undefined if it is unknown.
 * `shifts` keeps the shift of each datum, so that the layers of one datum all move alike.
 */
export function findConversion(system: string, sample: Point, shifts: Map<string, Shift>): Conversion | undefined {
  const definition = readDefinition(system);
  const unshifted = definition && converterOf(definition, undefined);
  if (!definition || !unshifted) return undefined;
  const known = findDatumShift(definition.datum, unshifted.convert(sample));
  const key = [known?.datum ?? essence(definition.datum), Math.round(unshifted.radius), definition.shift].join();
  const shift = shifts.get(key) ?? chooseShift(definition, known, unshifted.radius);
  shifts.set(key, shift);
  const shifted = shift.parameters?.some(Boolean) ? converterOf(definition, shift.parameters) : unshifted;
  return shifted && { convert: shifted.convert, shift };
}

function converterOf(
  { terms, axes, degrees = 1 }: Definition,
  shift: number[] | undefined,
): (Pick<Conversion, "convert"> & { radius: number }) | undefined {
  const text = Object.entries({ ...terms, ...(shift && { towgs84: shift.join() }) }).map(([name, value]) =>
    value === "" ? `+${name}` : `+${name}=${value}`,
  );
  try {
    const system = new proj4.Proj(text.join(" "));
    const { forward } = proj4(system, proj4.WGS84);
    const convert = (point: Point): Point => {
      const [east, north] = terms.proj === "krovak" ? fromKrovakAxes(point) : eastAndNorth(point, axes);
      try {
        return forward<[number, number]>([east * degrees, north * degrees]) ?? NOWHERE;
      } catch {
        return NOWHERE;
      }
    };
    return { convert, radius: Reflect.get(system, "a") };
  } catch {
    return undefined;
  }
}

/** A few grids, as in southern Africa, count to the west and the south. */
function eastAndNorth([first, second]: Point, axes: string): Point {
  const [x, y] = /^[ns]/.test(axes) ? [second, first] : [first, second];
  return [axes.includes("w") ? -x : x, axes.includes("s") ? -y : y];
}

/** All of Krovak's grid lies farther south than west of its origin, which tells its axes apart in any variant. */
function fromKrovakAxes([x, y]: Point): Point {
  return [-Math.min(Math.abs(x), Math.abs(y)), -Math.max(Math.abs(x), Math.abs(y))];
}

function chooseShift({ datum, shift }: Definition, known: DatumShift | undefined, radius: number): Shift {
  const subject = datum === "" ? "The datum" : `The datum ${datum.replace(/^D_/, "").replaceAll("_", " ")}`;
  const parameters = shift ?? known?.parameters;
  if (shift || parameters?.every((number) => number === 0)) return { subject, parameters };
  if (known?.accuracy !== undefined) {
    return { subject, parameters, remark: `was shifted to WGS 84, to within about ${Math.max(1, known.accuracy)} m.` };
  }
  if (known)
    return {
      subject,
      parameters,
      isUnknown: true,
      remark: "is meant for another area, and has an unknown shift to WGS 84 here.",
    };
  // Israel's "intermediate" datums are on the modern ellipsoid, but 80 m off its centre.
  if (radius !== MODERN_RADIUS || /Intermediate/i.test(datum))
    return { subject, isUnknown: true, remark: "has an unknown shift to WGS 84." };
  if (/WGS.?(19)?84|World Geodetic System 1984/i.test(datum)) return { subject };
  return {
    subject,
    remark: "has an unknown shift to WGS 84, and is taken to need none, as is usual on its ellipsoid.",
  };
}
