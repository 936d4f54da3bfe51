import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Answer, type Audit, InputError } from "@biconnect/graph";
import { readMap, type StreetMap } from "@biconnect/maps";
import { type Finished, runNode } from "../processes.js";
import { inScratchFolder } from "../scratch.js";
import type { Settings } from "../settings.js";
import { fixed, reportFault, summarise, Table } from "../table.js";
import { COMMAND } from "../trial.js";

const HUB = ["--hub-at", "39.2900,-76.5900"];
const SCHOOLS = ["--sites", "amenity=school"];
const COPIES = 10;
/** The streets that are closed, by their ranks among the plan's longest. */
const CLOSED = [0, 3, 6, 9, 12];
const CAP_SECONDS = 300;

type Position = [number, number];

/** Audits, building on a plan and revisions on Baltimore's schools, each as one run of the command. */
export function existing(settings: Settings): Promise<void> {
  const city = settings.path("maps/osm/baltimore.osm.pbf");
  const method = settings.threads === undefined ? [] : ["--threads", String(settings.threads)];
  const limit = ["--time-limit", String(settings.timeLimit ?? 30)];
  return inScratchFolder(async (folder) => {
    const file = (name: string): string => join(folder, name);
    const formats = ["gpkg", "geojson", "kml"];
    const outputs = ["json", ...formats].flatMap((format) => ["-o", file(`plan.${format}`)]);
    const plan: Answer = JSON.parse(
      (await command("solve", city, ...SCHOOLS, ...HUB, ...method, ...limit, ...outputs)).output,
    );
    const map = await readMap([{ name: "city.pbf", bytes: readFileSync(city) }], {
      streets: "city.pbf",
      sites: SCHOOLS[1],
    });
    for (const copies of [1, COPIES]) writeFileSync(file(`${copies}.geojson`), drawCopies(map, copies));

    const cases: { name: string; words: string[]; describe(output: string): string }[] = [];
    const add = <Result>(name: string, words: string[], describe: (result: Result) => string): void => {
      cases.push({ name, words, describe: (output) => describe(JSON.parse(output)) });
    };
    const verdict = ({ sites, weakPoints }: Audit): string =>
      `${protectedIds({ sites }).length} of ${sites.length} protected, ${weakPoints.length} weak points`;
    for (const format of formats) {
      add(`audit of the plan, ${format}`, ["audit", file(`plan.${format}`)], (audit: Audit) => {
        if (String(protectedIds(audit)) !== String(protectedIds(plan)))
          reportFault(format, "the verdict is not the plan's.");
        return verdict(audit);
      });
    }
    add("audit of all streets, pbf", ["audit", city, ...SCHOOLS, ...HUB], verdict);
    add("audit of all streets, geojson", ["audit", file("1.geojson"), ...HUB], verdict);
    add(`audit of ${COPIES} copies, geojson`, ["audit", file(`${COPIES}.geojson`), ...HUB], verdict);
    add(
      "building on the plan",
      ["solve", file("plan.json"), "--built", file("plan.gpkg")],
      ({ cost, status }: Answer) => {
        if (cost !== 0) reportFault("building on the plan", `it costs ${cost}.`);
        return `cost ${cost}, ${status}`;
      },
    );
    const streets = longestStreets(file("plan.geojson"));
    for (const street of CLOSED.map((rank) => streets[rank])) {
      add(
        `revision without ${street}`,
        ["solve", "--revise", file("plan.json"), "--forbid", street],
        ({ revision, status }: Answer) =>
          revision ? `${fixed(revision.addedCost, 0)} added, ${revision.status}` : status,
      );
    }

    const table = new Table(["case", "result", "s", "MB"]);
    const seconds = new Map<string, number>();
    for (const { name, words, describe } of settings.select(cases)) {
      const run = await command(...words);
      seconds.set(name, run.seconds);
      table.row([name, describe(run.output), fixed(run.seconds), fixed(run.megabytes, 0)]);
    }
    const growth =
      Number(seconds.get(`audit of ${COPIES} copies, geojson`)) / Number(seconds.get("audit of all streets, geojson"));
    summarise(
      `One run each, from the files to the result${growth ? `. ${COPIES} copies take ${fixed(growth, 1)} times as long as one` : ""}`,
    );
  });
}

async function command(...words: string[]): Promise<Finished> {
  const run = await runNode(COMMAND, [...words, "--json", "--quiet"], CAP_SECONDS);
  if (run.output === "") throw new InputError("bad-file", `${words[0]}: ${run.errors.trim()}`);
  return run;
}

function protectedIds({ sites = [] }: { sites?: { id: string; protected: boolean }[] }): string[] {
  return sites.flatMap((site) => (site.protected ? site.id : [])).sort();
}

/** The names of the streets that the rings of a plan run along, the longest first. */
function longestStreets(path: string): string[] {
  const metres = new Map<string, number>();
  for (const { properties: link } of JSON.parse(readFileSync(path, "utf8")).features) {
    if (link.role === "ring" && link.name) metres.set(link.name, (metres.get(link.name) ?? 0) + link.metres);
  }
  return [...metres].sort((a, b) => b[1] - a[1]).map(([name]) => name);
}

/** GeoJSON of a map's streets and sites, in copies from west to east. Three lines join each copy to the next. */
function drawCopies({ graph, sites }: StreetMap, copies: number): string {
  const streets = graph.filterEdges((_, { drop }) => !drop).map((key) => graph.getEdgeAttributes(key));
  const main = streets
    .filter(({ highway }) => /^(primary|secondary)$/.test(highway))
    .map(({ shape }): Position => shape[0]);
  const longitudes = streets.map(({ shape }) => shape[0][0] as number).sort((a, b) => a - b);
  const width = (longitudes.at(-1) as number) - longitudes[0] + 0.01;
  const byLatitude = main.toSorted((a, b) => a[1] - b[1]);
  const bands = [0, 1, 2].map((band) =>
    byLatitude.slice((band * main.length) / 3, ((band + 1) * main.length) / 3).sort((a, b) => a[0] - b[0]),
  );
  const features = Array.from({ length: copies }, (_, copy) => {
    const move = ([x, y]: Position, by = copy): Position => [Number((x + by * width).toFixed(7)), Number(y.toFixed(7))];
    const feature = (type: string, coordinates: unknown, properties: object): object => ({
      type: "Feature",
      properties,
      geometry: { type, coordinates },
    });
    return [
      ...streets.map(({ shape, name }) =>
        feature(
          "LineString",
          shape.map((point: Position) => move(point)),
          { name },
        ),
      ),
      ...sites.map(({ lon, lat, label }) => feature("Point", move([lon, lat]), { name: label })),
      ...(copy === 0
        ? []
        : bands.map((band) => feature("LineString", [move(band.at(-1) as Position, copy - 1), move(band[0])], {}))),
    ];
  });
  return JSON.stringify({ type: "FeatureCollection", features: features.flat() });
}
