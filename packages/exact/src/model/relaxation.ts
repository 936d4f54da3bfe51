import { dualBound } from "@biconnect/lp/kernel";
import { baseRows } from "./base-rows.js";
import type { Constraint } from "./constraint.js";
import type { Model } from "./model.js";
import { type LinearScore, linearScore } from "./objective.js";
import { forEachUse } from "./variables.js";
import { type Snapshot, WorkingLp } from "./working-lp.js";

/** `pruned` is proved: the node holds no better network. After `failed` nothing is known but `bound`. */
export type RelaxationStatus = "solved" | "pruned" | "failed";

const NEAREST_EDGES = 5;
const ROUNDS_SLACK_BEFORE_REMOVAL = 2;

/** The LP relaxation at the node in hand, over all variables: those that HiGHS lacks are priced in. */
export class Relaxation {
  /** The last solution, per variable. */
  readonly point: Float64Array;
  /** A proved bound on the score at the node, and the reduced costs that go with it, in units of the score. */
  bound = -Infinity;
  readonly reduced: Float64Array;
  /** The slack of each of `rows` at `point`. */
  slack: Float64Array = new Float64Array(0);
  readonly #model: Model;
  #lp: WorkingLp | undefined;
  #score: LinearScore;
  #base = new Set<Constraint>();
  /** The score to beat and the number of global fixings when the scale was last checked. */
  #checked = "";
  readonly #slackRounds = new Map<Constraint, number>();

  constructor(model: Model) {
    this.#model = model;
    this.#score = linearScore(model);
    this.point = new Float64Array(model.variables.count);
    this.reduced = new Float64Array(model.variables.count);
  }

  get lp(): WorkingLp {
    return this.#lp as WorkingLp;
  }

  /** The rows that the LP holds. There are none before it is built. */
  get rows(): Constraint[] {
    return this.#lp?.rows ?? [];
  }

