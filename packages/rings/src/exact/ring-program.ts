/**
 * The linear program over loaded rings. Its first columns say whether each site is served, whether each edge is dug, and
 * how many cables it has beyond the first. A site is on one ring, so the rings and spurs of each site by itself may use
 * an edge only as far as it is dug. That is what makes the program strong where trenches are dear.
 */
import { type Instance, longestWithin, type Objective, total } from "@biconnect/graph/kernel";
import { dualBound, type LinearProgram, type Row } from "@biconnect/lp/kernel";
import { ringsFor } from "../bounds/capacity-cuts.js";
import type { ProofRun } from "../model/proof-run.js";
import type { Catalogue, ListedRing } from "./catalogue.js";
import { allowsColumn, type Choice, type LoadedRing } from "./choices.js";
import { type Prices, priceRings } from "./pricing.js";

/** What the program says of one node of the tree. */
export interface RingSolution {
  /** No answer that follows the choices has a lower score. */
  readonly bound: number;
  /** The rings that an answer below the cutoff may still have. */
  readonly rings: readonly ListedRing[];
  readonly served: Float64Array;
  readonly dug: Float64Array;
  readonly used: readonly { readonly column: LoadedRing; readonly value: number }[];
}

/** The score is scaled to about this for HiGHS. */
const SCALED_SCORE = 2 ** 17;
/**
 * Two slack variables, a cheap one and a dear one, keep the program feasible while columns are missing. A dual can grow
 * as large as a slack's cost, which loses digits of the bound. So the dear one is used only if the cheap one is still
 * in the solution after all pricing.
 */
const SLACK_COSTS = [2 ** 21, 2 ** 31];

/** The program as far as it has been generated. */
export class RingProgram {
  readonly #catalogue: Catalogue;
  readonly #lp: LinearProgram;
  readonly #capacity: number;
  /** The costs and the rows of the first columns. The slacks follow those columns, and then the loaded rings. */
  readonly #cost: number[];
  readonly #rows: Row[] = [];
  /** Where each kind of row begins. */
  readonly #first: Record<"atLeast" | "atMost" | "cable" | "ring" | "spur" | "count", number>;
  readonly #offset: number;
  readonly #scale: number;
  readonly #columns: LoadedRing[] = [];
  readonly #known = new Set<string>();

  /** `size` is about the size of the best score. */
  constructor(instance: Instance, objective: Objective, catalogue: Catalogue, size: number, lp: LinearProgram) {
    const { sites, streets, spursMayOverlap } = catalogue;
    const [siteIds, edges] = [[...sites.keys()], [...streets.cable.keys()]];
    const [dug, extra] = [sites.length, sites.length + edges.length];
    const prices = [...edges.map((edge) => streets.trench[edge] + streets.cable[edge]), ...streets.cable];
    const weights = sites.map(({ weight }) => weight);
    this.#catalogue = catalogue;
    this.#lp = lp;
    this.#capacity = longestWithin(instance.rules?.ringCapacity ?? Infinity);
    this.#offset = objective.kind === "prize" ? total(instance.weight) : 0;
    this.#cost = [
      ...weights.map((weight) => (objective.kind === "quota" ? 0 : -weight)),
      ...prices.map((price) => (objective.kind === "budget" ? 0 : price)),
    ];
    this.#scale = 2 ** Math.round(Math.log2(SCALED_SCORE / (size || 1)));

