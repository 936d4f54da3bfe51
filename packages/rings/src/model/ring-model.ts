import { endOfWalk, type Instance, longestWithin } from "@biconnect/graph/kernel";
import { type EdgeAmounts, RingGraph } from "./ring-graph.js";
import type { RingGuard } from "./ring-guard.js";

/** A site that is to be put on a ring, in the numbering of the instance. */
export interface RingDemand {
  readonly site: number;
  readonly weight: number;
  /** Whether every answer serves it. */
  readonly isPinned: boolean;
  /** The node from which its spur starts. That is the site, unless the spur is settled already. */
  readonly start: number;
  /** A spur that is known to serve it. */
  readonly spur: readonly number[];
  /** The longest spur that it may have. The search looks for others only if this is longer than `spur`. */
  readonly spurLimit: number;
  /** A ring that is known to serve it, at the end of that spur. */
  readonly ring?: readonly number[];
}

/** A route from a site to its joint: the node at which it joins its ring, or the root. */
export interface RingSpur {
  readonly edges: readonly number[];
  readonly joint: number;
}

/** A demand in the numbering of a ring graph. */
export interface Stop extends Omit<RingDemand, "spur"> {
  readonly spur: RingSpur;
}

/** What is to be put on rings, at which prices, and under which rules. */
export interface RingQuestion {
  readonly instance: Instance;
  readonly amounts: EdgeAmounts;
  readonly demands: readonly RingDemand[];
  /** 1 at each node where a spur may start or end. */
  readonly isJoint: Uint8Array;
  readonly guard: RingGuard | undefined;
}

/** A question on some of the edges of its instance. */
export interface RingModel {
  readonly question: RingQuestion;
  readonly streets: RingGraph;
  /** One for each demand. */
  readonly stops: readonly Stop[];
  /** The greatest length and weight that a ring may have, with the allowance for rounding. */
  readonly maxLength: number;
  readonly maxWeight: number;
  /** Whether a ring may pass no node twice. */
  readonly nodesFail: boolean;
  /** Whether any trench costs something, so that what one ring digs changes the prices for the others. */
  readonly hasTrenches: boolean;
}

/** The question on `edges`, which must hold a ring or a spur to the root for each demand that is to be served. */
export function createRingModel(question: RingQuestion, edges: Iterable<number>): RingModel {
  const { instance, amounts, demands, isJoint } = question;
  const all = [...edges, ...demands.flatMap(({ spur }) => spur)];
  const streets = new RingGraph(
    instance,
    amounts,
    all,
    (node) => isJoint[node] === 1,
    demands.map(({ start }) => start),
  );
  const stops = demands.map((demand): Stop => {
    const start = streets.nodeOf(demand.start) as number;
    const spur = streets.project(demand.start, demand.spur) as number[];
    return {
      ...demand,
      start,
      spur: { edges: spur, joint: endOfWalk(streets.graph, start, spur) },
      ring: demand.ring && streets.project(instance.root, demand.ring),
    };
  });
  return {
    question,
    streets,
    stops,
    maxLength: longestWithin(instance.rules?.maxRing ?? Infinity),
    maxWeight: longestWithin(instance.rules?.ringCapacity ?? Infinity),
    nodesFail: instance.connectivity === "vertex",
    hasTrenches: streets.trench.some((cost) => cost > 0),
  };
}
