/*
 * Separates the cuts that say "a node in the network has two disjoint routes to the anchor" (Grötschel, Monma and
 * Stoer, with node variables), by maximum flows on the support of an LP solution.
 */

import { type Cut, Separator, type Split } from "@biconnect/lp/kernel";
import type { Constraint } from "../model/constraint.js";
import type { Model } from "../model/model.js";
import type { LpPoint } from "./family.js";

/** On a dense graph only the most promising splits become rows, up to this many entries a round. */
const ENTRIES_PER_ROUND = 250_000;
const TINY_CAPACITY = 1e-3;

/** The cuts that define the problem: a 0-1 point that violates none is survivable. */
export class ConnectivityCuts {
  readonly #model: Model;
  readonly #separator: Separator;
  /** One node for each variable. */
  readonly #targets: number[];
  /** Those of the targets that stand for a terminal or a required node. Their cuts matter most. */
  readonly #terminals: number[];

  constructor(model: Model) {
    this.#model = model;
    this.#separator = new Separator(model.instance.graph, model.instance.connectivity);
    this.#targets = [...model.variables.node].filter((node) => node >= 0);
    const { ofNode } = model.variables;
    const { coreWeight, instance } = model;
    const wanted = new Set(ofNode.filter((_, node) => coreWeight[node] > 0 || instance.required[node] === 1));
    this.#terminals = this.#targets.filter((node) => wanted.has(ofNode[node]));
  }

  /** A used edge has both its ends: x_e ≤ y_v. Those that are violated by more than `tolerance`. */
  endRows({ x, y }: LpPoint, tolerance: number): Constraint[] {
    const { instance, variables, builder } = this.#model;
    const { edgeCount, source, target } = instance.graph;
    const rows: Constraint[] = [];
    for (let edge = 0; edge < edgeCount; edge++) {
      if (x[edge] < 1e-6) continue;
      for (const node of [source[edge], target[edge]]) {
        if (x[edge] - y[node] <= tolerance || variables.ofNode[node] === variables.ofEdge[edge]) continue;
        rows.push(builder.add(variables.ofNode[node], 1).add(variables.ofEdge[edge], -1).atLeast(0));
      }
    }
    return rows;
  }

  /**
   * Cuts between `anchor` and every other node, and those that keep an anchor that is no root from being a cut vertex.
   */
  separate(point: LpPoint, anchor: number, tolerance: number): Constraint[] {
    const { instance, run } = this.#model;
    const { x, y } = point;
    const rows = 4 * this.#terminals.length < this.#targets.length ? this.#sparseCuts(point, anchor, tolerance) : [];
    this.#separator.load(x, y);
    if (rows.length === 0) rows.push(...this.#cutsFrom(anchor, y, tolerance, this.#targets));
    if (instance.root < 0 && instance.connectivity === "vertex" && this.#isJunction(anchor, point)) {
      const second = this.#targets.reduce((best, node) => (node !== anchor && !(y[best] >= y[node]) ? node : best), -1);
      // Each part that the anchor's failure would cut off holds one of its neighbours.
      const { firstArc, arcHead } = instance.graph;
      const neighbours = [...new Set(arcHead.subarray(firstArc[anchor], firstArc[anchor + 1]))];
      if (second >= 0) rows.push(...this.#cutsFrom(second, y, tolerance, neighbours));
    }
    run.spend(this.#separator.takeWork());
    return rows;
  }

  /**
   * Where many nodes are no terminals, the LP dodges a cut by a detour through them. A tiny capacity on every edge
   * favours cuts of few edges, which leave fewer detours. It may hide a violated cut, so finding none proves nothing.
   */
  #sparseCuts({ x, y, isUsable }: LpPoint, anchor: number, tolerance: number): Constraint[] {
    const padded = x.map((value, edge) => (isUsable(this.#model.variables.ofEdge[edge]) ? value + TINY_CAPACITY : 0));
    this.#separator.load(
      padded,
      y.map((value) => value + 4 * TINY_CAPACITY),
    );
    return this.#cutsFrom(anchor, y, tolerance, this.#terminals);
  }

  #isJunction(node: number, { x, y }: LpPoint): boolean {
    const { firstArc, arcEdge } = this.#model.instance.graph;
    let degree = 0;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) degree += x[arcEdge[arc]];
    return degree > 2 * y[node] + 1e-6;
  }

  #cutsFrom(anchor: number, y: Float64Array, tolerance: number, targets: number[]): Constraint[] {
    const { quota } = this.#model.thresholds;
    const merit = ({ shortfall, side }: Split): number =>
      shortfall / Math.sqrt(Math.min(side.length, y.length - side.length));
    const splits = this.#separator.findSplits(anchor, targets, y, tolerance).sort((a, b) => merit(b) - merit(a));
    const rows: Constraint[] = [];
    let entries = 0;
    for (const split of splits) {
      const cut = this.#separator.toCut(split);
      rows.push(this.#row(cut, quota));
      entries += cut.edges.length + cut.side.length;
      if (entries > ENTRIES_PER_ROUND) break;
    }
    return rows;
  }

  #row(cut: Cut, quota: number): Constraint {
    const anchor = cut.root;
    const { builder, variables, coreWeight } = this.#model;
    const { ofEdge, ofNode } = variables;
    for (const edge of cut.edges) builder.add(ofEdge[edge], 1);
    for (const node of cut.nodes) builder.add(ofNode[node], 1);
    const weigh = (nodes: number[]): number => nodes.reduce((sum, node) => sum + coreWeight[node], 0);
    // A network that touches a side too light for the quota must cross the cut, whatever else it contains.
    const isLight = weigh(cut.side) + weigh(cut.through) < quota;
    if (isLight && cut.holdsRoot) return builder.add(ofNode[anchor], -cut.need).atLeast(0, quota);
    builder.add(ofNode[cut.target], -cut.need);
    if (anchor === this.#model.anchor) return builder.atLeast(0);
    return isLight ? builder.atLeast(0, quota) : builder.add(ofNode[anchor], -cut.need).atLeast(-cut.need);
  }
}
