import { LinearProgram, type Row } from "@biconnect/lp/kernel";
import type { Constraint } from "./constraint.js";
import type { Domain } from "./domain.js";

/** A basis, in terms that outlive changes to the LP. */
export interface Snapshot {
  readonly basic: Int32Array;
  /** The keys of the rows that are not basic. */
  readonly tight: Float64Array;
}

const AT_LOWER = 0;
const BASIC = 1;

/** The part of the model that HiGHS holds at present: some of the variables, and some of the rows. */
export class WorkingLp {
  readonly program: LinearProgram;
  rows: Constraint[] = [];
  /** The variable of each column. */
  readonly variables: number[] = [];
  /** The column of each variable, or -1. */
  readonly columnOf: Int32Array;
  readonly #cost: Float64Array;
  readonly #held = new Map<number, Constraint>();
  readonly #lower: number[] = [];
  readonly #upper: number[] = [];
  #snapshot: Snapshot = { basic: new Int32Array(0), tight: new Float64Array(0) };

  constructor(program: LinearProgram, cost: Float64Array) {
    this.program = program;
    this.#cost = cost;
    this.columnOf = new Int32Array(cost.length).fill(-1);
  }

  static async create(cost: Float64Array): Promise<WorkingLp> {
    return new WorkingLp(await LinearProgram.create(), cost);
  }

  holds(key: number): boolean {
    return this.#held.has(key);
  }

  /** Adds those of `variables` that are missing, fixed at 0 until the next `setBounds`. */
  addVariables(variables: Iterable<number>): void {
    const first = this.variables.length;
    const columns: { cost: number; lower: number; upper: number; rows: number[]; values: number[] }[] = [];
    for (const variable of variables) {
      if (this.columnOf[variable] >= 0) continue;
      this.columnOf[variable] = this.variables.push(variable) - 1;
      this.#lower.push(0);
      this.#upper.push(0);
      columns.push({ cost: this.#cost[variable], lower: 0, upper: 0, rows: [], values: [] });
    }
    if (columns.length === 0) return;
    this.rows.forEach((row, index) => {
      for (let i = 0; i < row.columns.length; i++) {
        const place = this.columnOf[row.columns[i]] - first;
        if (place < 0) continue;
        columns[place].rows.push(index);
        columns[place].values.push(row.values[i]);
      }
    });
    this.program.addColumns(columns);
  }

  /** Adds those of `rows` that are missing, and says how many they were. */
  addRows(rows: Iterable<Constraint>): number {
    const added: Row[] = [];
    for (const row of rows) {
      if (this.#held.has(row.key)) continue;
      this.#held.set(row.key, row);
      this.rows.push(row);
      const columns: number[] = [];
      const values: number[] = [];
      for (let i = 0; i < row.columns.length; i++) {
        if (this.columnOf[row.columns[i]] < 0) continue;
        columns.push(this.columnOf[row.columns[i]]);
        values.push(row.values[i]);
      }
      added.push({ columns, values, lower: row.lower });
    }
    this.program.addRows(added);
    return added.length;
  }

  removeRows(isUnwanted: (row: Constraint, index: number) => boolean): void {
    const indices: number[] = [];
    this.rows = this.rows.filter((row, index) => {
      if (!isUnwanted(row, index)) return true;
      indices.push(index);
      this.#held.delete(row.key);
      return false;
    });
    this.program.removeRows(indices);
  }

  /** Makes the columns' bounds those of `domain`. */
  setBounds({ lower, upper }: Domain): void {
    const changed: number[] = [];
    this.variables.forEach((variable, column) => {
      if (this.#lower[column] === lower[variable] && this.#upper[column] === upper[variable]) return;
      this.#lower[column] = lower[variable];
      this.#upper[column] = upper[variable];
      changed.push(column);
    });
    this.program.setBounds(
      changed,
      changed.map((column) => this.#lower[column]),
      changed.map((column) => this.#upper[column]),
    );
  }

  /** The basis of the last solve. Once the LP has changed, this is the one that was last taken. */
  snapshot(): Snapshot {
    const basis = this.program.basis();
    if (!basis) return this.#snapshot;
    const { colStatus, rowStatus } = basis;
    this.#snapshot = {
      basic: new Int32Array(this.variables.filter((_, column) => colStatus[column] === BASIC)),
      tight: new Float64Array(this.rows.filter((_, index) => rowStatus[index] !== BASIC).map((row) => row.key)),
    };
    return this.#snapshot;
  }

  /**
   * Returns to a basis, if all its rows are held. The dual simplex method moves each other column to its right bound.
   */
  setBasis({ basic, tight }: Snapshot): void {
    if (basic.length !== tight.length || !tight.every((key) => this.#held.has(key))) return;
    this.addVariables(basic);
    const colStatus = new Int32Array(this.variables.length).fill(AT_LOWER);
    for (const variable of basic) colStatus[this.columnOf[variable]] = BASIC;
    const isTight = new Set(tight);
    const rowStatus = new Int32Array(this.rows.map((row) => (isTight.has(row.key) ? AT_LOWER : BASIC)));
    this.program.setBasis({ colStatus, rowStatus });
  }
}
