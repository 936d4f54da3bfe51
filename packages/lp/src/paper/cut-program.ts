/*
 * Solves the paper's covering programs, which have a row for every cut, by adding violated rows and pricing edges in.
 * Costs are at least 0.
 */

import type { CompactGraph, Run } from "@biconnect/graph/kernel";
import { dualBound, type Row } from "../dual-bound.js";
import { LinearProgram } from "../linear-program.js";

/** The part of a `Run` that a long computation needs to keep to its limits. */
export type RunControl = Pick<Run, "spend" | "pause" | "stopped">;

/** The columns of a program: one per edge at its cost, then the extra ones at no cost, all from 0 to `upper`. */
export interface ColumnLayout {
  readonly graph: CompactGraph;
  readonly extraColumns: number;
  readonly upper: number;
  /** The size of the value, to within a factor of about the number of terminals. */
  readonly estimate: number;
}

/** A row, which is deleted when it has been slack for a while unless it is permanent. */
export interface CutRow extends Row {
  readonly isPermanent?: boolean;
}

/** Rows or columns that are added between two pauses. */
const BATCH_SIZE = 10_000;
const FIRST_EDGES_PER_NODE = 6;
const ROUNDS_BETWEEN_PRICING = 4;
const SLACK_ROUNDS_BEFORE_DELETION = 4;
/** HiGHS's tolerances are absolute, so costs are scaled until the caller's estimate of the value is about this. */
const SCALED_VALUE = 2 ** 12;
const LARGEST_ENTRY = 1e9;

/**
 * A covering program with a column per edge, then any others, solved by cuts and pricing on one warm model. Rows are
 * given over all columns, but HiGHS sees only the edges that have priced in and the rows that were lately tight.
 */
export class CutProgram {
  /** The last solution, per column. */
  readonly values: Float64Array;
  /** A proved lower bound on the value, under the column bounds of the latest `optimize`. */
  bound = 0;
  readonly #graph: CompactGraph;
  readonly #model: LinearProgram;
  readonly #control: RunControl;
  readonly #scale: number;
  readonly #columns: { cost: Float64Array; lower: Float64Array; upper: Float64Array };
  /** Each column's number in the model, or -1; `#entered` is the inverse. */
  readonly #place: Int32Array;
  readonly #entered: number[] = [];
  #rows: (CutRow & { slackRounds: number })[] = [];

  /** Runs `use` on a program with no rows yet, and disposes of it. */
  static async open<T>(
    layout: ColumnLayout,
    control: RunControl,
    use: (program: CutProgram) => Promise<T>,
  ): Promise<T> {
    const model = await LinearProgram.create();
    try {
      const program = new CutProgram(model, layout, control);
      await program.#enterFirstColumns();
      return await use(program);
    } finally {
      model.dispose();
    }
  }

  private constructor(
    model: LinearProgram,
    { graph, extraColumns, upper, estimate }: ColumnLayout,
    control: RunControl,
  ) {
    const count = graph.edgeCount + extraColumns;
    this.#model = model;
    this.#graph = graph;
    this.#control = control;
    // The scale is a power of two, so that scaling rounds nothing.
    this.#scale = SCALED_VALUE * 2 ** -Math.max(-1000, Math.ceil(Math.log2(estimate)));
    const cost = new Float64Array(count);
    cost.set(graph.cost.map((value) => Math.min(value * this.#scale, LARGEST_ENTRY)));
    this.#columns = { cost, lower: new Float64Array(count), upper: new Float64Array(count).fill(upper) };
    this.values = new Float64Array(count);
    this.#place = new Int32Array(count).fill(-1);
  }

  /** Whether HiGHS sees `column`. */
  holds(column: number): boolean {
    return this.#place[column] >= 0;
  }

  /** Adds rows, unless the run is stopped. */
  async addRows(rows: readonly CutRow[]): Promise<void> {
    await this.#inBatches(rows, (batch) => this.#addBatch(batch));
  }

  /** Holds these columns, which must be in the last solution, at 1. */
  fixAtOne(columns: readonly number[]): void {
    for (const column of columns) this.#columns.lower[column] = 1;
    const ones = columns.map(() => 1);
    const places = columns.map((column) => this.#place[column]).sort((a, b) => a - b);
    this.#model.setBounds(places, ones, ones);
  }

  /** Solves until `separate` finds no row and no edge prices in. False if it was stopped, or HiGHS gave up. */
  async optimize(separate: () => CutRow[]): Promise<boolean> {
    const model = this.#model;
    const control = this.#control;
    this.bound = 0;
    for (let round = 1, lastValue = -Infinity; ; round++) {
      if (control.stopped || (await model.solve(control)) !== "optimal" || control.stopped) return false;
      const { values, rowValues, duals } = model.solution();
      const moved = this.#readValues(values);
      // If the point has not moved, the last rows were violated by less than HiGHS can see, and would only come back.
      const cuts = moved || round === 1 ? separate() : [];
      await control.pause();
      if (control.stopped) return false;
      const entering = cuts.length === 0 || round % ROUNDS_BETWEEN_PRICING === 0 ? this.#price(duals) : [];
      if (cuts.length + entering.length === 0) return true;
      // Deleting rows only when the value has reached a new height rules out cycling.
      const value = model.value();
      this.#ageRows(rowValues, value > lastValue + 1e-6);
      lastValue = Math.max(lastValue, value);
      this.#enter(entering);
      control.spend(cuts.reduce((sum, cut) => sum + 2 * cut.columns.length, this.values.length));
      await this.addRows(cuts);
    }
  }

  /** Takes the model's solution, and says whether it differs from the last. */
  #readValues(values: Float64Array): boolean {
    let moved = false;
    this.#entered.forEach((column, place) => {
      const value = Math.max(0, values[place]);
      moved ||= Math.abs(value - this.values[column]) > 1e-10;
      this.values[column] = value;
    });
    return moved;
  }

  /** Gives HiGHS the columns that are not edges, and the cheapest few edges at each node. */
  async #enterFirstColumns(): Promise<void> {
    const { nodeCount, edgeCount, firstArc, arcEdge } = this.#graph;
    const first = Array.from({ length: this.values.length - edgeCount }, (_, extra) => edgeCount + extra);
    for (let node = 0; node < nodeCount; node++) {
      first.push(...this.#cheapest(arcEdge.subarray(firstArc[node], firstArc[node + 1]), FIRST_EDGES_PER_NODE));
    }
    await this.#inBatches(first, (batch) => this.#enter(batch));
  }

  async #inBatches<T>(items: readonly T[], add: (batch: readonly T[]) => void): Promise<void> {
    for (let start = 0; start < items.length && !this.#control.stopped; start += BATCH_SIZE) {
      const batch = items.slice(start, start + BATCH_SIZE);
      add(batch);
      this.#control.spend(200 * batch.length);
      await this.#control.pause();
    }
  }

