/*
 * The cuts of spurs. With a for the arcs of spurs, x for the edges of the core and s_t for "site t is served":
 *
 * - Directed cuts: a(δ⁺(S)) + x(δ(S)) / 2 ≥ s_t, on the arcs that the spur of t can use. With no core these are the
 *   bidirected cuts of the Steiner tree (Wong; Koch and Martin).
 * - Length cuts: every short route from t to a protected node uses one of a set of arcs, or ends at one of a set of
 *   nodes. They are Dahl's jump inequalities, with distances taken from the LP's solution.
 * - End rows: a spur leads to a node that is in the core or hangs from a third one.
 */

import { reverseArcs, type SpurCandidates } from "../model/candidates.js";
import type { Constraint } from "../model/constraint.js";
import type { Model } from "../model/model.js";
import { mayCoreBeUnprotected } from "../model/variables.js";
import type { CutFamily, LpPoint } from "./family.js";
import { buildSpurNetwork, type SpurNetwork } from "./spur-network.js";

/** This much is added to each usable arc at first, which favours cuts of few arcs. */
const TINY_CAPACITY = 1e-4;
/** A round ends once it has cuts and has done this much work. */
const WORK_PER_ROUND = 1e7;

/** Undefined if no site may have a spur. */
export function maxSpurCuts(model: Model): CutFamily | undefined {
  const limits = model.instance.rules?.maxSpur;
  return model.spurs && limits && new SpurCuts(model, model.spurs, limits);
}

class SpurCuts implements CutFamily {
  readonly #model: Model;
  readonly #spurs: SpurCandidates;
  readonly #limits: Float64Array;
  readonly #reverse: Int32Array;
  readonly #layers: SpurNetwork;

  constructor(model: Model, spurs: SpurCandidates, limits: Float64Array) {
    this.#model = model;
    this.#spurs = spurs;
    this.#limits = limits;
    this.#reverse = reverseArcs(model.instance.graph);
    this.#layers = buildSpurNetwork(model);
  }

