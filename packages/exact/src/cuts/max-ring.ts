/*
 * The cuts of a ring limit L. A protected node t, with variable p_t, has two disjoint routes of total length at most L.
 *
 * - Flow cuts: the dual of the shortest flow of 2 · p_t (Benders) gives Σ μ_e · x_e ≥ K · p_t, where μ_e is the length
 *   that edge e would save and K the length by which the ring is too long without them. Coefficients are then rounded.
 * - Cover cuts: x(C) ≥ p_t for a minimal set C of edges that every short ring through t meets. A flow may average a
 *   long ring with a short one, and these do not.
 */

import { DisjointPaths } from "@biconnect/flow/kernel";
import { dijkstra, MinHeap, pairsFromSource } from "@biconnect/graph/kernel";
import { type Constraint, violation } from "../model/constraint.js";
import type { Model } from "../model/model.js";
import { ringLimit } from "../model/short-rings.js";
import type { CutFamily, LpPoint } from "./family.js";
import { RingFlow } from "./max-ring-flow.js";

/** A round ends once it has cuts and has done this much work. */
const WORK_PER_ROUND = 5e6;

/** Undefined if the instance has no ring limit. */
export function maxRingCuts(model: Model): CutFamily | undefined {
  const { rules } = model.instance;
  return rules?.maxRing === undefined ? undefined : new RingCuts(model, rules.length);
}

class RingCuts implements CutFamily {
  readonly #model: Model;
  readonly #length: Float64Array;
  readonly #limit: number;
  readonly #flow: RingFlow;
  readonly #paths: DisjointPaths;
  #work = 0;

  constructor(model: Model, length: Float64Array) {
    this.#model = model;
    this.#length = length;
    this.#limit = ringLimit(model.instance);
    this.#flow = new RingFlow(model.instance, length);
    this.#paths = new DisjointPaths(model.instance.graph, model.instance.connectivity);
  }