  /** Builds the LP, or builds it anew if many of its columns have been ruled out or its scale no longer fits. */
  async refresh(): Promise<void> {
    const { global, thresholds } = this.#model;
    const old = this.#lp;
    const state = `${thresholds.score} ${global.trail.length}`;
    if (state === this.#checked) return;
    this.#checked = state;
    const score = linearScore(this.#model);
    const alive = old?.variables.filter((variable) => global.upper[variable] > 0) ?? this.#firstVariables();
    if (old && alive.length > 0.8 * old.variables.length && score.scale < 64 * this.#score.scale) return;
    const snapshot = old?.snapshot();
    const cuts = old?.rows.filter((row) => !this.#base.has(row)) ?? [];
    this.dispose();
    this.#score = score;
    this.#base = new Set(baseRows(this.#model));
    this.#lp = await WorkingLp.create(this.#score.cost);
    this.#lp.addVariables(alive);
    this.#lp.addRows([...this.#base, ...cuts]);
    if (snapshot) this.#lp.setBasis(snapshot);
  }

  /** The nodes, each node's cheapest edges, and the best network. */
  #firstVariables(): number[] {
    const { instance, variables, global, run } = this.#model;
    const { nodeCount, firstArc, arcEdge, cost } = instance.graph;
    const isChosen = new Uint8Array(instance.graph.edgeCount);
    for (const edge of run.best?.edges ?? []) isChosen[edge] = 1;
    for (let node = 0; node < nodeCount; node++) {
      const edges = arcEdge.slice(firstArc[node], firstArc[node + 1]).sort((a, b) => cost[a] - cost[b]);
      for (const edge of edges.subarray(0, NEAREST_EDGES)) isChosen[edge] = 1;
    }
    const isFirst = variables.isAboutNode.slice();
    forEachUse(instance.graph, variables, (edge, variable) => {
      isFirst[variable] |= isChosen[edge];
    });
    return [...isFirst.keys()].filter((variable) => isFirst[variable] && global.upper[variable] > 0);
  }

  /** Solves the LP under the local domain, pricing until no missing variable would help. */
  async solve(): Promise<RelaxationStatus> {
    const { run, thresholds, local } = this.#model;
    const { lp } = this;
    for (let trustCutoff = true; ; ) {
      lp.addVariables(local.trail.filter((fixing) => fixing & 1).map((fixing) => fixing >> 1));
      lp.setBounds(local);
      const status = await lp.program.solve(run, { cutoff: trustCutoff ? this.#lpCutoff() : Infinity });
      if (status === "infeasible") {
        this.bound = -Infinity;
        if (this.#provesInfeasible()) return "pruned";
        if (this.#price(1e-9)) continue;
        return "failed";
      }
      const { values, rowValues, duals } = lp.program.solution();
      this.bound = this.#boundFrom(duals);
      if (this.bound > thresholds.cutoff) return "pruned";
      if (status === "unfinished") return "failed";
      if (this.#price(1e-7 / this.#score.scale)) continue;
      if (status === "optimal") {
        this.point.fill(0);
        for (let column = 0; column < values.length; column++) this.point[lp.variables[column]] = values[column];
        this.slack = rowValues.map((value, index) => value - lp.rows[index].lower);
        return "solved";
      }
      if (!trustCutoff) return "failed";
      trustCutoff = false;
    }
  }

  /**
   * Looks ahead at a branch for a few iterations. The estimate is Infinity only when the branch is proved to hold
   * no better network. The caller restores the basis.
   */
  async probe(variable: number, value: number, iterations: number): Promise<number> {
    const { run, thresholds, local } = this.#model;
    const { lp } = this;
    local.lower[variable] = local.upper[variable] = value;
    lp.setBounds(local);
    const status = await lp.program.solve(run, { cutoff: this.#lpCutoff(), iterations });
    let estimate = thresholds.cutoff;
    if (status === "infeasible") estimate = this.#provesInfeasible() ? Infinity : estimate;
    else if (status !== "cutoff") estimate = lp.program.value() / this.#score.scale + this.#score.offset;
    else if (this.#boundFrom(lp.program.solution().duals) > thresholds.cutoff) estimate = Infinity;
    local.lower[variable] = 0;
    local.upper[variable] = 1;
    return estimate;
  }

  #lpCutoff(): number {
    return (this.#model.thresholds.cutoff - this.#score.offset) * this.#score.scale + 1e-3;
  }

  #boundFrom(duals: Float64Array): number {
    const { cost, offset, scale, error } = this.#score;
    const bound = this.#lagrangian(cost, duals);
    for (let variable = 0; variable < cost.length; variable++) this.reduced[variable] /= scale;
    return bound / scale - error + offset;
  }

  #provesInfeasible(): boolean {
    const ray = this.lp.program.infeasibilityRay() ?? new Float64Array(0);
    return this.#lagrangian(new Float64Array(this.point.length), ray) > 0;
  }

  #lagrangian(cost: Float64Array, duals: Float64Array): number {
    const { local, run } = this.#model;
    const { rows } = this.lp;
    run.spend(rows.reduce((sum, row, index) => sum + (duals[index] > 0 ? row.columns.length / 2 : 1), cost.length));
    return dualBound({ cost, lower: local.lower, upper: local.upper }, rows, duals, this.reduced);
  }

  /** Adds the missing variables of most negative reduced cost, and says whether there were any. */
  #price(tolerance: number): boolean {
    const { local, instance } = this.#model;
    const { reduced, lp } = this;
    const wanted: number[] = [];
    for (let variable = 0; variable < reduced.length; variable++) {
      if (reduced[variable] < -tolerance && lp.columnOf[variable] < 0 && local.upper[variable] > 0)
        wanted.push(variable);
    }
    lp.addVariables(wanted.sort((a, b) => reduced[a] - reduced[b]).slice(0, 50 + instance.graph.nodeCount));
    return wanted.length > 0;
  }

  /** Adds cuts in place of those that have long been slack. False if all of them were there already. */
  addCuts(cuts: Constraint[]): boolean {
    const { lp, slack } = this;
    const fresh = cuts.filter((cut) => !lp.holds(cut.key));
    if (fresh.length === 0) return false;
    lp.removeRows((row, index) => {
      if (this.#mustStay(row)) return false;
      const rounds = slack[index] > 1e-4 ? (this.#slackRounds.get(row) ?? 0) + 1 : 0;
      if (rounds > 0 && rounds < ROUNDS_SLACK_BEFORE_REMOVAL) this.#slackRounds.set(row, rounds);
      else this.#slackRounds.delete(row);
      return rounds >= ROUNDS_SLACK_BEFORE_REMOVAL;
    });
    lp.addRows(fresh.map((cut) => this.#model.pool.keep(cut)));
    return true;
  }

  /** Goes back to the rows and the basis that a node's parent ended with. */
  restore(snapshot: Snapshot): void {
    const { pool, thresholds } = this.#model;
    const { lp } = this;
    const { quota } = thresholds;
    const tight = new Set(snapshot.tight);
    lp.removeRows((row) => !tight.has(row.key) && !this.#mustStay(row));
    lp.addRows([...tight].flatMap((key) => (lp.holds(key) ? [] : (pool.find(key, quota) ?? []))));
    lp.setBasis(snapshot);
    this.#slackRounds.clear();
  }

  #mustStay(row: Constraint): boolean {
    return this.#base.has(row) || row.quota === Infinity;
  }

  dispose(): void {
    this.#lp?.program.dispose();
    this.#lp = undefined;
  }
}
