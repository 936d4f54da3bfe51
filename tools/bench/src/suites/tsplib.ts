import { InputError } from "@biconnect/graph";
import { readLines } from "../data.js";
import { runCases } from "../processes.js";
import type { Settings } from "../settings.js";
import { amount, fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, runTrial } from "../trial.js";

const CASES = [
  { name: "pcb442", seconds: 30 },
  { name: "pr1002", seconds: 30 },
  { name: "pr2392", seconds: 30 },
  { name: "usa13509", seconds: 60 },
];

/** Every node required, against the published optimal tour, which is itself a valid network. */
export async function tsplib(settings: Settings): Promise<void> {
  const solutions = settings.path("tsplib/solutions.txt");
  const published = readLines(solutions).map((line) => line.split(/[\s:]+/));
  const cases = settings.select(CASES).map((item) => {
    const tour = Number(published.find(([name]) => name === item.name)?.[1]);
    if (Number.isNaN(tour)) throw new InputError("bad-file", `${solutions} has no line for ${item.name}.`);
    const method = chooseMethod(settings, settings.algorithm(), item.seconds);
    return { ...item, path: settings.path(`tsplib/${item.name}.tsp`), question: {}, tour, method };
  });
  const table = new Table(["case", "optimal tour", "cost", "over the tour", "bound", "gap", "s", "MB"]);
  const runs = await runCases(
    cases,
    settings.jobs,
    (item) => runTrial(item, item.method),
    ({ name, tour }, { answer, value, seconds, megabytes }) => {
      const proof = [amount(answer?.bound), percent(answer?.gap ?? Number.NaN)];
      table.row([
        name,
        tour,
        answer?.cost,
        percent(value / tour - 1),
        ...proof,
        fixed(seconds, 1),
        fixed(megabytes, 0),
      ]);
    },
  );
  const excess = cases.map(({ tour }, i) => runs[i].value / tour - 1);
  summarise(cases.map(({ name, method }, i) => `${name} ${percent(excess[i])} (${describeMethod(method)})`).join(", "));
}
