import { otherEnd, total } from "@biconnect/graph/kernel";
import type { RingModel, RingSpur } from "../model/ring-model.js";

/** A ring of the search. It never changes, so a move is undone by going back to the old list. */
export interface Loop {
  /** From the root to the root. `edges[i]` joins `nodes[i]` to `nodes[i + 1]`. */
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
  /** Its sites, as indices of the model's stops, in the order in which it passes their joints. */
  readonly sites: readonly number[];
  /** The places in `nodes` of the root and the joints, ascending. The part between two of them is a *gap*. */
  readonly posts: readonly number[];
  /** The price of the cable in each gap. */
  readonly gapCable: readonly number[];
  readonly weight: number;
  readonly length: number;
}

/** The nodes at which the sites of a ring join it. */
export function jointsOf({ nodes, posts }: Loop): number[] {
  return posts.slice(1, -1).map((post) => nodes[post]);
}

/** How a move sees the prices, which it may distort so as to find other routes. */
export interface Bias {
  /** The fraction of its cost at which a new trench counts. */
  readonly trenchShare: number;
  readonly lengthPrice: number;
  /** An edge that no new route may use, or -1. */
  readonly closed: number;
}

export const NO_BIAS: Bias = { trenchShare: 1, lengthPrice: 0, closed: -1 };

/** The verdicts of the guard on this many rings are remembered. */
const MOST_REMEMBERED = 20_000;

/** Rings and spurs under change, with their cost. All changes since the last `commit` can be undone. */
export class RingSet {
  work = 0;
  loops: Loop[] = [];
  /** The spur of each site that is served. */
  readonly spurs: (RingSpur | undefined)[];
  cost = 0;
  weight = 0;
  /** The number of rings along each edge, and of spurs. */
  readonly ringsAlong: Int32Array;
  readonly spursAlong: Int32Array;
  /** What one more ring along each edge would add to the cost, under the bias. */
  readonly price: Float64Array;
  /** This changes whenever a trench or the bias does, and with it the cheapest routes. */
  version = 0;
  readonly model: RingModel;
  #bias = NO_BIAS;
  #lastVersion = 0;
  #saved = { loops: this.loops, cost: 0, weight: 0, version: 0, bias: NO_BIAS };
  /** The changes to the counts along edges, and the spurs that were replaced. */
  readonly #edgeJournal: { edges: readonly number[]; counts: Int32Array; change: number }[] = [];
  readonly #spurJournal: { site: number; spur: RingSpur | undefined }[] = [];
  /** For each node, its first place in the ring that is being made. */
  readonly #place: Int32Array;
  /** What the guard has said of each ring and joint. */
  readonly #verdicts = new Map<string, Map<number, boolean>>();

  constructor(model: RingModel) {
    const { graph, trench, cable } = model.streets;
    this.model = model;
    this.spurs = model.stops.map(() => undefined);
    this.ringsAlong = new Int32Array(graph.edgeCount);
    this.spursAlong = new Int32Array(graph.edgeCount);
    this.price = trench.map((cost, edge) => cost + cable[edge]);
    this.#place = new Int32Array(graph.nodeCount);
  }

  /** A ring along `edges` for `sites`, whose spurs must be laid and end on it. */
  makeLoop(edges: readonly number[], sites: readonly number[]): Loop {
    const { graph, root, cable, length: lengths } = this.model.streets;
    const place = this.#place;
    const nodes = [root];
    let length = 0;
    for (let i = 0; i < edges.length; i++) {
      nodes.push(otherEnd(graph, edges[i], nodes[i]));
      length += lengths[edges[i]];
    }
    for (let i = edges.length - 1; i > 0; i--) place[nodes[i]] = i;
    const ordered: number[] = [];
    const places: number[] = [];
    let weight = 0;
    // The sites come nearly in order, so they are sorted by insertion.
    for (const site of sites) {
      const own = place[(this.spurs[site] as RingSpur).joint];
      let at = ordered.length;
      for (; at > 0 && places[at - 1] > own; at--) {
        ordered[at] = ordered[at - 1];
        places[at] = places[at - 1];
      }
      ordered[at] = site;
      places[at] = own;
      weight += this.model.stops[site].weight;
    }
    places.push(edges.length);
    const posts = [0];
    const gapCable: number[] = [];
    for (const post of places) {
      if (post === posts[posts.length - 1]) continue;
      let sum = 0;
      for (let i = posts[posts.length - 1]; i < post; i++) sum += cable[edges[i]];
      gapCable.push(sum);
      posts.push(post);
    }
    this.work += 40 + 2 * edges.length + 3 * sites.length;
    return { nodes, edges, sites: ordered, posts, gapCable, weight, length };
  }

  /** Adds a ring along `edges` for `sites`. */
  open(edges: readonly number[], sites: readonly number[]): void {
    this.#count(edges, this.ringsAlong, 1);
    this.loops.push(this.makeLoop(edges, sites));
  }

  /** Removes the ring at `index`. The last ring takes its place. */
  close(index: number): void {
    const { loops } = this;
    this.#count(loops[index].edges, this.ringsAlong, -1);
    loops[index] = loops[loops.length - 1];
    loops.pop();
  }

  /** Gives the ring at `index` the sites `sites`, and `path` in place of its edges from the place `from` up to `to`. */
  splice(index: number, sites: readonly number[], from = 0, to = 0, path: readonly number[] = []): void {
    const { edges } = this.loops[index];
    this.#count(path, this.ringsAlong, 1);
    this.#count(edges.slice(from, to), this.ringsAlong, -1);
    this.loops[index] = this.makeLoop(edges.slice(0, from).concat(path, edges.slice(to)), sites);
  }

