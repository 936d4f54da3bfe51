/*
 * The rows of the program over routes that speak of edges, and not of stations. They bring in the ring limit, and they
 * let the tree branch on an edge: its ends then need routes of their own, which the rows over stations do not see.
 */

import { pairsFromSource } from "@biconnect/graph/kernel";
import { FlowCuts } from "../flows/flow-cuts.js";
import type { Domain, Fixing } from "../model/domain.js";
import { edgeVariable, fixedEdges } from "./edge-branching.js";
import { type FlowRow, FlowRowPool } from "./flow-row-pool.js";
import type { RouteModel } from "./route-model.js";
import type { RouteProgram, RouteSolution } from "./route-program.js";
import { isInForce, type RouteRow } from "./route-row.js";
import { findUnmetDemands, type VariableDemand } from "./unmet-demands.js";

/** A round takes at `most` so many rows from the pool, and looks for new ones only if it has found `few` there. */
const FROM_POOL = { most: 10, few: 4 };
const NEW_ROWS_PER_ROUND = 3;
const LEAST_VIOLATION = 1e-3;
/** Cuts are made for a running mean of the solutions, in which the last has this share. Those hold up better. */
const LAST_SHARE = 0.4;
/** An edge's surcharge grows by this many times its discount from the node's own rows, so a new row resembles those. */
const DISCOUNT_WEIGHT = 6;
/** An edge that is fixed out of the core gets this share of the whole cost as its surcharge. */
const CLOSED_SHARE = 0.04;
/**
 * A node's promise starts at a share of the cost of its cheapest ring, and never falls below another. It grows in each
 * round that passes it over.
 */
const PROMISE = { first: 0.02, least: 0.001, growth: 1.15 };

/** Finds such rows for one program. */
export class FlowRows {
  readonly pool = new FlowRowPool();
  readonly #model: RouteModel;
  readonly #program: RouteProgram;
  readonly #cuts: FlowCuts;
  readonly #branchRows = new Map<Fixing, RouteRow>();
  readonly #ringCost: Float64Array;
  /** For each node, a guess at how far its next row will be violated, in units of cost. */
  readonly #promise: Float64Array;
  #mean: Float64Array | undefined;

  constructor(model: RouteModel, program: RouteProgram) {
    const { instance, run } = model;
    this.#model = model;
    this.#program = program;
    this.#cuts = new FlowCuts(instance, run);
    this.#ringCost = pairsFromSource(instance.graph, instance.root, instance.connectivity).cost;
    this.#promise = this.#ringCost.map((cost) => PROMISE.first * cost);
  }

  /** Begins a subproblem, and gives the program the rows that hold its fixed edges at their values. */
  enter(domain: Domain): void {
    const { stations } = this.#model;
    const rows = fixedEdges(stations, domain).map((edge) => {
      const variable = edgeVariable(stations, edge);
      const lower = domain.lower[variable];
      const onlyIf = 2 * variable + lower;
      const known = this.#branchRows.get(onlyIf);
      if (known) return known;
      const worth = new Float32Array(stations.graph.edgeCount).fill(1, edge, edge + 1);
      const row = { onlyIf, columns: [], values: [], lower, ...(lower === 1 ? { worth } : { edge }) };
      this.#branchRows.set(onlyIf, row);
      return row;
    });
    this.#program.addRows(rows.filter((row) => !this.#program.holds(row)));
    this.#mean = undefined;
  }

  /** Rows that a solution violates. */
  find(solution: RouteSolution, domain: Domain): RouteRow[] {
    const { y, built } = solution;
    const used = [...built.keys()].filter((edge) => built[edge] > 0);
    const violation = ({ worth, columns, values, lower }: FlowRow): number => {
      let amount = lower - (columns.length > 0 ? values[0] * y[columns[0]] : 0);
      for (const edge of used) amount -= worth[edge] * built[edge];
      return amount;
    };
    const pooled = [...this.pool.rows].filter((row) => isInForce(row, domain));
    this.#model.run.spend((pooled.length * used.length) / 4);
    const rows = pooled
      .map((row) => ({ row, amount: violation(row) }))
      .filter(({ row, amount }) => amount > LEAST_VIOLATION && !this.#program.holds(row))
      .sort((a, b) => b.amount - a.amount)
      .slice(0, FROM_POOL.most)
      .map(({ row }) => row);
    this.#mean = built.map((amount, edge) => LAST_SHARE * amount + (1 - LAST_SHARE) * (this.#mean?.[edge] ?? amount));

    const promise = this.#promise;
    const demands = rows.length < FROM_POOL.few ? findUnmetDemands(this.#model, solution, domain, promise) : [];
    for (const demand of demands.slice(0, NEW_ROWS_PER_ROUND)) {
      const found = this.#rowFor(demand, this.#mean, domain);
      const amount = found ? violation(found.row) : 0;
      promise[demand.node] = Math.max(amount * (found?.unit ?? 0), PROMISE.least * this.#ringCost[demand.node]);
      if (found && amount > LEAST_VIOLATION) rows.push(found.row);
    }
    for (const { node } of demands.slice(NEW_ROWS_PER_ROUND)) promise[node] *= PROMISE.growth;
    for (const row of rows) this.pool.keep(row);
    return rows;
  }

  #rowFor(demand: VariableDemand, built: Float64Array, domain: Domain): { row: FlowRow; unit: number } | undefined {
    const { stations } = this.#model;
    const { node, level, variable } = demand;
    const surcharge = stations.graph.cost.slice();
    for (const { row, dual } of this.#program.binding) {
      const { worth, node: owner } = row as Partial<FlowRow>;
      if (!worth || owner !== node) continue;
      for (let edge = 0; edge < worth.length; edge++) surcharge[edge] += DISCOUNT_WEIGHT * dual * worth[edge];
    }
    const wholeCost = built.reduce((sum, amount, edge) => sum + amount * stations.graph.cost[edge], 0);
    for (const edge of fixedEdges(stations, domain, 0)) surcharge[edge] += CLOSED_SHARE * wholeCost;
    const cut = this.#cuts.find(
      demand,
      built.map((amount) => amount / level),
      surcharge,
    );
    if (!cut) return undefined;
    const { worth, least, unit } = cut;
    const side =
      variable < edgeVariable(stations, 0)
        ? { columns: [variable], values: [-least], lower: 0 }
        : { columns: [], values: [], lower: least, onlyIf: 2 * variable + 1 };
    return { row: { ...side, worth, node, key: node + least + unit }, unit };
  }
}
