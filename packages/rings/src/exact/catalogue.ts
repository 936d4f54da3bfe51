import { dijkstra, type Instance, isSite, longestWithin, walk } from "@biconnect/graph/kernel";
import { cableOfOtherRings, type Reach } from "../bounds/reaches.js";
import { amountsOf } from "../model/questions.js";
import { RingGraph } from "../model/ring-graph.js";
import { createGuard } from "../model/ring-guard.js";
import type { RingSpur } from "../model/ring-model.js";

/** A ring that an answer could have. One with no edges stands for the root, from which sites may hang too. */
export interface ListedRing {
  readonly edges: readonly number[];
  /** The nodes at which sites may join it. */
  readonly joints: readonly number[];
}

/** Every ring and every spur that a best answer may need. */
export interface Catalogue {
  readonly streets: RingGraph;
  readonly sites: readonly Reach[];
  readonly rings: readonly ListedRing[];
  /** The spurs of each site, that of no edges among them. */
  readonly spurs: readonly (readonly RingSpur[])[];
  /** Whether a site may need a spur that runs along its own ring, to a joint that the guard allows. */
  readonly spursMayOverlap: boolean;
}

/** Sets of sites are bit masks, and the program has a row for each site and edge. */
export const MOST_SITES_TO_PROVE = 12;
const MOST_EDGES = 120;
/** The listing is given up after this many steps, or at this many rings and spurs. */
const MOST_STEPS = 2e7;
const MOST_LISTED = 300_000;

/** Lists the rings and spurs on `useful` that cost at most `costLimit` alone. Undefined if they are too many. */
export function makeCatalogue(
  instance: Instance,
  useful: readonly number[],
  sites: readonly Reach[],
  costLimit: number,
  spend: (work: number) => boolean,
): Catalogue | undefined {
  if (sites.length > MOST_SITES_TO_PROVE) return undefined;
  const guard = createGuard(instance, false);
  // A guard may allow a joint in the middle of a chain, and neither of its ends.
  const guarded = new Set(guard ? sites.flatMap(({ joints }) => joints) : []);
  const isKept = (node: number): boolean => isSite(instance, node) || guarded.has(node);
  const streets = new RingGraph(
    instance,
    amountsOf(instance),
    useful,
    isKept,
    sites.map(({ site }) => site),
  );
  if (streets.graph.edgeCount > MOST_EDGES) return undefined;
  const walker = new Walker(streets, costLimit, spend);
  const spurs = sites.map(({ site }) =>
    walker.listSpurs(streets.nodeOf(site) as number, instance.rules?.maxSpur?.[site] ?? -1),
  );
  const isJoint = new Uint8Array(streets.graph.nodeCount);
  for (const { joint } of spurs.flat()) isJoint[joint] = Number(joint !== streets.root);
  const rings: ListedRing[] = [{ edges: [], joints: [streets.root] }];
  // With no guard, the order in which a ring passes its edges does not matter, so each set of edges is listed once.
  const limits = { cost: costLimit - cableOfOtherRings(instance, sites), isOrdered: guard !== undefined };
  walker.listRings(instance, isJoint, limits, (edges) => {
    const passed = [...new Set(walk(streets.graph, streets.root, edges))].filter((node) => isJoint[node]);
    const lifted = guard && streets.lift(streets.root, edges);
    const joints = lifted ? passed.filter((node) => guard(lifted, streets.nodes[node])) : passed;
    if (joints.length > 0) walker.listed = rings.push({ edges: [...edges], joints });
  });
  return walker.hasGivenUp ? undefined : { streets, sites, rings, spurs, spursMayOverlap: guard !== undefined };
}

/** Depth-first searches that share one allowance of steps. */
class Walker {
  hasGivenUp = false;
  listed = 0;
  readonly #streets: RingGraph;
  readonly #costLimit: number;
  readonly #spend: (work: number) => boolean;
  #steps = 0;

