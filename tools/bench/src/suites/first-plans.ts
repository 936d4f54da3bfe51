import { join } from "node:path";
import type { Answer } from "@biconnect/graph";
import { generateGridTown, writeAsMap, writeAsTables, writeFeatures } from "../grid-town.js";
import { inScratchFolder } from "../scratch.js";
import type { Settings } from "../settings.js";
import { solveAndVerify } from "../solve-and-verify.js";
import { fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, excess } from "../trial.js";
import { mapArguments } from "./maps.js";

/** A question with a ring limit, in metres, and the part of the full time limit that its short run gets. */
interface FirstPlanCase {
  readonly name: string;
  readonly maxRing: number;
  readonly shortShare: number;
  /** The arguments that ask the question, but for the ring limit. Generated files go to `folder`. */
  prepare(folder: string): string[];
}

const GRIDS = [
  { side: 300, sites: 550, maxRing: 60_000 },
  { side: 95, sites: 5500, maxRing: 20_000 },
];
const MONTREAL =
  "gpkg/montreal-networks.gpkg --layer main_network_mtl --sites gpkg/montreal-events.gpkg --sites-layer mtl_libraries " +
  "--hub-at 45.5155,-73.5622 --hub-at 45.4950,-73.7000 --risk TYPE";
/**
 * Each library joins its street between two junctions, so the failure of that type of street cuts it off. A question in
 * which no site can be protected is infeasible, and a site at this junction of two types makes it one that has a plan.
 */
const JUNCTION = [-73.641978, 45.5476032];
/** A ring limit that no plan can meet is replaced by this many times the least that would do. */
const ROOM = 1.2;

/** Large questions with a ring limit: how near the plan of a short run comes to that of a long one. */
export async function firstPlans(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 60);
  const table = new Table([
    ...["case", "ring limit, km", "first plan, s", "short run, s", "its km"],
    ...["long run, km", "excess", "gap", "MB"],
  ]);
  const excesses: number[] = [];
  for (const { name, maxRing, shortShare, prepare } of settings.select(listCases(settings))) {
    await inScratchFolder(async (folder) => {
      const question = prepare(folder);
      const solve = (limit: number, share: number): ReturnType<typeof solveAndVerify> =>
        solveAndVerify(name, [...question, `--max-ring=${limit}`], { ...method, timeLimit: share * method.timeLimit });
      let limit = maxRing;
      let long = await solve(limit, 1);
      const least = long.answer.leastLimits?.maxRing;
      if (least !== undefined) {
        limit = Math.ceil(ROOM * least);
        long = await solve(limit, 1);
      }
      const short = await solve(limit, shortShare);
      const over = excess(kilometres(short.answer), kilometres(long.answer));
      excesses.push(over);
      table.row([
        ...[name, fixed(limit / 1000, 1), fixed(long.firstSeconds, 1), fixed(short.seconds, 1)],
        ...[fixed(kilometres(short.answer), 1), fixed(kilometres(long.answer), 1), percent(over)],
        ...[percent(long.answer.gap ?? Number.NaN), fixed(long.megabytes, 0)],
      ]);
    });
  }
  summarise(`${describeMethod(method)}: the plan of a short run is at most ${percent(Math.max(...excesses))} dearer`);
}

function listCases(settings: Settings): FirstPlanCase[] {
  const scale = Math.sqrt(settings.scale);
  const grids = GRIDS.flatMap(({ side, sites, maxRing }) =>
    Object.entries({ table: writeAsTables, map: writeAsMap }).flatMap(([form, write]) =>
      [[], ["--dual-homing"]].map((flags) => ({
        name: [`grid of ${side} with ${sites} sites as a ${form}`, ...flags].join(" "),
        maxRing: scale * maxRing,
        shortShare: 1 / 12,
        prepare(folder: string): string[] {
          const town = generateGridTown(Math.round(scale * side), Math.round(settings.scale * sites), 1);
          return [...write(town, folder), ...flags];
        },
      })),
    ),
  );
  const prepare = (folder: string): string[] => [
    ...mapArguments(MONTREAL, settings),
    ...["--sites", writeFeatures(join(folder, "junction.geojson"), "Point", [JUNCTION])],
  ];
  return [...grids, { name: "Montreal --risk TYPE", maxRing: 40_000, shortShare: 1 / 6, prepare }];
}

function kilometres({ cost }: Answer): number {
  return (cost ?? Infinity) / 1000;
}
