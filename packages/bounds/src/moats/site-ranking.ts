import { total } from "@biconnect/graph/kernel";
import type { ScaledInstance } from "../scaled-instance.js";
import type { MoatTree } from "./moat-tree.js";

/**
 * The largest part of a choice that lies together. A cluster that spent its funds is a part of its own: it adds nothing
 * to the bound whether it is chosen or not, however far away it lies.
 */
export function largestPart({ size, parent, spent, meetingEdge }: MoatTree, choice: Uint8Array): Uint8Array {
  const part = new Int32Array(size);
  const count = new Int32Array(size);
  let largest = 0;
  for (let cluster = size - 1; cluster >= 0; cluster--) {
    const isApart = spent[cluster] || parent[cluster] < 0 || meetingEdge[parent[cluster]] < 0;
    part[cluster] = isApart ? cluster : part[parent[cluster]];
    if (cluster < choice.length && choice[cluster] && ++count[part[cluster]] > count[largest]) largest = part[cluster];
  }
  return choice.map((isChosen, site) => isChosen & Number(part[site] === largest));
}

/**
 * The nodes of the sites that the rounds of a bound chose most often: up to the quota, or else those chosen in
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
    if (everywhere[site] === 0) break;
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
