import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, test } from "vitest";
import { readMap } from "../src/index.js";

/** The longitude and latitude some metres east and north of 10° E, 50° N. The scales are WGS 84's at that latitude. */
export const at = ([east, north]) => [10 + east / 71695.75, 50 + north / 111229.06];

/** The same as a place. */
export const place = (point) => ({ lon: at(point)[0], lat: at(point)[1] });

/** A file from its text, or from a value as JSON. */
export function file(name, content) {
  return { name, bytes: new TextEncoder().encode(typeof content === "string" ? content : JSON.stringify(content)) };
}

const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});

/** A line through points in metres, written "0 0, 100 0". */
export const line = (path, properties) =>
  feature(
    "LineString",
    (Array.isArray(path) ? path : path.split(",").map((point) => point.trim().split(" ").map(Number))).map(at),
    properties,
  );

/** A site at a point in metres. */
export const site = (point, properties) => feature("Point", at(point), properties);

/** A polygon from its rings, each written as a line is. */
export const polygon = (rings, properties) =>
  feature(
    "Polygon",
    [rings].flat().map((ring) => line(ring).geometry.coordinates),
    properties,
  );

/** A GeoJSON file. */
export const collection = (name, features) => file(name, { type: "FeatureCollection", features });

/** A block of 100 m by 100 m. */
export const SQUARE = "0 0, 100 0, 100 100, 0 100, 0 0";

/** Reads lines and sites as a map. `rates` is the rows of a table, `more` the lines of a second file, and `areas` polygons. */
export function mapOf(lines, sites = [site([50, -10])], { rates, more, areas, ...options } = {}) {
  const features = lines.map((item) => (item.type ? item : line(item)));
  const files = [collection("streets.geojson", features), collection("sites.geojson", sites)];
  if (rates) files.push(file("rates.csv", `attribute,value,rate\n${rates.join("\n")}\n`));
  if (more) files.push(collection("ducts.geojson", more));
  if (areas) files.push(collection("areas.geojson", areas));
  const named = { rates: rates && "rates.csv", lines: more && ["ducts.geojson"], areas: areas && "areas.geojson" };
  return readMap(files, { streets: "streets.geojson", sites: "sites.geojson", ...named, ...options });
}

/** The sum of an attribute over the edges that pass a test. */
export const sum = ({ graph }, name, passes = () => true) =>
  graph.reduceEdges((total, _, attributes) => total + (passes(attributes) ? attributes[name] : 0), 0);

/** The number of independent cycles. */
export function ringCount({ graph }) {
  const parents = new Map();
  const find = (node) => (parents.has(node) ? find(parents.get(node)) : node);
  return graph.filterEdges((_, __, a, b) => find(a) === find(b) || !parents.set(find(a), find(b))).length;
}

/** The generated town of the examples. */
export const TOWN = fileURLToPath(new URL("../../../examples/town.osm", import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "biconnect-maps-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds the town and `files`, and the means to run programs in it and to read it as a map. */
export function workshop(files = []) {
  const cwd = mkdtempSync(join(scratch, "case-"));
  copyFileSync(TOWN, join(cwd, "town.osm"));
  for (const { name, bytes } of files) writeFileSync(join(cwd, name), bytes);
  const list = () => readdirSync(cwd).map((name) => ({ name, bytes: readFileSync(join(cwd, name)) }));
  return {
    /** Runs a program. The words of `command` are split at spaces, and `rest` follow as they are. */
    run(command, ...rest) {
      const [program, ...words] = command.split(" ");
      return execFileSync(program, [...words, ...rest], { cwd, encoding: "utf8", stdio: "pipe" });
    },
    list,
    read: (options, change = (all) => all) => readMap(change(list()), options),
  };
}

/** A test that needs GDAL and osmium, and says that it is skipped where they are absent. */
export const toolTest = (() => {
  const absent = ["ogr2ogr", "osmium"].filter((program) => spawnSync(program, ["--version"]).error);
  if (absent.length === 0) return test;
  process.stderr.write(`Skipping the tests that need ${absent.join(" and ")}. Install gdal-bin and osmium-tool.\n`);
  return test.skip;
})();
