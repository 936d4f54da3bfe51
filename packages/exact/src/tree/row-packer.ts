import type { Constraint } from "../model/constraint.js";
import type { Fixing } from "../model/domain.js";
import type { Model } from "../model/model.js";
import type { Relaxation } from "../model/relaxation.js";
import type { Packer } from "../sharing/shared-nodes.js";
import type { TreeNode } from "./open-nodes.js";

/** What holds for every better network, and so on every thread. */
interface Learnt {
  readonly rows: Constraint[];
  readonly fixings: Fixing[];
}

/**
 * Sends with each subproblem of the branch and cut the rows of its basis, so that another thread starts as warm as this
 * one would. The main thread also sends the variables that it has ruled out.
 */
export function rowPacker(model: Model, relaxation: Relaxation, isMain: boolean): Packer<TreeNode, Learnt> {
  const { pool, global, thresholds } = model;
  return {
    pack(nodes, known) {
      const missing = new Set(nodes.flatMap(({ start }) => [...(start?.tight ?? [])].filter((key) => !known.has(key))));
      const held = new Map(missing.size > 0 ? relaxation.rows.map((row) => [row.key, row]) : []);
      const { quota } = thresholds;
      const rows = [...missing].flatMap((key) => held.get(key) ?? pool.find(key, quota) ?? []);
      for (const { key } of rows) known.add(key);
      return { rows, fixings: isMain ? global.trail : [] };
    },
    unpack({ rows, fixings }, known) {
      for (const row of rows) known.add(pool.keep(row).key);
      for (const fixing of fixings) global.fix(fixing >> 1, fixing & 1);
    },
  };
}
