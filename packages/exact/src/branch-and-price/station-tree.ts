/*
 * Finds the best network where few nodes are stations, by branch and price over routes between stations.
 *
 * The linear program over routes needs one row for a set of stations, where the program over edges needs one for each way
 * of drawing a line around it. docs/exact.md proves that every network satisfies those rows. That program chooses the
 * stations. Its duals then rule out edges, and the branch and cut finishes on the rest. Where many are left under design
 * rules, the tree first branches on edges.
 *
 * The run must have a network already, and `needsTwoStations` must hold.
 */

import type { Instance, Run } from "@biconnect/graph/kernel";
import { LinearProgram } from "@biconnect/lp/kernel";
import { Domain, type Fixing } from "../model/domain.js";
import { Thresholds } from "../model/thresholds.js";
import type { RouteSetup } from "../sharing/loan.js";
import { SharedNodes } from "../sharing/shared-nodes.js";
import { cutAndPrice } from "./cut-and-price.js";
import { TAILING_OFF_SHARE } from "./cut-progress.js";
import { chooseEdge, edgeVariable, fixedEdges } from "./edge-branching.js";
import { edgesWithin } from "./edges-within.js";
import { FlowRows } from "./flow-rows.js";
import { solveNarrowed } from "./narrowed.js";
import { creditOf, cutDualsAt } from "./route-duals.js";
import { RouteFinder } from "./route-finder.js";
import { type RouteModel, stoppingWhen } from "./route-model.js";
import { edgesOf, isFractional, RouteProgram, type RouteSolution, type UsedRoute } from "./route-program.js";
import { baseRouteRows, type StationPairs } from "./route-row.js";
import { type Stations, variableNodes } from "./stations.js";
import { areTooMany, findUnjoinedPairs } from "./unjoined-pairs.js";

const NEAREST_STATIONS = 5;
/** Where so few edges are left, the branch and cut takes over, unless branching on edges has just raised the bound. */
const FEW_EDGES = 1500;
const MOST_STORED_SOLUTIONS = 20;
/**
 * At every `interval`th subproblem, a network is sought among the edges of the LP's routes, for this much work. That is
 * done more rarely where edges are branched on, since those subproblems are many and much alike.
 */
const SUPPORT_SEARCH = { interval: 4, intervalOnEdges: 50, workLimit: 3e7 };
/**
 * At a leaf, the branch and cut first tries the edges that fit this share of the gap, if they are at most half of all.
 */
const FIRST_SHARE = 1 / 8;
/** The branch and cut starts again, on fewer edges, once a better network has cut the gap to this share. */
const RESTART_SHARE = 1 / 2;

interface StationNode {
  bound: number;
  readonly fixings: Fixing[];
  readonly isLeaf?: boolean;
  /** A leaf with no fixed edge may take long, so it waits until the other subproblems have offered their networks. */
  readonly isDeferred?: boolean;
  /** The subproblem's last solution, if that chose whole stations. To save memory, few leaves keep theirs. */
  readonly solution?: RouteSolution;
}

/** Returns when nothing can beat the best network, when the run stops, or when too many edges are left to finish on. */
export async function proveByRoutes(
  instance: Instance,
  stations: Stations,
  run: Run,
  options: Pick<RouteModel, "onEdges" | "lender" | "fewEdges"> = {},
): Promise<void> {
  const tree = await StationTree.create({ instance, stations, cuts: [], routes: [] }, { ...options, run });
  await tree?.solve();
}

/** Best-first search over the choice of stations. A leaf has whole stations, and no edge worth branching on. */
export class StationTree {
  readonly open: SharedNodes<StationNode>;
  readonly #model: RouteModel;
  readonly #program: RouteProgram;
  /** Absent where the tree does not branch on edges. */
  readonly #flowRows: FlowRows | undefined;
  #nodeCount = 0;
  #leafCount = 0;

