/**
 * One step of the search over rings: it removes strings of sites, inserts them again, and keeps the result if its energy
 * is low enough. A ring is routed at the price of its cable, plus the trench where nobody has dug yet.
 */
import { endOfWalk, total } from "@biconnect/graph/kernel";
import type { Moves, Steps, WeightPricing } from "@biconnect/search/kernel";
import type { RingLayout } from "../model/layout.js";
import type { RingModel } from "../model/ring-model.js";
import { Detours } from "./detours.js";
import { Guides } from "./guides.js";
import { RingInsertion } from "./insertion.js";
import { Removal } from "./removal.js";
import { type Bias, jointsOf, NO_BIAS, RingSet } from "./ring-set.js";

/** About how many sites a move removes, where trenches are free and where they are not. */
const TYPICAL_REMOVAL = { free: 10, dug: 5 };
/** The chances that a move distorts the prices, and that it then closes a trench. */
const BIAS_CHANCE = 0.5;
const CLOSE_CHANCE = 0.5;
/**
 * The chance that a move serves optional sites at any price. Otherwise no ring would open, as one site seldom pays for
 * it.
 */
const FORCE_CHANCE = 0.4;
const MOST_NEW_SITES = 6;

/** Makes random moves on the rings of one model. */
export class RingMoves implements Moves {
  readonly set: RingSet;
  /** The pinned sites for which no ring was found. */
  missing: number[] = [];
  readonly #pricing: WeightPricing;
  readonly #random: () => number;
  readonly #guides: Guides;
  readonly #insertion: RingInsertion;
  readonly #removal: Removal;
  readonly #hasOptional: boolean;

  constructor(model: RingModel, pricing: WeightPricing, random: () => number) {
    const set = new RingSet(model);
    const detours = new Detours(set);
    this.set = set;
    this.#pricing = pricing;
    this.#random = random;
    this.#guides = new Guides(set);
    this.#insertion = new RingInsertion(set, this.#guides, detours, random);
    this.#removal = new Removal(set, this.#guides, detours, random);
    this.#hasOptional = model.stops.some(({ isPinned }) => !isPinned);
    set.work += 40 * model.streets.graph.edgeCount;
  }

  takeWork(): number {
    const { work } = this.set;
    this.set.work = 0;
    return work;
  }

  /** Lays as much of a layout as lies in the model and passes the guard, and nothing else. */
  load({ rings, spurs }: RingLayout): void {
    const { set } = this;
    const { streets, stops, question } = set.model;
    const indexOf = new Map(stops.map(({ site }, index) => [site, index]));
    while (set.loops.length > 0) set.close(0);
    stops.forEach(({ site, start }, index) => {
      const given = spurs.get(site);
      const edges = given && streets.project(streets.nodes[start], given);
      set.setSpur(index, edges && { edges, joint: endOfWalk(streets.graph, start, edges) });
    });
    for (const ring of rings) {
      const edges = streets.project(question.instance.root, ring.edges);
      const sites = ring.sites.map((site) => indexOf.get(site) ?? -1).filter((site) => set.spurs[site]);
      if (edges && sites.length > 0 && set.allows(edges, jointsOf(set.makeLoop(edges, sites)))) set.open(edges, sites);
      else for (const site of sites) set.setSpur(site, undefined);
    }
    this.#settle();
  }

  /** The rings and spurs as they are, in the numbering of the instance. */
  layout(): RingLayout {
    const { loops, spurs, model } = this.set;
    const { streets, stops } = model;
    return {
      rings: loops.map(({ edges, sites }) => ({
        edges: streets.lift(streets.root, edges),
        sites: sites.map((site) => stops[site].site),
      })),
      spurs: new Map(
        stops.flatMap(({ site, start }, index) =>
          spurs[index] ? [[site, streets.lift(start, spurs[index].edges)]] : [],
        ),
      ),
    };
  }

  /** Serves the pinned sites, and then others until the weight is `wanted` or the next would break the budget. */
  *complete(wanted: number, budget: number, disorder: number): Steps {
    const { set } = this;
    const { stops, streets } = set.model;
    const toRoot = streets.distancesToRoot();
    const order = stops.map(({ start, weight, isPinned }) => {
      const noise = 1 + 3 * disorder * this.#random();
      // Rings to the farthest sites pass many of the others. Of optional sites, the nearest for their weight pay best.
      return noise * (isPinned ? -toRoot[start] : toRoot[start] / weight);
    });
    this.#insertion.isCareful = true;
    for (const site of [...stops.keys()].sort((a, b) => order[a] - order[b] || 0)) {
      const { isPinned } = stops[site];
      if (set.spurs[site] || (!isPinned && set.weight >= wanted * (1 + 1e-12))) continue;
      if (!isPinned && set.weight >= wanted * (1 - 1e-12)) set.recount();
      if (!isPinned && set.weight >= wanted) continue;
      this.#insertion.serve(site);
      if (!isPinned && set.cost > budget) set.rollBack();
      set.commit();
      yield;
    }
    this.#insertion.isCareful = false;
    this.#settle();
  }

