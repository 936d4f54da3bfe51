import { type Instance, restrict, total, viableRegions } from "@biconnect/graph/kernel";

/** All lengths together are below this, which leaves room to add and subtract them exactly. */
export const LENGTH_LIMIT = 2 ** 44;

/** The part of an instance in which answers lie, with its sites numbered and its costs as whole numbers. */
export interface ScaledInstance {
  /** The problem on that part. */
  readonly instance: Instance;
  /** Each node's and each edge's number in the whole. They are absent if the part is the whole. */
  readonly nodes?: Int32Array;
  readonly edges?: Int32Array;
  /** The weight of the terminals that lie outside it. */
  readonly weightOutside: number;
  /** The node of each site: the terminals, the required nodes and the root. */
  readonly sites: Int32Array;
  /** The weight of each site, lowered to the quota if it is more. */
  readonly weight: Float64Array;
  /** 1 at the sites that are in every answer that has an edge. */
  readonly forced: Uint8Array;
  /** Each edge's cost in units, rounded down. */
  readonly length: Float64Array;
  /** The cost of one unit of length, which is a power of two. */
  readonly unit: number;
}

/** Scales the viable regions of an instance with no spurs. Undefined when no answer serves a site. */
export function scaleViablePart(whole: Instance, known = Infinity): ScaledInstance | undefined {
  const regions = viableRegions(whole);
  if (regions.length === 0) return undefined;
  const edges = new Int32Array(regions.reduce((count, region) => count + region.edges.length, 0));
  let filled = 0;
  for (const region of regions) {
    edges.set(region.edges, filled);
    filled += region.edges.length;
  }
  const { instance, nodes } = restrict(whole, edges);
  const outside = whole.weight.slice();
  for (const node of nodes) outside[node] = 0;
  const scaled = scaleInstance(instance, total(outside), known);
  return scaled && { ...scaled, nodes, edges };
}

/**
 * Scales a whole instance. Undefined when it has no site. Costs far above the budget, or above the score of a
 * `known` answer, are lowered: that keeps every bound true, and leaves more digits for the others.
 */
export function scaleInstance(instance: Instance, weightOutside = 0, known = Infinity): ScaledInstance | undefined {
  const { objective, required, root } = instance;
  const quota = objective.kind === "quota" ? objective.quota : Infinity;
  // This is the weight that an answer may leave out, overstated to allow for rounding. A heavier site must be served.
  const spare = objective.kind === "quota" ? total(instance.weight) * (1 + 1e-14) - quota : Infinity;
  const sites: number[] = [];
  const weight: number[] = [];
  const forced: number[] = [];
  for (let node = 0; node < instance.graph.nodeCount; node++) {
    const isForced = required[node] === 1 || node === root || instance.weight[node] > spare;
    const counted = Math.min(instance.weight[node], quota);
    if (counted === 0 && !isForced) continue;
    sites.push(node);
    weight.push(counted);
    forced.push(Number(isForced));
  }
  if (sites.length === 0) return undefined;

  const ceiling = 2 * (objective.kind === "budget" ? objective.budget : known);
  const length = instance.graph.cost.slice();
  for (let edge = 0; edge < length.length; edge++) length[edge] = Math.min(length[edge], ceiling);
  const unit = 2 ** Math.max(Math.ceil(Math.log2(total(length) / LENGTH_LIMIT)), -1000);
  for (let edge = 0; edge < length.length; edge++) length[edge] = Math.floor(length[edge] / unit);
  return {
    instance,
    weightOutside,
    sites: new Int32Array(sites),
    weight: new Float64Array(weight),
    forced: new Uint8Array(forced),
    length,
    unit,
  };
}
