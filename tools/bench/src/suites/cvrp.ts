import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder } from "../scratch.js";
import type { Settings } from "../settings.js";
import { solveAndVerify } from "../solve-and-verify.js";
import { mean } from "../statistics.js";
import { fixed, percent, reportFault, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, excess } from "../trial.js";

/** The X instances of Uchoa and others that have at most 160 nodes, and whose best solutions have no tour of one customer. */
const INSTANCES = ["101-k25", "106-k14", "110-k13", "120-k6", "134-k13", "139-k10", "143-k7", "157-k13"];

/** Rings with free trenches between all pairs, which is capacitated vehicle routing, against the best known tours. */
export async function cvrp(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30);
  const table = new Table(["case", "best known", "cost", "excess", "rings", "bound", "gap", "s"]);
  const excesses: number[] = [];
  for (const { name } of settings.select(INSTANCES.map((size) => ({ name: `X-n${size}` })))) {
    const read = (ending: string): string => readFileSync(settings.path(`cvrp/${name}.${ending}`), "utf8");
    const best = Number(/Cost (\d+)/.exec(read("sol"))?.[1]);
    const { answer, seconds } = await inScratchFolder((folder) =>
      solveAndVerify(name, writeQuestion(read("vrp"), folder), method),
    );
    const [cost, bound] = [answer.cost ?? Infinity, answer.bound ?? Infinity];
    if (bound > best) reportFault(name, `the bound is above ${best}, a known plan's cost.`);
    // Rounded distances can make it shorter to pass another customer. That does not make up for an excess elsewhere.
    excesses.push(Math.max(excess(cost, best), 0));
    table.row([
      name,
      best,
      cost,
      percent(excess(cost, best)),
      answer.rings?.length,
      fixed(bound, 0),
      percent(answer.gap ?? 1),
      fixed(seconds, 1),
    ]);
  }
  const average = percent(mean(excesses, (value) => value));
  summarise(
    `${describeMethod(method)}: ${average} over the best known on average, and ${percent(Math.max(...excesses))} at worst`,
  );
}

/** Writes an instance as tables of links and sites, and returns the arguments that ask for its rings. */
function writeQuestion(text: string, folder: string): string[] {
  const section = (name: string): number[][] =>
    (new RegExp(`${name}_SECTION([^A-Z]*)`).exec(text)?.[1] ?? "")
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/).map(Number));
  const points = section("NODE_COORD");
  const links = points.flatMap(([from, x, y], index) =>
    points.slice(0, index).map(([to, otherX, otherY]) => [from, to, 0, Math.round(Math.hypot(x - otherX, y - otherY))]),
  );
  const [linksPath, sitesPath] = [join(folder, "links.csv"), join(folder, "sites.csv")];
  writeFileSync(linksPath, ["source,target,cost,distance", ...links].join("\n"));
  writeFileSync(sitesPath, ["id,demand", ...section("DEMAND")].join("\n"));
  const capacity = /CAPACITY\s*:\s*(\d+)/.exec(text)?.[1];
  const flags = `--cost cost --weight demand --length distance --hub 1 --cable 1 --ring-capacity ${capacity}`;
  return [linksPath, "--nodes", sitesPath, ...flags.split(" ")];
}
