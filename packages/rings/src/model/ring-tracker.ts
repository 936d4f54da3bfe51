import type { Limits } from "@biconnect/graph";
import {
  checkStructure,
  isBetter,
  judgeDesign,
  type Network,
  type Problem,
  type Structure,
  Tracker,
  total,
  walk,
  withinLimit,
} from "@biconnect/graph/kernel";
import { edgesOf, type RingLayout, toStructure } from "./layout.js";
import { layoutOfEdges } from "./questions.js";
import { createGuard, type RingGuard } from "./ring-guard.js";

/** A verified network with its rings. Its cost counts the cable. */
export interface RingNetwork extends Network {
  readonly layout: RingLayout;
  readonly structure: Structure;
}

/** The run of a problem in which cable has a price. It verifies every offer, rings and all. */
export class RingTracker extends Tracker {
  /** The empty network has no rings, and so may lack the last two fields. */
  declare best: (Network & Partial<RingNetwork>) | undefined;
  readonly problem: Problem;
  readonly #guard: RingGuard | undefined;

  constructor(problem: Problem, limits?: Limits) {
    super(problem.instance, limits);
    this.problem = problem;
    this.#guard = createGuard(problem.instance, false);
  }

  /** Offers a valid network with the first rings that come to hand. */
  override offer(edges: ArrayLike<number>): boolean {
    if (edges.length === 0) return super.offer(edges);
    const layout = layoutOfEdges(this.problem, edges);
    // A risk group may need links that no ring uses.
    return this.offerRings(layout) || this.offerRings(layout, edges);
  }

  /** Verifies a layout, and keeps it if it is valid and the best so far. `edges` may hold more than it uses. */
  offerRings(given: RingLayout, edges?: ArrayLike<number>): boolean {
    const { problem } = this;
    const layout = this.#shortenSpurs(given);
    const structure = toStructure(problem, layout);
    const { network, faults } = judgeDesign(problem, edges ?? edgesOf(layout), structure);
    const { nodeCount } = problem.graph;
    this.spend(60 * network.edges.length + nodeCount);
    if (faults.length > 0 || !isBetter(network, this.best)) return false;
    this.spend(layout.rings.reduce((sum, ring) => sum + 300 * ring.edges.length + nodeCount, 0));
    if (checkStructure(problem, network.edges, structure).length > 0) return false;
    this.best = { ...network, layout, structure };
    this.onChange?.();
    return true;
  }

  /** A spur along a ring costs nothing, so a site may have one that it does not need. It then joins the first ring with room. */
  #shortenSpurs(layout: RingLayout): RingLayout {
    const { graph, root, weight, rules } = this.problem.instance;
    const rings = layout.rings.map(({ edges, sites }) => ({
      edges,
      sites: new Set(sites),
      nodes: new Set(walk(graph, root, edges)),
    }));
    const spurs = new Map(layout.spurs);
    for (const [site, spur] of layout.spurs) {
      if (spur.length === 0 || this.problem.leadIns?.has(site) || rules?.risk) continue;
      const hasRoom = (sites: Set<number>): boolean =>
        sites.has(site) || withinLimit(total(weight, [...sites, site]), rules?.ringCapacity ?? Infinity);
      for (const [at, node] of (walk(graph, site, spur) as number[]).slice(0, -1).entries()) {
        const ring = rings.find(
          ({ edges, sites, nodes }) => nodes.has(node) && hasRoom(sites) && this.#guard?.(edges, node) !== false,
        );
        if (!ring) continue;
        for (const { sites } of rings) sites.delete(site);
        ring.sites.add(site);
        spurs.set(site, spur.slice(0, at));
        break;
      }
    }
    return {
      spurs,
      rings: rings.flatMap(({ edges, sites }) => (sites.size > 0 ? [{ edges, sites: [...sites] }] : [])),
    };
  }
}
