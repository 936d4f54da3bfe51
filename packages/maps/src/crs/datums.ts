import type { Point } from "@biconnect/graph/kernel";
import { DATUM_SHIFTS } from "../generated/datum-shifts.js";

/** A shift from a datum to WGS 84. */
export interface DatumShift {
  /** The datum's name in the EPSG Dataset. */
  readonly datum: string;
  /** The 3 or 7 numbers of PROJ's `towgs84`. */
  readonly parameters: number[];
  /** In metres. Undefined outside the area for which the shift was made. */
  readonly accuracy: number | undefined;
}

/** What Esri, GDAL and EPSG all agree on in a datum's name. The prime meridian is no part of the shift. */
export function essence(name: string): string {
  return name
    .toLowerCase()
    .replace(/^d_|[ _]\(?(paris|ferro|rome|lisbon|madrid|jakarta|oslo|bern|brussels|bogota|athens|stockholm)\)?$/g, "")
    .replace(/[^a-z\d]|ensemble$/g, "");
}

/** The best shift for a datum at a place, as PROJ chooses it. Undefined when none is known. */
export function findDatumShift(datum: string, [lon, lat]: Point): DatumShift | undefined {
  const wanted = essence(datum);
  const rows = DATUM_SHIFTS.split("\n")
    .map((row) => row.split("|"))
    .filter(([names]) => names.split(";").some((name) => essence(name) === wanted));
  const shifts = rows
    .flatMap((row) => row.slice(1))
    .map((shift) => {
      const [west, south, east, north, accuracy, ...parameters] = shift.split(" ").map(Number);
      const width = east - west + (east < west ? 360 : 0);
      const holds = (lon - west + 720) % 360 <= width && lat >= south && lat <= north;
      return { datum: rows[0][0], parameters, accuracy: holds ? accuracy : undefined, area: width * (north - south) };
    });
  return shifts.find(({ accuracy }) => accuracy !== undefined) ?? shifts.sort((a, b) => b.area - a.area)[0];
}
