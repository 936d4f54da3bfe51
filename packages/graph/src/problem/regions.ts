import { decompose } from "../algorithms/decompose.js";
import { total } from "../algorithms/total.js";
import { nodesOf } from "../structures/compact.js";
import { DisjointSets } from "../structures/disjoint-sets.js";
import type { Instance } from "./instance.js";

/** A survivable network that no other contains. Every answer lies within one. */
export interface Region {
  readonly edges: Int32Array;
  readonly nodes: Int32Array;
  readonly weight: number;
}

/** All regions, heaviest first, whatever the objective and the required nodes. With a root there is at most one. */
export function findRegions(instance: Instance, active?: Uint8Array): Region[] {
  const { graph, root, connectivity } = instance;
  const { blocks, top } = decompose(graph, active, Math.max(root, 0));
  const sets = new DisjointSets(graph.nodeCount);
  if (connectivity === "edge") {
    for (const block of blocks) {
      if (block.length > 1) for (const edge of block) sets.union(graph.source[edge], graph.target[edge]);
    }
  }
  const groups = new Map<number, number[]>();
  blocks.forEach((block, index) => {
    if (block.length < 2 || (root >= 0 && sets.find(top[index]) !== sets.find(root))) return;
    const name = root < 0 && connectivity === "vertex" ? index : sets.find(top[index]);
    const group = groups.get(name) ?? [];
    groups.set(name, group);
    for (const edge of block) group.push(edge);
  });
  return [...groups.values()]
    .map((group) => {
      const edges = new Int32Array(group).sort();
      const nodes = nodesOf(graph, edges);
      return { edges, nodes, weight: total(instance.weight, nodes) };
    })
    .sort((a, b) => b.weight - a.weight);
}

/** The regions that hold every required node and enough weight for the quota, heaviest first. */
export function viableRegions(instance: Instance, active?: Uint8Array): Region[] {
  const { required, objective } = instance;
  const requiredCount = total(required);
  const quota = objective.kind === "quota" ? objective.quota : 0;
  return findRegions(instance, active).filter(
    (region) => region.weight >= quota && total(required, region.nodes) === requiredCount,
  );
}

/** The nodes of the survivable part whose edges are longest in all. */
export function longestRegion(instance: Instance): Iterable<number> {
  let longest: Iterable<number> = [];
  let most = -1;
  for (const { edges, nodes } of findRegions(instance)) {
    const sum = total(instance.rules?.length ?? [], edges);
    if (sum > most) [longest, most] = [nodes, sum];
  }
  return longest;
}
