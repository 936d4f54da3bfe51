/**
 * Makes a network serve one more site, by cheapest insertion with the links that are built already free. The site gets
 * a spur to an anchor, which may be the site itself. The anchor gets two routes within the ring limit, and a detour for
 * each risk group that is on both. Links are only added, so every site that was served still is.
 */

import type { WorkCounter } from "../driver/work-counter.js";
import { CheapestRoutes } from "../moves/cheapest-route.js";
import { CheapestPairs } from "./ring-limit.js";
import { buildDetours } from "./risk-groups.js";
import type { ServedNetwork } from "./served-network.js";
import { chooseSpur, type Spur, shortestSpur } from "./spurs.js";

/** Adds sites to one network, whose service must be up to date and is so again after each call. */
export class Insertion {
  readonly routes: CheapestRoutes;
  readonly #served: ServedNetwork;
  readonly #counter: WorkCounter;
  readonly #pairs: CheapestPairs;

  constructor(served: ServedNetwork, counter: WorkCounter) {
    this.#served = served;
    this.#counter = counter;
    this.routes = new CheapestRoutes(served.network);
    this.#pairs = new CheapestPairs(served.design, this.routes);
  }

  /** Serves a site of the coverage. */
  serve(site: number): void {
    const served = this.#served;
    const spur = chooseSpur(served, this.routes, site, this.#counter.random);
    this.#build(spur);
    // An anchor inside a segment was only presumed to be protected. Now that a segment ends there, that is known.
    if (!served.isServed[site]) this.#build(spur);
    if (!served.isServed[site]) this.#build(shortestSpur(served.design, served.coverage, site));
  }

  /**
   * A site that can be served and is not, or -1. Sites are met in order of their distance from `start`, with built edges
   * at `builtShare` of their cost, and each is taken with this `chance`. Failing that, the last one is.
   */
  findUnserved(start: number, builtShare: number, chance: number): number {
    const { coverage, isServed } = this.#served;
    let site = -1;
    const isTaken = (node: number): boolean => {
      if (!coverage.servable[node] || isServed[node]) return false;
      site = node;
      return this.#counter.random() < chance;
    };
    this.routes.nearest(start, isTaken, { lengthPrice: 0, builtShare });
    return site;
  }

  /** Protects a node that can be protected. */
  #protect(node: number): void {
    const served = this.#served;
    const { instance, costPerLength, rules } = served.design;
    const { random } = this.#counter;
    // A price on length leaves room in the ring for the sites that will join it later.
    const lengthPrice = costPerLength * (rules.maxRing === undefined ? 0.001 : 0.001 + 0.5 * random() ** 4);
    if (instance.root >= 0) {
      const pair = this.#pairs.toRoot(node, lengthPrice);
      for (const route of pair) served.network.build(route);
      buildDetours(served, this.routes, node, pair);
    } else {
      const to = served.hasProtected ? served.isProtected : this.#ringPartner(node);
      for (const route of this.#pairs.find(node, to, lengthPrice) ?? []) served.network.build(route);
    }
    served.update();
  }

  #build({ edges, anchor }: Spur): void {
    const served = this.#served;
    served.network.build(edges);
    if (served.isProtected[anchor]) served.update();
    else this.#protect(anchor);
  }

  /** With no root and no ring yet, the first ring goes through `node` and this other node of its region. */
  #ringPartner(node: number): number {
    const { network, coverage } = this.#served;
    const { firstArc, arcHead } = network.searchGraph.graph;
    const counter = this.#counter;
    const isPartner = (other: number): boolean => other !== node && coverage.protectable[other] === 1;
    const built = network.nodes.subarray(0, network.size).filter(isPartner);
    const neighbours = arcHead.subarray(firstArc[node], firstArc[node + 1]);
    // Under a separation, the neighbours on a ring may all be nodes that cannot be protected.
    const near = neighbours.some(isPartner) ? neighbours.filter(isPartner) : neighbours;
    return counter.pick(built.length > 0 && counter.random() < 0.7 ? built : near);
  }
}
