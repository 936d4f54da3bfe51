// The problem is to find a perfect matching of least cost, and this is Edmonds' blossom algorithm. Costs must be whole
// and at least 0, and a perfect matching must exist. One alternating tree grows at a time, so a search takes time in
// proportion to what it reaches.

import type { CompactGraph } from "@biconnect/graph/kernel";
import { type Blossom, Blossoms, Label, nodesOf } from "./blossoms.js";
import { EventQueue } from "./event-queue.js";

/** Marks the edges of a perfect matching of least cost. */
export function cheapestPerfectMatching(graph: CompactGraph, cost: bigint[]): Uint8Array {
  return new Matcher(graph, cost).solve();
}

class Matcher {
  readonly #graph: CompactGraph;
  /** The costs are doubled, which keeps every dual value whole. */
  readonly #cost: bigint[];
  readonly #blossoms: Blossoms;
  /** Arcs that will become tight, and inner blossoms whose dual value will reach 0. Entries may be out of date. */
  #events = new EventQueue<number | Blossom>();
  /** How far the dual values have moved in the current search. */
  #time = 0n;
  #labelled: Blossom[] = [];

  constructor(graph: CompactGraph, cost: bigint[]) {
    this.#graph = graph;
    this.#cost = cost.map((own) => (own === 0n ? own : 2n * own));
    this.#blossoms = new Blossoms(graph.nodeCount);
  }

