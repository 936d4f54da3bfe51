import { pairsFromSource } from "@biconnect/flow/kernel";
import { dijkstra, type Instance, viableRegions } from "@biconnect/graph/kernel";
import { ROUNDING, type Thresholds } from "./thresholds.js";
import type { Variables } from "./variables.js";

/** A variable and its value, as 2 · variable + value. */
export type Fixing = number;

/** The values that each variable may still take, in the whole problem or at one node of the tree. */
export class Domain {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The fixings made since the last `copy`. */
  trail: Fixing[] = [];
  /** True once a variable has been fixed both ways, or no better network is left. */
  empty = false;
  readonly #instance: Instance;
  readonly #variables: Variables;

  constructor(instance: Instance, variables: Variables) {
    this.#instance = instance;
    this.#variables = variables;
    this.lower = new Float64Array(variables.count);
    this.upper = new Float64Array(variables.count).fill(1);
  }

  copy(other: Domain): void {
    this.lower.set(other.lower);
    this.upper.set(other.upper);
    this.empty = other.empty;
    this.trail = [];
  }

  isFree(variable: number): boolean {
    return this.lower[variable] < this.upper[variable];
  }

  fix(variable: number, value: number): void {
    if (this.isFree(variable)) {
      this.lower[variable] = this.upper[variable] = value;
      this.trail.push(2 * variable + value);
    } else if (this.lower[variable] !== value) this.empty = true;
  }

  /** Fixes each variable whose other value would lift the Lagrangian bound by more than `room`. */
  fixByReducedCost(reduced: Float64Array, room: number): void {
    for (let variable = 0; variable < reduced.length; variable++) {
      if (Math.abs(reduced[variable]) > room && this.isFree(variable)) {
        this.fix(variable, reduced[variable] > 0 ? 0 : 1);
      }
    }
  }

  /** Draws the consequences of the fixings: an answer lies within one region of what is left, and meets the quota. */
  propagate(thresholds: Thresholds): void {
    const { graph, weight } = this.#instance;
    const { ofEdge, ofNode } = this.#variables;
    const { lower, upper } = this;
    const active = new Uint8Array(graph.edgeCount);
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      const u = ofNode[graph.source[edge]];
      const v = ofNode[graph.target[edge]];
      active[edge] = upper[ofEdge[edge]] * upper[u] * upper[v];
      if (lower[ofEdge[edge]] === 0) continue;
      this.fix(u, 1);
      this.fix(v, 1);
    }
    const required = new Uint8Array(graph.nodeCount);
    for (let node = 0; node < graph.nodeCount; node++) required[node] = lower[ofNode[node]];
    const { quota } = thresholds;
    const regions = viableRegions({ ...this.#instance, required, objective: { kind: "quota", quota } }, active);
    if (regions.length === 0) this.empty = true;
    const usable = new Uint8Array(lower.length);
    for (const { edges, nodes } of regions) {
      for (const edge of edges) usable[ofEdge[edge]] = 1;
      for (const node of nodes) usable[ofNode[node]] = 1;
    }
    for (let variable = 0; variable < usable.length; variable++) if (!usable[variable]) this.fix(variable, 0);
    if (regions.length !== 1) return;
    const spare = regions[0].weight * (1 + ROUNDING) - quota;
    for (const node of regions[0].nodes) if (weight[node] > spare) this.fix(ofNode[node], 1);
  }

  /** Rules out what is too dear to be part of a better network, or too far from `anchor` (-1 for none). */
  excludeFar(thresholds: Thresholds, anchor: number): void {
    const { graph, connectivity } = this.#instance;
    const { ofEdge, ofNode } = this.#variables;
    const limit = thresholds.costLimit * (1 + ROUNDING);
    const cost = graph.cost.map((value, edge) => (this.upper[ofEdge[edge]] === 0 ? Infinity : value));
    const distance = anchor < 0 ? new Float64Array(graph.nodeCount) : dijkstra(graph, [anchor], cost).distance;
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      // Any edge of an answer lies on a closed trail through the anchor.
      if (distance[graph.source[edge]] + cost[edge] + distance[graph.target[edge]] <= limit) continue;
      this.fix(ofEdge[edge], 0);
      cost[edge] = Infinity;
    }
    if (anchor < 0) return;
    const pairs = pairsFromSource(graph, anchor, connectivity, cost).cost;
    for (let node = 0; node < graph.nodeCount; node++) {
      if (node !== anchor && pairs[node] > limit * (1 + 1e-9)) this.fix(ofNode[node], 0);
    }
  }
}
