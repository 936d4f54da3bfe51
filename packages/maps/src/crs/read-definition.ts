import { codeOfCrs } from "@biconnect/formats/kernel";
import { definitionOf } from "./codes.js";
import type { Definition } from "./definition.js";
import { readWktSystem } from "./wkt.js";

/** The datums that a PROJ string can name, with their names in the EPSG Dataset and their ellipsoids. */
const PROJ_DATUMS: Record<string, [string, string]> = {
  wgs84: ["WGS 84", "WGS84"],
  nad83: ["North American Datum 1983", "GRS80"],
  nad27: ["North American Datum 1927", "clrk66"],
  ggrs87: ["Greek Geodetic Reference System 1987", "GRS80"],
  potsdam: ["Deutsches Hauptdreiecksnetz", "bessel"],
  carthage: ["Carthage", "clrk80ign"],
  hermannskogel: ["Militar-Geographische Institut", "bessel"],
  ire65: ["TM65", "mod_airy"],
  nzgd49: ["New Zealand Geodetic Datum 1949", "intl"],
  osgb36: ["Ordnance Survey of Great Britain 1936", "airy"],
};

/** The system that a code, WKT or a PROJ string gives. Undefined if it is unknown, malformed or not supported. */
export function readDefinition(system: string): Definition | undefined {
  const code = /CRS:?83$/i.test(system) ? 4269 : /CRS:?27$/i.test(system) ? 4267 : codeOfCrs(system);
  const text = (code === undefined ? system : definitionOf(code))?.trim();
  if (text === undefined) return undefined;
  return text.startsWith("+") ? readProjString(text) : readWktSystem(text);
}

function readProjString(text: string): Definition | undefined {
  const entries = Array.from(text.matchAll(/\+(\w+)(?:=(\S*))?/g), ([, name, value = ""]) => [name, value]);
  const { datum, towgs84, nadgrids, axis = "en", ...terms }: Record<string, string> = Object.fromEntries(entries);
  const known = datum === undefined ? [] : PROJ_DATUMS[datum.toLowerCase()];
  // proj4 has the equidistant cylindrical projection only on a sphere, which is kilometres off.
  if (!Array.isArray(known) || terms.proj === "eqc") return undefined;
  const [name = terms.ellps === "WGS84" ? "WGS 84" : "", ellps = "GRS80"] = known;
  // Web Mercator says by the grid "@null" that its sphere stands for WGS 84.
  const shift = nadgrids === "@null" ? [0, 0, 0] : towgs84?.split(",").map(Number);
  return { terms: { ellps, ...terms }, datum: name, shift, axes: axis.slice(0, 2).replace("ne", "en") };
}