  solve(): Uint8Array {
    const { nodeCount, edgeCount } = this.#graph;
    const blossoms = this.#blossoms;
    for (let arc = 0; arc < 2 * edgeCount; arc += 2) {
      const [from, to] = [this.#from(arc), this.#from(arc ^ 1)];
      if (from.matched >= 0 || to.matched >= 0 || from === to || this.#cost[arc >> 1] > 0n) continue;
      from.matched = arc;
      to.matched = arc ^ 1;
    }
    for (let node = 0; node < nodeCount; node++) {
      if (blossoms.around(node).matched < 0) this.#search(blossoms.around(node));
    }
    const matching = new Uint8Array(edgeCount);
    for (let node = 0; node < nodeCount; node++) {
      for (let around = blossoms.around(node); around.size > 1; around = blossoms.around(node)) {
        blossoms.expand(around, this.#tail(around.matched));
      }
      matching[blossoms.around(node).matched >> 1] = 1;
    }
    return matching;
  }

  /** Grows a tree from an unmatched blossom until it meets another. */
  #search(root: Blossom): void {
    this.#events = new EventQueue();
    this.#labelled = [];
    this.#time = 0n;
    this.#makeOuter(root);
    for (let entry = this.#events.next(); entry; entry = this.#events.next()) {
      const { time, item } = entry;
      if (typeof item === "number" ? this.#tightAt(item) !== time : item.label !== Label.inner) continue;
      this.#time = time;
      if (typeof item !== "number") this.#expand(item);
      else if (this.#from(item ^ 1).label === Label.outer) this.#shrink(item);
      else if (this.#from(item ^ 1).matched >= 0) this.#grow(item);
      else {
        this.#augment(item);
        for (const blossom of this.#labelled) this.#blossoms.relabel(blossom, Label.free, time);
        return;
      }
    }
    throw new Error("The graph has no perfect matching.");
  }

  #grow(arc: number): void {
    const inner = this.#from(arc ^ 1);
    this.#makeInner(inner, arc ^ 1);
    this.#makeOuter(this.#from(inner.matched ^ 1));
  }

  /** Flips the path from the root that ends with `last`. The insides of blossoms are put right when they expand. */
  #augment(last: number): void {
    for (let arc = last; ; ) {
      const outer = this.#from(arc);
      const old = outer.matched;
      this.#from(arc ^ 1).matched = arc ^ 1;
      outer.matched = arc;
      if (old < 0) return;
      arc = this.#from(old ^ 1).toParent ^ 1;
    }
  }

  /** Shrinks the odd ring that `arc` closes in the tree. */
  #shrink(arc: number): void {
    const up = (blossom: Blossom): number => (blossom.label === Label.outer ? blossom.matched : blossom.toParent);
    // The two ends climb in turn, so that neither goes far beyond the place where they meet.
    const sides = [[this.#from(arc)], [this.#from(arc ^ 1)]];
    const seen = new Set(sides.flat());
    let base: Blossom | undefined;
    for (let turn = 0; base === undefined; turn ^= 1) {
      const step = up(sides[turn][sides[turn].length - 1]);
      if (step < 0) continue;
      const parent = this.#from(step ^ 1);
      if (seen.has(parent)) base = parent;
      seen.add(parent);
      sides[turn].push(parent);
    }
    const [down, back] = sides.map((side) => side.slice(0, side.indexOf(base)));
    const children = [base, ...down.reverse(), ...back];
    const links = [...down.map((child) => up(child) ^ 1), arc, ...back.map(up)];
    const newlyOuter = children.filter((child) => child.label === Label.inner);
    for (const child of children) this.#blossoms.relabel(child, Label.free, this.#time);
    const blossom = this.#blossoms.shrink(children, links);
    blossom.matched = base.matched;
    this.#label(blossom, Label.outer);
    for (const child of newlyOuter) this.#schedule(child, 0);
  }

  /** Replaces an inner blossom by the even path round its ring. Its other children leave the tree. */
  #expand(blossom: Blossom): void {
    const { children, links } = blossom;
    this.#blossoms.relabel(blossom, Label.free, this.#time);
    const base = this.#blossoms.expand(blossom, this.#tail(blossom.matched));
    const wrap = (index: number): number => (index + children.length) % children.length;
    let index = children.indexOf(this.#from(blossom.toParent));
    const step = wrap(index - base) % 2 === 1 ? 1 : -1;
    this.#makeInner(children[index], blossom.toParent);
    while (index !== base) {
      const mate = wrap(index + step);
      index = wrap(mate + step);
      this.#makeInner(children[index], step === 1 ? links[mate] ^ 1 : links[index]);
      this.#makeOuter(children[mate]);
    }
    for (const child of children) if (child.label === Label.free) this.#schedule(child, 1);
  }

  #makeOuter(blossom: Blossom): void {
    this.#label(blossom, Label.outer);
    this.#schedule(blossom, 0);
  }

  #makeInner(blossom: Blossom, toParent: number): void {
    this.#label(blossom, Label.inner);
    blossom.toParent = toParent;
    if (blossom.size > 1) this.#events.add(blossom.dual, blossom);
  }

  #label(blossom: Blossom, label: Label): void {
    this.#blossoms.relabel(blossom, label, this.#time);
    this.#labelled.push(blossom);
  }

  /** Puts on the queue the arcs that leave a blossom, or with `reversed` those that enter it. */
  #schedule(blossom: Blossom, reversed: 0 | 1): void {
    const { firstArc, arcEdge, target } = this.#graph;
    for (const node of nodesOf(blossom)) {
      for (let slot = firstArc[node]; slot < firstArc[node + 1]; slot++) {
        const arc = (2 * arcEdge[slot] + Number(target[arcEdge[slot]] === node)) ^ reversed;
        const time = this.#tightAt(arc);
        if (time !== undefined) this.#events.add(time, arc);
      }
    }
  }

  /** When an arc out of an outer blossom loses its slack, if the labels stay as they are. */
  #tightAt(arc: number): bigint | undefined {
    const from = this.#from(arc);
    const to = this.#from(arc ^ 1);
    if (from === to || from.label !== Label.outer || to.label === Label.inner) return undefined;
    const blossoms = this.#blossoms;
    const slack = this.#cost[arc >> 1] - blossoms.potential(this.#tail(arc)) - blossoms.potential(this.#tail(arc ^ 1));
    return to.label === Label.outer ? slack / 2n : slack;
  }

  #tail(arc: number): number {
    return arc & 1 ? this.#graph.target[arc >> 1] : this.#graph.source[arc >> 1];
  }

  /** The outermost blossom that `arc` leaves. */
  #from(arc: number): Blossom {
    return this.#blossoms.around(this.#tail(arc));
  }
}
