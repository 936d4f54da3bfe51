/*
 * Finds the best network where few nodes are sites, by branch and price over routes between sites.
 *
 * The linear program over routes needs one row for a set of sites, where the program over edges needs one for each way
 * of drawing a line around it. docs/exact.md proves that every network satisfies those rows. That program chooses the
 * sites. Its duals then rule out most edges, and the branch and cut finishes on the rest.
 *
 * The run must have a network already, and `needsTwoSites` must hold.
 */

import type { Instance, Run } from "@biconnect/graph/kernel";
import { LinearProgram } from "@biconnect/lp/kernel";
import { Domain, type Fixing } from "../model/domain.js";
import { Thresholds } from "../model/thresholds.js";
import { OpenNodes } from "../tree/open-nodes.js";
import { CutProgress, TAILING_OFF_SHARE } from "./cut-progress.js";
import { edgesWithin } from "./edges-within.js";
import { solveNarrowed } from "./narrowed.js";
import { findRouteCuts } from "./route-cuts.js";
import { RouteFinder } from "./route-finder.js";
import { type RouteModel, stoppingWhen } from "./route-model.js";
import { RouteProgram, type RouteSolution, type UsedRoute } from "./route-program.js";
import { baseRows } from "./route-row.js";
import { type Sites, variableNodes } from "./sites.js";

const NEAREST_SITES = 5;
const MOST_ROUNDS = 400;
const MOST_STORED_SOLUTIONS = 20;
/** The edges of the program's solution are searched at every so many nodes, with this much work. */
const SUPPORT_SEARCH = { interval: 4, workLimit: 3e7 };
/** The branch and cut first gets only the edges within this share of the gap, if they are far fewer than all. */
const FIRST_SHARE = 1 / 8;
/** It starts again once a better network has cut the gap to this share. */
const RESTART_SHARE = 1 / 2;

interface SiteNode {
  bound: number;
  readonly fixings: Fixing[];
  /** Its last solution, if that chose whole sites. To save memory only the first few leaves keep theirs. */
  readonly solution?: RouteSolution;
}

/** Returns when nothing can beat the best network, when the run stops, or when too many edges are left to finish on. */
export async function proveByRoutes(
  instance: Instance,
  sites: Sites,
  run: Run,
  onEdges?: RouteModel["onEdges"],
): Promise<void> {
  const finder = new RouteFinder(sites.graph, sites.nodes, run);
  await finder.measure();
  if (run.stopped) return;
  const thresholds = new Thresholds(instance, run);
  const lp = await LinearProgram.create();
  try {
    const program = new RouteProgram(instance, sites, baseRows(instance, sites, thresholds.quota), finder, lp, run);
    program.addRoutes(finder.nearest(NEAREST_SITES));
    await new SiteTree({ instance, run, sites, finder, thresholds, onEdges }, program).solve();
  } finally {
    lp.dispose();
  }
}

/** Best-first search over the choice of sites. A leaf is a subproblem in which the program chooses whole sites. */
class SiteTree {
  readonly #model: RouteModel;
  readonly #program: RouteProgram;
  readonly #open = new OpenNodes<SiteNode>();
  /** A leaf may take long, so the leaves wait until all other subproblems have offered their networks. */
  readonly #leaves = new OpenNodes<SiteNode>();
  #nodeCount = 0;

  constructor(model: RouteModel, program: RouteProgram) {
    this.#model = model;
    this.#program = program;
  }

