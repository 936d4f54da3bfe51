/*
 * Finds the rows that a solution of the program over routes violates. It works on the graph whose nodes are the
 * stations and whose edges are the solution's routes. docs/exact.md lists the four kinds of row, and proves them.
 */

import { buildGraph, type CompactGraph, edgesAt, type Run, total } from "@biconnect/graph/kernel";
import { Separator } from "@biconnect/lp/kernel";
import { findQuotaSets, type QuotaPoint, quotaShares } from "../cuts/quota-sets.js";
import { violation } from "../model/constraint.js";
import type { RouteModel } from "./route-model.js";
import type { UsedRoute } from "./route-program.js";
import { cutRow, entry, type RouteRow } from "./route-row.js";

const LEAST_VIOLATION = 0.01;
/** If one route carries over half of what crosses a cut, each of its edges violates a row. A round adds this many. */
const FAILURES_PER_CUT = 5;
const CUTS_PER_NODE = 2;

/** Rows that a solution violates. `anchor` is a station that is fixed into the core, or -1. */
export function findRouteCuts(model: RouteModel, support: UsedRoute[], point: QuotaPoint, anchor: number): RouteRow[] {
  const { run } = model;
  const { y } = point;
  const sets = findSetCuts(support, point, anchor, run);
  const capacities = overloaded(support, 1).map((edge) => ({ edge, columns: [], values: [], lower: -1 }));
  const sides = [...[...y.keys()].map((station) => cutRow(y.length, [station], [])), ...sets]
    .map(({ side }) => ({ side: side as Uint8Array, size: total(side as Uint8Array) }))
    .sort((a, b) => b.size - a.size);
  // The largest sets come first, so each edge keeps the row of the smallest set, which has the fewest entries.
  const failures = new Map<number, RouteRow>();
  for (const { side } of sides) {
    const routes = crossingRoutes(side, support);
    const half = sum(routes) / 2;
    const edges = half < 1 - LEAST_VIOLATION ? overloaded(routes, half) : [];
    const step = Math.ceil(edges.length / FAILURES_PER_CUT);
    for (let place = step >> 1; place < edges.length; place += step) {
      failures.set(edges[place], { side, edge: edges[place], columns: [], values: [], lower: 0 });
    }
  }
  run.spend(8 * sides.length * support.length);
  const isViolated = (row: RouteRow): boolean =>
    violation(row, y) - sum(support.filter(({ route }) => entry(row, route))) > LEAST_VIOLATION;
  // Rows for failed nodes wait until no edge is overloaded. Before that, routes crowd at many nodes which they soon
  // leave.
  const needsNodeCuts = model.instance.connectivity === "vertex" && capacities.length === 0;
  const nodeCuts = needsNodeCuts ? findNodeCuts(model, support, point, anchor) : [];
  return [...[...sets, ...nodeCuts].filter(isViolated), ...capacities, ...failures.values()];
}

/**
 * Finds the sets of stations that the solution's routes would leave with a total value below 1 if one node failed. Only
 * the failure of a node that is no station is considered.
 */
function findNodeCuts(model: RouteModel, support: UsedRoute[], point: QuotaPoint, anchor: number): RouteRow[] {
  const { graph } = model.instance;
  const { source, target } = graph;
  // A route through a node counts there twice, once for each of its two edges.
  const crowded = overloaded(support, 2, (edges) => [...edges].flatMap((edge) => [source[edge], target[edge]]));
  return crowded
    .filter((node) => !model.stations.nodes.includes(node))
    .flatMap((node) => {
      const failed = edgesAt(graph, node);
      const lost = support.filter(({ route }) => failed.some((edge) => route.edges.has(edge)));
      // The usual cuts ask for a value of 2, and these for 1. So each route is listed twice, and each row is halved.
      const rest = support.filter((used) => !lost.includes(used));
      // A cut that only the failure makes thin lies between the ends of a lost route.
      const ends = new Set(lost.flatMap(({ route }) => [route.from, route.to]));
      return findThinCuts(toGraph([...rest, ...rest], point.y.length), point, anchor, [...ends], model.run)
        .slice(0, CUTS_PER_NODE)
        .map((row) => ({ ...row, failed, values: Array.from(row.values, (value) => value / 2), lower: row.lower / 2 }));
    });
}

/** Finds the rows of the sets that too few routes leave, whether to connect a station or to meet the quota. */
function findSetCuts(support: UsedRoute[], point: QuotaPoint, anchor: number, run: Run): RouteRow[] {
  const { y } = point;
  const graph = toGraph(support, y.length);
  const rows = findThinCuts(graph, point, anchor, [...y.keys()], run);
  for (const { set, staying } of findQuotaSets(graph, point, anchor, LEAST_VIOLATION, run)) {
    const shares = quotaShares(point, set, staying);
    rows.push(
      cutRow(
        y.length,
        set,
        set.map((station, place) => [station, Number(place === 0) - shares[place]]),
      ),
    );
  }
  return rows;
}

function toGraph(used: UsedRoute[], stationCount: number): CompactGraph {
  const routes = used.filter(({ route }) => route.from !== route.to);
  return buildGraph(
    stationCount,
    routes.map(({ route }) => route.from),
    routes.map(({ route }) => route.to),
    routes.map(({ value }) => value),
  );
}

/**
 * Finds the sets of stations that the solution's routes, which are the edges of `graph`, leave with a total value below 2,
 * looking from each of `targets`.
 * A route counts for no more than the value of the station that it serves, so one route alone is never enough.
 */
function findThinCuts(
  graph: CompactGraph,
  { y, weight, quota }: QuotaPoint,
  anchor: number,
  targets: number[],
  run: Run,
): RouteRow[] {
  const separator = new Separator(graph, "edge");
  separator.load(graph.cost);
  const source = anchor >= 0 ? anchor : y.indexOf(Math.max(...y));
  const rows = separator.findSplits(source, targets, y, LEAST_VIOLATION).map(({ side, holdsRoot, target }) => {
    const [inner, outer] = holdsRoot ? [source, target] : [target, source];
    // A network that touches a set too light for the quota must leave it, whatever else it serves.
    if (total(weight, side) < quota) return cutRow(y.length, side, [[inner, 1]]);
    return cutRow(
      y.length,
      side,
      [inner, outer].map((station) => [station, 1]),
      -1,
    );
  });
  run.spend(separator.takeWork());
  return rows;
}

function crossingRoutes(side: RouteRow["side"], support: UsedRoute[]): UsedRoute[] {
  return support.filter(({ route }) => side?.[route.from] !== side?.[route.to]);
}

function sum(routes: UsedRoute[]): number {
  return routes.reduce((all, { value }) => all + value, 0);
}

/** The edges that the routes together use more than `most` times. With `itemsOf`, its items are counted instead. */
function overloaded(routes: UsedRoute[], most: number, itemsOf = (edges: Iterable<number>) => edges): number[] {
  const load = new Map<number, number>();
  for (const { route, value } of routes) {
    for (const item of itemsOf(route.edges)) load.set(item, value + (load.get(item) ?? 0));
  }
  return [...load.keys()].filter((item) => (load.get(item) as number) > most + LEAST_VIOLATION);
}
