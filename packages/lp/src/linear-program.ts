import type { Run } from "@biconnect/graph/kernel";
import type { Basis, Highs, Model } from "highs";
import type { Row } from "./dual-bound.js";
import { HighsFailure, loadHighs } from "./highs.js";

/** A new variable, with its entries in the rows that are already there. */
export interface Column {
  readonly cost: number;
  readonly lower: number;
  readonly upper: number;
  readonly rows?: ArrayLike<number>;
  readonly values?: ArrayLike<number>;
}

/** How a solve ended. `unfinished` covers the iteration limit, a stopped run and numerical trouble. */
export type LpStatus = "optimal" | "infeasible" | "cutoff" | "unfinished";

/** When a solve may end early. */
export interface LpLimits {
  /** Ends with `cutoff` once the value is known to exceed this. */
  readonly cutoff?: number;
  readonly iterations?: number;
}

/** The point and the duals that a solve ended with. */
export interface LpSolution {
  readonly values: Float64Array;
  readonly rowValues: Float64Array;
  readonly duals: Float64Array;
}

const STATUS: Record<number, LpStatus> = { 6: "optimal", 7: "optimal", 8: "infeasible", 9: "infeasible", 11: "cutoff" };
const NOT_SET = 0;
const EMPTY = 6;
const ITERATION_LIMIT = 14;
/** HiGHS cannot be interrupted, so a long solve is cut into runs of about this much work. */
const WORK_PER_RUN = 1.5e7;
/** HiGHS refuses enormous entries, so it gets this instead. `dualBound` works from the true ones. */
const LARGEST_ENTRY = 1e12;

/**
 * A warm HiGHS model that minimises over rows of the form a·x ≥ b, by the dual simplex method, so solutions are
 * basic. Tolerances are absolute: scale costs so that the optimum is between about 1 and 1e6. Any method may throw
 * `HighsFailure`. A program must be disposed.
 */
export class LinearProgram {
  columnCount = 0;
  rowCount = 0;
  /** Simplex iterations so far. */
  iterations = 0;
  /** The work that its solves have counted. */
  work = 0;
  readonly #model: Model;
  /** About how many entries each row has. It serves only to count work. */
  #entries: number[] = [];
  #limits = { objective_bound: Infinity, simplex_iteration_limit: 0 };

