import { type Constraint, violation } from "../model/constraint.js";
import type { Model } from "../model/model.js";
import type { Relaxation } from "../model/relaxation.js";
import { isFractional } from "../model/variables.js";
import { ConnectivityCuts } from "./connectivity.js";
import type { CutFamily, LpPoint } from "./family.js";
import { maxRingCuts } from "./max-ring.js";
import { maxSpurCuts } from "./max-spur.js";
import { quotaCuts } from "./quota.js";
import { riskCuts } from "./risk.js";
import { routesApartCuts } from "./routes-apart.js";
import { zeroHalfCuts } from "./zero-half.js";

/** The cuts of each design rule, for a model that has that rule. */
export function ruleFamilies(model: Model): CutFamily[] {
  return [maxRingCuts, maxSpurCuts, riskCuts, routesApartCuts].flatMap((create) => create(model) ?? []);
}

const LEAST_VIOLATION = 0.01;
/** The {0, ½}-cuts are tried only when the other families give fewer cuts than this. */
const FEW_CUTS = 10;
/** A round adds at most this many cuts, and one more for every four nodes of the graph. */
const CUTS_PER_ROUND = 150;

/** Finds cuts for the LP's current solution. */
export class CutGenerator {
  readonly #model: Model;
  readonly #relaxation: Relaxation;
  readonly #connectivity: ConnectivityCuts;
  readonly #families: CutFamily[];
  readonly #point: LpPoint;

  constructor(model: Model, relaxation: Relaxation) {
    const { nodeCount, edgeCount } = model.instance.graph;
    this.#model = model;
    this.#relaxation = relaxation;
    this.#connectivity = new ConnectivityCuts(model);
    this.#families = ruleFamilies(model);
    this.#point = {
      values: relaxation.point,
      x: new Float64Array(edgeCount),
      y: new Float64Array(nodeCount),
      isUsable: (variable) => relaxation.lp.columnOf[variable] >= 0 && model.local.upper[variable] > 0,
    };
  }

  /** Reads the LP's solution, and says whether it is integral. */
  load(): boolean {
    const { ofEdge, ofNode } = this.#model.variables;
    const { point } = this.#relaxation;
    const { x, y } = this.#point;
    for (let edge = 0; edge < x.length; edge++) x[edge] = point[ofEdge[edge]];
    for (let node = 0; node < y.length; node++) y[node] = point[ofNode[node]];
    return !this.#relaxation.lp.variables.some((variable) => isFractional(point[variable]));
  }

  /** Cuts that the solution violates, the deepest first. `anchor` is a node fixed into the network, or -1. */
  separate(anchor: number): Constraint[] {
    const model = this.#model;
    const { point, lp } = this.#relaxation;
    const { y } = this.#point;
    const pooled = model.pool.violated(point, model.thresholds.quota, LEAST_VIOLATION);
    model.run.spend(pooled.work);
    const source = anchor >= 0 ? anchor : y.reduce((best, value, node) => (value > y[best] ? node : best), 0);
    const found = [
      ...pooled.cuts,
      ...this.#connectivity.endRows(this.#point, LEAST_VIOLATION / 10),
      ...this.#connectivity.separate(this.#point, source, LEAST_VIOLATION),
      ...quotaCuts(model, this.#point, anchor, LEAST_VIOLATION),
      ...this.#families.flatMap((family) => family.separate(this.#point, LEAST_VIOLATION)),
    ];
    let cuts = this.#deepest(found, LEAST_VIOLATION / 10);
    if (cuts.length < FEW_CUTS && this.#isMostlyAboutEdges()) {
      const tight = [...lp.rows, ...this.#connectivity.endRows(this.#point, -1e-6).filter((row) => !lp.holds(row.key))];
      cuts = this.#deepest([...cuts, ...zeroHalfCuts(model, tight, point)], LEAST_VIOLATION / 10);
    }
    return cuts;
  }

  /** Parity is what is missing once the nodes are nearly settled. Before that, {0, ½}-cuts only slow the LP down. */
  #isMostlyAboutEdges(): boolean {
    const { point, lp } = this.#relaxation;
    const fractional = lp.variables.filter((variable) => isFractional(point[variable]));
    return (
      5 * fractional.filter((variable) => this.#model.variables.isAboutNode[variable]).length <= 2 * fractional.length
    );
  }

  #deepest(cuts: Constraint[], tolerance: number): Constraint[] {
    const { point, lp } = this.#relaxation;
    const rated = new Map<number, { cut: Constraint; depth: number }>();
    for (const cut of cuts) {
      const amount = violation(cut, point);
      if (amount <= tolerance || lp.holds(cut.key)) continue;
      let norm = 0;
      for (let i = 0; i < cut.columns.length; i++) if (lp.columnOf[cut.columns[i]] >= 0) norm += cut.values[i] ** 2;
      this.#model.run.spend(2 * cut.columns.length);
      rated.set(cut.key, { cut, depth: amount / Math.sqrt(norm + 1) });
    }
    const most = CUTS_PER_ROUND + this.#model.instance.graph.nodeCount / 4;
    return [...rated.values()]
      .sort((a, b) => b.depth - a.depth)
      .slice(0, most)
      .map(({ cut }) => cut);
  }
}
