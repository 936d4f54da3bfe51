/**
 * One step of the local search: damage a valid network at random, mend its loose ends, join up what one failure would
 * cut off, and keep the result if its energy is low enough. Only the joining looks at the whole network, and most
 * moves are given up before it. A site that a risk group would cut off gets a detour in the same way, and rings that are
 * too long add a penalty to the energy.
 *
 * The scheme is the ruin and recreate of Schrimpf, Schneider, Stamm-Wilbrandt and Dueck. The network must be committed,
 * and valid but for the ring limit, before a move, and is so again after it.
 */

import type { WeightPricing } from "../driver/weight-pricing.js";
import { RingPenalty } from "../protection/ring-penalty.js";
import type { Exposure } from "../protection/risk-judge.js";
import { RouteJudge } from "../protection/route-judge.js";
import type { WorkingNetwork } from "../state/working-network.js";
import { AlternatingPath, type PathLimits } from "./alternating-path.js";
import { Connector } from "./connector.js";
import { CostNoise } from "./cost-noise.js";
import { CutFinder } from "./cut-finder.js";

/** A repair that takes more paths than this is going nowhere. */
const MOST_MENDS = 12;
const MOST_JOINS = 4;
/** For this many mends, a site that cannot be mended is dropped and the repair goes on. */
const MENDS_THAT_MAY_DROP = 5;
/** The chances that a move adds a site, and that one which does not drops some. */
const ATTACH_CHANCE = 0.4;
const DROP_CHANCE = 0.55;
/** The chance that a move starts by adding a chord, where a ring limit or risk groups may call for one. */
const CHORD_CHANCE = 0.15;
/** The chance that a removed segment may not be put back. Otherwise the move is one of plain descent. */
const BAN_CHANCE = 0.6;
/** So many refused changes are remembered. The network moves on, so the memory is trusted only with this chance. */
const MOST_REMEMBERED = 10_000;
const TRUST = 0.9;
/** Turns the steps that the searches count into units of about 10 ns. */
const WORK_PER_STEP = 1.5;

/** Makes random moves on one network. */
export class DestroyRepair {
  /** What a move can hope to save on a typical segment. */
  scale = 1;
  /** The number of edges in a typical segment. */
  segmentLength = 1;
  readonly penalty: RingPenalty;
  readonly #judge: RouteJudge;
  readonly #network: WorkingNetwork;
  readonly #pricing: WeightPricing;
  readonly #random: () => number;
  readonly #noise = new CostNoise();
  readonly #limits: PathLimits = { depth: 0, beam: 0, arcs: 0, slack: 0.5, bonus: 0.5, inner: 0.5, banned: -1 };
  readonly #paths: AlternatingPath;
  readonly #connector: Connector;
  readonly #cutFinder: CutFinder;
  /** The energy that the move must stay under. */
  #threshold = 0.5;
  /** For the hash of each change that the judge refused, the rise in the excess. It is infinite for a risk group. */
  readonly #refused = new Map<number, number>();
  #work = 0;

  constructor(network: WorkingNetwork, pricing: WeightPricing, random: () => number) {
    this.#network = network;
    this.#pricing = pricing;
    this.#random = random;
    this.#paths = new AlternatingPath(network, pricing, this.#noise, this.#limits);
    this.#connector = new Connector(network, this.#noise);
    this.#cutFinder = new CutFinder(network);
    this.#judge = new RouteJudge(network);
    this.penalty = new RingPenalty(network.searchGraph.rules?.costPerLength ?? 0);
  }

  /** The work done since the last call. */
  takeWork(): number {
    const work = this.#work + this.#paths.work + this.#connector.work + this.#cutFinder.work;
    this.#work = this.#paths.work = this.#connector.work = this.#cutFinder.work = 0;
    return Math.ceil(WORK_PER_STEP * work) + this.#judge.takeWork();
  }