  private constructor(highs: Highs, mayUsePrimal: boolean) {
    this.#model = guard(() => highs.createModel());
    guard(() =>
      this.#model.options.set({
        output_flag: false,
        presolve: "off",
        solver: "simplex",
        simplex_strategy: mayUsePrimal ? 0 : 1,
        // Scaling and exact steepest-edge weights are recomputed after every change, and cost more than they save.
        simplex_scale_strategy: 0,
        simplex_dual_edge_weight_strategy: 1,
      }),
    );
  }

  /** With `mayUsePrimal`, HiGHS takes the primal simplex method where the basis suits it, as after new columns. */
  static async create({ mayUsePrimal = false } = {}): Promise<LinearProgram> {
    return new LinearProgram(await loadHighs(), mayUsePrimal);
  }

  addColumns(columns: readonly Column[]): void {
    if (columns.length === 0) return;
    const entries = pack(columns.map(({ rows = [], values = [] }) => ({ columns: rows, values })));
    guard(() =>
      this.#model.addCols({
        cost: columns.map((column) => column.cost),
        lower: columns.map((column) => column.lower),
        upper: columns.map((column) => column.upper),
        matrix: { format: "csc", numRows: this.rowCount, numCols: columns.length, ...entries },
      } as never),
    );
    for (const row of entries.indices) this.#entries[row]++;
    this.columnCount += columns.length;
  }

  addRows(rows: readonly Row[]): void {
    if (rows.length === 0) return;
    guard(() =>
      this.#model.addRows({
        lower: new Float64Array(rows.map((row) => row.lower)),
        upper: new Float64Array(rows.length).fill(Infinity),
        matrix: { format: "csr", numRows: rows.length, numCols: this.columnCount, ...pack(rows) },
      }),
    );
    for (const row of rows) this.#entries.push(row.columns.length);
    this.rowCount += rows.length;
  }

  /** Removes the rows at these ascending indices. Later rows move up. The basis survives if all were slack. */
  removeRows(indices: readonly number[]): void {
    if (indices.length === 0) return;
    guard(() => this.#model.deleteRows({ kind: "set", indices }));
    for (const index of indices) this.#entries[index] = -1;
    this.#entries = this.#entries.filter((count) => count >= 0);
    this.rowCount -= indices.length;
  }

  /** Removes the columns at these ascending indices. Later columns move up. The basis survives if none was basic. */
  removeColumns(indices: readonly number[]): void {
    if (indices.length === 0) return;
    guard(() => this.#model.deleteCols({ kind: "set", indices }));
    const kept = 1 - indices.length / this.columnCount;
    this.#entries = this.#entries.map((count) => count * kept);
    this.columnCount -= indices.length;
  }

  /** Sets the bounds of the columns at these ascending indices. */
  setBounds(indices: readonly number[], lower: readonly number[], upper: readonly number[]): void {
    if (indices.length > 0) guard(() => this.#model.changeColsBounds({ kind: "set", indices }, lower, upper));
  }

  /** Sets the right sides of the rows at these ascending indices. */
  setRowSides(indices: readonly number[], lower: readonly number[]): void {
    const upper = indices.map(() => Infinity);
    if (indices.length > 0) guard(() => this.#model.changeRowsBounds({ kind: "set", indices }, lower, upper));
  }

  /** Solves from the last basis, counting its work and pausing as it goes. */
  async solve(run: Pick<Run, "spend" | "pause">, limits: LpLimits = {}): Promise<LpStatus> {
    const entryCount = this.#entries.reduce((sum, count) => sum + count, 0);
    const size = this.rowCount + this.columnCount + entryCount / 4;
    const workPerIteration = 300 + 1.5 * size;
    for (let left = limits.iterations ?? Infinity; ; ) {
      const allowed = Math.min(left, Math.max(50, Math.ceil(WORK_PER_RUN / workPerIteration)));
      const { status, iterations } = guard(() => this.#run(Math.min(limits.cutoff ?? Infinity, 1e300), allowed));
      this.iterations += iterations;
      left -= iterations;
      const work = 10_000 + 25 * size + iterations * workPerIteration;
      this.work += work;
      const stopped = run.spend(work);
      await run.pause();
      if (status !== ITERATION_LIMIT || stopped || left <= 0) return STATUS[status] ?? "unfinished";
    }
  }

  #run(cutoff: number, allowed: number): { status: number; iterations: number } {
    const model = this.#model;
    if (cutoff !== this.#limits.objective_bound || allowed !== this.#limits.simplex_iteration_limit) {
      this.#limits = { objective_bound: cutoff, simplex_iteration_limit: allowed };
      model.options.set(this.#limits);
    }
    // The raw call reports numerical trouble as a status, where the other would throw.
    model.raw.run();
    const count = model.raw.getInfoValue("simplex_iteration_count");
    return { status: model.getModelStatus(), iterations: "value" in count ? Math.max(0, Number(count.value)) : 0 };
  }

  /** The value as HiGHS has it. For a proved bound use `dualBound`. */
  value(): number {
    return guard(() => this.#model.getObjectiveValue());
  }

  /** HiGHS has nothing to read after a change, after an error, or when there are no columns. */
  get #isSolved(): boolean {
    return ![NOT_SET, EMPTY].includes(guard(() => this.#model.getModelStatus()));
  }

  /** All zeros if there is none. */
  solution(): LpSolution {
    if (!this.#isSolved) {
      const zeros = new Float64Array(this.rowCount);
      return { values: new Float64Array(this.columnCount), rowValues: zeros, duals: zeros };
    }
    const { colValue, rowValue, rowDual } = guard(() => this.#model.getSolution());
    return { values: colValue, rowValues: rowValue, duals: rowDual };
  }

  /** After `infeasible`: row multipliers for which `dualBound` is positive under zero costs, if HiGHS has them. */
  infeasibilityRay(): Float64Array | undefined {
    const ray = guard(() => this.#model.raw.getDualRay());
    return "value" in ray ? ray.value?.values : undefined;
  }

  /** The basis of the last solve, unless the program has changed since. */
  basis(): Basis | undefined {
    return this.#isSolved ? guard(() => this.#model.getBasis()) : undefined;
  }

  setBasis(basis: Basis): void {
    guard(() => this.#model.raw.setBasis(basis));
  }

  dispose(): void {
    try {
      this.#model.dispose();
    } catch {
      // An instance that has aborted is dropped whole, with its memory.
    }
  }
}

function guard<T>(call: () => T): T {
  try {
    return call();
  } catch (cause) {
    throw new HighsFailure(cause);
  }
}

function pack(lines: readonly Omit<Row, "lower">[]): { starts: Int32Array; indices: Int32Array; values: Float64Array } {
  const starts = new Int32Array(lines.length + 1);
  for (let i = 0; i < lines.length; i++) starts[i + 1] = starts[i] + lines[i].columns.length;
  const indices = new Int32Array(starts[lines.length]);
  const values = new Float64Array(starts[lines.length]);
  for (let i = 0; i < lines.length; i++) {
    indices.set(lines[i].columns, starts[i]);
    values.set(lines[i].values, starts[i]);
  }
  for (let i = 0; i < values.length; i++) values[i] = Math.max(-LARGEST_ENTRY, Math.min(values[i], LARGEST_ENTRY));
  return { starts, indices, values };
}