  async solve(): Promise<void> {
    const { instance, run, sites, thresholds } = this.#model;
    const nodes = variableNodes(sites);
    const fixed = [...sites.certain, ...[...nodes.keys()].filter((variable) => instance.required[nodes[variable]])];
    this.#open.push({ bound: run.bound, fixings: fixed.map((variable) => 2 * variable + 1) });
    while (!run.stopped) {
      const isLeaf = this.#open.leastBound > thresholds.cutoff;
      const node = (isLeaf ? this.#leaves : this.#open).pop();
      if (!node || node.bound > thresholds.cutoff) return run.proveBound(thresholds.score);
      const domain = new Domain(nodes.length);
      for (const fixing of node.fixings) domain.fix(fixing >> 1, fixing & 1);
      const solution = (isLeaf && node.solution) || (await this.#cutAndPrice(node, domain));
      if (!solution) continue;
      if (!isLeaf) await this.#branch(node, domain, solution);
      else if (!(await this.#finish(node, domain, solution))) return;
    }
  }

  /** Reports the bound of the whole tree, given that of the subproblem in hand. */
  #prove(bound: number): void {
    const { run, thresholds } = this.#model;
    const least = Math.min(bound, this.#open.leastBound, this.#leaves.leastBound);
    run.proveBound(Math.min(thresholds.roundUp(least), thresholds.score));
  }

  /** Adds rows and routes for as long as they raise the bound enough. Undefined if there is nothing more to do. */
  async #cutAndPrice(node: SiteNode, domain: Domain): Promise<RouteSolution | undefined> {
    const { run, sites, thresholds } = this.#model;
    const siteCount = sites.nodes.length;
    const anchor = domain.lower.subarray(0, siteCount).indexOf(1);
    const progress = new CutProgress();
    for (let [round, mayPrune] = [0, false]; ; round++) {
      const solution = await this.#program.solve(domain, progress.hasStopped || mayPrune);
      const { y, value, bound, improving, support, isNearlyPriced } = solution;
      if (bound > node.bound) node.bound = bound;
      this.#prove(node.bound);
      if (node.bound > thresholds.cutoff || run.stopped) return undefined;
      const room = thresholds.cutoff - value;
      mayPrune = room <= 0 && isNearlyPriced;
      if (round < MOST_ROUNDS) progress.resumeIfFallen(value, thresholds.cutoff);
      const isPriced = improving.length === 0 || value - bound < TAILING_OFF_SHARE * room;
      if ((progress.hasStopped && isPriced) || round > 2 * MOST_ROUNDS) return solution;
      this.#program.addRoutes(improving);
      if (round > MOST_ROUNDS || (room <= 0 && improving.length === 0)) progress.stop(value);
      if (progress.hasStopped || !isNearlyPriced || room <= 0) continue;

      this.#model.onEdges?.([...edgesOf(support), ...sites.spurs.map(({ edge }) => edge)]);
      progress.record(solution, room, this.#nodeCount > 0 && y.some(isFractional));
      const point = { weight: sites.weight, quota: thresholds.quota, y: y.subarray(0, siteCount) };
      const cuts = progress.hasStopped ? [] : findRouteCuts(this.#model, support, point, anchor);
      if (cuts.length + improving.length === 0) return solution;
      this.#program.addRows(cuts);
    }
  }

  /** Fixes variables by their reduced costs, looks for a network, and splits the subproblem or makes it a leaf. */
  async #branch({ bound, solution: earlier }: SiteNode, domain: Domain, solution: RouteSolution): Promise<void> {
    const { y, reduced, prices, support } = solution;
    const siteCount = this.#model.sites.nodes.length;
    const room = this.#room(solution);
    for (const [variable, cost] of reduced.entries()) {
      if (Math.abs(cost) > room && domain.isFree(variable)) domain.fix(variable, cost > 0 ? 0 : 1);
    }
    const fractional = [...y.keys()].filter((variable) => domain.isFree(variable) && isFractional(y[variable]));
    if (this.#nodeCount++ % SUPPORT_SEARCH.interval === 0 || fractional.length === 0) {
      const edges = edgesOf(support);
      await solveNarrowed(
        stoppingWhen(this.#model, (work) => work > SUPPORT_SEARCH.workLimit),
        domain,
        edges,
      );
    }
    if (fractional.length === 0) {
      // The last routes that were added may violate cuts, so the program is solved again for as long as that pays.
      const gain = solution.bound - (earlier?.bound ?? -Infinity);
      if (gain > TAILING_OFF_SHARE * room) return this.#open.push({ bound, fixings: domain.trail, solution });
      const kept = this.#leaves.size < MOST_STORED_SOLUTIONS ? (gain > 0 ? solution : earlier) : undefined;
      return this.#leaves.push({ bound, fixings: domain.trail, solution: kept });
    }

    // A site matters the more, the more the duals charge for reaching it from the sites that are plainly chosen.
    const chosen = [...y.keys()].filter((site) => site < siteCount && y[site] > 0.5 && !isFractional(y[site]));
    const merits = fractional.map((site) => {
      if (site >= siteCount) return 0;
      const charge = Math.min(prices.cutDualsAt(site), ...chosen.map((other) => prices.credit(site, other)));
      return Math.min(y[site], 1 - y[site]) * charge;
    });
    const variable = fractional[Math.max(0, merits.indexOf(Math.max(...merits)))];
    for (const value of [1, 0]) this.#open.push({ bound, fixings: [...domain.trail, 2 * variable + value] });
  }

  /** How far above the solution's bound a better network can score, with a margin for rounding. */
  #room({ bound }: RouteSolution): number {
    const { cutoff } = this.#model.thresholds;
    return (cutoff - bound) * (1 + 1e-9) + 1e-12 * Math.abs(cutoff);
  }

  /** Settles a leaf by the branch and cut, or puts it back if the gap has shrunk meanwhile. False if it has failed. */
  async #finish(node: SiteNode, domain: Domain, solution: RouteSolution): Promise<boolean> {
    const whole = this.#room(solution);
    const isOutdated = (): boolean => this.#room(solution) < RESTART_SHARE * whole;
    const model = stoppingWhen(this.#model, isOutdated);
    const solveWithin = (room: number, edges: number[]): Promise<boolean> =>
      solveNarrowed(model, domain, edges, (bound) => {
        const proved = Math.min(bound, solution.bound + room * (1 - 1e-6));
        if (proved > node.bound) node.bound = proved;
        this.#prove(node.bound);
      });
    const few = await edgesWithin(model, domain, solution, FIRST_SHARE * whole);
    const all = await edgesWithin(model, domain, solution, whole);
    if (2 * few.length <= all.length) await solveWithin(FIRST_SHARE * whole, few);
    if (await solveWithin(whole, all)) return true;
    this.#leaves.push(node);
    return isOutdated();
  }
}

function edgesOf(support: UsedRoute[]): number[] {
  return support.flatMap(({ route }) => [...route.edges]);
}

/** The tolerance is wide, because the program's rows are perturbed. */
function isFractional(value: number): boolean {
  return Math.min(value, 1 - value) > 0.02;
}