    const add = (rows: Row[]): number => this.#rows.push(...rows) - rows.length;
    const links = (): number =>
      add(siteIds.flatMap(() => edges.map((edge) => ({ columns: [dug + edge], values: [1], lower: 0 }))));
    const ring = links();
    this.#first = {
      ring,
      spur: spursMayOverlap ? links() : ring,
      atLeast: add(siteIds.map((site) => ({ columns: [site], values: [-1], lower: 0 }))),
      atMost: add(siteIds.map((site) => ({ columns: [site], values: [1], lower: 0 }))),
      cable: add(edges.map((edge) => ({ columns: [dug + edge, extra + edge], values: [1, 1], lower: 0 }))),
      count: add([{ columns: [], values: [], lower: this.#fewestRings(objective) }]),
    };
    if (objective.kind === "quota" && objective.quota > 0) {
      add([{ columns: siteIds, values: weights.map((weight) => weight / objective.quota), lower: 1 - 1e-14 }]);
    } else if (objective.kind === "budget") {
      const unit = objective.budget || Math.min(...prices.filter((price) => price > 0), 1);
      const values = prices.map((price) => -price / unit);
      add([
        { columns: prices.map((_, index) => dug + index), values, lower: (-objective.budget / unit) * (1 + 1e-14) },
      ]);
    }
    lp.addColumns(
      this.#cost.map((cost) => ({ cost: Math.max(-1e12, Math.min(cost * this.#scale, 1e12)), lower: 0, upper: 1 })),
    );
    lp.addRows(this.#rows);
    const all = [...this.#rows.keys()];
    lp.addColumns(SLACK_COSTS.map((cost) => ({ cost, lower: 0, upper: 1e12, rows: all, values: all.map(() => 1) })));
  }

  /** Solves the program under the choices, adding columns from `rings` until none helps or the bound reaches `cutoff`. */
  async solve(
    choices: readonly Choice[],
    allRings: readonly ListedRing[],
    cutoff: number,
    run: ProofRun,
  ): Promise<RingSolution> {
    const lp = this.#lp;
    const { sites, streets } = this.#catalogue;
    const bounds = this.#applyChoices(choices);
    let [bound, rings, hasCheapSlack] = [-Infinity, allRings, true];
    for (;;) {
      await lp.solve(run);
      const solution = lp.solution();
      // Any duals at all give a true bound, so it does not matter how the solve has ended.
      const duals = this.#tidy(solution.duals, bounds);
      const prices = this.#pricesOf(duals);
      const limits = { capacity: this.#capacity, tolerance: 1e-7 / this.#scale };
      const { leastSum, least, entering, work } = priceRings(this.#catalogue, rings, choices, prices, limits);
      // Only a column whose charges are no more than its pay matters, so the pay bounds the rounding of its sums.
      const pay = prices.perRing + total(prices.perSite.map(Math.abs));
      const rounding = 64 * Number.EPSILON * (sites.length * pay + this.#offset);
      const own = this.#offset + dualBound({ cost: this.#cost, ...bounds }, this.#rows, duals) + leastSum - rounding;
      bound = Math.max(bound, own);
      rings = rings.filter((_, index) => own + least[index] < cutoff);
      run.spend(work);
      if (bound < cutoff && !run.stopped && this.#add(entering)) continue;
      const { values } = solution;
      if (bound < cutoff && !run.stopped && values[this.#cost.length] > 1e-9 && hasCheapSlack) {
        lp.setBounds([this.#cost.length], [0], [0]);
        hasCheapSlack = false;
        continue;
      }
      const used = this.#columns.map((column, index) => ({
        column,
        value: values[this.#cost.length + SLACK_COSTS.length + index],
      }));
      const dug = values.slice(sites.length, sites.length + streets.graph.edgeCount);
      return {
        bound,
        rings,
        served: values.slice(0, sites.length),
        dug,
        used: used.filter(({ value }) => value > 1e-7),
      };
    }
  }

  #fewestRings(objective: Objective): number {
    const { sites } = this.#catalogue;
    const pinned = sites.filter(({ isPinned, isNearRoot }) => isPinned && !isNearRoot).map(({ weight }) => weight);
    const hanging = total(sites.map(({ weight, isNearRoot }) => (isNearRoot ? weight : 0)));
    const wanted = objective.kind === "quota" ? objective.quota * (1 - 1e-12) - hanging : -1;
    return ringsFor(Math.max(pinned.length > 0 ? total(pinned) : -1, wanted || -1), this.#capacity);
  }

  /** Sets the bounds of all columns, and returns those of the first ones. */
  #applyChoices(choices: readonly Choice[]): { lower: number[]; upper: number[] } {
    const { sites, streets } = this.#catalogue;
    const lower = this.#cost.map((_, column) => Number(sites[column]?.isPinned ?? 0));
    const upper = this.#cost.map((_, column): number =>
      column < sites.length + streets.graph.edgeCount ? 1 : sites.length,
    );
    for (const choice of choices) {
      if (choice.kind !== "served" && choice.kind !== "dug") continue;
      const column = choice.kind === "served" ? choice.site : sites.length + choice.edge;
      lower[column] = upper[column] = Number(choice.isSo);
    }
    // A limit of 1 on a ring could take a dual of its own, which pricing would not see.
    const uppers = [...upper, 1e12, 1e12, ...this.#columns.map((column) => (allowsColumn(column, choices) ? 2 : 0))];
    this.#lp.setBounds(
      [...uppers.keys()],
      uppers.map((_, column) => lower[column] ?? 0),
      uppers,
    );
    return { lower, upper };
  }

  /** Adjusts the duals of HiGHS so that they prove the same bound, but price the missing columns more usefully. */
  #tidy(scaled: Float64Array, bounds: { lower: number[]; upper: number[] }): Float64Array {
    const { sites, streets } = this.#catalogue;
    const { edgeCount } = streets.graph;
    const first = this.#first;
    const duals = scaled.map((dual) => (dual > 0 && dual < Infinity ? dual / this.#scale : 0));
    const reduced = new Float64Array(this.#cost.length);
    dualBound({ cost: this.#cost, ...bounds }, this.#rows, duals, reduced);
    for (const site of sites.keys()) {
      // The two rows of an equation may both have large duals, of which only the difference counts.
      const common = Math.min(duals[first.atLeast + site], duals[first.atMost + site]);
      duals[first.atLeast + site] -= common;
      duals[first.atMost + site] -= common;
      // An edge that no column uses yet looks free. Its cost can be shared among the sites at no loss to the bound.
      // A little is kept back, so that rounding cannot make its reduced cost negative.
      for (let edge = 0; edge < edgeCount; edge++) {
        const unspent = bounds.lower[sites.length + edge] === 0 ? Math.max(reduced[sites.length + edge], 0) : 0;
        for (const start of [first.ring, first.spur])
          duals[start + site * edgeCount + edge] += (0.999 * unspent) / (2 * sites.length);
      }
    }
    return duals;
  }

  #pricesOf(duals: Float64Array): Prices {
    const { sites, streets } = this.#catalogue;
    const first = this.#first;
    const perEdge = (start: number, site = 0): Float64Array => duals.subarray(start + site * streets.graph.edgeCount);
    return {
      perRing: duals[first.count],
      perSite: sites.map((_, site) => duals[first.atLeast + site] - duals[first.atMost + site]),
      cable: perEdge(first.cable),
      ring: sites.map((_, site) => perEdge(first.ring, site)),
      spur: sites.map((_, site) => perEdge(first.spur, site)),
    };
  }

  /** Adds those of `columns` that are new. False if none is. */
  #add(columns: readonly LoadedRing[]): boolean {
    const first = this.#first;
    const { edgeCount } = this.#catalogue.streets.graph;
    const fresh = columns.flatMap((column) => {
      const { edges } = column.ring;
      const entries = new Map(edges.map((edge) => [first.cable + edge, -1]));
      if (edges.length > 0) entries.set(first.count, 1);
      for (const [site, spur] of column.spurs) {
        entries.set(first.atLeast + site, 1).set(first.atMost + site, -1);
        for (const edge of edges) entries.set(first.ring + site * edgeCount + edge, -1);
        for (const edge of spur.edges) entries.set(first.spur + site * edgeCount + edge, -1);
      }
      const rows = [...entries.keys()];
      if (this.#known.size === this.#known.add(rows.join()).size) return [];
      this.#columns.push(column);
      return [{ cost: 0, lower: 0, upper: 2, rows, values: [...entries.values()] }];
    });
    this.#lp.addColumns(fresh);
    return fresh.length > 0;
  }
}