  /** Lays the spur of a site, which counts it as served, or with no spur takes it away. */
  setSpur(site: number, spur: RingSpur | undefined): void {
    const old = this.spurs[site];
    this.#spurJournal.push({ site, spur: old });
    this.spurs[site] = spur;
    if (spur) this.#count(spur.edges, this.spursAlong, 1);
    if (old) this.#count(old.edges, this.spursAlong, -1);
    this.weight += (Number(spur !== undefined) - Number(old !== undefined)) * this.model.stops[site].weight;
  }

  /** What a spur along `edge` would add to the cost. */
  spurPrice(edge: number): number {
    return this.ringsAlong[edge] > 0 ? 0 : this.price[edge];
  }

  /** Calls `search` with the prices as they would be without one ring along `edges`, and what that would save. */
  without<Result>(edges: readonly number[], search: (saving: number) => Result): Result {
    const { price, ringsAlong } = this;
    for (const edge of edges) price[edge] = this.#priceAt(edge, ringsAlong[edge] - 1);
    let saving = 0;
    for (const edge of edges) saving += price[edge];
    const result = search(saving);
    for (const edge of edges) price[edge] = this.#priceAt(edge, ringsAlong[edge]);
    return result;
  }

  setBias(bias: Bias): void {
    if (bias === this.#bias) return;
    this.#bias = bias;
    this.version = ++this.#lastVersion;
    for (let edge = 0; edge < this.price.length; edge++) this.price[edge] = this.#priceAt(edge, this.ringsAlong[edge]);
    this.work += this.price.length;
  }

  /** Whether the guard, if there is one, lets a ring along `edges` serve sites at `joints`. */
  allows(edges: readonly number[], joints: readonly number[]): boolean {
    const { streets, question } = this.model;
    const { guard } = question;
    if (!guard) return true;
    if (this.#verdicts.size > MOST_REMEMBERED) this.#verdicts.clear();
    const key = edges.join();
    const known = this.#verdicts.get(key) ?? new Map<number, boolean>();
    this.#verdicts.set(key, known);
    this.work += 8 * edges.length;
    const unknown = joints.filter((joint) => !known.has(joint));
    const lifted = unknown.length > 0 ? streets.lift(streets.root, edges) : [];
    for (const joint of unknown) known.set(joint, guard(lifted, streets.nodes[joint]));
    this.work += 15 * lifted.length * unknown.length;
    return joints.every((joint) => known.get(joint));
  }

  /** Whether the guard allows each ring that is new since the last commit. */
  allowsChanges(): boolean {
    if (!this.model.question.guard) return true;
    const isNew = (loop: Loop): boolean => !this.#saved.loops.includes(loop);
    return this.loops.filter(isNew).every((loop) => this.allows(loop.edges, jointsOf(loop)));
  }

  commit(): void {
    const { loops, cost, weight, version } = this;
    this.#saved = { loops: loops.slice(), cost, weight, version, bias: this.#bias };
    this.#edgeJournal.length = this.#spurJournal.length = 0;
  }

  rollBack(): void {
    const { loops, cost, weight, version, bias } = this.#saved;
    for (const { edges, counts, change } of this.#edgeJournal.reverse()) this.#apply(edges, counts, -change);
    for (const { site, spur } of this.#spurJournal.reverse()) this.spurs[site] = spur;
    this.setBias(bias);
    [this.loops, this.cost, this.weight, this.version] = [loops, cost, weight, version];
    this.commit();
  }

  /** Sums the totals afresh, since running sums drift. */
  recount(): void {
    const { trench, cable } = this.model.streets;
    const cablesIn = (edge: number): number => this.ringsAlong[edge] || Math.sign(this.spursAlong[edge]);
    const used = new Set([...this.loops, ...this.spurs].flatMap((part) => part?.edges ?? []));
    this.cost = total([...used].map((edge) => trench[edge] + cablesIn(edge) * cable[edge]));
    this.weight = total(this.model.stops.map(({ weight }, site) => (this.spurs[site] ? weight : 0)));
    this.commit();
  }

  #count(edges: readonly number[], counts: Int32Array, change: number): void {
    if (edges.length === 0) return;
    this.#edgeJournal.push({ edges, counts, change });
    this.#apply(edges, counts, change);
  }

  #apply(edges: readonly number[], counts: Int32Array, change: number): void {
    const { ringsAlong, spursAlong } = this;
    const { trench, cable } = this.model.streets;
    for (const edge of edges) {
      const before = ringsAlong[edge] || Math.sign(spursAlong[edge]);
      counts[edge] += change;
      const after = ringsAlong[edge] || Math.sign(spursAlong[edge]);
      this.cost += (after - before) * cable[edge];
      if (before * after === 0 && trench[edge] > 0) {
        this.cost += change * trench[edge];
        this.version = ++this.#lastVersion;
      }
      this.price[edge] = this.#priceAt(edge, ringsAlong[edge]);
    }
    this.work += 10 + 3 * edges.length;
  }

  #priceAt(edge: number, rings: number): number {
    const { trench, cable, length } = this.model.streets;
    const { trenchShare, lengthPrice, closed } = this.#bias;
    if (edge === closed) return Infinity;
    // The first ring along a spur shares its cable.
    const first = this.spursAlong[edge] > 0 ? 0 : trenchShare * trench[edge] + cable[edge];
    return (rings > 0 ? cable[edge] : first) + lengthPrice * length[edge];
  }
}
