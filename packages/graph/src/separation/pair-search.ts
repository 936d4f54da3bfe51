/*
 * Looks for two routes between two nodes that do not clash. That is NP-hard in general (Trajanovski et al., "Finding
 * critical regions and region-disjoint paths in a network"), and on streets it is nearly always quick.
 *
 * Tolls come first: the routes take turns to avoid each other, and edges that keep clashing grow dearer for both.
 * That proves nothing when it fails. So next an edge is barred if what it clashes with cuts the two nodes apart, which
 * settles most cases. A complete search follows. It takes an edge of the first route that clashes. Either that route
 * does without the edge, or the second does without all that the edge clashes with. Each dead end knows which of those
 * choices caused it, so the search jumps back over choices that were made elsewhere on the map.
 */

import { total } from "../algorithms/total.js";
import { withinLimit } from "../rules/length.js";
import type { Clashes } from "./clashes.js";
import type { RouteSearch, SearchedRoute } from "./route-search.js";
import type { RoutePair } from "./separation-data.js";

/** The toll doubles in each of at most this many rounds. A network with few rings has few pairs to try, and gets fewer. */
const MOST_TOLL_ROUNDS = 10;
/** A search is given up at this depth, before it overflows the stack. */
const MOST_DEPTH = 1000;

/** Why there is no pair. */
export interface Proof {
  /** The depths of the choices that it rests on. */
  readonly choices: Set<number>;
  /** The clashes that it rests on. */
  readonly clashes: (readonly [number, number])[];
}

/** A pair, or a proof that there is none, or neither if the search was given up. */
export interface PairOutcome {
  readonly routes?: RoutePair;
  readonly proof?: Proof;
}

/** The choice that closed an edge to one route, because it clashes with `edge`. */
interface Closure {
  readonly depth: number;
  readonly edge: number;
}

/** One search between two nodes. */
export class PairSearch {
  readonly #clashes: Clashes;
  readonly #search: RouteSearch;
  readonly #cost: Float64Array;
  /** The edges that neither route may use. */
  readonly #barred: Set<number>;
  /** The clashes because of which edges have been barred. */
  readonly #reasons: Proof["clashes"] = [];
  /** The tolls that edges have earned by clashing. */
  readonly #history = new Map<number, number>();
  readonly #closed = [new Map<number, Closure>(), new Map<number, Closure>()];
  #toll = 0;
  #limit = Infinity;
  #workLimit = 0;

  constructor(clashes: Clashes, search: RouteSearch, cost: Float64Array, barred: ReadonlySet<number>) {
    this.#clashes = clashes;
    this.#search = search;
    this.#cost = cost;
    this.#barred = new Set(barred);
  }

