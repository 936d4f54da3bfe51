/**
 * A bound on the score that a problem would have if trenches and spurs were free. It is the linear program of vehicle
 * routing over the shortest paths between sites, with rounded capacity cuts (Laporte, Nobert and Desrochers). It does
 * not see that a ring may pass no node twice.
 */
import { createRandom, type Instance, longestWithin, total } from "@biconnect/graph/kernel";
import { dualBound, LinearProgram, type Row } from "@biconnect/lp/kernel";
import type { ProofRun } from "../model/proof-run.js";
import { type CapacityCut, crossings, cutAround, findCapacityCuts, type LegSolution } from "./capacity-cuts.js";
import { type Leg, listLegs } from "./legs.js";
import type { Reach } from "./reaches.js";

/** A row of the program, by its entry for any leg and for the variable that says whether a site is served. */
interface LegRow {
  readonly lower: number;
  ofLeg(leg: Leg): number;
  ofSite(site: number): number;
  /** The rounds for which it has had no dual. Rows that always stay have none. */
  idle?: number;
}

/** The program has a leg for each pair of sites, and a search for cuts takes the cube of their number. */
const MOST_SITES = 400;
const FIRST_LEGS_PER_SITE = 6;
const MOST_IDLE_ROUNDS = 6;
/** It ends when this many rounds together have raised the bound by less than this fraction. */
const STALL = { rounds: 12, gain: 5e-4 };

/** Raises the bound until it stalls or the run stops, and tells `onBound` of each value. */
export async function boundCable(
  instance: Instance,
  reaches: readonly Reach[],
  run: ProofRun,
  onBound: (bound: number) => void,
): Promise<void> {
  const sites = reaches.filter(({ isNearRoot }) => !isNearRoot);
  if (sites.length === 0 || sites.length > MOST_SITES) return;
  const { legs, hubCount } = listLegs(instance, sites);
  run.spend(10 * sites.length * instance.graph.edgeCount);
  const capacity = longestWithin(instance.rules?.ringCapacity ?? Infinity);
  const random = createRandom(0);
  const lp = await LinearProgram.create();
  try {
    const program = new LegProgram(instance, reaches, sites, legs, lp);
    program.addRows(hubRows(hubCount));
    const bounds: number[] = [];
    while (!run.stopped && (await lp.solve(run)) === "optimal") {
      const { bound, solution, entering } = program.read();
      onBound(bound);
      const cuts = findCapacityCuts(sites, capacity, hubCount, solution, random);
      run.spend(sites.length ** 3 / 2 + legs.length * (lp.rowCount + cuts.length));
      bounds.push(Math.max(bound, bounds.at(-1) ?? -Infinity));
      const hasStalled =
        bounds[bounds.length - 1] - (bounds.at(-1 - STALL.rounds) ?? -Infinity) <= STALL.gain * Math.abs(bound);
      if (cuts.length + entering.length === 0 || hasStalled) return;
      program.removeIdleRows();
      program.addLegs(entering);
      program.addRows(cuts.map((cut) => ({ ...cutRow(cut), idle: 0 })));
    }
  } finally {
    lp.dispose();
  }
}

function cutRow(cut: CapacityCut): LegRow {
  return { lower: cut.rings, ofLeg: (leg) => crossings(cut, leg), ofSite: (site) => -(cut.shares.get(site) ?? 0) };
}

/** Under dual homing, no hub has more ends of rings than the others together. */
function hubRows(hubCount: number): LegRow[] {
  const row = (hub: number): LegRow => ({
    lower: 0,
    ofLeg: ({ to }) => (to === hub ? -1 : Number(to < 0)),
    ofSite: () => 0,
  });
  return hubCount > 1 ? Array.from({ length: hubCount }, (_, index) => row(-1 - index)) : [];
}

/** The program as far as it has been generated. Its columns are the sites, and then some of the legs. */
class LegProgram {
  #rows: LegRow[] = [];
  readonly #active = new Set<Leg>();
  readonly #legs: readonly Leg[];
  readonly #lp: LinearProgram;
  readonly #siteCosts: number[];
  readonly #siteLowers: number[];
  /** The score is `#offset`, plus the costs of the sites, plus `#rate` times the cost of the legs. */
  readonly #offset: number;
  readonly #rate: number;
  readonly #scale: number;

