/*
 * The cuts of a separation. Let F be edges of which any two are too close for the routes of a node t. One of its two
 * routes then uses none of F. So with p_t for "t is protected", and for each set S that holds t and not the root:
 *
 *     x(δ(S) ∖ F) ≥ p_t.
 *
 * With no hub, take a second node u outside S. Whichever site stands in for the hub is on the other side from t or from
 * u. So the right side is p_t + p_u − 1, less o_h for each stand-in h in whose circle of approach F may be used.
 *
 * These cuts decide every single ring. A 0-1 point that passes them and still has no routes apart for t must gain an
 * edge, on the side of t of the barrier that the pair finder has proved.
 */

import {
  type ApproachCircle,
  dijkstra,
  PairFinder,
  Proximity,
  type StandIn,
  withinLimit,
} from "@biconnect/graph/kernel";
import type { Constraint } from "../model/constraint.js";
import type { Model } from "../model/model.js";
import { isFractional, NEVER } from "../model/variables.js";
import { type CapacityArc, CutNetwork } from "./cut-network.js";
import type { CutFamily, LpPoint } from "./family.js";

const NEARLY_TWO = 1.5;

/** The pair finder has given up on a network that may be the best, so no proof can pass over it. */
export class UndecidedNetwork extends Error {
  override message = "The search for routes apart was given up on one network, so the proof could not be finished";
}

/** Undefined if the instance has no separation. */
export function routesApartCuts(model: Model): CutFamily | undefined {
  return model.instance.rules?.separation && new RoutesApartCuts(model);
}

/** What one round of cuts works on. */
interface Round {
  readonly point: LpPoint;
  /** The root, or the node where the likeliest stand-in joins. */
  readonly end: number;
  readonly standIn: StandIn | undefined;
  readonly targets: number[];
  readonly tolerance: number;
}

class RoutesApartCuts implements CutFamily {
  readonly #model: Model;
  readonly #proximity: Proximity;
  readonly #network: CutNetwork;
  /** The edge of each two arcs of the network. */
  readonly #edges: number[];

