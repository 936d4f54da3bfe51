/*
 * Separates the rows of the program over routes, on the graph whose nodes are the sites and whose edges are the routes
 * of a solution: cuts between sites, the capacity of an edge, and the share of a cut that one edge may carry.
 */

import { buildGraph, type Run, total } from "@biconnect/graph/kernel";
import { Separator } from "@biconnect/lp/kernel";
import { findQuotaSets, type QuotaPoint, quotaShares } from "../cuts/quota-sets.js";
import { violation } from "../model/constraint.js";
import type { UsedRoute } from "./route-program.js";
import { cutRow, type RouteRow } from "./route-row.js";

const LEAST_VIOLATION = 0.01;
/** Where one route is over half of what crosses a cut, all its edges are. Rows for a few are enough for one round. */
const FAILURES_PER_CUT = 5;

/** Rows that a solution violates. `anchor` is a site that is fixed into the core, or -1. */
export function findRouteCuts(support: UsedRoute[], point: QuotaPoint, anchor: number, run: Run): RouteRow[] {
  const { y } = point;
  const sets = findSetCuts(support, point, anchor, run);
  const capacities = overloadedEdges(support, 1).map((edge) => ({ edge, columns: [], values: [], lower: -1 }));
  const sides = [...[...y.keys()].map((site) => cutRow(y.length, [site], [])), ...sets].map(
    ({ side }) => side as Uint8Array,
  );
  // Each edge gets one row, for the smallest set, whose row has the fewest entries.
  const failures = new Map<number, RouteRow>();
  for (const side of sides.sort((a, b) => total(b) - total(a))) {
    const routes = crossingRoutes(side, support);
    const half = sum(routes) / 2;
    const edges = half < 1 - LEAST_VIOLATION ? overloadedEdges(routes, half) : [];
    const step = Math.ceil(edges.length / FAILURES_PER_CUT);
    for (let place = step >> 1; place < edges.length; place += step) {
      failures.set(edges[place], { side, edge: edges[place], columns: [], values: [], lower: 0 });
    }
  }
  run.spend(8 * sides.length * support.length);
  const isViolated = (row: RouteRow): boolean =>
    violation(row, y) - sum(crossingRoutes(row.side, support)) > LEAST_VIOLATION;
  return [...sets.filter(isViolated), ...capacities, ...failures.values()];
}

/** The cuts that too little crosses, or too little but for one route, and the quota cuts. */
function findSetCuts(support: UsedRoute[], point: QuotaPoint, anchor: number, run: Run): RouteRow[] {
  const { y, weight, quota } = point;
  const graph = buildGraph(
    y.length,
    support.map(({ route }) => route.from),
    support.map(({ route }) => route.to),
    support.map(({ value }) => value),
  );
  const separator = new Separator(graph, "edge");
  separator.load(graph.cost);
  const source = anchor >= 0 ? anchor : y.indexOf(Math.max(...y));
  const rows = separator.findSplits(source, [...y.keys()], y, LEAST_VIOLATION).map(({ side, holdsRoot, target }) => {
    const [inner, outer] = holdsRoot ? [source, target] : [target, source];
    // A network that touches a set too light for the quota must leave it, whatever else it serves.
    if (total(weight, side) < quota) return cutRow(y.length, side, [[inner, 1]]);
    return cutRow(
      y.length,
      side,
      [inner, outer].map((site) => [site, 1]),
      -1,
    );
  });
  run.spend(separator.takeWork());
  for (const { set, staying } of findQuotaSets(graph, point, anchor, LEAST_VIOLATION, run)) {
    const shares = quotaShares(point, set, staying);
    rows.push(
      cutRow(
        y.length,
        set,
        set.map((site, place) => [site, Number(place === 0) - shares[place]]),
      ),
    );
  }
  return rows;
}

function crossingRoutes(side: RouteRow["side"], support: UsedRoute[]): UsedRoute[] {
  return support.filter(({ route }) => side?.[route.from] !== side?.[route.to]);
}

function sum(routes: UsedRoute[]): number {
  return routes.reduce((all, { value }) => all + value, 0);
}

/** The edges that the routes together use more than `most`. */
function overloadedEdges(routes: UsedRoute[], most: number): number[] {
  const load = new Map<number, number>();
  for (const { route, value } of routes) for (const edge of route.edges) load.set(edge, value + (load.get(edge) ?? 0));
  return [...load.keys()].filter((edge) => (load.get(edge) as number) > most + LEAST_VIOLATION);
}
