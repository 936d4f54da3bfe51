import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom, metresBetween, metresPerDegree, type Point } from "@biconnect/graph/kernel";

/** A block is this many metres long, and each crossing is moved by up to `JITTER` metres along both axes. */
const BLOCK = 100;
const JITTER = 25;
/** On a map, a site or a hub stands this many metres east and north of its crossing. */
const SETBACK = 8;

/** A square grid of streets, with sites at random crossings and two hubs that divide its middle street in three. */
export interface GridTown {
  readonly side: number;
  /** The longitude and latitude of the crossings, row by row. The town lies on the equator. */
  readonly crossings: Point[];
  readonly sites: number[];
  readonly hubs: number[];
}

/** A town of `side` by `side` streets. */
export function generateGridTown(side: number, siteCount: number, seed: number): GridTown {
  const random = createRandom(seed);
  const place = (street: number): number => toDegrees(street * BLOCK + JITTER * (2 * random() - 1));
  const crossings = Array.from(
    { length: side * side },
    (_, i): Point => [place(i % side), place(Math.floor(i / side))],
  );
  const hubs = [1, 2].map((third) => Math.floor(side / 2) * side + Math.floor((third * side) / 3));
  const sites = crossings
    .map((_, crossing) => ({ crossing, order: random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ crossing }) => crossing)
    .filter((crossing) => !hubs.includes(crossing))
    .slice(0, siteCount);
  return { side, crossings, sites, hubs };
}

/** Writes the town as tables of links and nodes, with lengths in metres. Returns the arguments that name it. */
export function writeAsTables(town: GridTown, folder: string): string[] {
  const { crossings, hubs } = town;
  const sites = new Set(town.sites);
  const links = listStreets(town).flatMap((street) =>
    street
      .slice(1)
      .map((to, at) => `${street[at]},${to},${Math.round(metresBetween(crossings[street[at]], crossings[to]))}`),
  );
  const nodes = crossings.map((_, crossing) => `${crossing},${Number(sites.has(crossing))}`);
  const [linksPath, nodesPath] = [join(folder, "links.csv"), join(folder, "nodes.csv")];
  writeFileSync(linksPath, ["source,target,cost", ...links, ""].join("\n"));
  writeFileSync(nodesPath, ["id,weight", ...nodes, ""].join("\n"));
  return [linksPath, "--nodes", nodesPath, "--hub", hubs.join()];
}

/** Writes the town as GeoJSON lines and points. Returns the arguments that name it. */
export function writeAsMap(town: GridTown, folder: string): string[] {
  const { crossings, sites, hubs } = town;
  const beside = (crossing: number): number[] => crossings[crossing].map((degrees) => degrees + toDegrees(SETBACK));
  const lines = listStreets(town).map((street) => street.map((crossing) => crossings[crossing]));
  return [
    writeFeatures(join(folder, "streets.geojson"), "LineString", lines),
    ...["--sites", writeFeatures(join(folder, "sites.geojson"), "Point", sites.map(beside))],
    ...hubs.map((hub) => `--hub-at=${beside(hub).reverse()}`),
  ];
}

/** Writes a GeoJSON file with one feature for each of `shapes`, and returns its path. */
export function writeFeatures(path: string, type: "Point" | "LineString", shapes: unknown[]): string {
  const features = shapes.map((coordinates) => ({ type: "Feature", properties: {}, geometry: { type, coordinates } }));
  writeFileSync(path, JSON.stringify({ type: "FeatureCollection", features }));
  return path;
}

/** The crossings along each street. */
function listStreets({ side }: GridTown): number[][] {
  const places = [...Array(side).keys()];
  return places.flatMap((street) => [places.map((at) => street * side + at), places.map((at) => at * side + street)]);
}

function toDegrees(metres: number): number {
  return Number((metres / metresPerDegree([0, 0])[0]).toFixed(7));
}
