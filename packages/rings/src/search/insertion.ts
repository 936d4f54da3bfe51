/**
 * Puts one site on a ring, at the least price that it finds: on a ring that passes it, by a detour in one gap of a
 * ring, or on a new ring. The guide from the site's joint gives an estimate for every gap, and only the most promising
 * gaps are routed.
 */
import { DisjointPaths } from "@biconnect/flow/kernel";
import { total } from "@biconnect/graph/kernel";
import type { RingSpur } from "../model/ring-model.js";
import type { Detours } from "./detours.js";
import type { Guide, Guides } from "./guides.js";
import { jointsOf, type Loop, type RingSet } from "./ring-set.js";
import { findSpurs } from "./spur-search.js";

/** Where a site goes: on the ring at `index`, with `path` between two of its places, or on a new ring along `path`. */
interface Placement {
  readonly added: number;
  readonly index: number;
  readonly from: number;
  readonly to: number;
  readonly path: readonly number[];
}

/** A gap of the ring at `index`, and about what a detour in it would add. */
interface Opening {
  readonly estimate: number;
  readonly index: number;
  readonly gap: number;
}

const [NEW_RING, NO_RING] = [-1, -2];
/** The chance that a gap is overlooked, which is the "blink" of Christiaens and Vanden Berghe. */
const BLINK_CHANCE = 0.01;
const MOST_ROUTED_GAPS = 4;
/** A new ring that is too long is routed again with length at these multiples of its price for each unit. */
const LENGTH_PRICES = [0.3, 3, 1000];

/** Inserts sites into one set of rings. */
export class RingInsertion {
  /**
   * Whether the guard is asked about each ring before a site is put on it. Otherwise the caller must ask afterwards.
   */
  isCareful = false;
  readonly #set: RingSet;
  readonly #guides: Guides;
  readonly #detours: Detours;
  readonly #pairs: DisjointPaths;
  readonly #random: () => number;
  readonly #hasChoice: boolean[];

  constructor(set: RingSet, guides: Guides, detours: Detours, random: () => number) {
    const { streets, stops, nodesFail } = set.model;
    this.#set = set;
    this.#guides = guides;
    this.#detours = detours;
    this.#pairs = new DisjointPaths(streets.graph, nodesFail ? "vertex" : "edge");
    this.#random = random;
    this.#hasChoice = stops.map(({ spur, spurLimit }) => spurLimit > total(streets.length, spur.edges) * (1 + 1e-9));
  }

  /** Serves a site that is not served, if that adds less than `limit` to the price. */
  serve(site: number, limit = Infinity): boolean {
    const set = this.#set;
    const known = set.model.stops[site].spur;
    let best: { spur: RingSpur; placement: Placement } | undefined;
    let least = limit;
    for (const spur of this.#hasChoice[site] ? [known, ...findSpurs(set, site, this.#random)] : [known]) {
      let spurPrice = 0;
      for (const edge of spur.edges) spurPrice += set.spurPrice(edge);
      const placement = spurPrice < least ? this.#place(site, spur.joint, least - spurPrice) : undefined;
      if (placement) [best, least] = [{ spur, placement }, spurPrice + placement.added];
    }
    if (!best) return false;
    const { index, from, to, path } = best.placement;
    set.setSpur(site, best.spur);
    if (index === NEW_RING) set.open(path, [site]);
    else if (index !== NO_RING) set.splice(index, [...set.loops[index].sites, site], from, to, path);
    return true;
  }

