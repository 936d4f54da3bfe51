/*
 * Chooses how to split a subproblem, by reliability branching (Achterberg, Koch and Martin): a variable is judged by
 * how much branching on it has raised the bound so far, and one without a record is first tried for a few iterations.
 */

import type { Model } from "../model/model.js";
import type { Relaxation } from "../model/relaxation.js";
import { isFractional } from "../model/variables.js";
import type { Snapshot } from "../model/working-lp.js";

/** Nodes are preferred by this factor, since fixing one also brings new cuts, which looking ahead does not see. */
const NODE_PREFERENCE = 4;
const MOST_CANDIDATES = 20;
const MOST_PROBES = 3;
const PROBE_ITERATIONS = 30;

/** Keeps the pseudo-costs, and chooses the variable to branch on. */
export class Brancher {
  readonly #model: Model;
  readonly #relaxation: Relaxation;
  /** Per fixing: the sum of the gains in the bound for each unit of change, and their number. */
  readonly #gain: Float64Array;
  readonly #count: Int32Array;
  /** The same over all edge variables, and over all node variables. */
  readonly #overall = [0, 1, 2, 3].map(() => ({ gain: 0, count: 0 }));

  constructor(model: Model, relaxation: Relaxation) {
    this.#model = model;
    this.#relaxation = relaxation;
    this.#gain = new Float64Array(2 * model.variables.count);
    this.#count = new Int32Array(2 * model.variables.count);
  }

  /** Learns that a fixing, which moved its variable by `change`, raised the bound by `gain`. */
  record(fixing: number, change: number, gain: number): void {
    if (change < 1e-3 || !Number.isFinite(gain)) return;
    const rate = Math.max(0, gain) / change;
    const overall = this.#overallOf(fixing);
    this.#gain[fixing] += rate;
    this.#count[fixing]++;
    overall.gain += rate;
    overall.count++;
  }

  #overallOf(fixing: number): { gain: number; count: number } {
    return this.#overall[(this.#model.variables.isAboutNode[fixing >> 1] ? 2 : 0) + (fixing & 1)];
  }

  #rate(fixing: number): number {
    if (this.#count[fixing] > 0) return this.#gain[fixing] / this.#count[fixing];
    const { gain, count } = this.#overallOf(fixing);
    return count > 0 ? gain / count : 1;
  }

  /** The node to try next as the anchor: the one that the LP uses most. -1 if every node is fixed. */
  chooseAnchor(): number {
    const { variables, local, instance } = this.#model;
    const { firstArc } = instance.graph;
    const { point } = this.#relaxation;
    let best = -1;
    let bestMerit = -1;
    for (const node of variables.node) {
      if (node < 0 || !local.isFree(variables.ofNode[node])) continue;
      const merit = point[variables.ofNode[node]] + 1e-4 * (firstArc[node + 1] - firstArc[node]);
      if (merit > bestMerit) [best, bestMerit] = [node, merit];
    }
    return best;
  }

  /**
   * A free variable to branch on, or -1 if there is none. `fixed` says that looking ahead has ruled a branch out,
   * so the node should be solved again.
   */
  async choose(snapshot: Snapshot): Promise<number | "fixed"> {
    const { local, variables, thresholds, run } = this.#model;
    const relaxation = this.#relaxation;
    const { point, bound } = relaxation;
    const room = thresholds.cutoff - bound;
    const floor = 1e-4 * (Number.isFinite(room) ? room : 1);
    const merit = (variable: number, down: number, up: number): number =>
      Math.max(Math.min(down, room), floor) *
      Math.max(Math.min(up, room), floor) *
      (variables.isAboutNode[variable] ? NODE_PREFERENCE : 1);
    const candidates = relaxation.lp.variables
      .filter((variable) => local.isFree(variable) && isFractional(point[variable]))
      .map((variable) => {
        const down = this.#rate(2 * variable) * point[variable];
        return { variable, merit: merit(variable, down, this.#rate(2 * variable + 1) * (1 - point[variable])) };
      })
      .sort((a, b) => b.merit - a.merit);
    if (candidates.length === 0) return this.#mostDoubtful();

    let best = { variable: candidates[0].variable, merit: -1 };
    let probes = 0;
    for (const candidate of candidates.slice(0, MOST_CANDIDATES)) {
      const { variable } = candidate;
      const isKnown = Math.min(this.#count[2 * variable], this.#count[2 * variable + 1]) > 0;
      if (!isKnown) {
        if (probes++ >= MOST_PROBES || run.stopped) continue;
        const gains: number[] = [];
        for (const value of [0, 1]) {
          const estimate = await relaxation.probe(variable, value, PROBE_ITERATIONS);
          relaxation.lp.setBasis(snapshot);
          this.record(2 * variable + value, Math.abs(value - point[variable]), Math.min(estimate - bound, room));
          if (estimate === Infinity) {
            local.fix(variable, 1 - value);
            return "fixed";
          }
          gains.push(estimate - bound);
        }
        candidate.merit = merit(variable, gains[0], gains[1]);
      }
      if (candidate.merit > best.merit) best = candidate;
    }
    return best.variable;
  }

  /**
   * The free variable that accounts for most of the distance between the LP's value and its proved bound. It is needed
   * when an integral solution does not settle a subproblem, as happens with numbers of very different sizes.
   */
  #mostDoubtful(): number {
    const { reduced, point } = this.#relaxation;
    let best = -1;
    let bestDoubt = -1;
    for (let variable = 0; variable < point.length; variable++) {
      const doubt = Math.abs(reduced[variable] * (point[variable] - (reduced[variable] > 0 ? 0 : 1))) || 0;
      if (doubt > bestDoubt && this.#model.local.isFree(variable)) [best, bestDoubt] = [variable, doubt];
    }
    return best;
  }
}
