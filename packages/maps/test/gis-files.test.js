import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { mapFileRole, readMap } from "../src/index.js";
import { at, collection, file, line, SQUARE, site, toolTest, workshop } from "./support.js";

const STREETS = collection("in.geojson", [
  line(SQUARE, { name: "Große Straße", lanes: 2 }),
  line("100 0, 300 0", { name: "Šmerk" }),
]);
const corners = [
  [40, -30],
  [60, -30],
  [60, -10],
  [40, -10],
  [40, -30],
];
const SITES = collection("places.geojson", [
  { ...site([0, 0], { name: "École" }), geometry: { type: "Polygon", coordinates: [corners.map(at)] } },
]);
const without = (ending) => (files) => files.filter(({ name }) => !name.endsWith(ending));

function expectTheMap({ graph, facts, sites }) {
  expect([facts.streetMetres, facts.mainBlockMetres, sites[0].dropMetres].map(Math.round)).toEqual([600, 400, 20]);
  expect(new Set(graph.mapEdges((_, { name }) => name))).toEqual(new Set(["Große Straße", "Šmerk", undefined]));
  expect(sites.map(({ label }) => label)).toEqual(["École"]);
}

toolTest.each([
  ["shp", "-t_srs EPSG:25832 -lco ENCODING=CP1250 -dim XYZM"],
  ["shp", "-t_srs EPSG:3857 -lco ENCODING=UTF-8"],
  ["gpkg", "-t_srs EPSG:3035 -nlt PROMOTE_TO_MULTI -dim XYZ"],
  ["gpkg", "-nlt CONVERT_TO_CURVE"],
  ["geojson", "-t_srs EPSG:31467"],
  ["geojsons", "-f GeoJSONSeq"],
  ["kml", "-f KML"],
  ["kmz", "-f LIBKML"],
  ["csv", "-lco GEOMETRY=AS_WKT -lco SEPARATOR=SEMICOLON"],
])("a .%s made with %s is the same map", async (ending, flags) => {
  const { run, read } = workshop([STREETS, SITES]);
  run(`ogr2ogr ${flags} streets.${ending} in.geojson`);
  run(`ogr2ogr ${flags} sites.${ending} places.geojson`);
  expectTheMap(await read({ streets: `streets.${ending}`, sites: `sites.${ending}` }));
});

describe("coordinate systems", () => {
  // Without its datum shift, each is 50 to 400 m off.
  toolTest.each([
    [31467, 9.2, 48.8],
    [31370, 4.4, 50.8],
    [21037, 36.8, -1.3],
    [23030, -3.7, 40.4],
    [27700, -1.5, 53.8],
    [28992, 5.1, 52.1],
    [5514, 14.4, 50.1],
    [27200, 174.8, -41.3],
  ])("a site in EPSG:%i comes back to within 5 m, by its .prj and by its code", async (code, lon, lat) => {
    const { run, read } = workshop([
      file("streets.csv", `WKT\n"LINESTRING (${lon} ${lat}, ${lon} ${lat + 0.01})"\n`),
      file("in.geojson", { type: "Point", coordinates: [lon, lat] }),
    ]);
    run(`ogr2ogr -t_srs EPSG:${code} sites.shp in.geojson`);
    const options = { streets: "streets.csv", sites: "sites.shp" };
    for (const { sites } of [await read(options), await read({ ...options, crs: `EPSG:${code}` }, without(".prj"))]) {
      expect(Math.hypot(sites[0].lon - lon, sites[0].lat - lat) * 111_000).toBeLessThan(5);
    }
  });

  const UTM = file("a.csv", 'WKT\n"LINESTRING (500000 5540000, 500100 5540000)"\n');
  const read = (sites, options, streets = UTM) =>
    readMap([streets, file("b.csv", sites)], { streets: streets.name, sites: "b.csv", ...options });

  test("--crs goes to the files that lack a system, and leaves latitudes alone", async () => {
    expect((await read("x,y\n500050,5540030\n", { crs: "25832" })).sites[0].dropMetres).toBeCloseTo(30 / 0.9996, 2);
    expect((await read("lat,lon\n50.0123,9.0007\n", { crs: "EPSG:32632" })).sites[0].dropMetres).toBeLessThan(5);
  });

  test("x and y with no system take that of the streets, and --crs corrects a wrong one", async () => {
    const stated = (code) => file("a.csv", `WKT\n"SRID=${code};LINESTRING (500000 5540000, 500100 5540000)"\n`);
    expect((await read("x,y\n500050,5540030\n", {}, stated(25832))).notes[0]).toMatch(/that of a.csv was assumed/);
    await expect(read("lat,lon\n50.0123,9.0007\n", {}, stated(25833))).rejects.toThrow(/far from the streets.*`crs`/);
    expect((await read("lat,lon\n50.0123,9.0007\n", { crs: "25832" }, stated(25833))).facts.farSites).toEqual([]);
  });

  test.each([
    [{}, /^a.csv: The point 500000, 5540000 is not in degrees. Name its coordinate system with `crs`/],
    [{ crs: "EPSG:999999" }, /coordinate system "EPSG:999999" is unknown/],
    [{ crs: 'PROJCS["Mine",oops' }, /coordinate system "Mine" is unknown/],
    [{ crs: "EPSG:4258" }, /outside the coordinate system "EPSG:4258"/],
  ])("%j is refused", (options, message) => expect(read("x,y\n1000,1000\n", options)).rejects.toThrow(message));
});

