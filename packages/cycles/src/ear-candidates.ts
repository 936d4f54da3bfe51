import { append, type CompactGraph } from "@biconnect/graph/kernel";
import { type Cycle, densityOf, isNontrivial, lessDense } from "./cycle.js";
import { closeEar, type Ear, replaceArcs } from "./lemma-3-1.js";

/** An ear, and what it saves in place of its arc when weight is worth the cycle's density. */
interface Candidate {
  readonly ear: number;
  readonly from: number;
  readonly gain: number;
}

/**
 * Lemma 3.1 for many ears at once. Where a long cycle needs an ear at every few nodes, one at a time would take
 * quadratic time. The caller knows ears by number, and builds only those that are taken. Two ears with no end in
 * common must have no node in common.
 */
export class EarCandidates {
  readonly #graph: CompactGraph;
  readonly #weight: Float64Array;
  readonly #cycle: Cycle;
  /** These are sums along the cycle, up to each place. */
  readonly #costBefore: Float64Array;
  readonly #weightBefore: Float64Array;
  /** The candidates, by the place at which their ear ends. */
  readonly #endingAt = new Map<number, Candidate[]>();
  /** The ear that makes the least dense cycle with its own arc, if that beats the whole cycle. */
  #shortcut = -1;
  #shortcutDensity: number;

  constructor(graph: CompactGraph, weight: Float64Array, cycle: Cycle) {
    this.#graph = graph;
    this.#weight = weight;
    this.#cycle = cycle;
    this.#costBefore = runningSums(graph.cost, cycle.edges);
    this.#weightBefore = runningSums(weight, cycle.nodes);
    this.#shortcutDensity = cycle.density;
  }

  /** Adds an ear between the places `from` and `to`, the lower first. Its weight leaves out its ends. */
  add(ear: number, from: number, to: number, cost: number, weight: number): void {
    const weightBefore = this.#weightBefore;
    const arcCost = this.#costBefore[to] - this.#costBefore[from];
    const gain = arcCost - cost + this.#cycle.density * (weight - (weightBefore[to] - weightBefore[from + 1]));
    if (gain > 0) append(this.#endingAt, to, { ear, from, gain });
    const density = densityOf(cost + arcCost, weight + weightBefore[to + 1] - weightBefore[from]);
    if (density >= this.#shortcutDensity) return;
    this.#shortcut = ear;
    this.#shortcutDensity = density;
  }

  /**
   * The least dense non-trivial cycle that the candidates were found to give. It is measured afresh, so may be no better.
   */
  best(build: (ear: number) => Ear): Cycle | undefined {
    const [graph, weight, cycle] = [this.#graph, this.#weight, this.#cycle];
    const shortened = this.#shortcut < 0 ? undefined : closeEar(graph, weight, cycle, build(this.#shortcut));
    const ears = this.#schedule().map(build);
    if (ears.length === 0) return shortened;
    const replaced = replaceArcs(graph, weight, cycle, ears);
    return isNontrivial(replaced, weight) ? lessDense(shortened, replaced) : shortened;
  }

  /** Weighted interval scheduling: the ears, in order, that gain most while their arcs share no node. */
  #schedule(): number[] {
    const { length } = this.#cycle.nodes;
    const gainBefore = new Float64Array(length + 1);
    const taken = new Map<number, Candidate>();
    for (let to = 0; to < length; to++) {
      gainBefore[to + 1] = gainBefore[to];
      for (const candidate of this.#endingAt.get(to) ?? []) {
        if (gainBefore[candidate.from] + candidate.gain <= gainBefore[to + 1]) continue;
        gainBefore[to + 1] = gainBefore[candidate.from] + candidate.gain;
        taken.set(to, candidate);
      }
    }
    const ears: number[] = [];
    for (let to = length - 1; to > 0; to--) {
      const candidate = taken.get(to);
      if (candidate === undefined) continue;
      ears.push(candidate.ear);
      to = candidate.from;
    }
    return ears.reverse();
  }
}

function runningSums(values: Float64Array, indices: number[]): Float64Array {
  const sums = new Float64Array(indices.length + 1);
  for (let i = 0; i < indices.length; i++) sums[i + 1] = sums[i] + values[indices[i]];
  return sums;
}
