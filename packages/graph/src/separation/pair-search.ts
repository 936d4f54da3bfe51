/*
 * Looks for two routes between two nodes that do not clash. That is NP-hard in general (Trajanovski et al., "Finding
 * critical regions and region-disjoint paths in a network"), and on streets it is nearly always quick.
 *
 * Tolls come first: the routes take turns to avoid each other, and edges that keep clashing grow dearer for both.
 * That proves nothing when it fails, so a complete search follows. It takes an edge of the first route that clashes.
 * Either that route does without the edge, or the second does without all that the edge clashes with. Each dead end
 * knows which of those choices caused it, so the search jumps back over choices that were made elsewhere on the map.
 */

import { total } from "../algorithms/total.js";
import { withinLimit } from "../rules/length.js";
import type { Clashes } from "./clashes.js";
import type { RouteSearch, SearchedRoute } from "./route-search.js";
import type { RoutePair } from "./separation-data.js";

/** The toll doubles in each of this many rounds. */
const TOLL_ROUNDS = 10;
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
  readonly #barred: ReadonlySet<number>;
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
    this.#barred = barred;
  }

  /** Any pair, and usually a cheap one. It starts from the routes `near`, and then branches for `work` at most. */
  findAny(near: RoutePair, work: number): PairOutcome & { readonly last: RoutePair } {
    const routes = near.map((route) =>
      route.some((edge) => this.#barred.has(edge)) ? this.#route(0, []).edges : route,
    );
    if (!routes[0] || !routes[1]) return { proof: { choices: new Set(), clashes: [] }, last: near };
    let pair: RoutePair = [routes[0], routes[1]];
    const { cost } = this.#clashes.proximity.instance.graph;
    this.#toll = (this.#costOf(pair) || total(cost, pair[0]) || 1) / 2 ** (TOLL_ROUNDS - 1);
    for (let round = 0; round < TOLL_ROUNDS; round++, this.#toll *= 2) {
      const clashing = new Set(this.#clashes.between(pair).flat());
      if (clashing.size === 0) return { routes: pair, last: pair };
      for (const edge of clashing) this.#history.set(edge, (this.#history.get(edge) ?? 0) + this.#toll / 2);
      pair = [pair[1], this.#route(1, pair[1]).edges as number[]];
    }
    this.#workLimit = this.#search.work + work;
    const [first, second] = pair.map((edges) => ({ edges: [...edges], stoppedAt: [] }));
    return { ...this.#branch([first, second], 1), last: pair };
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

  #mostTolled(clashes: Proof["clashes"]): readonly [number, number] | undefined {
    const tolls = ([first, second]: readonly number[]): number =>
      (this.#history.get(first) ?? 0) + (this.#history.get(second) ?? 0);
    return clashes.reduce((most, clash) => (tolls(clash) > tolls(most) ? clash : most), clashes[0]);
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
    const tolls = new Map(this.#toll > 0 ? this.#history : []);
    const clashing = new Set(this.#toll > 0 ? other.flatMap((edge) => this.#clashes.of(edge)) : []);
    for (const edge of clashing) tolls.set(edge, (tolls.get(edge) ?? 0) + this.#toll);
    for (const edge of [...this.#closed[side].keys(), ...this.#barred]) tolls.set(edge, Infinity);
    return this.#search.from(this.#clashes.start, (edge) => tolls.get(edge) ?? 0);
  }

  #costOf([first, second]: RoutePair): number {
    return total(this.#cost, [...first, ...second]);
  }
}
