import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Answer, InputError } from "@biconnect/graph";
import { isResultTable, readColumns, readResults } from "../data.js";
import { type Finished, runNode } from "../processes.js";
import { inScratchFolder } from "../scratch.js";
import type { Settings } from "../settings.js";
import { fixed, percent, reportFault, summarise, Table } from "../table.js";
import { COMMAND, chooseMethod, describeMethod, excess, methodFlags } from "../trial.js";

/** The table's graphs were built with other tools, so its figures are matched only to this fraction. */
const AGREEMENT = 0.005;
const SECONDS_OF_GRACE = 30;
const FILE = /\.(shp|gpkg|pbf|osm|gz|bz2|kml|kmz|zip|geojson|csv|xlsx)$/i;

/** A map as the command line takes it, with what is known of it. */
interface MapCase {
  readonly name: string;
  readonly sites: number;
  readonly streetMetres: number;
  readonly best: number;
  readonly proved: boolean;
}

/** Real maps from their files to a plan, against the street lengths and costs in a table, with no separation. */
export async function maps(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30);
  const cases = settings.select(readMaps(settings.reference));
  const table = new Table([
    "case",
    "best known",
    "known km",
    "km",
    "km, excess",
    "sites",
    "cost",
    "excess",
    "status",
    "gap",
    "first, s",
    "s",
    "MB",
  ]);
  let proved = 0;
  for (const { name, sites, streetMetres, best, proved: isOptimum } of cases) {
    const map = mapArguments(name, settings);
    const command = async (...words: string[]): Promise<Finished> => {
      const run = await runNode(COMMAND, [...words, "--json", "--quiet"], method.timeLimit + SECONDS_OF_GRACE);
      if (run.output === "") throw new InputError("bad-file", `${name}: ${run.errors.trim()}`);
      return run;
    };
    const metres: number = JSON.parse((await command("inspect", ...map)).output).map.streetMetres;
    const run = await command("solve", ...map, "--separation=0", ...methodFlags(method));
    const answer: Answer = JSON.parse(run.output);
    const verdict = await inScratchFolder(async (folder) => {
      writeFileSync(join(folder, "answer.json"), run.output);
      return JSON.parse((await command("verify", map[0], join(folder, "answer.json"))).output);
    });
    const [lengthExcess, costExcess] = [excess(metres, streetMetres), excess(answer.cost ?? Infinity, best)];
    const faults = [
      Math.abs(lengthExcess) > AGREEMENT && `${metres} m of street were read, and ${streetMetres} expected.`,
      !verdict.valid && verdict.faults[0],
      answer.sites?.length !== sites && `${answer.sites?.length} of ${sites} sites are served.`,
      excess(answer.bound ?? 0, best) > AGREEMENT && `the bound is above ${best}, a known plan's cost.`,
      isOptimum && costExcess < -AGREEMENT && `${answer.cost} is below the proved ${best}.`,
    ];
    for (const fault of faults) if (fault) reportFault(name, fault);
    if (answer.status === "optimal") proved++;
    table.row([
      ...[name, best, streetMetres / 1000],
      ...[fixed(metres / 1000, 1), percent(lengthExcess), answer.sites?.length],
      ...[fixed(answer.cost ?? Infinity, 0), percent(costExcess), answer.status, percent(answer.gap ?? Number.NaN)],
      fixed(answer.history?.find(({ value }) => value !== null)?.seconds ?? Infinity),
      ...[fixed(run.seconds), fixed(run.megabytes, 0)],
    ]);
  }
  summarise(`${describeMethod(method)}: ${proved} of ${cases.length} proved`);
}

/** A map as the command line takes it, with its files in the data folder. */
export function mapArguments(name: string, settings: Settings): string[] {
  return name.split(/\s+/).map((word) => (FILE.test(word) ? settings.path(`maps/${word}`) : word));
}

function readMaps(path: string): MapCase[] {
  if (isResultTable(path)) {
    const rows = readColumns(path, ["sites", "known km"]);
    return readResults(path).map((item, index) => ({
      ...item,
      sites: Number(rows[index].sites),
      streetMetres: Math.round(1000 * Number(rows[index]["known km"])),
    }));
  }
  return readColumns(path, ["args", "sites", "street_m", "best", "proved"]).map((row) => ({
    name: row.args,
    sites: Number(row.sites),
    streetMetres: Number(row.street_m),
    best: Number(row.best),
    proved: row.proved === "yes",
  }));
}