  constructor(
    { objective, weight }: Instance,
    reaches: readonly Reach[],
    sites: readonly Reach[],
    legs: readonly Leg[],
    lp: LinearProgram,
  ) {
    const freeWeight = total(reaches.map((reach) => (reach.isNearRoot ? reach.weight : 0)));
    this.#legs = legs;
    this.#lp = lp;
    this.#siteCosts = sites.map((site) => (objective.kind === "quota" ? 0 : -site.weight));
    this.#siteLowers = sites.map(({ isPinned }) => Number(isPinned));
    this.#offset = { quota: 0, budget: -freeWeight, prize: total(weight) - freeWeight }[objective.kind];
    this.#rate = Number(objective.kind !== "budget");
    this.#scale =
      2 ** 14 / (Math.max(...sites.map(({ leastRing }, site) => this.#rate * leastRing - this.#siteCosts[site])) || 1);
    lp.addColumns(
      this.#siteCosts.map((cost, site) => ({ cost: cost * this.#scale, lower: this.#siteLowers[site], upper: 1 })),
    );
    const cheapest = legs.toSorted((a, b) => a.cost - b.cost);
    const counts = new Int32Array(sites.length);
    const isFirst = ({ from, to }: Leg): boolean =>
      to < 0 || to === from || Math.min(counts[from]++, counts[to]++) < FIRST_LEGS_PER_SITE;
    this.addLegs(cheapest.filter(isFirst));
    this.addRows(sites.map((_, site) => cutRow(cutAround(site, sites.length))));
    if (objective.kind === "quota") {
      this.addRows([
        { lower: objective.quota * (1 - 1e-12) - freeWeight, ofLeg: () => 0, ofSite: (site) => sites[site].weight },
      ]);
    } else if (objective.kind === "budget") {
      this.addRows([{ lower: -objective.budget * (1 + 1e-12), ofLeg: ({ cost }) => -cost, ofSite: () => 0 }]);
    }
  }

  addLegs(legs: readonly Leg[]): void {
    this.#lp.addColumns(
      legs.map((leg) => {
        const { columns: rows, values } = nonZero(this.#rows.map((row) => row.ofLeg(leg)));
        return { cost: this.#rate * leg.cost * this.#scale, lower: 0, upper: 1, rows, values };
      }),
    );
    for (const leg of legs) this.#active.add(leg);
  }

  addRows(rows: readonly LegRow[]): void {
    const active = [...this.#active];
    this.#lp.addRows(rows.map((row) => this.#writeOut(row, active)));
    this.#rows.push(...rows);
  }

  /** The last solution, the bound that its duals prove over all legs, and the legs that would lower its value. */
  read(): { bound: number; solution: LegSolution; entering: Leg[] } {
    const legs = this.#legs;
    const count = this.#siteCosts.length;
    const { values, duals } = this.#lp.solution();
    this.#rows.forEach((row, index) => {
      if (row.idle !== undefined) row.idle = duals[index] > 0 ? 0 : row.idle + 1;
    });
    const cost = [...this.#siteCosts, ...legs.map((leg) => this.#rate * leg.cost)];
    const columns = { cost, lower: cost.map((_, column) => this.#siteLowers[column] ?? 0), upper: cost.map(() => 1) };
    const tight = this.#rows.filter((_, index) => duals[index] > 0).map((row) => this.#writeOut(row, legs));
    const reduced = new Float64Array(cost.length);
    const bound = dualBound(
      columns,
      tight,
      duals.filter((dual) => dual > 0).map((dual) => dual / this.#scale),
      reduced,
    );
    const entering = [...legs.keys()]
      .filter((index) => reduced[count + index] * this.#scale < -1e-4 && !this.#active.has(legs[index]))
      .sort((a, b) => reduced[count + a] - reduced[count + b]);
    const used = [...this.#active]
      .map((leg, index) => ({ leg, value: values[count + index] }))
      .filter(({ value }) => value > 1e-6);
    return {
      // The costs of the legs are sums, which rounding may have raised.
      bound: this.#offset + bound - 1e-12 * (Math.abs(this.#offset) + Math.abs(bound) - total(this.#siteCosts)),
      solution: { used, served: values },
      entering: entering.slice(0, 3 * count).map((index) => legs[index]),
    };
  }

  removeIdleRows(): void {
    const isIdle = ({ idle = 0 }: LegRow): boolean => idle > MOST_IDLE_ROUNDS;
    this.#lp.removeRows([...this.#rows.keys()].filter((index) => isIdle(this.#rows[index])));
    this.#rows = this.#rows.filter((row) => !isIdle(row));
  }

  #writeOut({ lower, ofLeg, ofSite }: LegRow, legs: readonly Leg[]): Row {
    return { lower, ...nonZero(this.#siteCosts.map((_, site) => ofSite(site)).concat(legs.map(ofLeg))) };
  }
}

function nonZero(entries: readonly number[]): { columns: number[]; values: number[] } {
  const columns: number[] = [];
  for (let index = 0; index < entries.length; index++) if (entries[index] !== 0) columns.push(index);
  return { columns, values: columns.map((index) => entries[index]) };
}
