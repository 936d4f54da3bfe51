import { otherEnd } from "@biconnect/graph/kernel";
import type { ScaledInstance } from "../scaled-instance.js";
import type { Moats } from "./moats.js";

/**
 * Where two clusters merged, their moats met along a path between two sites. These paths form a forest, which is what
 * the moats would suggest building. It is summarised here, to show where it falls short of a survivable network.
 */
export interface MeetingPaths {
  /** For each site, the number of paths that end there. */
  readonly degree: Int32Array;
  /** For each site, the mean length of the paths along which its moats met others, or 0 if there are none. */
  readonly span: Float64Array;
  /** For each edge, the number of paths that run along it. */
  readonly use: Int32Array;
}

/** As with Goemans and Williamson, a path is left out if it only leads to a cluster that ran out of funds. */
export function traceMeetingPaths({ instance: { graph }, sites, length }: ScaledInstance, moats: Moats): MeetingPaths {
  const { tree, owner, via, depth, order } = moats;
  const made = new Int32Array(sites.length);
  const span = new Float64Array(sites.length);
  const use = new Int32Array(graph.edgeCount);
  // For each node, this counts the paths that have yet to be followed from it back to a site.
  const passing = new Int32Array(graph.nodeCount);
  // This marks the clusters in which some path that is kept ends.
  const attached = new Uint8Array(tree.size);
  const isDeadEnd = (cluster: number): boolean => tree.spent[cluster] === 1 && attached[cluster] === 0;
  for (let cluster = tree.size - 1; cluster >= tree.siteCount; cluster--) {
    const edge = tree.meetingEdge[cluster];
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
    // If a site was reached before it started, one path ends there. The others go on to the site that reached it.
    const kept = Number(sites[owner[node]] === node);
    use[via[node]] += passing[node] - kept;
    passing[otherEnd(graph, via[node], node)] += passing[node] - kept;
    passing[node] = kept;
  }
  return { degree: sites.map((node) => passing[node]), span: span.map((sum, site) => sum / (made[site] || 1)), use };
}
