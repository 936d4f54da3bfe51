import { type CompactGraph, type Instance, type Run, total } from "@biconnect/graph/kernel";
import { dualBound, type LinearProgram } from "@biconnect/lp/kernel";
import { exactScale } from "../model/constraint.js";
import type { Domain } from "../model/domain.js";
import { ROUNDING } from "../model/thresholds.js";
import { type RouteDuals, toRouteDuals } from "./route-duals.js";
import type { Route, RouteFinder } from "./route-finder.js";
import { type PricedRoutes, RoutePricer } from "./route-pricer.js";
import { entry, isInForce, type RouteRow } from "./route-row.js";
import { type Stations, variableNodes } from "./stations.js";

/** A route and its value in a solution. */
export interface UsedRoute {
  readonly route: Route;
  readonly value: number;
}

/** A solution of the program, and what its duals prove. All amounts are in units of the score. */
export interface RouteSolution extends PricedRoutes {
  /** The value and the reduced cost of each 0-1 variable. */
  readonly y: Float64Array;
  readonly reduced: Float64Array;
  readonly support: UsedRoute[];
  /** How much of each edge the support builds. */
  readonly built: Float64Array;
  /** The score of this solution. More routes may lower it. */
  readonly value: number;
  /** Whether more routes are unlikely to lower it much. */
  readonly isNearlyPriced: boolean;
  /** No better network in the domain has a lower score. */
  readonly bound: number;
  readonly prices: RouteDuals;
}

/**
 * The upper bound of a route's column, which no solution needs. It lets the dual simplex go on when columns are added.
 */
const MOST_USE = 4;
/** The slack variable costs this many times the score of the best network, so the LP uses it only where it must. */
const SLACK_COST = 64;
/** HiGHS is asked for this much less across each cut, which keeps the duals at unused stations from growing freely. */
const PERTURBATION = 1e-4;
/** A solution is nearly priced when the improving routes gain less than this share of its value. */
const NEARLY_PRICED = 0.06;
/** Unless it must be thorough, pricing gets this share of the work that the LP has just taken. */
const PRICING_EFFORT = 0.3;
const ROUNDS_IDLE_BEFORE_REMOVAL = { row: 5, route: 9 };
/** Idle cuts, and idle routes, are removed only beyond this number. A small program would find them again and again. */
const ALWAYS_KEPT = 300;
/** The right side of a suspended row, which no solution comes near. A finite one keeps the basis fit for the dual simplex. */
const SUSPENDED_SIDE = -100;
const BASIC = 1;

/**
 * The linear program over routes, as far as it has been generated. Its columns are the 0-1 variables, then one slack
 * that keeps it feasible while routes are missing, and then the routes.
 */
export class RouteProgram {
  /** The rows that had a positive dual in the last solution. */
  binding: { row: RouteRow; dual: number }[] = [];
  #rows: RouteRow[] = [];
  #routes: Route[] = [];
  /** The last row that was only supposed, which no other thread may be given. */
  #supposed: RouteRow | undefined;
  /** The rows in the LP whose condition the last domain did not meet. They have no right side there. */
  readonly #suspended = new WeakSet<RouteRow>();
  readonly #graph: CompactGraph;
  readonly #stationCount: number;
  readonly #pricer: RoutePricer;
  readonly #lp: LinearProgram;
  readonly #run: Run;
  /** The score is `offset`, plus `cost` for each 0-1 variable that is 1, plus `rate` times the cost of the routes. */
  readonly #score: { offset: number; cost: number[]; rate: number };
  readonly #scale: number;
  /**
   * The last round in which each row had a positive dual, or each route a value. Rows count nearly priced rounds only.
   */
  readonly #lastUse = new WeakMap<RouteRow | Route, number>();
  readonly #baseRowCount: number;
  readonly #rounds = { all: 0, nearlyPriced: 0 };

