import type { Answer } from "@biconnect/graph";
import { count, describeRuleSettings, listFew, type OptionSpec, total } from "@biconnect/graph/kernel";
import { formatLength, listSites, type Plan, type SceneObstacle } from "./plan.js";
import { formatCost, formatDistance, linkName, nodeName, type Scene } from "./scene.js";
import { formatMetres, formatNumber } from "./text.js";

/** An answer in words. */
export interface Summary {
  readonly verdict: string;
  readonly question: string;
  /** The design rules in a sentence. It is empty if there are none. */
  readonly rules: string;
  /** Each figure is a name and a value. */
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
export function summariseScene(scene: Scene, plan: Plan, answer: Answer, mostObstacles: number): Summary {
  const all = plan.obstacles;
  const shown = all.length > mostObstacles ? all.slice(0, mostObstacles - 1) : all;
  const obstacles = shown.map((obstacle) => describeObstacle(scene, obstacle));
  if (shown.length < all.length) obstacles.push(`The map shows ${count(all.length - shown.length, "more obstacle")}.`);
  return {
    verdict: VERDICTS[answer.status],
    question: describeQuestion(scene, plan, answer),
    rules: describeRules(plan, answer),
    figures: listFigures(scene, plan, answer),
    obstacles,
  };
}

/** A gap as a percentage. One that is not 0 never reads as 0. */
function formatGap(gap: number): string {
  return gap > 0 && gap < 1e-4 ? "< 0.01%" : `${Number((gap * 100).toFixed(2))}%`;
}

function isWeighted(scene: Scene, plan: Plan): boolean {
  return listSites(scene, plan).some((site) => scene.weight[site] !== 1);
}

function describeQuestion(scene: Scene, plan: Plan, { objective, k = 0, budget = 0, connectivity }: Answer): string {
  const weighted = isWeighted(scene, plan);
  const goal = {
    quota: `the cheapest network that serves ${weighted ? `a weight of ${formatNumber(k)}` : count(k, "site")}`,
    budget: `the network that serves the most ${weighted ? "weight" : "sites"} for at most ${formatNumber(budget)}`,
    prize: "the most profitable network that serves sites",
  }[objective];
  const from =
    plan.hubs.length === 0
      ? ""
      : ` from ${listFew(
          plan.hubs.map((hub) => nodeName(scene, hub)),
          3,
        )}`;
  const other = plan.hubs.length === 0 || plan.rules?.dualHoming ? "" : "other ";
  const [link, node] = scene.map ? ["stretch of street", "junction"] : ["link", "node"];
  const failure = connectivity === "edge" ? link : `${link} or ${other}${node}`;
  return `Wanted: ${goal}${from} and survives the failure of any one ${failure}.`;
}

function describeRules({ rules }: Plan, answer: Answer): string {
  if (!rules || !answer.rules) return "";
  const show = (value: number, { kind }: OptionSpec): string => {
    if (kind === "metres") return formatMetres(value);
    return kind.endsWith("length") ? formatLength(rules, value) : formatNumber(value);
  };
  // The unit of each limit says what is measured, and every map has drops.
  const phrases = describeRuleSettings(answer.rules, show, ["length", "drop"]);
  return phrases.length > 0 ? `Rules: ${phrases.join("; ")}.` : "";
}

/** The figures of an answer, each as a name and a value. */
export function listFigures(scene: Scene, plan: Plan, answer: Answer): [string, string][] {
  const { cost, weight, value, bound, gap, objective, largestK } = answer;
  const figures: [string, string][] = [];
  const add = (name: string, amount: number | null | undefined, format = formatNumber): void => {
    if (typeof amount === "number") figures.push([name, format(amount)]);
  };
  const money = (amount: number): string => formatCost(scene, amount);
  if (objective === "prize") add(VALUE_NAMES.prize, value, money);
  add("Cost", cost, money);
  add("Of which cable", answer.cableCost, money);
  if (objective === "budget") {
    add("Weight served", weight);
    add("Upper bound", bound);
  } else add("Lower bound", bound, (least) => formatCost(scene, least, gap === 0 ? Math.round : Math.floor));
  add("Gap", gap, formatGap);
  add("Largest possible k", largestK);
  if (cost === null) return figures;

  const existing = new Set(scene.existing);
  const keptCount = plan.links.filter((link) => existing.has(link)).length;
  const siteCount = listSites(scene, plan).length;
  add("Sites served", plan.served.length, (served) => `${formatNumber(served)} of ${formatNumber(siteCount)}`);
  if (objective !== "budget" && isWeighted(scene, plan)) add("Weight served", weight);
  const { rules } = plan;
  if (rules) {
    const length = (amount: number): string => formatLength(rules, amount);
    const longestRing = (answer.sites ?? []).reduce((most, { ringLength }) => Math.max(most, ringLength ?? 0), 0);
    const onSpurs = rules.spurSites.length - rules.longDropSites.length;
    if (onSpurs > 0) add("On spurs", onSpurs);
    if (rules.longDropSites.length > 0) add("On long drops", rules.longDropSites.length);
    if (plan.rings.length > 1) add("Rings", plan.rings.length);
    if (longestRing > 0) add("Longest ring", longestRing, length);
    const closest = rules.closest.reduce((least, { distance }) => Math.min(least, distance), Infinity);
    if (closest < Infinity) add("Closest approach", closest, (distance) => formatDistance(scene, distance));
    const alongStreets = rules.lengths.filter((_, index) => answer.edges[index].role !== "drop");
    if (scene.map) add("Along streets", total(alongStreets), length);
  }
  if (scene.map) return figures;
  add("New links", plan.links.length - keptCount);
  if (existing.size > 0) add("Existing links", keptCount);
  return figures;
}

function describeObstacle(scene: Scene, { node, link, sites, objection }: SceneObstacle): string {
  const names = listFew(
    sites.map((site) => nodeName(scene, site)),
    6,
  );
  if (objection) return `${sites.length === 1 ? "" : "Each of "}${names} ${objection}.`;
  if (node !== undefined) return `If ${nodeName(scene, node)} fails, it cuts off ${names}.`;
  if (link !== undefined)
    return `If ${scene.map ? "" : "the link "}${linkName(scene, link)} fails, it cuts off ${names}.`;
  return `${names} ${sites.length === 1 ? "has" : "have"} no route to the rest.`;
}
