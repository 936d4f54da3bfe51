import { existsSync } from "node:fs";
import { compare } from "../comparison.js";
import { openNetwork, type ReferenceCase, readColumns } from "../data.js";
import type { Settings } from "../settings.js";
import { chooseMethod } from "../trial.js";

const GROUPS = ["B", "C", "D", "TAQ", "ALUE"];
const MOST_NODES = 7000;

/** Steiner trees, as spurs of any length from the first terminal, against SteinLib's optima. Missing files are skipped. */
export async function steiner(settings: Settings): Promise<void> {
  const optima = readColumns(settings.path("steinlib/steiner-TREE-optima-steinlib.csv"), [
    "group",
    "filename",
    "n",
    "upper",
  ]);
  const files = optima
    .filter(({ group, n }) => GROUPS.includes(group) && Number(n) <= MOST_NODES)
    .map(({ group, filename, upper }) => ({ name: `${group}/${filename}`, best: Number(upper), proved: true }))
    .map((file) => ({ ...file, path: settings.path(`steinlib/${file.name}`) }))
    .filter(({ path }) => existsSync(path));
  const cases: ReferenceCase[] = [];
  for (const file of settings.select(files)) {
    const root = (await openNetwork(file.path)).graph.findNode((_, { weight }) => weight > 0);
    cases.push({ ...file, question: { root, maxSpur: "any" } });
  }
  await compare(settings, cases, [chooseMethod(settings, settings.algorithm(), 30)]);
}
