import { otherEnd } from "@biconnect/graph/kernel";
import type { ScaledInstance } from "../scaled-instance.js";
import type { Moats } from "./moats.js";

/** The forest of paths between sites along which moats met, without its spent branches. */
export interface Links {
  /** Per site: the number of links that end there. */
  readonly degree: Int32Array;
  /** Per site: the mean length of the links that its moats made; 0 where they made none. */
  readonly span: Float64Array;
  /** Per edge: the number of links along it. */
  readonly use: Int32Array;
}

/** The primal side of grown moats, pruned as Goemans and Williamson do. */
export function traceLinks({ instance: { graph }, sites, length }: ScaledInstance, moats: Moats): Links {
  const { tree, owner, via, depth, order } = moats;
  const made = new Int32Array(sites.length);
  const span = new Float64Array(sites.length);
  const use = new Int32Array(graph.edgeCount);
  const passing = new Int32Array(graph.nodeCount);
  const attached = new Uint8Array(tree.size);
  const isDeadEnd = (cluster: number): boolean => tree.spent[cluster] === 1 && attached[cluster] === 0;
  for (let cluster = tree.size - 1; cluster >= tree.siteCount; cluster--) {
    const edge = tree.link[cluster];
    if (edge < 0 || isDeadEnd(tree.left[cluster]) || isDeadEnd(tree.right[cluster])) continue;
    use[edge]++;
    const ends = [graph.source[edge], graph.target[edge]];
    for (const node of ends) {
      passing[node]++;
      made[owner[node]]++;
      span[owner[node]] += depth[ends[0]] + length[edge] + depth[ends[1]];
      for (let at = owner[node]; at >= 0 && !attached[at]; at = tree.parent[at]) attached[at] = 1;
    }
  }
  for (let i = order.length - 1; i >= 0; i--) {
    const node = order[i];
    // A site that was reached before it started keeps one link. The others belong to the site that reached it.
    const kept = Number(sites[owner[node]] === node);
    use[via[node]] += passing[node] - kept;
    passing[otherEnd(graph, via[node], node)] += passing[node] - kept;
    passing[node] = kept;
  }
  return { degree: sites.map((node) => passing[node]), span: span.map((sum, site) => sum / (made[site] || 1)), use };
}