  separate(point: LpPoint, tolerance: number): Constraint[] {
    const { values } = point;
    const level = (site: number): number => values[this.#model.variables.ofServed[site]];
    const isLimited = (site: number): boolean => this.#limits[site] < Infinity;
    const sites = this.#spurs.sites.filter((site) => level(site) > tolerance);
    sites.sort((a, b) => Number(isLimited(b)) - Number(isLimited(a)) || level(b) - level(a));
    const padded = (variable: number): number => values[variable] + (point.isUsable(variable) ? TINY_CAPACITY : 0);
    let cuts = this.#directedCuts(point, padded, sites, tolerance);
    // The padding may hide a violated cut.
    if (cuts.length === 0) cuts = this.#directedCuts(point, (variable) => values[variable], sites, tolerance);
    const lengthCuts = sites.filter(isLimited).flatMap((site) => this.#lengthCut(values, site, tolerance) ?? []);
    return [...cuts, ...lengthCuts, ...this.#endRows(values, tolerance)];
  }

  /** `sites` has those with a limit first, since the others serve as sinks once they are done. */
  #directedCuts(
    point: LpPoint,
    capacity: (variable: number) => number,
    sites: number[],
    tolerance: number,
  ): Constraint[] {
    const { instance, variables, builder, thresholds, run } = this.#model;
    const { network, graphArcs, sinks } = this.#layers;
    const { routes } = this.#spurs;
    const { nodeCount } = instance.graph;
    const { quota } = thresholds;
    const isWithinLimit = (index: number): boolean =>
      index >= graphArcs.length || routes.allows(network.arcs[index].tail, graphArcs[index]);
    network.load(capacity);
    // A node of the core passes on as much as its value, or else a connectivity cut is violated.
    network.flow.intake.fill(0).set(point.y, nodeCount);
    for (const sink of sinks) network.flow.intake[sink] = Infinity;
    const cuts: Constraint[] = [];
    for (const site of sites) {
      if (cuts.length > 0 && network.flow.work > WORK_PER_ROUND) break;
      const served = variables.ofServed[site];
      const demand = point.values[served] - tolerance;
      const isLimited = this.#limits[site] < Infinity;
      if (isLimited && point.y[site] >= demand) continue;
      if (isLimited) routes.search(site);
      network.flow.work += isLimited ? 20 * routes.reached.length : 0;
      for (const side of network.canSend(site, demand, isLimited ? isWithinLimit : undefined) ? [] : network.sides()) {
        for (const { variable, share } of network.crossing(side)) builder.add(variable, 2 * share);
        // If the quota cannot be met without a site on this side, some flow crosses whichever site that is.
        const isNeeded = !isLimited && this.#weightOutside(side) < quota;
        cuts.push(isNeeded ? builder.atLeast(2, quota) : builder.add(served, -2).atLeast(0));
      }
      if (!isLimited) network.flow.intake[site] = Infinity;
    }
    run.spend(network.flow.work);
    network.flow.work = 0;
    return cuts;
  }

  #weightOutside(side: number[]): number {
    const weight = this.#model.instance.weight.slice();
    for (const node of side) if (node < weight.length) weight[node] = 0;
    return weight.reduce((sum, value) => sum + value, 0) * (1 + 1e-9);
  }

  /** Sends flow from `site` along short routes, greedily. If it falls short, what blocks the rest is the cut. */
  #lengthCut(values: Float64Array, site: number, tolerance: number): Constraint | undefined {
    const { instance, variables, builder, run } = this.#model;
    const { firstArc, arcHead, arcEdge } = instance.graph;
    const { ofEdge, ofSpur, ofProtected, ofServed } = variables;
    const { routes } = this.#spurs;
    // Where a node of the core may be unprotected, a spur may go on along the core.
    const alongCore = Number(mayCoreBeUnprotected(instance));
    const [arcFlow, endFlow] = [new Map<number, number>(), new Map<number, number>()];
    const arcRoom = (arc: number): number =>
      values[ofSpur[arc]] + alongCore * values[ofEdge[arcEdge[arc]]] - (arcFlow.get(arc) ?? 0);
    const endRoom = (node: number): number => values[ofProtected[node]] - (endFlow.get(node) ?? 0);
    for (let left = values[ofServed[site]] - tolerance; left > 1e-9; ) {
      routes.search(site, (arc) => arcRoom(arc) > 1e-9);
      run.spend(30 * routes.reached.length);
      const end = routes.reached.find((node) => endRoom(node) > 1e-9);
      if (end === undefined) {
        for (const node of routes.reached) {
          builder.add(ofProtected[node], 1);
          for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
            if (routes.shortens(node, arc)) builder.add(ofSpur[arc], 1).add(ofEdge[arcEdge[arc]], alongCore);
          }
        }
        return builder.add(ofServed[site], -1).atLeast(0);
      }
      const route: number[] = [];
      for (let at = end; at !== site; at = arcHead[this.#reverse[routes.lastArc[at]]]) route.push(routes.lastArc[at]);
      const amount = route.reduce((least, arc) => Math.min(least, arcRoom(arc)), endRoom(end));
      for (const arc of route) arcFlow.set(arc, (arcFlow.get(arc) ?? 0) + amount);
      endFlow.set(end, (endFlow.get(end) ?? 0) + amount);
      left -= amount;
    }
    return undefined;
  }

  #endRows(values: Float64Array, tolerance: number): Constraint[] {
    const { instance, variables, builder } = this.#model;
    const { nodeCount, firstArc, arcEdge } = instance.graph;
    const { ofEdge, ofNode, ofSpur } = variables;
    const rows: Constraint[] = [];
    for (let node = 0; node < nodeCount; node++) {
      if (node === instance.root) continue;
      let presence = values[ofNode[node]];
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) presence += values[ofSpur[arc]];
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const [leaving, entering, core] = [ofSpur[arc], ofSpur[this.#reverse[arc]], ofEdge[arcEdge[arc]]];
        if (values[entering] === 0 || values[leaving] + values[entering] + values[core] <= presence + tolerance)
          continue;
        builder.addAll(ofSpur.subarray(firstArc[node], firstArc[node + 1]), 1).add(ofNode[node], 1);
        rows.push(builder.addAll([leaving, entering, core], -1).atLeast(0));
      }
    }
    return rows;
  }
}
