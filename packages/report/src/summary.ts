import type { Answer, Frontier } from "@biconnect/graph";
import { type Barrier, linkName, nodeName, type Plan, type Scene } from "./scene.js";
import { count, formatNumber, listNames } from "./text.js";

/** An answer in words. */
export interface Summary {
  readonly verdict: string;
  readonly question: string;
  /** Names and values. */
  readonly figures: [string, string][];
  /** One sentence for each of the first few obstacles, and one for the rest. */
  readonly obstacles: string[];
}

const VERDICTS = {
  optimal: "Proved optimal",
  feasible: "Best found",
  infeasible: "Infeasible",
  unknown: "Stopped with no network",
};

/** What each objective optimises. */
export const VALUE_NAMES = { quota: "Cost", budget: "Weight", prize: "Cost + prizes lost" };

/** Puts an answer in words, with at most `mostObstacles` sentences on what stands in its way. */
export function summarise(scene: Scene, plan: Plan, answer: Answer, mostObstacles: number): Summary {
  const { barriers } = plan;
  const shown = barriers.length > mostObstacles ? barriers.slice(0, mostObstacles - 1) : barriers;
  const obstacles = shown.map((barrier) => describeBarrier(scene, barrier));
  if (shown.length < barriers.length)
    obstacles.push(`The map shows ${count(barriers.length - shown.length, "more obstacle")}.`);
  return {
    verdict: VERDICTS[answer.status],
    question: describeQuestion(scene, plan, answer),
    figures: listFigures(scene, plan, answer),
    obstacles,
  };
}

/** What a frontier shows, in a sentence or two. */
export function summariseFrontier({ points, largestK }: Frontier): string {
  const proved = points.filter(({ status }) => status === "optimal").length;
  const largest = `The largest possible k is ${formatNumber(largestK)}.`;
  return `The cheapest network found for ${count(points.length, "value")} of k, ${formatNumber(proved)} proved optimal. ${largest}`;
}

/** A gap as a percentage. One that is not 0 never reads as 0. */
function formatGap(gap: number): string {
  return gap > 0 && gap < 1e-4 ? "< 0.01%" : `${Number((gap * 100).toFixed(2))}%`;
}

function isWeighted({ weight }: Scene): boolean {
  return weight.some((value) => value !== 0 && value !== 1);
}

function describeQuestion(
  scene: Scene,
  { root }: Plan,
  { objective, k = 0, budget = 0, connectivity }: Answer,
): string {
  const weighted = isWeighted(scene);
  const goal = {
    quota: `the cheapest network that serves ${weighted ? `a weight of ${formatNumber(k)}` : count(k, "site")}`,
    budget: `the network that serves the most ${weighted ? "weight" : "sites"} for at most ${formatNumber(budget)}`,
    prize: "the most profitable network that serves sites",
  }[objective];
  const from = root < 0 ? "" : ` from ${nodeName(scene, root)}`;
  const failure = connectivity === "edge" ? "link" : `link or ${root < 0 ? "" : "other "}node`;
  return `Wanted: ${goal}${from} and survives the failure of any one ${failure}.`;
}

function listFigures(scene: Scene, plan: Plan, answer: Answer): [string, string][] {
  const { cost, weight, value, bound, gap, objective, largestK } = answer;
  const figures: [string, string][] = [];
  const add = (name: string, amount: number | null | undefined, format = formatNumber): void => {
    if (typeof amount === "number") figures.push([name, format(amount)]);
  };
  if (objective === "prize") add(VALUE_NAMES.prize, value);
  add("Cost", cost);
  if (objective === "budget") add("Weight served", weight);
  add(objective === "budget" ? "Upper bound" : "Lower bound", bound);
  add("Gap", gap, formatGap);
  add("Largest possible k", largestK);
  if (cost === null) return figures;

  const touched = new Set(plan.links.flatMap((link) => [scene.source[link], scene.target[link]]));
  const siteCount = scene.weight.filter((amount) => amount > 0).length;
  const servedCount = [...touched].filter((node) => scene.weight[node] > 0).length;
  const existing = new Set(scene.existing);
  const keptCount = plan.links.filter((link) => existing.has(link)).length;
  add("Sites served", servedCount, (served) => `${formatNumber(served)} of ${formatNumber(siteCount)}`);
  if (objective !== "budget" && isWeighted(scene)) add("Weight served", weight);
  add("New links", plan.links.length - keptCount);
  if (existing.size > 0) add("Existing links", keptCount);
  return figures;
}

function describeBarrier(scene: Scene, { node, link, sites }: Barrier): string {
  const names = listNames(sites.map((site) => nodeName(scene, site)));
  const lie = sites.length === 1 ? "lies" : "lie";
  if (node !== undefined) return `${names} ${lie} behind the cut vertex ${nodeName(scene, node)}.`;
  if (link !== undefined) return `${names} ${lie} behind the bridge ${linkName(scene, link)}.`;
  return `${names} ${sites.length === 1 ? "has" : "have"} no route to the rest.`;
}