  /** Any pair, and usually a cheap one. It starts from the routes `near`, and then branches for `work` at most. */
  findAny(near: RoutePair, work: number): PairOutcome & { readonly last: RoutePair } {
    const routes = near.map((route) =>
      route.some((edge) => this.#barred.has(edge)) ? this.#route(0, []).edges : route,
    );
    if (!routes[0] || !routes[1]) return { proof: { choices: new Set(), clashes: [] }, last: near };
    let pair: RoutePair = [routes[0], routes[1]];
    const { cost, edgeCount, nodeCount } = this.#clashes.proximity.instance.graph;
    const rounds = Math.min(MOST_TOLL_ROUNDS, Math.ceil(Math.log2(Math.max(2, (edgeCount - nodeCount) / 8))));
    this.#toll = (this.#costOf(pair) || total(cost, pair[0]) || 1) / 2 ** (rounds - 1);
    for (let round = 0; round < rounds; round++, this.#toll *= 2) {
      const clashing = new Set(this.#clashes.between(pair).flat());
      if (clashing.size === 0) return { routes: pair, last: pair };
      for (const edge of clashing) this.#history.set(edge, (this.#history.get(edge) ?? 0) + this.#toll / 2);
      pair = [pair[1], this.#route(1, pair[1]).edges as number[]];
    }
    this.#workLimit = this.#search.work + work;
    while (this.#search.work < this.#workLimit && this.#barUseless(new Set(this.#clashes.between(pair).flat()))) {
      const first = this.#route(0, pair[1]).edges;
      if (!first) return { proof: { choices: new Set(), clashes: this.#reasons }, last: pair };
      pair = [first, this.#route(1, first).edges as number[]];
    }
    const [first, second] = pair.map((edges) => ({ edges: [...edges], stoppedAt: [] }));
    const outcome = this.#branch([first, second], 1);
    outcome.proof?.clashes.push(...this.#reasons);
    return { ...outcome, last: pair };
  }

  /** A pair that costs at most `limit`. With no tolls each route is the cheapest that is open, which bounds the pair. */
  findWithin(limit: number, work: number): PairOutcome {
    [this.#toll, this.#limit, this.#workLimit] = [0, limit, this.#search.work + work];
    const cheapest = this.#route(0, []);
    return this.#branch([cheapest, cheapest], 1);
  }

  /** Of `clashes`, the one that the tolls had most trouble with. Edges that only come close go before those that meet. */
  worst(clashes: Proof["clashes"]): readonly [number, number] | undefined {
    const apart = clashes.filter(([first, second]) => !this.#clashes.areJoined(first, second));
    return this.#mostTolled(apart.length > 0 ? apart : clashes);
  }

  /** Of several it takes the last, which is farthest from the start, since a proof there serves most other nodes. */
  #mostTolled(clashes: Proof["clashes"]): readonly [number, number] | undefined {
    const tolls = ([first, second]: readonly number[]): number =>
      (this.#history.get(first) ?? 0) + (this.#history.get(second) ?? 0);
    return clashes.reduce((most, clash) => (tolls(clash) >= tolls(most) ? clash : most), clashes[0]);
  }

  /** Bars each of `edges` that would leave the other route no way through. True if there is one. */
  #barUseless(edges: Iterable<number>): boolean {
    const count = this.#barred.size;
    for (const edge of edges) {
      for (const closed of [...this.#barred, ...this.#clashes.of(edge)]) this.#search.charge(closed, Infinity);
      const { edges: other, stoppedAt } = this.#search.from(this.#clashes.start);
      if (other) continue;
      this.#reasons.push(
        [edge, edge],
        ...stoppedAt.filter((one) => !this.#barred.has(one)).map((one) => [edge, one] as const),
      );
      this.#barred.add(edge);
    }
    return this.#barred.size > count;
  }

  #branch(routes: SearchedRoute[], depth: number): PairOutcome {
    const blocked = routes.findIndex(({ edges }) => !edges);
    if (blocked >= 0) return { proof: this.#blame(routes, [blocked]) };
    const pair: RoutePair = [routes[0].edges as number[], routes[1].edges as number[]];
    if (!withinLimit(this.#costOf(pair), this.#limit)) return { proof: this.#blame(routes, [0, 1]) };
    const [edge] = this.#mostTolled(this.#clashes.between(pair)) ?? [];
    if (edge === undefined) return { routes: pair };
    this.#search.work += 4 * (pair[0].length + pair[1].length);
    if (this.#search.work > this.#workLimit || depth > MOST_DEPTH) return {};

    const proofs: Proof[] = [];
    for (const [side, closed] of this.#closed.entries()) {
      const closing = (side === 0 ? [edge] : this.#clashes.of(edge)).filter((other) => !closed.has(other));
      for (const other of closing) closed.set(other, { depth, edge });
      const outcome = this.#branch(routes.with(side, this.#route(side, pair[1 - side])), depth + 1);
      for (const other of closing) closed.delete(other);
      if (!outcome.proof?.choices.delete(depth)) return outcome;
      proofs.push(outcome.proof);
    }
    const choices = new Set(proofs.flatMap((proof) => [...proof.choices]));
    return { proof: { choices, clashes: proofs.flatMap((proof) => proof.clashes) } };
  }

  /** The closures that stopped the routes of these sides. */
  #blame(routes: SearchedRoute[], sides: number[]): Proof {
    const proof: Proof = { choices: new Set(), clashes: [] };
    for (const side of sides) {
      for (const edge of routes[side].stoppedAt) {
        const closure = this.#closed[side].get(edge);
        if (!closure) continue;
        proof.choices.add(closure.depth);
        proof.clashes.push([closure.edge, edge]);
      }
    }
    return proof;
  }

  /** The cheapest route that is open to one side. While there are tolls, it pays them for clashing with `other`. */
  #route(side: number, other: readonly number[]): SearchedRoute {
    const [search, toll, history] = [this.#search, this.#toll, this.#history];
    for (const edge of [...this.#closed[side].keys(), ...this.#barred]) search.charge(edge, Infinity);
    for (const edge of toll > 0 ? other : []) {
      for (const clashing of this.#clashes.of(edge)) search.charge(clashing, toll + (history.get(clashing) ?? 0));
    }
    for (const [edge, earned] of toll > 0 ? history : []) search.charge(edge, earned);
    return search.from(this.#clashes.start);
  }

  #costOf([first, second]: RoutePair): number {
    return total(this.#cost, first) + total(this.#cost, second);
  }
}