  separate(point: LpPoint, tolerance: number): Constraint[] {
    const { instance, variables, run, global } = this.#model;
    const { graph, root, connectivity } = instance;
    const { ofProtected, ofEdge } = variables;
    const { values, x } = point;
    const level = (node: number): number => values[ofProtected[node]];
    const ringsOn = (least: number): Float64Array =>
      pairsFromSource(
        graph,
        root,
        connectivity,
        this.#length.map((value, edge) => (x[edge] > least ? value : Infinity)),
      ).cost;
    const whole = ringsOn(1 - tolerance);
    const shortest = ringsOn(1e-7);
    const onePerVariable = new Map(Array.from(ofProtected, (variable, node) => [variable, node]));
    const targets = [...onePerVariable.values()]
      .filter(
        (node) =>
          node !== root && level(node) > 5 * tolerance && whole[node] > this.#limit && shortest[node] < Infinity,
      )
      .sort((a, b) => level(b) * shortest[b] - level(a) * shortest[a]);
    const open = this.#length.map((value, edge) => (global.upper[ofEdge[edge]] > 0 ? value : Infinity));
    const toRoot = dijkstra(graph, [root], open).distance;
    this.#flow.load(point);
    this.#work = 60 * graph.edgeCount;
    const cuts: Constraint[] = [];
    for (const target of targets) {
      if (this.#work > WORK_PER_ROUND * (cuts.length > 0 ? 1 : 4)) break;
      const usable = this.#usableLengths(target, open, toRoot);
      const found = [this.#flowCut(point, target, usable), this.#coverCut(point, target, usable, tolerance)];
      for (const cut of found) if (cut && violation(cut, values) > tolerance) cuts.push(cut);
    }
    run.spend(this.#work);
    return cuts;
  }

  /** The lengths of the `open` edges, and Infinity where an edge is too far off for a short ring through `target`. */
  #usableLengths(target: number, open: Float64Array, toRoot: Float64Array): Float64Array {
    const { graph } = this.#model.instance;
    const { distance } = dijkstra(graph, [target], open, this.#limit);
    this.#work += 12 * graph.edgeCount;
    return open.map((length, edge) => {
      const [u, v] = [graph.source[edge], graph.target[edge]];
      const route = length + Math.min(distance[u] + toRoot[v], distance[v] + toRoot[u]);
      return route + toRoot[target] <= this.#limit ? length : Infinity;
    });
  }

  #flowCut({ values, x, y }: LpPoint, target: number, usable: Float64Array): Constraint | undefined {
    const { instance, variables, builder } = this.#model;
    const { graph, root, connectivity } = instance;
    const { firstArc, arcHead, arcEdge, source } = graph;
    const flow = this.#flow;
    const level = values[variables.ofProtected[target]];
    const mean = flow.send(target, level);
    this.#work += flow.work;
    flow.work = 0;
    if (mean === undefined) return undefined;
    const top = flow.potential[2 * root];
    const potential = flow.potential.map((value) => Math.min(value, top));
    // A node outside the support gets the potential with which no edge into it saves any length.
    const heap = new MinHeap(graph.nodeCount);
    for (let node = 0; node < graph.nodeCount; node++) {
      if (flow.holds(node)) heap.push(node, potential[2 * node + 1]);
      else potential.fill(top, 2 * node, 2 * node + 2);
    }
    while (heap.size > 0) {
      const node = heap.pop();
      for (let arc = firstArc[node]; arc < firstArc[node + 1] && node !== root; arc++) {
        const [head, through] = [arcHead[arc], potential[2 * node + 1] + usable[arcEdge[arc]]];
        if (flow.holds(head) || through >= potential[2 * head]) continue;
        potential.fill(through, 2 * head, 2 * head + 2);
        heap.push(head, through);
      }
    }
    this.#work += 20 * graph.edgeCount;
    let excess = 2 * top - this.#limit - 1e-9 * top;
    const savings = new Map<number, number>();
    const save = (variable: number, value: number, amount: number): void => {
      if (!(amount > 0)) return;
      if (value >= level - 1e-9 || amount < 1e-9 * top) excess -= amount;
      else savings.set(variable, (savings.get(variable) ?? 0) + amount);
    };
    const saving = (from: number, to: number): number =>
      from === root || to === target ? 0 : potential[2 * to] - potential[2 * from + 1];
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      const [u, v] = [source[edge], graph.target[edge]];
      save(variables.ofEdge[edge], x[edge], Math.max(saving(u, v), saving(v, u)) - usable[edge]);
    }
    for (let node = 0; node < graph.nodeCount; node++) {
      if (node === root || node === target) continue;
      const amount = potential[2 * node + 1] - potential[2 * node];
      if (connectivity === "vertex") save(variables.ofNode[node], y[node], amount);
      else if (amount > 0) excess -= 2 * amount;
    }
    if (excess <= 0) return undefined;
    let best: { shortfall: number; round(amount: number): number } = { shortfall: -Infinity, round: () => 0 };
    const steps = [
      0,
      ...new Set(
        [...savings].flatMap(([variable, amount]) => (values[variable] > 1e-7 && amount < excess ? [amount] : [])),
      ),
    ];
    for (const step of steps) {
      const ratio = excess / step;
      const rest = ratio - Math.floor(ratio);
      if (step > 0 && rest < 1e-3 && rest > 0) continue;
      // Mixed-integer rounding (Nemhauser and Wolsey), scaled so that the right-hand side is 1.
      const rounded = (value: number): number =>
        Math.floor(value) + Math.min(1, (value - Math.floor(value)) / (rest || 1));
      const round = (amount: number): number =>
        Math.min(1, step === 0 ? amount / excess : rounded(amount / step) / Math.ceil(ratio));
      let shortfall = level;
      for (const [variable, amount] of savings) shortfall -= round(amount) * values[variable];
      if (shortfall > best.shortfall) best = { shortfall, round };
    }
    for (const [variable, amount] of savings) builder.add(variable, Math.ceil(best.round(amount) * 1024) / 1024);
    return builder.add(variables.ofProtected[target], -1).atLeast(0);
  }

  #coverCut({ values, x }: LpPoint, target: number, usable: Float64Array, tolerance: number): Constraint | undefined {
    const { instance, variables, builder } = this.#model;
    const level = values[variables.ofProtected[target]];
    const edges = [...usable.keys()].filter((edge) => usable[edge] < Infinity);
    const length = usable.map((value, edge) => (x[edge] > 1e-7 ? value : Infinity));
    const shortRing = (): number[] | undefined => {
      const before = this.#paths.work;
      const ring = this.#paths.between(target, instance.root, 2, length);
      this.#work += 50 + this.#paths.work - before;
      return ring && ring.cost <= this.#limit ? ring.paths.flat() : undefined;
    };
    const cost = instance.graph.cost;
    const block = (isCandidate: (edge: number) => boolean, most: number): number[] | undefined => {
      const blocked: number[] = [];
      let sum = 0;
      for (let ring = shortRing(); ring; ring = shortRing()) {
        const edge = ring.filter(isCandidate).reduce((a, b) => ((x[b] - x[a] || cost[a] - cost[b]) < 0 ? b : a));
        sum += x[edge];
        if (sum > most || blocked.push(edge) > 60) return undefined;
        length[edge] = Infinity;
      }
      return blocked
        .sort((a, b) => x[b] - x[a] || cost[a] - cost[b])
        .filter((edge) => {
          length[edge] = usable[edge];
          if (!shortRing()) return false;
          length[edge] = Infinity;
          return true;
        });
    };
    const used = block(() => true, 2 * level);
    if (!used || used.reduce((sum, edge) => sum + x[edge], 0) > level - tolerance) return undefined;
    for (const edge of edges) if (x[edge] <= 1e-7) length[edge] = usable[edge];
    const unused = block((edge) => x[edge] <= 1e-7, Infinity);
    if (!unused) return undefined;
    for (const variable of new Set([...used, ...unused].map((edge) => variables.ofEdge[edge])))
      builder.add(variable, 1);
    return builder.add(variables.ofProtected[target], -1).atLeast(0);
  }
}