  move(allowance: number): boolean {
    const { set } = this;
    const { stops, streets } = set.model;
    const random = this.#random;
    const threshold = this.#pricing.energy(set) + allowance;
    const closed = this.#distort();
    const seed = Math.floor(random() * stops.length);
    const centre = closed < 0 ? stops[seed].spur.joint : streets.graph.source[closed];
    const nearest = centre === streets.root ? [seed] : this.#guides.nearestSites(centre);
    const typical = TYPICAL_REMOVAL[set.model.hasTrenches ? "dug" : "free"];
    const waiting = this.#hasOptional ? nearest.filter((site) => !set.spurs[site] && !stops[site].isPinned) : [];
    const removed = closed >= 0 && random() < 0.5 ? [] : this.#removal.removeStrings(nearest, typical);
    if (closed >= 0) this.#leave(closed);
    const sites = [...removed, ...this.missing, ...waiting.slice(0, Math.floor(random() * (MOST_NEW_SITES + 1)))];
    const missing = this.#reinsert(sites);
    const gain = this.missing.length - missing.length;
    const isKept = (gain > 0 || (gain === 0 && this.#pricing.energy(set) < threshold)) && set.allowsChanges();
    set.work += 200 + (this.#hasOptional ? stops.length : 0);
    if (!isKept) set.rollBack();
    else {
      set.setBias(NO_BIAS);
      set.commit();
      this.missing = missing;
    }
    return isKept;
  }

  #settle(): void {
    const { spurs, model } = this.set;
    this.missing = [...model.stops.keys()].filter((site) => model.stops[site].isPinned && !spurs[site]);
    this.set.recount();
  }

  /** Sometimes makes new trenches look cheap, or length dear, or closes a trench. Returns the closed edge, or -1. */
  #distort(): number {
    const { set } = this;
    const { loops, model } = set;
    const random = this.#random;
    if (!set.model.hasTrenches || loops.length === 0 || random() >= BIAS_CHANCE) return -1;
    const { edges, length } = loops[Math.floor(random() * loops.length)];
    const edge = edges[Math.floor(random() * edges.length)];
    const trenchPerLength = length > 0 ? total(model.streets.trench, edges) / length : 0;
    const bias: Bias = {
      // Rings that will share a trench also share its cost.
      trenchShare: 1 / (1 + random() ** 2 * Math.min(loops.length, 6)),
      lengthPrice: model.maxLength < Infinity ? trenchPerLength * random() ** 6 : 0,
      closed: random() < CLOSE_CHANCE && model.streets.trench[edge] > 0 ? edge : -1,
    };
    set.setBias(bias);
    return bias.closed;
  }

  /** Routes every ring around an edge, since a trench is saved only when the last ring has left it. */
  #leave(edge: number): void {
    this.set.loops.forEach(({ edges }, index) => {
      if (edges.includes(edge)) this.#removal.reroute(index, [edges.indexOf(edge) + 0.5]);
    });
  }

  /** Serves the pinned ones of `sites`, and the others that pay. Returns the pinned ones that found no ring. */
  #reinsert(sites: number[]): number[] {
    const { set } = this;
    const { stops } = set.model;
    const random = this.#random;
    const pricing = this.#pricing;
    const forced = this.#hasOptional && random() < FORCE_CHANCE ? random() : 0;
    const missing: number[] = [];
    for (const site of this.#sort(sites)) {
      const { isPinned, weight } = stops[site];
      const limit =
        isPinned || random() < forced ? Infinity : pricing.worth(set.weight + weight) - pricing.worth(set.weight);
      if (!this.#insertion.serve(site, limit) && isPinned) missing.push(site);
    }
    return missing;
  }

  /** At random, or the heaviest, the farthest or the nearest first, in the proportions 4 : 4 : 2 : 1. */
  #sort(sites: number[]): number[] {
    const { stops, streets } = this.set.model;
    const toRoot = streets.distancesToRoot();
    const random = this.#random;
    const draw = 11 * random();
    const keyOf = (site: number): number => {
      if (draw < 4) return random();
      if (draw < 8) return -stops[site].weight * (1 + 1e-6 * random());
      return (draw < 10 ? -1 : 1) * toRoot[stops[site].start];
    };
    return sites
      .map((site) => ({ site, key: keyOf(site) }))
      .sort((a, b) => a.key - b.key || 0)
      .map(({ site }) => site);
  }
}