  constructor(
    instance: Instance,
    stations: Stations,
    base: RouteRow[],
    finder: RouteFinder,
    lp: LinearProgram,
    run: Run,
  ) {
    const { graph, objective, weight } = instance;
    this.#graph = stations.graph;
    this.#stationCount = stations.nodes.length;
    this.#pricer = new RoutePricer(stations.graph, stations.nodes, finder, run);
    this.#lp = lp;
    this.#run = run;
    const rate = objective.kind === "budget" ? 0 : 1;
    const cost = variableNodes(stations).map((node) => (objective.kind === "quota" ? 0 : -weight[node]));
    const size = Math.max(Math.abs(run.best?.score ?? 0), -total(cost)) || 1;
    for (const [spur, { edge }] of stations.spurs.entries()) cost[this.#stationCount + spur] += rate * graph.cost[edge];
    this.#score = { offset: objective.kind === "prize" ? total(weight) : 0, cost, rate };
    this.#scale = exactScale(size / 2 ** 14);
    lp.addColumns(cost.map((value) => ({ cost: this.#scaled(value), lower: 0, upper: 1 })));
    lp.addColumns([{ cost: this.#scaled(SLACK_COST * size), lower: 0, upper: 1e3 }]);
    this.addRows(base);
    this.#baseRowCount = base.length;
  }

  /** The rows that have been added to the base, and the routes, as far as they are still held. */
  get generated(): { cuts: RouteRow[]; routes: Route[] } {
    return {
      cuts: this.#rows.slice(this.#baseRowCount).filter((row) => row !== this.#supposed),
      routes: this.#routes.slice(),
    };
  }

  holds(row: RouteRow): boolean {
    return this.#rows.includes(row);
  }

  dispose(): void {
    this.#lp.dispose();
  }

  /** HiGHS fails on enormous costs. The bound is computed from the true ones. */
  #scaled(cost: number): number {
    return Math.min(cost * this.#scale, 1e9);
  }

  addRows(rows: RouteRow[]): void {
    const slack = this.#score.cost.length;
    const whole = rows.map((row) => {
      const { places, values } = nonZero(this.#routes, (route) => entry(row, route));
      this.#lastUse.set(row, this.#rounds.nearlyPriced);
      this.#suspended.delete(row);
      return {
        columns: [...Array.from(row.columns), slack, ...places.map((place) => slack + 1 + place)],
        values: [...Array.from(row.values), 1, ...values],
        lower: row.lower - (row.side ? PERTURBATION : 0),
      };
    });
    this.#lp.addRows(whole);
    this.#rows.push(...rows);
    this.#run.spend(2 * rows.length * this.#routes.length);
  }

  /** Calls `solve` while the program has a row that does not hold for all networks. */
  async supposing<T>(row: RouteRow, solve: () => Promise<T>): Promise<T> {
    this.#supposed = row;
    this.addRows([row]);
    const result = await solve();
    const place = this.#rows.indexOf(row);
    if (place < 0) return result;
    // The basis may need the row, so it stays, as one that says nothing, until it is removed as idle.
    this.#rows[place] = { columns: [], values: [], lower: -1 };
    this.#lp.setRowSides([place], [-1]);
    return result;
  }

  addRoutes(routes: Route[]): void {
    const columns = routes.map((route) => {
      const { places, values } = nonZero(this.#rows, (row) => entry(row, route));
      this.#lastUse.set(route, this.#rounds.all);
      return { cost: this.#scaled(route.cost * this.#score.rate), lower: 0, upper: MOST_USE, rows: places, values };
    });
    this.#lp.addColumns(columns);
    this.#routes.push(...routes);
    this.#run.spend(2 * routes.length * this.#rows.length);
  }

  /**
   * Solves the LP with its present rows and routes, and looks for better routes. The bound is tight only if
   * `isThorough`.
   */
  async solve(domain: Domain, isThorough: boolean): Promise<RouteSolution> {
    const [lp, rows, scale] = [this.#lp, this.#rows, this.#scale];
    const { offset, cost, rate } = this.#score;
    this.#keepTo(domain);
    const workBefore = lp.work;
    await lp.solve(this.#run);
    const { values, duals: scaledDuals } = lp.solution();
    const support = this.#routes
      .map((route, place) => ({ route, value: values[cost.length + 1 + place] }))
      .filter((used) => used.value > 20 * PERTURBATION);
    const built = new Float64Array(this.#graph.edgeCount);
    for (const used of support) for (const edge of used.route.edges) built[edge] += used.value;

    // Any duals at all give a true bound, so it does not matter how the solve has ended.
    const duals = scaledDuals.map((dual, index) =>
      Number.isFinite(dual / scale) && isInForce(rows[index], domain) ? dual / scale : 0,
    );
    const cutDuals = rows.reduce((sum, { side }, index) => sum + (side ? duals[index] : 0), 0);
    const value = lp.value() / scale + offset + PERTURBATION * cutDuals;
    const reduced = new Float64Array(cost.length);
    const withoutRoutes = dualBound({ cost, lower: domain.lower, upper: domain.upper }, rows, duals, reduced);
    const prices = toRouteDuals(rows, duals, rate, this.#stationCount, this.#graph);
    const effort = isThorough ? Infinity : PRICING_EFFORT * (lp.work - workBefore);
    const pricing = await this.#pricer.price(prices, domain.upper, 1e-5 / scale, effort);
    const error = ROUNDING * (offset + Math.abs(withoutRoutes) + pricing.mostGain);
    const bound = offset + withoutRoutes - pricing.mostGain - error;
    this.#run.spend(this.#graph.edgeCount / 8 + this.#stationCount * (this.#stationCount + rows.length));

    const isNearlyPriced = pricing.estimatedGain <= NEARLY_PRICED * Math.abs(value);
    this.#rounds.all++;
    if (isNearlyPriced) this.#rounds.nearlyPriced++;
    for (const { route } of support) this.#lastUse.set(route, this.#rounds.all);
    for (const row of rows.filter((_, index) => index < this.#baseRowCount || duals[index] > 0))
      this.#lastUse.set(row, this.#rounds.nearlyPriced);
    this.binding = rows.flatMap((row, index) => (duals[index] > 0 ? [{ row, dual: duals[index] }] : []));
    this.#removeIdle();
    return {
      ...pricing,
      y: values.slice(0, cost.length),
      reduced,
      support,
      built,
      value,
      isNearlyPriced,
      bound,
      prices,
    };
  }

  /** Gives the LP the bounds of `domain`, and suspends the rows that do not hold there. */
  #keepTo(domain: Domain): void {
    const variables = [...this.#score.cost.keys()];
    const [lower, upper] = [domain.lower, domain.upper].map((bounds) => variables.map((variable) => bounds[variable]));
    this.#lp.setBounds(variables, lower, upper);
    const [rows, suspended] = [this.#rows, this.#suspended];
    const { places } = nonZero(rows, (row) => Number(isInForce(row, domain) === suspended.has(row)));
    for (const place of places) if (!suspended.delete(rows[place])) suspended.add(rows[place]);
    this.#lp.setRowSides(
      places,
      places.map((place) => (suspended.has(rows[place]) ? SUSPENDED_SIDE : rows[place].lower)),
    );
  }

  /** Removes the rows and the routes that have long been idle, as far as the basis does not need them. */
  #removeIdle(): void {
    const basis = this.#lp.basis();
    if (!basis) return;
    const first = this.#score.cost.length + 1;
    const { all, nearlyPriced } = this.#rounds;
    const lastUse = (item: RouteRow | Route): number => this.#lastUse.get(item) ?? 0;
    const hasManyRows = this.#rows.length > this.#baseRowCount + ALWAYS_KEPT;
    const hasManyRoutes = this.#routes.length > 2 * this.#stationCount + ALWAYS_KEPT;
    const rowGoes = this.#rows.map(
      (row, index) =>
        hasManyRows &&
        lastUse(row) + ROUNDS_IDLE_BEFORE_REMOVAL.row <= nearlyPriced &&
        basis.rowStatus[index] === BASIC,
    );
    const routeGoes = this.#routes.map(
      (route, index) =>
        hasManyRoutes &&
        lastUse(route) + ROUNDS_IDLE_BEFORE_REMOVAL.route <= all &&
        basis.colStatus[first + index] !== BASIC,
    );
    this.#lp.removeRows(nonZero(rowGoes, Number).places);
    this.#lp.removeColumns(nonZero(routeGoes, Number).places.map((index) => first + index));
    this.#rows = this.#rows.filter((_, index) => !rowGoes[index]);
    this.#routes = this.#routes.filter((_, index) => !routeGoes[index]);
  }
}

/** The edges of the routes that a solution uses, some more than once. */
export function edgesOf(support: UsedRoute[]): number[] {
  return support.flatMap(({ route }) => [...route.edges]);
}

/** Whether a value of a solution is neither 0 nor 1. The tolerance is wide, because the rows are perturbed. */
export function isFractional(value: number): boolean {
  return Math.min(value, 1 - value) > 0.02;
}

function nonZero<T>(items: T[], measure: (item: T) => number): { places: number[]; values: number[] } {
  const [places, values]: number[][] = [[], []];
  for (let place = 0; place < items.length; place++) {
    const value = measure(items[place]);
    if (value === 0) continue;
    places.push(place);
    values.push(value);
  }
  return { places, values };
}
