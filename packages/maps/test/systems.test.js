import { describe, expect, test } from "vitest";
import { readMap } from "../src/index.js";
import { collection, file, line, SQUARE, toolTest, workshop } from "./support.js";

const streetAt = (lon, lat) => file("a", `WKT\n"LINESTRING (${lon} ${lat}, ${lon} ${lat + 0.01})"\n`);
const { run } = workshop();

// One of each kind of projection, unit, prime meridian and direction of axes. GDAL gives the right values.
toolTest.each([
  [2056, 8.5, 47.4],
  [2053, 28.1, -26.2],
  [29377, 17.1, -22.6],
  [7415, 5.1, 52.1],
  [27572, 2.3, 48.8],
  [2065, 14.4, 50.1],
  [3375, 101.7, 3.1],
  [2263, -74, 40.7],
  [3857, 10, 50],
  [3413, -51.7, 64.2],
  [4807, 2.3, 48.8],
])("a site in EPSG:%i comes back to within 5 m, by its code and in each dialect of WKT", async (code, lon, lat) => {
  const { run: runHere } = workshop([file("in.json", { type: "Point", coordinates: [lon, lat] })]);
  const table = runHere(`ogr2ogr -f CSV -lco GEOMETRY=AS_XY -t_srs EPSG:${code} /vsistdout/ in.json`);
  const dialects = run(`gdalsrsinfo -o wkt_all --single-line EPSG:${code}`).match(/^[A-Z_]+\[.*/gm);
  expect(dialects.length).toBeGreaterThan(2);
  for (const sitesCrs of [`EPSG:${code}`, ...dialects]) {
    const { sites } = await readMap([streetAt(lon, lat), file("b", table)], { streets: "a", sites: "b", sitesCrs });
    expect(Math.hypot(sites[0].lon - lon, sites[0].lat - lat) * 111_000, sitesCrs).toBeLessThan(5);
  }
});

describe("datums", () => {
  const STREETS = file("a", 'WKT\n"LINESTRING (500000 5540000, 500100 5540000)"\n');
  const read = (sites, options) => readMap([STREETS, file("b", sites)], { streets: "a", sites: "b", ...options });
  const [GRID, DEGREES] = ["x,y\n500050,5540030\n", "lat,lon\n50.0176,9.0007\n"];
  const BESSEL = "+proj=utm +zone=32 +ellps=bessel";

  test("streets and sites in one datum need no shift, and get a note if none is known", async () => {
    const { sites, notes } = await read(GRID, { crs: BESSEL });
    expect(sites[0].dropMetres).toBeCloseTo(30, 1);
    expect(notes[0]).toMatch(/unknown shift to WGS 84/);
  });

  test.each([
    [DEGREES, { crs: BESSEL }],
    [GRID, { crs: BESSEL, sitesCrs: "EPSG:25832" }],
    [GRID, { crs: "EPSG:25832", sitesCrs: BESSEL }],
    [GRID, { crs: BESSEL, sitesCrs: "+proj=utm +zone=32 +ellps=intl" }],
    [DEGREES, { crs: "+proj=utm +zone=32 +datum=NAD27" }],
  ])("%j with %j is refused, as no shift between them is known", (sites, options) =>
    expect(read(sites, options)).rejects.toThrow(/unknown shift to WGS 84.* is in another datum/),
  );

  test("a shift that is given or known is made, and a plan of the first edition still opens", async () => {
    const latitude = async (options) => (await read(GRID, options)).sites[0].lat;
    const [given, named] = await Promise.all(
      [`${BESSEL} +towgs84=598,73,418`, `${BESSEL} +datum=potsdam`].map((crs) => latitude({ crs })),
    );
    expect(given).toBeCloseTo(named, 3);
    expect((await latitude({ crs: BESSEL })) - named).toBeGreaterThan(5e-4);
    expect((await read(DEGREES, { crs: BESSEL, edition: 1 })).sites).toHaveLength(1);
  });

  test.each(["Bonne", 'Transverse_Mercator"],PARAMETER["Twist",1],AXIS["x'])(
    "the projection %s is not guessed at",
    (method) => {
      const crs = `PROJCS["Mine",GEOGCS["G",DATUM["WGS_1984",SPHEROID["W",6378137,298.257]]],PROJECTION["${method}"]]`;
      return expect(read(GRID, { crs })).rejects.toThrow('"Mine" is unknown or not supported');
    },
  );
});

test.each(["50.0001, 10.0007", "10.0007, 50.0001"])("the streets tell the order of %j in one cell", async (cell) => {
  const files = [collection("a", [line(SQUARE)]), file("b", `name,coordinates\nElm,"${cell}"`)];
  expect((await readMap(files, { streets: "a", sites: "b" })).sites).toMatchObject([{ lat: 50.0001, lon: 10.0007 }]);
});

test.each([
  'where\n"50.0001, 10.0007"',
  "X,Y\n10.0007°E,50.0001°N",
  'lat,lon,floors\n50.0001,10.0007,"[1,2]"',
  "location\nPOINT (10.0007 50.0001)",
])("the table %j has a site", async (table) => {
  const files = [collection("a", [line(SQUARE)]), file("b", `name,${table.replace("\n", "\nElm,")}`)];
  expect((await readMap(files, { streets: "a", sites: "b" })).sites).toMatchObject([{ lat: 50.0001, lon: 10.0007 }]);
});