  /** Each row gets two edges into the model if it has them, so that pricing never starts from infeasibility. */
  #addBatch(rows: readonly CutRow[]): void {
    const lines = rows.map((row) => this.#project(row));
    const { edgeCount } = this.#graph;
    const wanted = rows.flatMap((row, index) => {
      const held = lines[index].columns.filter((column) => this.#entered[column] < edgeCount).length;
      return held >= 2 || lines[index].columns.length === row.columns.length ? [] : this.#cheapest(row.columns, 4);
    });
    this.#enter(wanted);
    this.#model.addRows(wanted.length > 0 ? rows.map((row) => this.#project(row)) : lines);
    for (const row of rows) this.#rows.push({ ...row, slackRounds: 0 });
  }

  /** Updates `bound`, and gives the edges outside the model whose reduced costs are most negative. */
  #price(duals: Float64Array): number[] {
    const reduced = new Float64Array(this.values.length);
    this.bound = Math.max(this.bound, dualBound(this.#columns, this.#rows, duals, reduced) / this.#scale);
    this.#control.spend(this.#rows.reduce((sum, row, index) => sum + (duals[index] > 0 ? row.columns.length : 0), 0));
    const entering: number[] = [];
    for (let edge = 0; edge < this.#graph.edgeCount; edge++) {
      if (reduced[edge] < -1e-6 && !this.holds(edge)) entering.push(edge);
    }
    return entering.sort((a, b) => reduced[a] - reduced[b]).slice(0, this.#graph.nodeCount);
  }

  #ageRows(rowValues: Float64Array, mayDelete: boolean): void {
    const stale: number[] = [];
    this.#rows = this.#rows.filter((row, index) => {
      row.slackRounds = rowValues[index] > row.lower + 1e-6 ? row.slackRounds + 1 : 0;
      if (!mayDelete || row.isPermanent || row.slackRounds < SLACK_ROUNDS_BEFORE_DELETION) return true;
      stale.push(index);
      return false;
    });
    this.#model.removeRows(stale);
  }

  #enter(columns: readonly number[]): void {
    const { cost, lower, upper } = this.#columns;
    const start = this.#entered.length;
    for (const column of columns) if (!this.holds(column)) this.#place[column] = this.#entered.push(column) - 1;
    if (this.#entered.length === start) return;
    const fresh = this.#entered.slice(start).map((column) => ({
      cost: cost[column],
      lower: lower[column],
      upper: Math.min(upper[column], LARGEST_ENTRY),
      rows: [] as number[],
      values: [] as number[],
    }));
    this.#rows.forEach((row, index) => {
      for (let i = 0; i < row.columns.length; i++) {
        const offset = this.#place[row.columns[i]] - start;
        if (offset < 0) continue;
        fresh[offset].rows.push(index);
        fresh[offset].values.push(row.values[i]);
      }
    });
    this.#model.addColumns(fresh);
  }

  /** A row as HiGHS sees it. Entries that it would refuse are clipped, which `bound` does not depend on. */
  #project(row: Row): Row & { columns: number[] } {
    const columns: number[] = [];
    const values: number[] = [];
    for (let i = 0; i < row.columns.length; i++) {
      if (!this.holds(row.columns[i])) continue;
      columns.push(this.#place[row.columns[i]]);
      const value = row.values[i];
      values.push(value < 0 ? value : Math.min(Math.max(value, 10 / LARGEST_ENTRY), LARGEST_ENTRY));
    }
    return { columns, values, lower: row.lower };
  }

  /** The `count` cheapest edges among `columns`. */
  #cheapest(columns: ArrayLike<number>, count: number): number[] {
    const { cost, edgeCount } = this.#graph;
    const best: number[] = [];
    for (let i = 0; i < columns.length; i++) {
      const edge = columns[i];
      if (edge >= edgeCount) continue;
      let at = best.length;
      while (at > 0 && cost[best[at - 1]] > cost[edge]) at--;
      if (at < count) best.splice(at, 0, edge);
      if (best.length > count) best.pop();
    }
    return best;
  }
}
