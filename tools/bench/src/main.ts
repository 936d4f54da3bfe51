import { availableParallelism, cpus } from "node:os";
import { InputError } from "@biconnect/graph";
import { Settings } from "./settings.js";
import { approxToEnd } from "./suites/approx-to-end.js";
import { frontierSuite } from "./suites/frontier.js";
import { kernels } from "./suites/kernels.js";
import { large } from "./suites/large.js";
import { oplib } from "./suites/oplib.js";
import { prizes } from "./suites/prizes.js";
import { proof } from "./suites/proof.js";
import { reading } from "./suites/reading.js";
import { reference } from "./suites/reference.js";
import { scaling } from "./suites/scaling.js";
import { smallSolves } from "./suites/small-solves.js";
import { tsplib } from "./suites/tsplib.js";

const SUITES = new Map<string, (settings: Settings) => Promise<void>>([
  ["reference", reference],
  ["approx-to-end", approxToEnd],
  ["proof", proof],
  ["kernels", kernels],
  ["large", large],
  ["tsplib", tsplib],
  ["oplib", oplib],
  ["prizes", prizes],
  ["frontier", frontierSuite],
  ["scaling", scaling],
  ["reading", reading],
  ["small-solves", smallSolves],
]);

const USAGE = `Usage: node tools/bench/dist/main.js SUITE [--data DIR] [--reference FILE] [--only REGEX]
    [--algorithm A,B] [--time-limit SECONDS] [--threads N] [--jobs N] [--seed N] [--scale FACTOR] [--compare DIR]

Suites: ${[...SUITES.keys()].join(", ")}.`;

try {
  const settings = new Settings(process.argv.slice(2));
  if (settings.suite === undefined) console.log(USAGE);
  else {
    const suite = SUITES.get(settings.suite);
    if (!suite) throw new InputError("bad-option", `There is no suite "${settings.suite}".\n\n${USAGE}`);
    await suite(settings);
    if (settings.departures.length > 0) {
      console.log(`\nThis run had \`${settings.departures.join(" ")}\`, so its verdict may not be the target's.`);
    }
    console.log(`\nNode ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model ?? process.arch}.`);
  }
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`error: ${error.message}`);
  process.exit(2);
}
