// Small generated towns, as files, and questions about them.
import fc from "fast-check";

/** The longitude and latitude some metres east and north of 10° E, 50° N. */
export const at = ([east, north]) => [10 + east / 71695.75, 50 + north / 111229.06];
export const place = (point) => ({ lon: at(point)[0], lat: at(point)[1] });

/** A file of GeoJSON. A feature is a list of points in metres, or one point, and then its properties. */
export function geojson(name, features) {
  const toFeature = ([shape, properties = {}]) => ({
    type: "Feature",
    properties,
    geometry: Array.isArray(shape[0])
      ? { type: "LineString", coordinates: shape.map(at) }
      : { type: "Point", coordinates: at(shape) },
  });
  const text = JSON.stringify({ type: "FeatureCollection", features: features.map(toFeature) });
  return { name, bytes: new TextEncoder().encode(text) };
}

/** Points in metres, from the text "0 0, 100 0". */
export const path = (text) => text.split(",").map((point) => point.trim().split(" ").map(Number));

const BLOCK = 150;
const STEPS = [0, 1, 2, 3];
/** The streets of three blocks by three, each with a bend, and two dead ends. */
const STREETS = [
  ...STEPS.flatMap((row) =>
    STEPS.slice(1).flatMap((column) => {
      const along = [
        [BLOCK * (column - 1), BLOCK * row],
        [BLOCK * column - 60, BLOCK * row + 7],
        [BLOCK * column, BLOCK * row],
      ];
      return [along, along.map(([x, y]) => [y, x])];
    }),
  ),
  path("450 150, 520 170, 640 170"),
  path("150 0, 150 -60"),
];

const metres = fc.integer({ min: -8, max: 60 }).map((tens) => 10 * tens + 0.5 * (tens % 3));
const points = fc.oneof({ weight: 4, arbitrary: fc.tuple(metres, metres) }, fc.constantFrom(...STREETS.flat()));

/** A town's files, and a project that asks something of them. */
export const towns = fc
  .record({
    missing: fc.uniqueArray(fc.nat(STREETS.length - 1), { maxLength: 5 }),
    ducts: fc.uniqueArray(fc.nat(STREETS.length - 1), { minLength: 2, maxLength: 3 }),
    sites: fc.array(points, { minLength: 3, maxLength: 6 }),
    hubs: fc.uniqueArray(points, { maxLength: 2, selector: String }),
    rules: fc.subarray(["dualHoming", "risk", "maxRing", "k", "connectivity", "maxSpur", "maxDrop", "rates"], {
      maxLength: 3,
    }),
  })
  .map(({ missing, ducts, sites, hubs, rules }) => {
    const streets = STREETS.map((shape, index) => [
      shape,
      { name: `Street ${index}`, duct: ducts.includes(index) ? "D" : "" },
    ]);
    const files = [
      geojson(
        "streets.geojson",
        streets.filter((_, index) => ducts.includes(index) || !missing.includes(index)),
      ),
      geojson(
        "sites.geojson",
        sites.map((point, index) => [point, { id: `s${index}`, name: `Site ${index}` }]),
      ),
      { name: "rates.csv", bytes: new TextEncoder().encode("attribute,value,rate\nsite,*,500\ndrop,*,2\n*,*,7\n") },
    ];
    const values = {
      ...{ k: 2, connectivity: "edge", maxSpur: "any", maxDrop: 30, rates: "rates.csv" },
      ...(hubs.length > 0 && { risk: "duct", maxRing: 1500 }),
      ...(hubs.length > 1 && { dualHoming: true }),
    };
    const project = {
      ...{ network: "streets.geojson", sites: ["sites.geojson"], hubAt: hubs.map(place), threads: 1, workLimit: 2e6 },
      ...Object.fromEntries(rules.map((rule) => [rule, values[rule]])),
    };
    return { files, project, [fc.toStringMethod]: () => JSON.stringify({ missing, ducts, sites, hubs, rules }) };
  });
