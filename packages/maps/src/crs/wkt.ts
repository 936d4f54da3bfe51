// A coordinate system in well-known text, of ISO 19162 or in the older dialects of GDAL and Esri. proj4 reads WKT too,
// but passes over a parameter whose name it does not know, and then lands kilometres off.
import { RADIANS } from "@biconnect/graph/kernel";
import type { Definition } from "./definition.js";
import { type Parameter, toProjection } from "./methods.js";

/** A keyword and what is in its brackets. */
type Clause = [string, ...(string | number | Clause)[]];

const PROJECTED = /^(PROJCS|PROJCRS|PROJECTEDCRS)$/;
const GEOGRAPHIC = /^(GEOGCS|(BASE)?GEO[GD]CRS|GEODETICCRS|GEOGRAPHICCRS)$/;
/** Systems that hold a horizontal one, and add heights or a shift to it. Esri lists the two with nothing around them. */
const WRAPPER = /^(|COMPD_CS|COMPOUNDCRS|BOUNDCRS|SOURCECRS|COORDINATEMETADATA)$/;

/** The system that a WKT defines. Undefined if it is malformed, or of a kind that is not supported. */
export function readWktSystem(text: string): Definition | undefined {
  const path = pathToSystem(parse(text));
  const system = path.at(-1);
  const base = system && (PROJECTED.test(system[0]) ? find(system, GEOGRAPHIC) : system);
  const datum = find(base, /DATUM$|^TRF$|^ENSEMBLE$/);
  const ellipsoid = find(datum, /^(SPHEROID|ELLIPSOID)$/);
  if (!system || !base || !datum || !ellipsoid || /cartesian/i.test(`${find(base, /^CS$/)}`)) return undefined;

  const angleUnit = unitOf(base) ?? unitOf(find(base, /^AXIS$/)) ?? RADIANS;
  const degreesIn = (clause: Clause, unit = angleUnit): number => {
    const degrees = (unitOf(clause) ?? unit) / RADIANS;
    // A degree is written with too few digits to give exactly 1.
    return Number(clause[2]) * Number(degrees.toPrecision(9));
  };
  const meridian = find(base, /^(PRIMEM|PRIMEMERIDIAN)$/);
  const [a, rf] = [Number(ellipsoid[2]) * (unitOf(ellipsoid) ?? 1), Number(ellipsoid[3])];
  // The older dialects give the prime meridian in degrees, whatever the unit.
  const pm = meridian ? degreesIn(meridian, base[0] === "GEOGCS" ? RADIANS : angleUnit) : 0;
  const earth = { a, ...(rf > 0 ? { rf } : { b: a }), pm };
  const common = { datum: String(datum[1]), shift: readShift(path, datum) };
  if (system === base) {
    return { ...common, terms: { proj: "longlat", ...earth }, axes: "en", degrees: degreesIn(["", "", 1]) };
  }

  const metres = unitOf(system) ?? unitOf(find(system, /^AXIS$/)) ?? 1;
  const conversion = find(system, /^CONVERSION$/) ?? system;
  const parameters = findAll(conversion, /^PARAMETER$/).map(
    (clause): Parameter => ({
      name: String(clause[1]),
      degrees: degreesIn(clause),
      metres: Number(clause[2]) * (unitOf(clause) ?? metres),
      ratio: Number(clause[2]) * (unitOf(clause) ?? 1),
    }),
  );
  // GDAL's older dialect has no method for Web Mercator, and tells it by the name or by a PROJ string at the end.
  const isWeb = /Pseudo.Mercator|Popular Visualisation|\+nadgrids=@null/i.test(text);
  const method = isWeb ? "Mercator_Auxiliary_Sphere" : String(find(conversion, /^(PROJECTION|METHOD)$/)?.[1]);
  const projection = toProjection(method, parameters);
  if (!projection) return undefined;
  const { terms, isOnSphere, axes = readAxes(system) } = projection;
  return { ...common, terms: { ...terms, ...(isOnSphere ? { a, b: a } : earth), to_meter: metres }, axes };
}

/** WKT becomes JSON when each keyword moves into its brackets. */
function parse(text: string): Clause | undefined {
  const json = text.replace(/"((?:[^"]|"")*)"|(\w+)\s*[[(]|\)|[^\s",[\]()]+/g, (token, quoted, keyword) => {
    if (keyword !== undefined) return `["${keyword.toUpperCase()}",`;
    if (token === ")") return "]";
    return JSON.stringify(quoted ?? (Number.isNaN(Number(token)) ? token : Number(token)));
  });
  try {
    return JSON.parse(`["",${json}]`);
  } catch {
    return undefined;
  }
}

function findAll(clause: Clause | undefined, keyword: RegExp): Clause[] {
  return (clause?.slice(1) ?? []).filter((item): item is Clause => Array.isArray(item) && keyword.test(item[0]));
}

function find(clause: Clause | undefined, keyword: RegExp): Clause | undefined {
  return findAll(clause, keyword)[0];
}

/** The wrappers around the horizontal system, from the outside in, and then that system. */
function pathToSystem(root: Clause | undefined): Clause[] {
  const path: Clause[] = [];
  for (let clause = root; clause; clause = WRAPPER.test(clause[0]) ? findInner(clause) : undefined) path.push(clause);
  return path;
}

function findInner(wrapper: Clause): Clause | undefined {
  return find(wrapper, PROJECTED) ?? find(wrapper, GEOGRAPHIC) ?? find(wrapper, WRAPPER);
}

/** The metres or radians in a clause's unit. */
function unitOf(clause: Clause | undefined): number | undefined {
  return find(clause, /UNIT$/)?.[2] as number | undefined;
}

/** Files hold the easting first, even where the system lists the northing first. Other axes are as the system has them. */
function readAxes(system: Clause): string {
  const axes = findAll(system, /^AXIS$/)
    .map((axis) => String(axis[2]).toLowerCase()[0])
    .join("")
    .slice(0, 2);
  return /^(ws|sw|wn|nw)$/.test(axes) ? axes : "en";
}

function readShift(path: Clause[], datum: Clause): number[] | undefined {
  const bound = path.findLast(([keyword]) => keyword === "BOUNDCRS");
  const transformation = find(bound, /^ABRIDGEDTRANSFORMATION$/);
  const values = findAll(transformation, /^PARAMETER$/).map((parameter) => Number(parameter[2]));
  if (values.length === 3) return values;
  if (values.length !== 7)
    return find(datum, /^TOWGS84$/)
      ?.slice(1)
      .map(Number);
  // PROJ turns the other way than a coordinate frame does, and takes the scale in parts per million.
  const sign = /Coordinate Frame/i.test(`${find(transformation, /^METHOD$/)}`) ? -1 : 1;
  return values.map((value, at) => (at < 3 ? value : at < 6 ? sign * value : (value - 1) * 1e6));
}
