import type { Instance } from "@biconnect/graph/kernel";
import { gapBetween, type Way } from "./apart.js";
import { isSurvivable, touchedNodes } from "./survivable.js";

/** A simple path. Bit i of `edges` stands for the i-th edge of the network, and bit v of `inner` for node v. */
interface Route {
  readonly edges: bigint;
  readonly inner: bigint;
  readonly length: number;
  /** The edges in order. */
  readonly path: readonly number[];
}

/** Sums of the same lengths in another order may differ by this factor. */
const ROUNDING = 1 + 1e-12;

/**
 * The sets of nodes that `edges` can be said to serve under the design rules of `instance`, from the definitions. With
 * a root there is one. With none there is one for each largest survivable network within `edges`, and the empty one.
 * It lists every simple path, so it is for small networks only.
 */
export function servedSets(instance: Instance, edges: readonly number[]): number[][] {
  const { graph, root, rules } = instance;
  const nodes = touchedNodes(graph, edges);
  const withSpurs = (safe: number[]): number[] =>
    nodes.filter((node) => {
      const limit = (rules?.maxSpur?.[node] ?? -1) * ROUNDING;
      if (safe.includes(node) || limit < 0) return safe.includes(node);
      return listRoutes(instance, edges, node, safe).some(({ length }) => length <= limit);
    });
  if (root >= 0) return [withSpurs([root, ...nodes.filter((node) => isProtected(instance, edges, node))])];
  return [
    [],
    ...survivableParts(instance, edges).flatMap((part) => protectedSets(instance, part, nodes).map(withSpurs)),
  ];
}

/** With no root: the nodes that one survivable network protects, for each site of `built` that may stand in for a hub. */
function protectedSets(instance: Instance, part: readonly number[], built: number[]): number[][] {
  const nodes = touchedNodes(instance.graph, part);
  const separation = instance.rules?.separation;
  if (!separation) return [nodes];
  const local = (whole: number): number => separation.nodes.indexOf(whole);
  return [...separation.standIns]
    .filter(([site, joint]) => built.includes(local(site)) && nodes.includes(local(joint)))
    .map(([, joint]) =>
      nodes.filter((node) => node === local(joint) || isProtected({ ...instance, root: local(joint) }, part, node)),
    );
}

function isProtected(instance: Instance, edges: readonly number[], node: number): boolean {
  const { root, connectivity, rules } = instance;
  const routes = listRoutes(instance, edges, node, [root]);
  const limit = (rules?.maxRing ?? Infinity) * ROUNDING;
  const separation = rules?.separation;
  if (separation?.seams.has(separation.nodes[node])) return false;
  const toWay = ({ path }: Route): Way => ({ edges: path, start: node, end: root });
  const isPair = (a: Route, b: Route): boolean =>
    !(a.edges & b.edges) &&
    (connectivity === "edge" || !(a.inner & b.inner)) &&
    a.length + b.length <= limit &&
    (!separation || gapBetween(separation, toWay(a), toWay(b)) >= separation.distance);
  const avoids = (route: Route, group: Int32Array): boolean =>
    edges.every((edge, bit) => !(route.edges & (1n << BigInt(bit))) || !group.includes(edge));
  return (
    routes.some((a, index) => routes.slice(index + 1).some((b) => isPair(a, b))) &&
    (rules?.risk?.groups ?? []).every((group) => routes.some((route) => avoids(route, group)))
  );
}

/** Every simple path along `edges` from `start` to the first of `ends` that it meets. */
function listRoutes({ graph, rules }: Instance, edges: readonly number[], start: number, ends: number[]): Route[] {
  const routes: Route[] = [];
  const extend = (node: number, route: Route): void => {
    if (ends.includes(node)) return void routes.push(route);
    const inner = node === start ? 0n : route.inner | (1n << BigInt(node));
    edges.forEach((edge, bit) => {
      if (graph.source[edge] !== node && graph.target[edge] !== node) return;
      const next = graph.source[edge] + graph.target[edge] - node;
      if (next === start || inner & (1n << BigInt(next))) return;
      const length = route.length + (rules?.length[edge] ?? 0);
      extend(next, { edges: route.edges | (1n << BigInt(bit)), inner, length, path: [...route.path, edge] });
    });
  };
  extend(start, { edges: 0n, inner: 0n, length: 0, path: [] });
  return routes;
}

/** The largest survivable networks within `edges`, made by joining cycles for as long as the union stays survivable. */
function survivableParts(instance: Instance, edges: readonly number[]): number[][] {
  const { graph, connectivity } = instance;
  let parts: number[][] = [];
  for (let part of edges.flatMap((edge) => cyclesThrough(instance, edges, edge))) {
    if (parts.some((other) => part.every((edge) => other.includes(edge)))) continue;
    for (let joined = true; joined; ) {
      const union = (other: number[]): number[] => [...new Set([...part, ...other])];
      const other = parts.find((candidate) => isSurvivable(graph, union(candidate), connectivity));
      joined = other !== undefined;
      if (other) [part, parts] = [union(other), parts.filter((candidate) => candidate !== other)];
    }
    parts.push(part);
  }
  return parts;
}

function cyclesThrough(instance: Instance, edges: readonly number[], edge: number): number[][] {
  const { graph } = instance;
  if (graph.source[edge] === graph.target[edge]) return [];
  const rest = edges.filter((other) => other > edge);
  return listRoutes(instance, rest, graph.source[edge], [graph.target[edge]]).map((route) => [
    edge,
    ...rest.filter((_, bit) => route.edges & (1n << BigInt(bit))),
  ]);
}