  #place(site: number, joint: number, limit: number): Placement | undefined {
    const { loops, model } = this.#set;
    if (joint === model.streets.root) return { added: 0, index: NO_RING, from: 0, to: 0, path: [] };
    const room = model.maxWeight - model.stops[site].weight;
    const isCareful = this.isCareful || joint !== model.stops[site].spur.joint;
    const first = Math.floor(this.#random() * loops.length);
    const others: number[] = [];
    for (let count = 0; count < loops.length; count++) {
      const index = (first + count) % loops.length;
      const loop = loops[index];
      if (loop.weight > room) continue;
      this.#set.work += 3 + (loop.nodes.length >> 2);
      if (!loop.nodes.includes(joint)) others.push(index);
      else if (this.#random() >= BLINK_CHANCE && (!isCareful || this.#set.allows(loop.edges, [joint]))) {
        return { added: 0, index, from: 0, to: 0, path: [] };
      }
    }
    const guide = this.#guides.from(joint);
    let best: Placement | undefined;
    for (const { estimate, index, gap } of this.#findOpenings(others, guide)) {
      if (estimate >= (best?.added ?? limit)) break;
      const loop = loops[index];
      const [from, to] = [loop.posts[gap], loop.posts[gap + 1]];
      const detour = this.#detours.through(loop, from, to, guide, best?.added ?? limit);
      if (!detour || (isCareful && !this.#allowsDetour(loop, from, to, detour.path, joint))) continue;
      best = { added: detour.added, index, from, to, path: detour.path };
    }
    return this.#placeAlone(site, guide, best?.added ?? limit, isCareful) ?? best;
  }

  /** The most promising gaps of the rings at `indices`, best first. */
  #findOpenings(indices: readonly number[], { distance, rootEdge, secondToRoot }: Guide): Opening[] {
    const set = this.#set;
    const toRoot = distance[set.model.streets.root];
    const openings: Opening[] = [];
    let worst = Infinity;
    for (const index of indices) {
      const { nodes, edges, posts, gapCable } = set.loops[index];
      // One end of a ring cannot reach the root by the edge that the other end uses.
      let before = edges[edges.length - 1] === rootEdge ? secondToRoot : toRoot;
      const atEnd = edges[0] === rootEdge ? secondToRoot : toRoot;
      for (let gap = 0; gap < gapCable.length; gap++) {
        const after = gap === gapCable.length - 1 ? atEnd : distance[nodes[posts[gap + 1]]];
        let estimate = before + after - gapCable[gap];
        if (set.model.hasTrenches)
          estimate -= Math.min(this.#ownTrench(edges, posts[gap], posts[gap + 1]), estimate / 2);
        before = after;
        if (!(estimate < worst) || this.#random() < BLINK_CHANCE) continue;
        let at = Math.min(openings.length, MOST_ROUTED_GAPS - 1);
        for (; at > 0 && openings[at - 1].estimate > estimate; at--) openings[at] = openings[at - 1];
        openings[at] = { estimate, index, gap };
        if (openings.length === MOST_ROUTED_GAPS) worst = openings[MOST_ROUTED_GAPS - 1].estimate;
      }
      set.work += 5 + (set.model.hasTrenches ? edges.length : gapCable.length);
    }
    return openings;
  }

  /** The cost of the trenches between two places of a ring that nothing else needs. A detour may save some of it. */
  #ownTrench(edges: readonly number[], from: number, to: number): number {
    const { ringsAlong, spursAlong, model } = this.#set;
    let sum = 0;
    for (let i = from; i < to; i++)
      if (ringsAlong[edges[i]] + spursAlong[edges[i]] === 1) sum += model.streets.trench[edges[i]];
    return sum;
  }

  /** A new ring for the site alone. The ring that is known to serve it is the last resort. */
  #placeAlone(site: number, guide: Guide, limit: number, isCareful: boolean): Placement | undefined {
    const { price, model } = this.#set;
    const { spur, ring: known } = model.stops[site];
    if (!(guide.distance[model.streets.root] + guide.secondToRoot < limit)) return undefined;
    if (guide.ring === undefined) guide.ring = this.#findRing(guide.node);
    const rings = [guide.ring, guide.node === spur.joint ? known : undefined];
    const path = rings.find(
      (ring) => ring && total(price, ring) < limit && (!isCareful || this.#set.allows(ring, [guide.node])),
    );
    return path ? { added: total(price, path), index: NEW_RING, from: 0, to: 0, path } : undefined;
  }

  /** A cheap ring through `joint` within the ring limit. */
  #findRing(joint: number): number[] | null {
    const set = this.#set;
    const { streets, maxLength } = set.model;
    let prices = set.price;
    let unit = 0;
    for (let round = 0; round <= LENGTH_PRICES.length; round++) {
      const paths = this.#pairs.between(streets.root, joint, 2, prices)?.paths;
      set.work += 300 + 5 * this.#pairs.work;
      if (!paths) break;
      const ring = paths[0].concat(paths[1].reverse());
      const length = total(streets.length, ring);
      if (length <= maxLength) return ring;
      unit ||= (total(set.price, ring) + total(streets.trench, ring) || 1) / length;
      prices = set.price.map((price, edge) => price + LENGTH_PRICES[round] * unit * streets.length[edge]);
      set.work += prices.length;
    }
    return null;
  }

  #allowsDetour(loop: Loop, from: number, to: number, path: number[], joint: number): boolean {
    const { edges } = loop;
    return this.#set.allows(edges.slice(0, from).concat(path, edges.slice(to)), [joint, ...jointsOf(loop)]);
  }
}
