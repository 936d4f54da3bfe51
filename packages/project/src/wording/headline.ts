import type { Answer } from "@biconnect/graph";
import { amount, count, percent, type roundAmount } from "./numbers.js";
import type { Sites } from "./sites.js";

/** The sites that an answer serves. */
export function servedSites(answer: Answer, { keys }: Sites): string[] {
  const inNetwork = new Set(answer.sites?.map(({ id }) => id) ?? answer.nodes);
  return keys.filter((key) => inNetwork.has(key));
}

/** The first line of a summary, such as "Optimal: cost 64 serves 4 of 49 sites." */
export function describeHeadline(answer: Answer, sites: Sites, showCost: typeof roundAmount = amount): string {
  const { status, objective, cost, weight, value, edges } = answer;
  if (status === "infeasible") return "Infeasible: no network answers this question.";
  if (status === "unknown") return "Unknown: the run ended before it found a network or proved that there is none.";
  const verdict = answer.revision ? "Revised" : status === "optimal" ? "Optimal" : "Feasible";
  const reach = `${servedSites(answer, sites).length} of ${count(sites.keys.length, "site")}`;
  const load = sites.weighted ? `, weight ${amount(weight ?? 0)} of ${amount(sites.totalWeight)}` : "";
  const sum = objective === "prize" ? ` Cost plus weight left out: ${showCost(value ?? 0)}.` : "";
  const safe = answer.sites?.filter((site) => site.protected).length;
  const protection = safe === answer.sites?.length ? "" : ` ${safe} of them ${safe === 1 ? "is" : "are"} protected.`;
  if (edges.length === 0) return `${verdict}: build nothing, at cost 0.${sum}`;
  return `${verdict}: cost ${showCost(cost ?? 0)} serves ${reach}${load}.${protection}${sum}`;
}

/** What is proved about the best possible network. Undefined when nothing is. */
export function describeProof(
  { status, objective, bound, gap, revision }: Answer,
  showCost: typeof roundAmount = amount,
): string | undefined {
  if (revision?.status === "optimal")
    return "no plan adds less to the earlier one, and none that adds as little is cheaper";
  if (revision) return `no plan adds less than ${showCost(revision.addedBound, Math.floor)} to the earlier one`;
  if (status === "optimal") return "no network is better";
  if (bound === null) return undefined;
  const limit = { quota: "costs less than", budget: "has more weight than", prize: "has a sum below" }[objective];
  const shown = objective === "budget" ? amount(bound) : showCost(bound, Math.floor);
  return `no network ${limit} ${shown}${gap === null ? "" : `, a gap of ${percent(gap)}`}`;
}
