import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Answer, InputError } from "@biconnect/graph";
import { isResultTable, readColumns } from "../data.js";
import { type LinkFeature, measureGaps } from "../gdal-gaps.js";
import { runNode } from "../processes.js";
import { inScratchFolder } from "../scratch.js";
import type { Settings } from "../settings.js";
import { fixed, percent, reportFault, summarise, Table } from "../table.js";
import { COMMAND, chooseMethod, describeMethod, excess, type Method, methodFlags } from "../trial.js";
import { mapArguments } from "./maps.js";

const [SEPARATION, APPROACH] = [20, 50];
/** GDAL and the solver must agree on a distance to this many metres. Plans give positions to about a centimetre. */
const AGREEMENT = 0.05;
const SECONDS_OF_GRACE = 30;

const MONTREAL =
  "gpkg/montreal-networks.gpkg --layer main_network_mtl --sites gpkg/montreal-events.gpkg --sites-layer mtl_libraries";
const WITH_HUB = [
  "osm/krems.osm.gz --sites amenity=school --hub-at 48.4105,15.603",
  "osm/Helsinki.osm.pbf --sites amenity=bank --hub-at 60.1699,24.9440",
  "osm/monaco.osm.pbf --sites amenity=school --hub-at 43.7384,7.4246",
  "osm/harrisburg.osm.pbf --sites amenity=school --hub-at 40.2781,-76.8303",
  "osm/liechtenstein.osm.pbf --sites amenity=school --hub-at 47.1390,9.5220",
  "osm/baltimore.osm.pbf --sites amenity=school --hub-at 39.2900,-76.5900",
  `${MONTREAL} --hub-at 45.5155,-73.5622`,
];
const WITHOUT_HUB = [
  "shp/geodanet/streets.shp --sites shp/geodanet/schools.shp",
  "shp/soho/Soho_Network.shp --sites shp/soho/SohoWater.shp --join-crossings",
  "osm/krems.osm.gz --sites amenity=school",
  "osm/monaco.osm.pbf --sites amenity=school",
  "osm/Helsinki.osm.pbf --sites amenity=bank",
  MONTREAL,
];

/** Real maps at the default separation: what it costs, how well that is proved, and whether GDAL finds the routes apart. */
export async function separation(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30);
  const known = readKnown(settings.reference);
  const cases = settings.select([...WITH_HUB, ...WITHOUT_HUB].map((name) => ({ name })));
  const table = new Table([
    ...["case", "best known", "sites", "protected", "routes meet", "closest, m", "from GDAL, m", "cost", "excess"],
    ...["cost at 0", "extra", "status", "gap", "first, s", "s", "MB"],
  ]);
  let proved = 0;
  for (const { name } of cases) {
    const map = mapArguments(name, settings);
    const { answer, links, seconds, megabytes } = await solveMap(map, method);
    const plain = (await solveMap([...map, "--separation=0"], method)).answer;
    const { sites = [], history = [] } = answer;
    const cost = answer.cost ?? Infinity;
    const best = known.get(name) ?? cost;
    const stated = new Map(
      sites.flatMap(({ id, closestApproach }) => (closestApproach ? [[id, closestApproach.distance]] : [])),
    );
    const measured = await measureGaps(answer, links, APPROACH);
    const differences = [...new Set([...stated.keys(), ...measured.keys()])].map((id) => {
      const difference = Math.abs((stated.get(id) ?? Infinity) - (measured.get(id) ?? Infinity));
      if (difference > AGREEMENT || (measured.get(id) ?? Infinity) < SEPARATION - AGREEMENT) {
        reportFault(
          name,
          `the routes of ${id} are stated to be ${stated.get(id)} m apart, and GDAL finds ${measured.get(id)}.`,
        );
      }
      return difference;
    });
    if (answer.status === "optimal") proved++;
    // The answer's clock starts when the map has been read, so what the process took beyond it is added.
    const first = (history.find(({ value }) => value !== null)?.seconds ?? Infinity) + seconds - answer.seconds;
    table.row([
      ...[name, fixed(Math.min(best, cost), 0), sites.length, sites.filter((site) => site.protected).length],
      ...[sites.filter(({ meeting }) => meeting).length, fixed(Math.min(...stated.values()), 1)],
      ...[fixed(Math.max(0, ...differences)), fixed(cost, 0), percent(excess(cost, best))],
      ...[fixed(plain.cost ?? Infinity, 0), percent(excess(cost, plain.cost ?? Infinity)), answer.status],
      ...[percent(answer.gap ?? Number.NaN), fixed(first), fixed(seconds), fixed(megabytes, 0)],
    ]);
  }
  summarise(`${describeMethod(method)}: ${proved} of ${cases.length} proved`);
}

/** The best costs in a table that the suite wrote, or in one with the columns `args` and `best`. */
function readKnown(path: string): Map<string, number> {
  if (!existsSync(path)) return new Map();
  const [name, best] = isResultTable(path) ? ["case", "best known"] : ["args", "best"];
  return new Map(readColumns(path, [name, best]).map((row) => [row[name], Number(row[best])]));
}

function solveMap(
  map: string[],
  method: Method,
): Promise<{ answer: Answer; links: LinkFeature[]; seconds: number; megabytes: number }> {
  return inScratchFolder(async (folder) => {
    const path = join(folder, "plan.geojson");
    const words = ["solve", ...map, ...methodFlags(method), "--json", "--quiet", "-o", path];
    const run = await runNode(COMMAND, words, method.timeLimit + SECONDS_OF_GRACE);
    if (run.status !== 0) throw new InputError("bad-file", `${map[0]}: ${run.errors.trim() || "there is no plan."}`);
    const { features } = JSON.parse(readFileSync(path, "utf8"));
    const links = features.filter(({ properties }: { properties: { kind: string } }) => properties.kind === "link");
    return { ...run, answer: JSON.parse(run.output), links };
  });
}
