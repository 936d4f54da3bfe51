import type { Packer } from "../sharing/shared-nodes.js";
import type { RouteRow } from "./route-row.js";

/** The row of a flow cut. Its `node` is the one that needs the routes, and its `key` tells it from the other rows. */
export interface FlowRow extends RouteRow {
  readonly worth: Float32Array;
  readonly node: number;
  readonly key: number;
}

const MOST_ENTRIES = 1.5e7;

/** Keeps the flow rows of all subproblems, since they are dear to find, and passes them between threads. */
export class FlowRowPool implements Packer<unknown, FlowRow[]> {
  /** The most recently used come last. */
  readonly rows = new Set<FlowRow>();

  /** Stores a row, or marks it as used. */
  keep(row: FlowRow): void {
    const { rows } = this;
    rows.delete(row);
    rows.add(row);
    for (const oldest of rows) {
      if (rows.size * row.worth.length <= MOST_ENTRIES) return;
      rows.delete(oldest);
    }
  }

  pack(_: unknown[], known: Set<number>): FlowRow[] {
    return [...this.rows].filter(({ key }) => known.size < known.add(key).size);
  }

  unpack(rows: FlowRow[], known: Set<number>): void {
    for (const row of rows) {
      known.add(row.key);
      this.keep(row);
    }
  }
}
