import type { Connectivity } from "@biconnect/graph";
import type { CompactGraph } from "@biconnect/graph/kernel";
import { type Cut, Separator } from "../separator.js";
import type { CutProgram, RunControl } from "./cut-program.js";

/** The capacity added to every edge, as a fraction of the highest level. */
const TIE_BREAK = 1e-3;

/** On a complete graph a cut has up to n²/4 edges, so a round takes only so many. */
const ENTRIES_PER_ROUND = 1e6;

/** Each of `targets` sends twice its `level` to every root, less the fraction `tolerance`. */
export interface Demand {
  readonly roots: readonly number[];
  readonly targets: readonly number[];
  readonly level: Float64Array;
  readonly tolerance: number;
}

/** Finds the cuts that the solution of a program violates, and prefers those with few edges. */
export class SparseCuts {
  readonly #separator: Separator;
  readonly #program: CutProgram;
  readonly #control: RunControl;
  readonly #capacity: Float64Array;

  constructor(graph: CompactGraph, connectivity: Connectivity, program: CutProgram, control: RunControl) {
    this.#separator = new Separator(graph, connectivity);
    this.#program = program;
    this.#control = control;
    this.#capacity = new Float64Array(graph.edgeCount);
  }

  /**
   * A tiny capacity on every edge breaks ties between minimum cuts in favour of short rows. It can hide a violated
   * cut, so an empty result is confirmed without it. `nodeCapacity` further limits what passes through each node.
   */
  find({ roots, targets, level, tolerance }: Demand, nodeCapacity?: Float64Array): Cut[] {
    const program = this.#program;
    const capacity = this.#capacity;
    const highest = targets.reduce((most, node) => Math.max(most, level[node]), 0);
    for (const added of [TIE_BREAK * highest, 0]) {
      for (let edge = 0; edge < capacity.length; edge++) {
        capacity[edge] = program.holds(edge) ? program.values[edge] + added : 0;
      }
      this.#separator.load(capacity, nodeCapacity);
      const cuts: Cut[] = [];
      let entries = 0;
      for (const split of roots.flatMap((root) => this.#separator.findSplits(root, targets, level, tolerance))) {
        const cut = this.#separator.toCut(split);
        cuts.push(cut);
        entries += cut.edges.length + cut.side.length;
        if (entries > ENTRIES_PER_ROUND) break;
      }
      if (this.#control.spend(this.#separator.takeWork()) || cuts.length > 0) return cuts;
    }
    return [];
  }
}
