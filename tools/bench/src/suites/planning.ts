import type { Settings } from "../settings.js";
import { solveAndVerify } from "../solve-and-verify.js";
import { mean, most, sum } from "../statistics.js";
import { fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, excess } from "../trial.js";
import { mapArguments } from "./maps.js";

/** Planners' questions: a map with its sites, two hubs, and a ring limit. */
const QUESTIONS = [
  ["Krems", "osm/krems.osm.gz --sites amenity=school,bank,restaurant", "48.40889,15.60191", "48.4085,15.6290", "12km"],
  ["Liechtenstein", "osm/liechtenstein.osm.pbf --sites amenity=school", "47.1390,9.5220", "47.1670,9.5100", "30km"],
  [
    "Montreal",
    "gpkg/montreal-networks.gpkg --layer main_network_mtl --sites gpkg/montreal-events.gpkg --sites-layer mtl_libraries",
    ...["45.5155,-73.5622", "45.4950,-73.7000", "79.5km"],
  ],
  ["Harrisburg", "osm/harrisburg.osm.pbf --sites amenity=school", "40.2781,-76.8303", "40.2819,-76.7981", "29.5km"],
  ["Baltimore", "osm/baltimore.osm.pbf --sites amenity=school", "39.2900,-76.5900", "39.2858,-76.5624", "17.5km"],
];
/** The short run gets this part of the time limit. */
const SHORT_SHARE = 1 / 10;

/** The gap of each question, how near a short run comes to its plan, and how late the command ends. */
export async function planning(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30);
  const brief = { ...method, timeLimit: SHORT_SHARE * method.timeLimit };
  const table = new Table(["case", "cost", "bound", "gap", "s", "MB", "short run: cost", "its excess", "its s"]);
  const runs: { gap: number; isProved: boolean; over: number; late: number }[] = [];
  for (const { name, words } of listPlanningQuestions(settings)) {
    const { answer, seconds, megabytes } = await solveAndVerify(name, words, method);
    const short = await solveAndVerify(name, words, brief);
    const [cost, shortCost] = [answer.cost ?? Infinity, short.answer.cost ?? Infinity];
    const [gap, over] = [answer.gap ?? 1, excess(shortCost, cost)];
    const late = Math.max(seconds - method.timeLimit, short.seconds - brief.timeLimit);
    runs.push({ gap, isProved: answer.status === "optimal", over, late });
    table.row([
      ...[name, fixed(cost, 0), fixed(answer.bound ?? Infinity, 0), percent(gap), fixed(seconds, 1)],
      ...[fixed(megabytes, 0), fixed(shortCost, 0), percent(over), fixed(short.seconds, 1)],
    ]);
  }
  const gaps = [mean, most].map((combine) => percent(combine(runs, ({ gap }) => gap)));
  const proved = sum(runs, ({ isProved }) => isProved);
  summarise(`${describeMethod(method)}: ${proved} of ${runs.length} proved, mean gap ${gaps[0]}, worst ${gaps[1]}`);
  const [over, late] = [most(runs, (run) => run.over), most(runs, (run) => run.late)];
  summarise(`A short run's plan is at most ${percent(over)} dearer, and a run ends at most ${fixed(late, 1)} s late`);
}

/** The questions that `settings` selects, as arguments of the command. */
export function listPlanningQuestions(settings: Settings): { name: string; words: string[] }[] {
  return settings
    .select(QUESTIONS.map(([name, ...rest]) => ({ name, rest })))
    .map(({ name, rest: [map, first, second, limit] }) => ({
      name,
      words: [
        ...mapArguments(map, settings),
        ...["--hub-at", first, "--hub-at", second, "--dual-homing", "--max-ring", limit],
      ],
    }));
}
