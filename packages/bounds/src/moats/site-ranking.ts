import { total } from "@biconnect/graph/kernel";
import type { ScaledInstance } from "../scaled-instance.js";

/**
 * The nodes of the sites that the rounds of a bound chose most often: enough for the quota, or else those chosen in
 * half of the rounds. `choices` has one entry for each round, which is 1 at its sites. Averages of Lagrangian choices
 * approach a solution of the linear program, so these are sites that a good network is likely to serve.
 */
export function mostChosenSites(scaled: ScaledInstance, choices: readonly Uint8Array[]): number[] {
  const { instance, nodes, sites, weight } = scaled;
  // With no root the rounds may alternate between distant regions. So the choice that has most in common with all
  // others is found, and only the choices that share half of its sites are counted.
  const everywhere = frequencies(choices);
  const typicality = choices.map((choice) => overlap(choice, everywhere) / total(choice));
  const typical = choices[typicality.indexOf(Math.max(...typicality))];
  const frequency = frequencies(choices.filter((choice) => 2 * overlap(choice, typical) >= total(typical)));
  const ranked = [...sites.keys()].sort((a, b) => frequency[b] - frequency[a] || everywhere[b] - everywhere[a]);
  const { objective } = instance;
  const picked: number[] = [];
  let reached = 0;
  for (const site of ranked) {
    if (objective.kind === "quota" ? reached >= objective.quota : frequency[site] < 0.5) break;
    picked.push(nodes?.[sites[site]] ?? sites[site]);
    reached += weight[site];
  }
  return picked;
}

/** For each site, the share of the choices that hold it. */
function frequencies(choices: readonly Uint8Array[]): Float64Array {
  const count = new Float64Array(choices[0].length);
  for (const choice of choices) for (let site = 0; site < choice.length; site++) count[site] += choice[site];
  return count.map((times) => times / choices.length);
}

/** The sum of `amounts` over the sites of a choice. */
function overlap(choice: Uint8Array, amounts: ArrayLike<number>): number {
  return choice.reduce((sum, isChosen, site) => sum + isChosen * amounts[site], 0);
}
