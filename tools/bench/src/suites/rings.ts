import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder } from "../scratch.js";
import type { Settings } from "../settings.js";
import { solveAndVerify } from "../solve-and-verify.js";
import { mean } from "../statistics.js";
import { fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod } from "../trial.js";
import { listPlanningQuestions } from "./planning.js";

/** A metre of trench costs 1. */
const CABLE = ["--cable", "0.05"];
const ONLY_CABLE_COSTS = "attribute,value,rate\n*,*,0\ndrop,*,0\ncable,*,1\n";

/** Trenches and rings of eight sites designed together on real maps, against trenches first and rings after. */
export async function rings(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30);
  const table = new Table([
    "case",
    "rings",
    "cost",
    "of which cable",
    "bound",
    "gap",
    "trenches first",
    "saving",
    "first, s",
    "s",
  ]);
  const runs: { gap: number; saving: number; firstSeconds: number }[] = [];
  for (const { name, words } of listQuestions(settings)) {
    const { answer, seconds, firstSeconds } = await solveAndVerify(name, [...words, ...CABLE], method);
    const { pricedCost } = await solveAndVerify(name, words, method, CABLE);
    const { cost, cableCost, bound, gap } = answer;
    const saving = 1 - (cost ?? Infinity) / pricedCost;
    runs.push({ gap: gap ?? 1, saving, firstSeconds });
    table.row([
      ...[name, answer.rings?.length, ...[cost, cableCost, bound].map((amount) => fixed(amount ?? Infinity, 0))],
      ...[percent(gap ?? 1), fixed(pricedCost, 0), percent(saving), fixed(firstSeconds, 1), fixed(seconds, 1)],
    ]);
  }
  const [gap, saving] = [mean(runs, (run) => run.gap), mean(runs, (run) => run.saving)].map((share) => percent(share));
  const slowest = fixed(Math.max(...runs.map((run) => run.firstSeconds)), 1);
  summarise(`${describeMethod(method)}: mean gap ${gap}, mean saving ${saving}, first plans within ${slowest} s`);
}

/** The same questions where every street is a duct, so that only cable costs. */
export async function ringsInDucts(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30);
  const table = new Table(["case", "rings", "metres of cable", "bound", "gap", "first, s", "s"]);
  const gaps: number[] = [];
  for (const { name, words } of listQuestions(settings)) {
    const { answer, seconds, firstSeconds } = await inScratchFolder((folder) => {
      writeFileSync(join(folder, "rates.csv"), ONLY_CABLE_COSTS);
      return solveAndVerify(name, [...words, "--rates", join(folder, "rates.csv")], method);
    });
    const amounts = [answer.cost, answer.bound].map((amount) => fixed(amount ?? Infinity, 0));
    gaps.push(answer.gap ?? 1);
    table.row([
      name,
      answer.rings?.length,
      ...amounts,
      percent(answer.gap ?? 1),
      fixed(firstSeconds, 1),
      fixed(seconds, 1),
    ]);
  }
  summarise(`${describeMethod(method)}: mean gap ${percent(mean(gaps, (gap) => gap))}`);
}

function listQuestions(settings: Settings): { name: string; words: string[] }[] {
  return listPlanningQuestions(settings).map(({ name, words }) => ({
    name,
    words: [...words, "--ring-capacity", "8"],
  }));
}