  /**
   * Tries one move that raises the energy by less than `allowance`, and drops a run of `dropped` sites if that is not
   * 0. True if the network has changed.
   */
  move(allowance: number, dropped = 0): boolean {
    const network = this.#network;
    const node = network.nodes[this.#below(network.size)];
    this.#threshold = this.#pricing.energy(network) + this.penalty.price * this.penalty.excess + allowance;
    this.#drawLimits();
    const kept = (dropped > 0 ? this.#cut(node, dropped) : this.#damage(node)) && this.#repair();
    this.#work += 30 + 6 * network.journal.size;
    if (kept) network.commit();
    else network.rollBack();
    return kept;
  }

  /** Paths that collect sites need a wide beam. Where every site is pinned, deep ones pay better. */
  #drawLimits(): void {
    const random = this.#random;
    const limits = this.#limits;
    const hasSites = this.#network.searchGraph.sites.length > 0;
    // Costs stay as they are. The offsets choose the nodes inside segments at which a path may arrive.
    this.#noise.redraw(0, random);
    limits.depth = 1 + this.#below(hasSites ? 3 : 6);
    limits.beam = 3 + this.#below(hasSites ? 30 : 12);
    limits.arcs = random() < 0.9 ? 8 : 32;
    limits.slack = 0.3 * random() * this.scale;
    limits.bonus = 10 * random() * this.scale;
    limits.inner = (6 * random()) / this.segmentLength - 1;
    limits.banned = -1;
  }

  #damage(node: number): boolean {
    const network = this.#network;
    const random = this.#random;
    const hasSites = network.searchGraph.sites.length > 0;
    if (this.#judge.hasRules && random() < CHORD_CHANCE) return this.#addChord(node);
    if (hasSites && random() < ATTACH_CHANCE) return this.#attachSite(node);
    const dropped = hasSites && random() < DROP_CHANCE ? Math.floor(network.size ** (random() * random())) : 0;
    if (!this.#cut(node, dropped)) return false;
    if (random() < BAN_CHANCE) this.#limits.banned = network.journal.items[this.#below(network.journal.size)];
    return true;
  }

  /** Links a site that is not served, most often one near `node`, to the network by one path. */
  #attachSite(node: number): boolean {
    const { searchGraph, degree } = this.#network;
    const random = this.#random;
    const connector = this.#connector;
    const limit = this.scale * (2 + 2 / (random() + 0.02));
    let site = searchGraph.sites[this.#below(searchGraph.sites.length)];
    let end = node;
    if (degree[site] > 0 || random() < 0.5) {
      site = connector.nearest(
        [node],
        limit,
        -1,
        (at) => degree[at] === 0 && searchGraph.weight[at] > 0 && random() < 0.5,
      );
      if (site < 0) return false;
      connector.build(site);
    } else {
      end = connector.nearest([site], limit, -1, (at) => degree[at] > 0 && random() < 0.7);
      if (end < 0) return false;
      connector.build(end);
    }
    if (random() < 0.7) this.#cutBeside(end);
    this.#network.loose.push(site);
    return true;
  }

  /** Removes a segment at `node`, and then `dropped` more sites along the same chain. False if it is frozen. */
  #cut(node: number, dropped: number): boolean {
    const network = this.#network;
    const { graph, pinned, firstFrozen } = network.searchGraph;
    let link = graph.firstArc[node] + this.#below(network.degree[node]);
    if (network.linkEdge[link] >= firstFrozen) return false;
    for (let left = dropped; ; ) {
      const head = network.linkHead[link];
      const isKey = network.isKey(head);
      network.toggle(network.linkEdge[link]);
      if (network.degree[head] !== 1 || pinned[head] || (isKey && left-- === 0)) break;
      link = graph.firstArc[head];
    }
    this.#trim(node);
    return true;
  }

  /** Removes a segment at a node that has just gained an edge, other than that one, which is its last. */
  #cutBeside(node: number): void {
    const network = this.#network;
    if (network.degree[node] < 3) return;
    const link = network.searchGraph.graph.firstArc[node] + this.#below(network.degree[node] - 1);
    const head = network.linkHead[link];
    if (network.linkEdge[link] >= network.searchGraph.firstFrozen) return;
    network.toggle(network.linkEdge[link]);
    this.#trim(head);
  }

