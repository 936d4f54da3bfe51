// The projections that are supported, under the names that EPSG, GDAL and Esri give them and their parameters.
import { fold } from "@biconnect/formats/kernel";

/** A parameter of a projection, with its value as each kind of quantity that it may be. */
export interface Parameter extends Record<Quantity, number> {
  readonly name: string;
}

/** A projection as the terms of a PROJ string. */
export interface ProjTerms {
  readonly terms: Record<string, string | number>;
  /** Whether it treats the ellipsoid as a sphere, as web maps do. */
  readonly isOnSphere?: boolean;
  /** The directions of its axes, where the method itself fixes them. */
  readonly axes?: string;
}

type Quantity = "degrees" | "metres" | "ratio";
type Terms = Record<string, number>;

/** PROJ's name of each parameter. Those with none change nothing here. */
const PARAMETERS: [RegExp, string, Quantity][] = [
  [/^(latitude of ((natural |false )?origin|(projection )?cent(re|er))|central parallel)$/, "lat_0", "degrees"],
  [/^(longitude of ((natural |false )?origin|(projection )?cent(re|er))|central meridian)$/, "lon_0", "degrees"],
  [/^(standard parallel 1|latitude of (1st )?standard parallel)$/, "lat_1", "degrees"],
  [/^(standard parallel 2|latitude of 2nd standard parallel)$/, "lat_2", "degrees"],
  [/^(azimuth( of initial line| at projection centre)?|co latitude of cone axis)$/, "alpha", "degrees"],
  [/^(rectified grid angle|angle from rectified to skew grid|xy plane rotation)$/, "gamma", "degrees"],
  [/^scale factor( (at|on) .*)?$/, "k_0", "ratio"],
  [/^(false easting|easting at (false origin|projection centre))$/, "x_0", "metres"],
  [/^(false northing|northing at (false origin|projection centre))$/, "y_0", "metres"],
  [/^(height|projection plane origin height)$/, "h_0", "metres"],
  [/^(auxiliary sphere type|(latitude of )?pseudo standard parallel( 1)?|[xy] scale)$/, "", "ratio"],
];

/** The methods whose parameters are PROJ's own. */
const PLAIN_METHODS: [RegExp, string][] = [
  [/^(transverse mercator|gauss kruger)$/, "tmerc"],
  [/^albers( conic)?( equal area)?$/, "aea"],
  [/^lambert azimuthal equal area$/, "laea"],
  [/^(oblique|double) stereographic$/, "sterea"],
  [/^(stereographic|polar stereographic variant a)$/, "stere"],
  [/^cassini( soldner)?$/, "cass"],
  [/^(american )?polyconic$/, "poly"],
  [/^azimuthal equidistant$/, "aeqd"],
  [/^equidistant conic$/, "eqdc"],
  [/^new zealand map grid$/, "nzmg"],
  [/^(colombia urban|igac plano cartesiano)$/, "col_urban"],
  [/^laborde oblique mercator$/, "labrd"],
  [/^krovak( north orientated)?$/, "krovak"],
  [/^equal earth$/, "eqearth"],
  [/^sinusoidal$/, "sinu"],
];

/** A projection of WKT in PROJ's terms. Undefined if its method or any of its parameters is not known. */
export function toProjection(methodName: string, parameters: Parameter[]): ProjTerms | undefined {
  const given: Terms = {};
  for (const parameter of parameters) {
    const [, term, quantity] = PARAMETERS.find(([name]) => name.test(fold(parameter.name))) ?? [];
    if (quantity === undefined) return undefined;
    if (term) given[term] = parameter[quantity];
  }
  const method = fold(methodName);
  const { lat_0 = 0, lon_0 = 0, lat_1, alpha, gamma = alpha, k_0 = 1 } = given;
  const as = (proj: string, terms: ProjTerms["terms"] = {}): ProjTerms => ({ terms: { proj, ...given, ...terms } });
  // Southern Africa counts to the west and the south, which Esri writes as a negative scale.
  if (method === "transverse mercator south orientated" || k_0 < 0)
    return { ...as("tmerc", { k_0: Math.abs(k_0) }), axes: "ws" };
  if (/^lambert (conformal conic|conic conformal)( [12]sp)?$/.test(method)) return as("lcc", { lat_1: lat_1 ?? lat_0 });
  if (/^mercator( [12]sp| variant [ab])?$/.test(method)) return as("merc", { lat_ts: lat_1 ?? 0 });
  if (/^(mercator auxiliary sphere|popular visualisation pseudo mercator)$/.test(method))
    return { ...as("merc"), isOnSphere: true };
  if (/^(polar stereographic( variant b)?|stereographic (north|south) pole)$/.test(method)) {
    return as("stere", { lat_0: 90 * Math.sign(lat_1 ?? lat_0), lat_ts: lat_1 ?? lat_0 });
  }
  const oblique =
    /^(?:hotine oblique mercator|oblique mercator|rectified skew orthomorphic)(?: azimuth)?(| variant [ab]| natural origin| center)$/.exec(
      method,
    );
  if (oblique) {
    const isFromCentre = /variant b|center|^oblique/.test(method);
    return as("omerc", { lonc: lon_0, gamma, ...(!isFromCentre && { no_uoff: "" }) });
  }
  const plain = PLAIN_METHODS.find(([name]) => name.test(method));
  return plain && as(plain[1]);
}