toolTest("a Shapefile opens zipped, and names the part that is missing or cut short", async () => {
  const { run, read, list } = workshop([STREETS, SITES]);
  run("ogr2ogr -t_srs EPSG:25832 -lco ENCODING=CP1252 roads.shp in.geojson");
  const parts = list().filter(({ name }) => name.startsWith("roads"));
  const bytes = zipSync(Object.fromEntries(parts.map(({ name, bytes }) => [`data/${name.toUpperCase()}`, bytes])));
  expectTheMap(await readMap([{ name: "a.zip", bytes }, SITES], { streets: "a.zip", sites: SITES.name }));

  const options = { streets: "roads.shp", sites: SITES.name };
  expectTheMap(await read(options, without(".cpg")));
  await expect(read(options, without(".dbf"))).rejects.toThrow("roads.shp: roads.dbf is missing");
  await expect(read(options, without(".prj"))).rejects.toThrow(/roads.prj, .* is missing.*`crs`/);
  for (const cut of ["roads.shp", "roads.dbf"]) {
    const shorten = (files) =>
      files.map(({ name, bytes }) => ({ name, bytes: name === cut ? bytes.subarray(0, -9) : bytes }));
    await expect(read(options, shorten)).rejects.toThrow(`${cut} is damaged or cut short`);
  }
  expect(parts.map(mapFileRole).sort()).toEqual(["companion", "companion", "companion", "companion", "map"]);
});

toolTest("a layer is asked for only among several of its kind, and the error lists them", async () => {
  const { run, read } = workshop([STREETS, SITES]);
  const options = { streets: "all.gpkg", sites: "all.gpkg" };
  run("ogr2ogr -nln roads all.gpkg in.geojson");
  run("ogr2ogr -update -nln schools all.gpkg places.geojson");
  expectTheMap(await read(options));
  expectTheMap(await read({ ...options, sites: "name=École" }));
  run("ogr2ogr -update -nln ducts all.gpkg in.geojson");
  await expect(read(options)).rejects.toMatchObject({
    message: 'all.gpkg has 2 layers of lines: "ducts", "roads". Choose one with `layer`.',
    choices: { option: "layer", values: ["ducts", "roads"] },
  });
  await expect(read({ ...options, layer: "raods" })).rejects.toThrow('Did you mean "roads"?');
  expectTheMap(await read({ ...options, layer: "roads" }));
});

toolTest("an arc in a GeoPackage has its true length", async () => {
  const arc = file("arc.csv", 'id,WKT\n1,"CIRCULARSTRING (499900 5540000, 500000 5540100, 500100 5540000)"\n');
  const { run, read } = workshop([arc]);
  run("ogr2ogr -a_srs EPSG:25832 arc.gpkg arc.csv");
  const { facts } = await read({ streets: "arc.gpkg", requireSites: false });
  expect(facts.streetMetres).toBeCloseTo((100 * Math.PI) / 0.9996, 1);
});

toolTest("a GeoPackage's key is an attribute, and edits in a log beside it are never passed over", async () => {
  const { run, read } = workshop([STREETS, SITES]);
  run("ogr2ogr -lco FID=number b.gpkg places.geojson");
  const options = { streets: STREETS.name, sites: "b.gpkg", idColumn: "number" };
  const beside = (name, bytes) => (files) => [...files, { name, bytes: Uint8Array.from(bytes) }];
  expect((await read(options, beside("b.gpkg-wal", []))).sites).toMatchObject([{ id: "1" }]);
  await expect(read(options, beside("b.gpkg-wal", [0x37, 0x7f, 6, 0x82]))).rejects.toThrow(/b.gpkg-wal. Close it/);
  await expect(read(options, beside("b.gpkg-journal", [0xd9, 0xd5]))).rejects.toThrow(/b.gpkg-journal/);
});
