import { AlternatingPath, type Reach } from "./alternating-path.js";
import { Connector } from "./connector.js";
import type { Draft } from "./draft.js";
import type { Market } from "./market.js";
import { Noise } from "./noise.js";
import { WeakSpot } from "./weak-spot.js";

/** A repair that takes more paths than this is going nowhere. */
const MOST_MENDS = 12;
const MOST_JOINS = 4;
/** For this many mends, a site that cannot be mended is dropped and the repair goes on. */
const FORGIVING_MENDS = 5;
/** The chances that a move adds a site, and that one which does not drops some. */
const ATTACH_CHANCE = 0.4;
const DROP_CHANCE = 0.55;
/** The chance that a removed segment may not be put back. Otherwise the move is one of plain descent. */
const BAN_CHANCE = 0.6;
/** Turns the steps that the searches count into units of about 10 ns. */
const WORK_PER_STEP = 1.5;

/**
 * One step of the local search: damage a valid draft at random, mend its loose ends, join up what one failure would
 * cut off, and keep the result if its energy is low enough. Only the joining looks at the whole draft, and most moves
 * are given up before it.
 */
export class Mover {
  /** What a move can hope to save on a typical segment. */
  scale = 1;
  /** The number of edges in one. */
  segmentLength = 1;
  readonly #draft: Draft;
  readonly #market: Market;
  readonly #random: () => number;
  readonly #noise = new Noise();
  readonly #reach: Reach = { depth: 0, beam: 0, arcs: 0, slack: 0.5, bonus: 0.5, inner: 0.5, banned: -1 };
  readonly #paths: AlternatingPath;
  readonly #connector: Connector;
  readonly #weakSpot: WeakSpot;
  /** The energy that the move must stay under. */
  #threshold = 0.5;
  #work = 0;

  constructor(draft: Draft, market: Market, random: () => number) {
    this.#draft = draft;
    this.#market = market;
    this.#random = random;
    this.#paths = new AlternatingPath(draft, market, this.#noise, this.#reach);
    this.#connector = new Connector(draft, this.#noise);
    this.#weakSpot = new WeakSpot(draft);
  }

  /** The work done since the last call. */
  takeWork(): number {
    const work = this.#work + this.#paths.work + this.#connector.work + this.#weakSpot.work;
    this.#work = this.#paths.work = this.#connector.work = this.#weakSpot.work = 0;
    return Math.ceil(WORK_PER_STEP * work);
  }

  /**
   * Tries one move that raises the energy by less than `allowance`, and drops a run of `dropped` sites if that is not
   * 0. True if the draft has changed.
   */
  move(allowance: number, dropped = 0): boolean {
    const draft = this.#draft;
    const node = draft.nodes[this.#below(draft.size)];
    this.#threshold = this.#market.energy(draft) + allowance;
    this.#drawReach();
    const kept = (dropped > 0 ? this.#cut(node, dropped) : this.#damage(node)) && this.#repair();
    this.#work += 30 + 6 * draft.journal.size;
    if (kept) draft.commit();
    else draft.rollBack();
    return kept;
  }

  /** Paths that collect sites need a wide beam. Where every site is pinned, deep ones pay better. */
  #drawReach(): void {
    const random = this.#random;
    const reach = this.#reach;
    const hasSites = this.#draft.arena.sites.length > 0;
    this.#noise.shake(0.35 * random() * random(), random);
    reach.depth = 1 + this.#below(hasSites ? 3 : 6);
    reach.beam = 3 + this.#below(hasSites ? 30 : 12);
    reach.arcs = random() < 0.9 ? 8 : 32;
    reach.slack = 0.3 * random() * this.scale;
    reach.bonus = 10 * random() * this.scale;
    reach.inner = (6 * random()) / this.segmentLength - 1;
    reach.banned = -1;
  }

  #damage(node: number): boolean {
    const draft = this.#draft;
    const random = this.#random;
    const hasSites = draft.arena.sites.length > 0;
    if (hasSites && random() < ATTACH_CHANCE) return this.#attachSite(node);
    const dropped = hasSites && random() < DROP_CHANCE ? Math.floor(draft.size ** (random() * random())) : 0;
    if (!this.#cut(node, dropped)) return false;
    if (random() < BAN_CHANCE) this.#reach.banned = draft.journal.items[this.#below(draft.journal.size)];
    return true;
  }

  /** Links a site that is not served, most often one near `node`, to the draft by one path. */
  #attachSite(node: number): boolean {
    const { arena, degree } = this.#draft;
    const random = this.#random;
    const connector = this.#connector;
    const limit = this.scale * (2 + 2 / (random() + 0.02));
    let site = arena.sites[this.#below(arena.sites.length)];
    let end = node;
    if (degree[site] > 0 || random() < 0.5) {
      site = connector.nearest([node], limit, -1, (at) => degree[at] === 0 && arena.weight[at] > 0 && random() < 0.5);
      if (site < 0) return false;
      connector.build(site);
    } else {
      end = connector.nearest([site], limit, -1, (at) => degree[at] > 0 && random() < 0.7);
      if (end < 0) return false;
      connector.build(end);
    }
    if (random() < 0.7) this.#cutBeside(end);
    this.#draft.loose.push(site);
    return true;
  }

  /** Removes a segment at `node`, and then `dropped` more sites along the same chain. False if it is frozen. */
  #cut(node: number, dropped: number): boolean {
    const draft = this.#draft;
    const { graph, pinned, firstFrozen } = draft.arena;
    let link = graph.firstArc[node] + this.#below(draft.degree[node]);
    if (draft.linkEdge[link] >= firstFrozen) return false;
    for (let left = dropped; ; ) {
      const head = draft.linkHead[link];
      const isKey = draft.isKey(head);
      draft.toggle(draft.linkEdge[link]);
      if (draft.degree[head] !== 1 || pinned[head] || (isKey && left-- === 0)) break;
      link = graph.firstArc[head];
    }
    this.#trim(node);
    return true;
  }

