import { findSpurEdges } from "@biconnect/bounds/kernel";
import {
  findProtected,
  findRegions,
  findServed,
  hasNetwork,
  type Instance,
  isSite,
  type Region,
  total,
  viableRegions,
  withoutDeadEnds,
} from "@biconnect/graph/kernel";

/** Regions times nodes. Above this, regions are not tested one by one for what they could serve. */
const MOST_WORK = 1e7;

/**
 * The edges that some best answer keeps to, in ascending order: those of the regions that could hold its protected
 * part, and those that a spur could use. It is empty if no edges serve the required nodes and the quota.
 */
export function findUsefulEdges(instance: Instance): number[] {
  const { graph, rules } = instance;
  if (rules && !hasNetwork(instance)) return [];
  const useful = new Uint8Array(graph.edgeCount);
  const regions = rules?.maxSpur
    ? markSpurEdges(instance, rules.maxSpur, rules.length, useful)
    : viableRegions(instance);
  for (const region of regions) for (const edge of region.edges) useful[edge] = 1;
  const edges: number[] = [];
  for (let edge = 0; edge < useful.length; edge++) if (useful[edge]) edges.push(edge);
  if (!rules?.maxSpur) return edges;
  return withoutDeadEnds(graph, edges, (node) => node === instance.root || isSite(instance, node));
}

/** Marks each edge on a short enough route from a site to a node that could be protected. Returns their regions. */
function markSpurEdges(instance: Instance, limits: Float64Array, length: Float64Array, useful: Uint8Array): Region[] {
  const { graph, root } = instance;
  const nodesOf = (regions: Region[]): number[] => regions.flatMap(({ nodes }) => [...nodes]);
  let regions = findRegions(instance);
  if (root < 0) {
    const spurs = findSpurEdges(graph, length, limits, nodesOf(regions));
    const reached = new Set(spurs.flatMap((edge) => [graph.source[edge], graph.target[edge]]));
    regions = regions.filter(({ nodes }) => nodes.some((node) => reached.has(node) || isSite(instance, node)));
    if (regions.length * graph.nodeCount <= MOST_WORK) regions = regions.filter((region) => isEnough(instance, region));
  }
  const ends = root < 0 ? nodesOf(regions) : findProtected(instance);
  for (const edge of findSpurEdges(graph, length, limits, ends)) useful[edge] = 1;
  return regions;
}

/** Whether `region`, with every spur that the limits allow, serves the required nodes and the quota. */
function isEnough(instance: Instance, region: Region): boolean {
  const { objective, required, weight } = instance;
  const served = [...findServed(instance, region.nodes).keys()];
  const quota = objective.kind === "quota" ? objective.quota : 0;
  return total(required, served) === total(required) && total(weight, served) >= quota;
}