  constructor(model: Model) {
    const { instance, variables } = model;
    const { source, target, nodeCount } = instance.graph;
    this.#model = model;
    this.#proximity = new Proximity(instance);
    this.#edges = [...variables.ofEdge.keys()].filter((edge) => variables.ofEdge[edge] !== NEVER);
    const arcs = this.#edges.flatMap((edge): CapacityArc[] => [
      { tail: source[edge], head: target[edge], variable: variables.ofEdge[edge], share: 1 },
      { tail: target[edge], head: source[edge], variable: variables.ofEdge[edge], share: 1 },
    ]);
    this.#network = new CutNetwork(nodeCount, arcs);
  }

  separate(point: LpPoint, tolerance: number): Constraint[] {
    const { instance, variables, run } = this.#model;
    const { ofProtected, ofStandIn } = variables;
    const { values } = point;
    const [[standIn] = []] = [...ofStandIn].sort(([, a], [, b]) => values[b] - values[a]);
    const end = standIn?.joint ?? instance.root;
    const level = (node: number): number => values[ofProtected[node]];
    if (end < 0) return [];
    const network = this.#network;
    network.load((variable) => values[variable]);
    network.flow.intake.fill(0)[end] = Infinity;
    // A node that has no two routes yet waits for its connectivity cuts.
    const targets = [...ofProtected.keys()]
      .filter((node) => node !== end && level(node) > tolerance)
      .sort((a, b) => level(b) - level(a))
      .filter((node) => {
        const isConnected = network.canSend(node, NEARLY_TWO * level(node));
        if (isConnected) network.flow.intake[node] = NEARLY_TWO * level(node);
        return isConnected;
      });
    const round = { point, end, standIn, targets, tolerance };
    const cuts = this.#findCrowds(point, tolerance).flatMap((crowd) => this.#cutsWithout(crowd, round));
    run.spend(network.flow.work);
    network.flow.work = 0;
    return cuts.length > 0 || values.some(isFractional) ? cuts : this.#barrierCuts(round);
  }

  /** Sets of edges that are all near each other, and that carry more than one route in all. */
  #findCrowds({ x, values }: LpPoint, tolerance: number): number[][] {
    const { instance, variables, run } = this.#model;
    const { source, target } = instance.graph;
    const proximity = this.#proximity;
    // The connectivity cuts cover edges that meet at a node which may fail, unless the routes begin or end there.
    const mayFail = (node: number): boolean =>
      instance.connectivity === "vertex" && node !== instance.root && values[variables.ofProtected[node]] === 0;
    const areCovered = (a: number, b: number): boolean =>
      [source[a], target[a]].some((node) => (node === source[b] || node === target[b]) && mayFail(node));
    const crowds = new Map<string, number[]>();
    for (const edge of this.#edges.filter((one) => x[one] > tolerance)) {
      const near = proximity.neighbours(edge).filter((other) => other !== edge && x[other] > tolerance);
      near.sort((a, b) => x[b] - x[a]);
      run.spend(20 + 4 * near.length ** 2);
      for (const seed of near.filter((other) => other > edge && !areCovered(edge, other))) {
        const crowd = grow([edge, seed], near, (a, b) => proximity.neighbours(a).includes(b));
        if (crowd.reduce((sum, one) => sum + x[one], 0) > 1 + tolerance) crowds.set(crowd.toSorted().join(), crowd);
      }
    }
    return [...crowds.values()];
  }

  /** The cuts of the nodes that do not reach the end once the edges of `near` that are too close for them have failed. */
  #cutsWithout(near: number[], { point: { values }, end, targets, tolerance }: Round): Constraint[] {
    const { instance, variables, run } = this.#model;
    const { ofProtected } = variables;
    const [network, proximity] = [this.#network, this.#proximity];
    const atEnd = proximity.circlesAt(end);
    const crowd = this.#tooClose(near, atEnd);
    const doubt = instance.root < 0 ? 1 - values[ofProtected[end]] : 0;
    const cuts: Constraint[] = [];
    network.flow.intake.fill(0)[end] = Infinity;
    for (const target of crowd.length > 1 ? targets : []) {
      const demand = values[ofProtected[target]] - doubt - tolerance;
      const reaches = (failed: number[]): boolean =>
        network.canSend(target, demand, (arc) => !failed.includes(this.#edges[arc >> 1]));
      if (!reaches(crowd)) {
        const circles = [...proximity.circlesAt(target), ...atEnd];
        const own = this.#tooClose(crowd, circles);
        if (own.length < crowd.length && (own.length < 2 || reaches(own))) continue;
        for (const side of network.sides()) cuts.push(this.#row(side, own, target, end, circles));
        run.spend(10 * instance.graph.nodeCount);
      }
      network.flow.intake[target] = Infinity;
    }
    return cuts;
  }

  /** Each of `edges` that is too close, outside the circles, to all that have been taken before it. */
  #tooClose(edges: number[], circles: ApproachCircle[]): number[] {
    return grow([], edges, (a, b) => this.#proximity.areTooClose(a, b, circles));
  }

  /**
   * The row for the cut around `side`, without some of its edges of which any two are too close. Those of `crowd` are
   * left out first, and then as many others as fit with them.
   */
  #row(side: number[], crowd: number[], target: number, end: number, circles: ApproachCircle[]): Constraint {
    const { instance, variables, builder } = this.#model;
    const proximity = this.#proximity;
    const isInside = new Uint8Array(instance.graph.nodeCount);
    for (const node of side) isInside[node] = 1;
    const crosses = (edge: number): boolean =>
      isInside[instance.graph.source[edge]] !== isInside[instance.graph.target[edge]];
    const crossing = this.#edges.filter(crosses);
    const failed = this.#tooClose([...crowd.filter(crosses), ...crossing], circles);
    for (const edge of crossing) if (!failed.includes(edge)) builder.add(variables.ofEdge[edge], 1);
    builder.add(variables.ofProtected[target], -1);
    if (instance.root >= 0) return builder.atLeast(0);
    for (const [{ joint }, variable] of variables.ofStandIn) {
      const around = proximity.circlesAt(joint);
      if (this.#tooClose(failed, [...circles, ...around]).length < failed.length) builder.add(variable, 1);
    }
    return builder.add(variables.ofProtected[end], -1).atLeast(-1);
  }

  /** For a 0-1 point: a row for each node that it calls protected, and that has no routes apart within the ring limit. */
  #barrierCuts({ point: { x, y }, end, standIn, targets }: Round): Constraint[] {
    const { instance, variables, builder, run } = this.#model;
    const { graph, rules } = instance;
    const limit = rules?.maxRing ?? Infinity;
    const built = rules?.length.map((length, edge) => (x[edge] > 0.5 ? length : Infinity));
    const finder = new PairFinder(this.#proximity, built);
    const cuts = targets.flatMap((target) => {
      const { length, meeting, routes, isOpen, barrier } = finder.find(target, end, limit);
      // With no two routes at all, a connectivity cut is the better one.
      if (withinLimit(length, limit) || !(meeting || routes || isOpen)) return [];
      if (isOpen) throw new UndecidedNetwork();
      const isBehind = (node: number): boolean =>
        !barrier || (y[node] > 0.5 && barrier.side[node] !== barrier.side[end]);
      const exits = this.#edges.filter(
        (edge) => x[edge] < 0.5 && [graph.source[edge], graph.target[edge]].some(isBehind),
      );
      for (const edge of this.#keepNeeded(exits, target, end)) builder.add(variables.ofEdge[edge], 1);
      if (standIn) builder.add(variables.ofStandIn.get(standIn) as number, -1);
      return builder.add(variables.ofProtected[target], -1).atLeast(standIn ? -1 : 0);
    });
    run.spend(finder.work);
    return cuts;
  }

  /**
   * Without the edges `exits`, the target has no routes apart. This keeps only as many as that needs, by opening halves
   * of the list on trial. The far ones are tried first, so what is kept lies near the target.
   */
  #keepNeeded(exits: number[], target: number, end: number): number[] {
    const { instance, variables, global, run } = this.#model;
    const { graph, rules } = instance;
    const { length: own = graph.cost, maxRing = Infinity } = rules ?? {};
    const usable = own.map((value, edge) => (global.upper[variables.ofEdge[edge]] > 0 ? value : Infinity));
    const length = usable.slice();
    const keep = (edges: number[]): number[] => {
      for (const edge of edges) length[edge] = usable[edge];
      const finder = new PairFinder(this.#proximity, length);
      const found = finder.find(target, end, maxRing);
      run.spend(finder.work);
      if (!found.isOpen && !(found.routes && withinLimit(found.length, maxRing))) return [];
      for (const edge of edges) length[edge] = Infinity;
      const half = edges.length >> 1;
      return half === 0 || run.stopped ? edges : [...keep(edges.slice(0, half)), ...keep(edges.slice(half))];
    };
    const { distance } = dijkstra(graph, [target], own);
    const away = (edge: number): number => distance[graph.source[edge]] + distance[graph.target[edge]];
    return keep(exits.toSorted((a, b) => away(b) - away(a)));
  }
}

/** `members`, and then each of `candidates` that fits with all that have been taken. */
function grow(members: number[], candidates: number[], fit: (a: number, b: number) => boolean): number[] {
  for (const one of candidates) if (members.every((member) => member !== one && fit(member, one))) members.push(one);
  return members;
}
