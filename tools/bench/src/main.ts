import { availableParallelism, cpus } from "node:os";
import { InputError } from "@biconnect/graph";
import { Settings } from "./settings.js";
import { cvrp } from "./suites/cvrp.js";
import { cycles } from "./suites/cycles.js";
import { existing } from "./suites/existing.js";
import { firstPlans } from "./suites/first-plans.js";
import { frontierSuite } from "./suites/frontier.js";
import { kernels } from "./suites/kernels.js";
import { large } from "./suites/large.js";
import { mapReading } from "./suites/map-reading.js";
import { maps } from "./suites/maps.js";
import { oplib } from "./suites/oplib.js";
import { pairs } from "./suites/pairs.js";
import { planning } from "./suites/planning.js";
import { prizes } from "./suites/prizes.js";
import { proof } from "./suites/proof.js";
import { reading } from "./suites/reading.js";
import { reference } from "./suites/reference.js";
import { rings, ringsInDucts } from "./suites/rings.js";
import { rules } from "./suites/rules.js";
import { scaling } from "./suites/scaling.js";
import { schedule } from "./suites/schedule.js";
import { separation } from "./suites/separation.js";
import { separationScaling } from "./suites/separation-scaling.js";
import { smallRings } from "./suites/small-rings.js";
import { smallSolves } from "./suites/small-solves.js";
import { startUp } from "./suites/start-up.js";
import { steiner } from "./suites/steiner.js";
import { streetRules } from "./suites/street-rules.js";
import { towns } from "./suites/towns.js";
import { tsplib } from "./suites/tsplib.js";
import { web } from "./suites/web.js";
import { copyTablesTo } from "./table.js";

const SUITES = new Map<string, (settings: Settings) => Promise<void>>([
  ["reference", reference("search", "paper", "approx")],
  ["reference-auto", reference("auto")],
  ["start-up", startUp],
  ["proof", proof],
  ["towns", towns],
  ["rules", rules],
  ["steiner", steiner],
  ["street-rules", streetRules],
  ["planning", planning],
  ["first-plans", firstPlans],
  ["maps", maps],
  ["map-reading", mapReading],
  ["existing", existing],
  ["separation", separation],
  ["separation-scaling", separationScaling],
  ["web", web],
  ["pairs", pairs],
  ["kernels", kernels],
  ["cycles", cycles],
  ["large", large],
  ["tsplib", tsplib],
  ["oplib", oplib],
  ["prizes", prizes],
  ["cvrp", cvrp],
  ["rings", rings],
  ["rings-in-ducts", ringsInDucts],
  ["small-rings", smallRings],
  ["schedule", schedule],
  ["frontier", frontierSuite],
  ["scaling", scaling],
  ["reading", reading],
  ["small-solves", smallSolves],
]);

const USAGE = `Usage: node tools/bench/dist/main.js SUITE [--data DIR] [--reference FILE] [--csv FILE] [--only REGEX]
    [--algorithm A,B] [--time-limit SECONDS] [--threads N] [--jobs N] [--seed N] [--scale FACTOR] [--compare DIR]

Suites: ${[...SUITES.keys()].join(", ")}.`;

try {
  const settings = new Settings(process.argv.slice(2));
  if (settings.suite === undefined) console.log(USAGE);
  else {
    const suite = SUITES.get(settings.suite);
    if (!suite) throw new InputError("bad-option", `There is no suite "${settings.suite}".\n\n${USAGE}`);
    if (settings.csv !== undefined) copyTablesTo(settings.csv);
    await suite(settings);
    if (settings.departures.length > 0) {
      console.log(`\nThis run had \`${settings.departures.join(" ")}\`.`);
    }
    console.log(`\nNode ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model ?? process.arch}.`);
  }
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`error: ${error.message}`);
  process.exit(2);
}
