import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Answer, InputError } from "@biconnect/graph";
import { readColumns } from "../data.js";
import { type Finished, runNode } from "../processes.js";
import { inScratchFolder } from "../scratch.js";
import type { Settings } from "../settings.js";
import { fixed, percent, reportFault, summarise, Table } from "../table.js";
import { COMMAND, chooseMethod, describeMethod, excess, methodFlags } from "../trial.js";

/** The table's graphs were built with other tools, so its figures are matched only to this fraction. */
const AGREEMENT = 0.005;
const SECONDS_OF_GRACE = 30;
const FILE = /\.(shp|gpkg|pbf|osm|gz|bz2|kml|kmz|zip|geojson|csv|xlsx)$/i;

/** Real maps from their files to a plan, against the street lengths and costs in a table. */
export async function maps(settings: Settings): Promise<void> {
  const rows = readColumns(settings.reference, ["args", "sites", "street_m", "best", "proved"]);
  const method = chooseMethod(settings, settings.algorithm(), 30);
  const cases = settings.select(rows.map((row) => ({ ...row, name: row.args.split(" ")[0] })));
  const table = new Table([
    "map",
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
  for (const { name, args, sites, street_m, best, proved: isOptimum } of cases) {
    const map = args.split(/\s+/).map((word) => (FILE.test(word) ? settings.path(`maps/${word}`) : word));
    const command = async (...words: string[]): Promise<Finished> => {
      const run = await runNode(COMMAND, [...words, "--json", "--quiet"], method.timeLimit + SECONDS_OF_GRACE);
      if (run.output === "") throw new InputError("bad-file", `${name}: ${run.errors.trim()}`);
      return run;
    };
    const metres: number = JSON.parse((await command("inspect", ...map)).output).map.streetMetres;
    const run = await command("solve", ...map, ...methodFlags(method));
    const answer: Answer = JSON.parse(run.output);
    const verdict = await inScratchFolder(async (folder) => {
      writeFileSync(join(folder, "answer.json"), run.output);
      return JSON.parse((await command("verify", map[0], join(folder, "answer.json"))).output);
    });
    const [lengthExcess, costExcess] = [
      excess(metres, Number(street_m)),
      excess(answer.cost ?? Infinity, Number(best)),
    ];
    const faults = [
      Math.abs(lengthExcess) > AGREEMENT && `${metres} m of street were read, and ${street_m} expected.`,
      !verdict.valid && verdict.faults[0],
      answer.sites?.length !== Number(sites) && `${answer.sites?.length} of ${sites} sites are served.`,
      excess(answer.bound ?? 0, Number(best)) > AGREEMENT && `the bound is above ${best}, a known plan's cost.`,
      isOptimum === "yes" && costExcess < -AGREEMENT && `${answer.cost} is below the proved ${best}.`,
    ];
    for (const fault of faults) if (fault) reportFault(name, fault);
    if (answer.status === "optimal") proved++;
    table.row([
      ...[name, fixed(metres / 1000, 1), percent(lengthExcess), answer.sites?.length],
      ...[fixed(answer.cost ?? Infinity, 0), percent(costExcess), answer.status, percent(answer.gap ?? Number.NaN)],
      fixed(answer.history?.find(({ value }) => value !== null)?.seconds ?? Infinity),
      ...[fixed(run.seconds), fixed(run.megabytes, 0)],
    ]);
  }
  summarise(`${describeMethod(method)}: ${proved} of ${cases.length} proved`);
}