  /** Removes a segment at a node that has just gained an edge, other than that one, which is its last. */
  #cutBeside(node: number): void {
    const draft = this.#draft;
    if (draft.degree[node] < 3) return;
    const link = draft.arena.graph.firstArc[node] + this.#below(draft.degree[node] - 1);
    const head = draft.linkHead[link];
    if (draft.linkEdge[link] >= draft.arena.firstFrozen) return;
    draft.toggle(draft.linkEdge[link]);
    this.#trim(head);
  }

  /** Removes the dead end at `start`, back to the first node worth keeping. */
  #trim(start: number): void {
    const draft = this.#draft;
    const { graph, pinned, weight } = draft.arena;
    for (let node = start; draft.degree[node] === 1 && !pinned[node] && weight[node] === 0; ) {
      const link = graph.firstArc[node];
      node = draft.linkHead[link];
      draft.toggle(draft.linkEdge[link]);
    }
  }

  #repair(): boolean {
    const draft = this.#draft;
    const { source, target } = draft.arena.graph;
    for (let round = 0; this.#mendLooseEnds() && this.#room() > 0 && draft.size > 0; round++) {
      if (this.#isUnchanged()) return false;
      const last = draft.journal.items[draft.journal.size - 1];
      let near = this.#random() < 0.5 ? source[last] : target[last];
      if (draft.degree[near] === 0) near = draft.nodes[0];
      if (!this.#weakSpot.find(near)) return true;
      if (round === MOST_JOINS || !this.#join()) return false;
    }
    return false;
  }

  #mendLooseEnds(): boolean {
    const draft = this.#draft;
    const { arena, loose, degree } = draft;
    for (let mends = 0; mends < MOST_MENDS; mends++) {
      for (let i = 0; i < loose.size; i++) this.#trim(loose.items[i]);
      const count = draft.sortOutLoose();
      if (count === 0) return true;
      let owed = 0;
      for (let i = 0; i < count; i++) owed += (2 - degree[loose.items[i]]) * arena.toll[loose.items[i]];
      const node = loose.items[this.#below(count)];
      // Mending the other ends may yet gain something.
      const credit = count > 1 ? this.#random() * this.scale : 0;
      if (this.#paths.mend(node, this.#room() - owed + credit, count > 1)) continue;
      if (arena.pinned[node] || mends >= FORGIVING_MENDS) return false;
      this.#draft.toggle(this.#draft.linkEdge[arena.graph.firstArc[node]]);
    }
    return false;
  }

  /** Adds a path across the weak spot, from its smaller side, and may remove a segment at each end. */
  #join(): boolean {
    const draft = this.#draft;
    const spot = this.#weakSpot;
    const random = this.#random;
    const fromPiece = 2 * spot.size <= draft.size;
    const sources = fromPiece ? spot.nodes : this.#rest();
    if (spot.cutNode < 0 && random() < 0.4 && this.#dropAll(sources)) return true;
    const end = this.#connector.nearest(
      sources,
      this.#room() + 2.5 * this.scale,
      this.#reach.banned,
      (node) => draft.degree[node] > 0 && node !== spot.cutNode && random() < 0.7,
    );
    if (end < 0) return false;
    const start = this.#connector.build(end);
    if (random() < 0.5) this.#cutBeside(start);
    if (random() < 0.5) this.#cutBeside(end);
    return true;
  }

  /** The nodes on the other side of the weak spot. */
  #rest(): number[] {
    const { nodes, size } = this.#draft;
    const spot = this.#weakSpot;
    const rest: number[] = [];
    for (let i = 0; i < size; i++) if (!spot.holds(nodes[i]) && nodes[i] !== spot.cutNode) rest.push(nodes[i]);
    this.#work += size >> 1;
    return rest;
  }

  /** Removes every edge at `nodes`, unless one of them is pinned. */
  #dropAll(nodes: ArrayLike<number>): boolean {
    const draft = this.#draft;
    const { graph, pinned } = draft.arena;
    for (let i = 0; i < nodes.length; i++) if (pinned[nodes[i]]) return false;
    for (let i = 0; i < nodes.length; i++) {
      while (draft.degree[nodes[i]] > 0) draft.toggle(draft.linkEdge[graph.firstArc[nodes[i]]]);
    }
    return true;
  }

  /** Whether every edge in the journal is there an even number of times, as far as a hash can tell. */
  #isUnchanged(): boolean {
    let hash = 0;
    const { items, size } = this.#draft.journal;
    for (let i = 0; i < size; i++) {
      const bits = Math.imul(items[i] + 1, 0x9e3779b1);
      hash ^= Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
    }
    return hash === 0;
  }

  #room(): number {
    return this.#threshold - this.#market.energy(this.#draft);
  }

  #below(count: number): number {
    return Math.floor(this.#random() * count);
  }
}