  constructor(streets: RingGraph, costLimit: number, spend: (work: number) => boolean) {
    this.#streets = streets;
    this.#costLimit = costLimit * (1 + 1e-9);
    this.#spend = spend;
  }

  /** Every path from `start` within `limit` that does not go on from the root. */
  listSpurs(start: number, limit: number): RingSpur[] {
    const { graph, root, trench, cable, length: lengths } = this.#streets;
    const spurs: RingSpur[] = [];
    const isPassed = new Uint8Array(graph.nodeCount);
    const extend = (joint: number, edges: number[], length: number, cost: number): void => {
      this.listed = spurs.push({ edges, joint });
      if (joint === root || !this.#step(10)) return;
      isPassed[joint] = 1;
      for (let arc = graph.firstArc[joint]; arc < graph.firstArc[joint + 1]; arc++) {
        const edge = graph.arcEdge[arc];
        const [longer, dearer] = [length + lengths[edge], cost + trench[edge] + cable[edge]];
        if (isPassed[graph.arcHead[arc]] || longer > longestWithin(limit) || dearer > this.#costLimit) continue;
        extend(graph.arcHead[arc], [...edges, edge], longer, dearer);
      }
      isPassed[joint] = 0;
    };
    extend(start, [], 0, 0);
    return spurs;
  }

  /** Visits each ring in one of its two directions. Where nodes may repeat, a loop must lead to some new joint. */
  listRings(
    { connectivity, rules }: Instance,
    isJoint: Uint8Array,
    limits: { readonly cost: number; readonly isOrdered: boolean },
    visit: (edges: readonly number[]) => void,
  ): void {
    const { graph, root, trench, cable, length: lengths } = this.#streets;
    const maxLength = longestWithin(rules?.maxRing ?? Infinity) * (1 + 1e-14);
    const lengthLeft = dijkstra(graph, [root], lengths).distance;
    const costLeft = this.#streets.distancesToRoot();
    const edges: number[] = [];
    const isUsed = new Uint8Array(graph.edgeCount);
    /** For each node that has been passed, the number of joints that had been met when it last was. Otherwise -1. */
    const metBy = new Int32Array(graph.nodeCount).fill(-1);
    const maxCost = limits.cost + 1e-9 * this.#costLimit;
    /** The sets of edges, each with its last node, at which a loop has been closed. They fit in one number. */
    const closed = limits.isOrdered || 2 ** graph.edgeCount * graph.nodeCount > 2 ** 53 ? undefined : new Set<number>();
    const extend = (node: number, length: number, cost: number, met: number, set: number): void => {
      if (!this.#step(1)) return;
      for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        const [head, edge] = [graph.arcHead[arc], graph.arcEdge[arc]];
        const [longer, dearer] = [length + lengths[edge], cost + trench[edge] + cable[edge]];
        const before = metBy[head];
        if (isUsed[edge] || longer + lengthLeft[head] > maxLength || dearer + costLeft[head] > maxCost) continue;
        if (before >= 0 && (connectivity === "vertex" || before === met)) continue;
        const larger = set + 2 ** edge;
        if (before >= 0 && closed && this.#step(2) && closed.size === closed.add(larger * graph.nodeCount + head).size)
          continue;
        edges.push(edge);
        if (head !== root) {
          isUsed[edge] = 1;
          metBy[head] = met + (before < 0 ? isJoint[head] : 0);
          extend(head, longer, dearer, metBy[head], larger);
          metBy[head] = before;
          isUsed[edge] = 0;
        } else if (edges[0] < edge && met > 0 && this.#step(8)) visit(edges);
        edges.pop();
      }
    };
    extend(root, 0, 0, 0, 0);
  }

  #step(count: number): boolean {
    this.#steps += count;
    this.hasGivenUp ||= this.#spend(12 * count) || this.#steps > MOST_STEPS || this.listed > MOST_LISTED;
    return !this.hasGivenUp;
  }
}