  private constructor(model: RouteModel, program: RouteProgram) {
    const { instance, stations, lender } = model;
    const setup = (): RouteSetup => ({ kind: "routes", instance, stations, ...program.generated });
    this.#model = model;
    this.#program = program;
    // The flows run to a root, and do not see risk groups.
    this.#flowRows =
      instance.root >= 0 && instance.rules && !instance.rules.risk ? new FlowRows(model, program) : undefined;
    this.open = new SharedNodes<StationNode>(model, lender && { lender, setup }, this.#flowRows?.pool);
  }

  /** With no `routes`, the program begins with those between near stations. Undefined if the run stops first. */
  static async create(
    { instance, stations, cuts, routes }: Omit<RouteSetup, "kind">,
    context: Pick<RouteModel, "run" | "onEdges" | "lender" | "fewEdges">,
  ): Promise<StationTree | undefined> {
    const { run } = context;
    const finder = new RouteFinder(stations.graph, stations.nodes, run);
    await finder.measure(stations.graph.cost);
    if (run.stopped) return undefined;
    const thresholds = new Thresholds(instance, run);
    const base = baseRouteRows(instance, stations, thresholds.quota);
    const lp = await LinearProgram.create();
    const program = new RouteProgram(instance, stations, base, finder, lp, run);
    program.addRoutes(routes.length > 0 ? routes : finder.nearest(NEAREST_STATIONS));
    program.addRows(cuts);
    if (cuts.length > 0) await lp.solve(run);
    return new StationTree({ ...context, instance, stations, finder, thresholds }, program);
  }

  /** Searches the whole tree, and then disposes of it. */
  async solve(): Promise<void> {
    const { instance, run, stations } = this.#model;
    const nodes = variableNodes(stations);
    const fixed = [...stations.certain, ...[...nodes.keys()].filter((variable) => instance.required[nodes[variable]])];
    this.open.push({ bound: run.bound, fixings: fixed.map((variable) => 2 * variable + 1) });
    await this.search().finally(() => this.dispose());
  }

  /** Works on the open subproblems for as long as there is a next one. */
  async search(): Promise<void> {
    const { run, stations, thresholds } = this.#model;
    while (!run.stopped) {
      const node = await this.open.next();
      if (!node) return run.proveBound(thresholds.score);
      const domain = new Domain(edgeVariable(stations, stations.graph.edgeCount));
      for (const fixing of node.fixings) domain.fix(fixing >> 1, fixing & 1);
      const inherited = node.bound;
      const solution =
        (node.isLeaf && node.solution) || (await this.#cutAndPrice(domain, (bound) => this.#raise(node, bound)));
      if (!solution) continue;
      if (!node.isLeaf) await this.#branch(node, domain, solution, inherited);
      else if (!(await this.#finish(node, domain, solution))) return;
    }
  }

  dispose(): void {
    this.open.close();
    this.#program.dispose();
  }

  /** Raises the bound of the subproblem in hand, reports that of the whole tree, and returns the subproblem's. */
  #raise(node: StationNode, bound: number): number {
    const { run, thresholds } = this.#model;
    if (bound > node.bound) node.bound = bound;
    const least = Math.min(node.bound, this.open.leastBound);
    run.proveBound(Math.min(thresholds.roundUp(least), thresholds.score));
    return node.bound;
  }

  /** Solves the program for a subproblem, and gives `raise` its bounds. Undefined if it is pruned, or the run stops. */
  #cutAndPrice(domain: Domain, raise: (bound: number) => number): Promise<RouteSolution | undefined> {
    const isTop = this.#nodeCount === 0 && fixedEdges(this.#model.stations, domain).length === 0;
    const tools = { model: this.#model, program: this.#program, flowRows: this.#flowRows };
    return cutAndPrice(tools, { domain, isTop }, raise);
  }

  /**
   * Fixes variables by their reduced costs, looks for a network, and splits the subproblem or makes it a leaf.
   * `inherited` is the bound that the subproblem began with.
   */
  async #branch(
    { bound, solution: earlier }: StationNode,
    domain: Domain,
    solution: RouteSolution,
    inherited: number,
  ): Promise<void> {
    const { y, reduced, prices, support, built } = solution;
    const { stations } = this.#model;
    const stationCount = stations.nodes.length;
    const room = this.#room(solution);
    for (const [variable, cost] of reduced.entries()) {
      if (Math.abs(cost) > room && domain.isFree(variable)) domain.fix(variable, cost > 0 ? 0 : 1);
    }
    const fractional = [...y.keys()].filter((variable) => domain.isFree(variable) && isFractional(y[variable]));
    const isBelowEdge = fixedEdges(stations, domain).length > 0;
    const isWhole = fractional.length === 0;
    const isGaining = isBelowEdge && bound - inherited > TAILING_OFF_SHARE * room;
    const mayUseEdge = isWhole && this.#flowRows && (isGaining || (await this.#hasManyEdges(domain, solution)));
    const split = mayUseEdge ? chooseEdge(this.#model, domain, built) : undefined;
    if (isWhole && isBelowEdge && !split)
      return this.open.push({ bound, fixings: domain.trail, isLeaf: true, solution });
    const interval = split ? SUPPORT_SEARCH.intervalOnEdges : SUPPORT_SEARCH.interval;
    if (this.#nodeCount++ % interval === 0 || (isWhole && !split)) {
      const edges = edgesOf(support);
      await solveNarrowed(
        stoppingWhen({ ...this.#model, lender: undefined }, (work) => work > SUPPORT_SEARCH.workLimit),
        domain,
        edges,
      );
    }
    if (split) return this.#split(bound, domain, edgeVariable(stations, split.edge));
    if (isWhole) {
      // The last routes that were added may violate cuts, so the program is solved again for as long as that pays.
      const gain = solution.bound - (earlier?.bound ?? -Infinity);
      if (gain > TAILING_OFF_SHARE * room) return this.open.push({ bound, fixings: domain.trail, solution });
      const kept = this.#leafCount++ < MOST_STORED_SOLUTIONS ? (gain > 0 ? solution : earlier) : undefined;
      return this.open.push({ bound, fixings: domain.trail, isLeaf: true, isDeferred: true, solution: kept });
    }

    // The best station to branch on is one that is far from 0 and 1, and dear to reach from the stations that are
    // chosen.
    const chosen = [...y.keys()].filter(
      (station) => station < stationCount && y[station] > 0.5 && !isFractional(y[station]),
    );
    const merits = fractional.map((station) => {
      if (station >= stationCount) return 0;
      const charge = Math.min(cutDualsAt(prices, station), ...chosen.map((other) => creditOf(prices, station, other)));
      return Math.min(y[station], 1 - y[station]) * charge;
    });
    this.#split(bound, domain, fractional[Math.max(0, merits.indexOf(Math.max(...merits)))]);
  }

  async #hasManyEdges(domain: Domain, solution: RouteSolution): Promise<boolean> {
    const { fewEdges = FEW_EDGES } = this.#model;
    return (await edgesWithin(this.#model, domain, solution, this.#room(solution))).length > fewEdges;
  }

  #split(bound: number, domain: Domain, variable: number): void {
    for (const value of [1, 0]) this.open.push({ bound, fixings: [...domain.trail, 2 * variable + value] });
  }

  /** How far above the solution's bound a better network can score, with a margin for rounding. */
  #room({ bound }: RouteSolution): number {
    const { cutoff } = this.#model.thresholds;
    return (cutoff - bound) * (1 + 1e-9) + 1e-12 * Math.abs(cutoff);
  }

  /**
   * Solves a leaf by the branch and cut, or puts it back if a better network has shrunk the gap meanwhile. Returns
   * false if neither happened, because the run has stopped or too many edges are left.
   */
  async #finish(node: StationNode, domain: Domain, solution: RouteSolution): Promise<boolean> {
    const whole = this.#room(solution);
    const isOutdated = (): boolean => this.#room(solution) < RESTART_SHARE * whole;
    const model = stoppingWhen(this.#model, isOutdated);
    const solveWithin = (room: number, edges: number[]): Promise<boolean> =>
      solveNarrowed(model, domain, edges, (bound) =>
        this.#raise(node, Math.min(bound, solution.bound + room * (1 - 1e-6))),
      );
    let all = await edgesWithin(model, domain, solution, whole);
    const unjoined = areTooMany(all, solution.support) ? await this.#unjoinedPairs(domain, solution) : undefined;
    if (unjoined) all = await edgesWithin(model, domain, solution, whole, unjoined);
    const few = await edgesWithin(model, domain, solution, FIRST_SHARE * whole, unjoined);
    if (2 * few.length <= all.length) await solveWithin(FIRST_SHARE * whole, few);
    if (await solveWithin(whole, all)) return true;
    this.open.push(node);
    return isOutdated();
  }

  /** The pairs of stations that no better network of a leaf joins. It means nothing if the run has stopped. */
  #unjoinedPairs(domain: Domain, { support }: RouteSolution): Promise<StationPairs | undefined> {
    // A bound under a supposed row is not that of the leaf, so it is not reported.
    const solve = async (): Promise<UsedRoute[] | undefined> =>
      (await this.#cutAndPrice(domain, (bound) => bound))?.support;
    return findUnjoinedPairs(this.#model.stations.nodes.length, support, (row) => this.#program.supposing(row, solve));
  }
}