  /** Removes the dead end at `start`, back to the first node worth keeping. */
  #trim(start: number): void {
    const network = this.#network;
    const { graph, pinned, weight } = network.searchGraph;
    for (let node = start; network.degree[node] === 1 && !pinned[node] && weight[node] === 0; ) {
      const link = graph.firstArc[node];
      node = network.linkHead[link];
      network.toggle(network.linkEdge[link]);
    }
  }

  #repair(): boolean {
    const network = this.#network;
    const { source, target } = network.searchGraph.graph;
    for (let round = 0; this.#mendLooseEnds() && this.#room() > 0 && network.size > 0; round++) {
      const change = this.#hashChange();
      if (change === 0 || this.#isKnownToFail(change)) return false;
      const last = network.journal.items[network.journal.size - 1];
      let near = this.#random() < 0.5 ? source[last] : target[last];
      if (network.degree[near] === 0) near = network.nodes[0];
      const isCut = this.#cutFinder.find(near);
      const exposure = isCut ? undefined : this.#judge.risks?.findExposure();
      if (!isCut && !exposure) return this.#affordsRings(change);
      if (exposure) this.#remember(change, Infinity);
      if (round === MOST_JOINS || !(exposure ? this.#bypass(exposure) : this.#join())) return false;
    }
    return false;
  }

  /** Whether the move stays under its threshold with the penalty for rings that are too long. */
  #affordsRings(change: number): boolean {
    const { penalty } = this;
    const excess = this.#judge.rings?.findExcess() ?? 0;
    const isAffordable = penalty.price * excess < this.#room();
    if (isAffordable) penalty.excess = excess;
    else this.#remember(change, excess - penalty.excess);
    return isAffordable;
  }

  #remember(change: number, rise: number): void {
    if (this.#refused.size > MOST_REMEMBERED) this.#refused.clear();
    this.#refused.set(change, rise);
  }

  /** Whether the judge has refused the same change before, for a rise that this move could not afford either. */
  #isKnownToFail(change: number): boolean {
    const rise = this.#refused.get(change);
    if (rise === undefined || this.#random() >= TRUST) return false;
    return this.penalty.price * (this.penalty.excess + rise) >= this.#room();
  }

  /** Adds a detour around a risk group, and may remove a segment at each end. */
  #bypass(exposure: Exposure): boolean {
    const network = this.#network;
    const { source, target } = network.searchGraph.graph;
    const detour = this.#judge.risks?.findDetour(exposure, this.#room() + 2.5 * this.scale);
    if (!detour) return false;
    const ends = detour.flatMap((edge) => [source[edge], target[edge]]).filter((node) => network.degree[node] > 0);
    network.build(detour);
    for (const end of ends) if (this.#random() < 1 / ends.length) this.#cutBeside(end);
    return true;
  }

  /** Links `node` to a nearby part of the network, and may remove a segment at each end. */
  #addChord(node: number): boolean {
    const network = this.#network;
    const random = this.#random;
    const chance = 0.05 + random() ** 2;
    const end = this.#connector.nearest(
      [node],
      this.#room() + 2.5 * this.scale,
      -1,
      (at) => network.degree[at] > 0 && random() < chance,
    );
    if (end < 0) return false;
    this.#connector.build(end);
    if (random() < 0.5) this.#cutBeside(node);
    if (random() < 0.5) this.#cutBeside(end);
    return true;
  }

  #mendLooseEnds(): boolean {
    const network = this.#network;
    const { searchGraph, loose, degree } = network;
    for (let mends = 0; mends < MOST_MENDS; mends++) {
      for (let i = 0; i < loose.size; i++) this.#trim(loose.items[i]);
      const count = network.sortOutLoose();
      if (count === 0) return true;
      let owed = 0;
      for (let i = 0; i < count; i++) owed += (2 - degree[loose.items[i]]) * searchGraph.potential[loose.items[i]];
      const node = loose.items[this.#below(count)];
      // Mending the other ends may yet gain something.
      const credit = count > 1 ? this.#random() * this.scale : 0;
      if (this.#paths.mend(node, this.#room() - owed + credit, count > 1)) continue;
      if (searchGraph.pinned[node] || mends >= MENDS_THAT_MAY_DROP) return false;
      this.#network.toggle(this.#network.linkEdge[searchGraph.graph.firstArc[node]]);
    }
    return false;
  }

  /** Adds a path across the cut that was found, from its smaller side, and may remove a segment at each end. */
  #join(): boolean {
    const network = this.#network;
    const piece = this.#cutFinder;
    const random = this.#random;
    const fromPiece = 2 * piece.size <= network.size;
    const sources = fromPiece ? piece.nodes : this.#rest();
    if (piece.cutNode < 0 && random() < 0.4 && this.#dropAll(sources)) return true;
    const end = this.#connector.nearest(
      sources,
      this.#room() + 2.5 * this.scale,
      this.#limits.banned,
      (node) => network.degree[node] > 0 && node !== piece.cutNode && random() < 0.7,
    );
    if (end < 0) return false;
    const start = this.#connector.build(end);
    // This changes little on streets, but a long ring through clusters of sites needs it.
    if (random() < 0.5) this.#cutBeside(start);
    if (random() < 0.5) this.#cutBeside(end);
    return true;
  }

  /** The nodes on the other side of the cut that was found. */
  #rest(): number[] {
    const { nodes, size } = this.#network;
    const piece = this.#cutFinder;
    const rest: number[] = [];
    for (let i = 0; i < size; i++) if (!piece.holds(nodes[i]) && nodes[i] !== piece.cutNode) rest.push(nodes[i]);
    this.#work += size >> 1;
    return rest;
  }

  /** Removes every edge at `nodes`, unless one of them is pinned. */
  #dropAll(nodes: ArrayLike<number>): boolean {
    const network = this.#network;
    const { graph, pinned } = network.searchGraph;
    for (let i = 0; i < nodes.length; i++) if (pinned[nodes[i]]) return false;
    for (let i = 0; i < nodes.length; i++) {
      while (network.degree[nodes[i]] > 0) network.toggle(network.linkEdge[graph.firstArc[nodes[i]]]);
    }
    return true;
  }

  /** A hash of the edges that the move has added or removed. It is 0 if there are none. */
  #hashChange(): number {
    let hash = 0;
    const { items, size } = this.#network.journal;
    for (let i = 0; i < size; i++) {
      const bits = Math.imul(items[i] + 1, 0x9e3779b1);
      hash ^= Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
    }
    return hash;
  }

  #room(): number {
    return this.#threshold - this.#pricing.energy(this.#network);
  }

  #below(count: number): number {
    return Math.floor(this.#random() * count);
  }
}
