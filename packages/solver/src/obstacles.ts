import type { Obstacle } from "@biconnect/graph";
import { decompose, findRegions, type Problem, type Region, total } from "@biconnect/graph/kernel";

/** How much of a graph can be protected at any price, and what keeps the rest out. */
export interface Reach {
  /** The weight of the heaviest survivable network that holds every required node; 0 when there is none. */
  readonly largestK: number;
  /** Those that cut off most sites come first. */
  readonly obstacles: Obstacle[];
  /** The required nodes that the best region leaves out. */
  readonly stranded: string[];
  /** Undefined when the graph has no ring, or none through the root. */
  readonly region: Region | undefined;
}

/** Finds the region with most required nodes and then most weight, and what separates each other site from it. */
export function findReach(problem: Problem): Reach {
  const { instance, nodeKeys } = problem;
  const { required } = instance;
  let region: Region | undefined;
  let held = -1;
  for (const other of findRegions(instance)) {
    const count = total(required, other.nodes);
    if (count > held) [region, held] = [other, count];
  }
  const inside = new Set(region?.nodes);
  const stranded = nodeKeys.filter((_, node) => required[node] && !inside.has(node));
  const largestK = stranded.length === 0 ? (region?.weight ?? 0) : 0;
  return { largestK, obstacles: findObstacles(problem, inside), stranded, region };
}

function findObstacles({ instance, graph, nodeKeys, edgeKeys }: Problem, inside: Set<number>): Obstacle[] {
  const { weight, required, root } = instance;
  const { firstArc, arcHead, arcEdge, source, target } = graph;
  const isSite = (node: number): boolean => weight[node] > 0 || required[node] === 1;
  const bridges = new Set(decompose(graph).blocks.flatMap((block) => (block.length === 1 ? [block[0]] : [])));
  const unreached: Obstacle = { cause: "disconnected", sites: [] };
  const obstacles = [unreached];
  const behind = new Map<number, Obstacle>();

  // With no region to look out from, the root or the first site stands in for one.
  const anchor =
    root >= 0 ? root : nodeKeys.findIndex((_, node) => isSite(node) && firstArc[node + 1] > firstArc[node]);
  const origins = inside.size > 0 || anchor < 0 ? inside : new Set([anchor]);
  for (const node of origins) {
    const cutVertex: Obstacle = { cause: "cut-vertex", node: nodeKeys[node], sites: [] };
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (origins.has(arcHead[arc])) continue;
      const id = arcEdge[arc];
      const edge = { key: edgeKeys[id], source: nodeKeys[source[id]], target: nodeKeys[target[id]] };
      behind.set(arcHead[arc], bridges.has(id) ? { cause: "bridge", edge, sites: [] } : cutVertex);
    }
  }
  for (const obstacle of new Set(behind.values())) obstacles.push(obstacle);
  // A map visits the entries that are added while it is read, so this is a breadth-first search.
  for (const [node, obstacle] of behind) {
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (!origins.has(arcHead[arc]) && !behind.has(arcHead[arc])) behind.set(arcHead[arc], obstacle);
    }
  }
  if (inside.size === 0 && obstacles.length > 1) behind.set(anchor, obstacles[1]);

  nodeKeys.forEach((key, node) => {
    if (isSite(node) && !inside.has(node)) (behind.get(node) ?? unreached).sites.push(key);
  });
  return obstacles.filter(({ sites }) => sites.length > 0).sort((a, b) => b.sites.length - a.sites.length);
}
