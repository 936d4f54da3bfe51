import { DisjointPaths } from "@biconnect/flow/kernel";
import { buildGraph, type CompactGraph, dijkstra, total, treePath } from "@biconnect/graph/kernel";
import type { Network } from "./network.js";

/** A path, in order. Its length is what the rules measure, or else its cost. */
export interface Route {
  readonly nodes: number[];
  readonly links: number[];
  readonly cost: number;
  readonly length: number;
}

/**
 * Finds a node's routes within a network, by length. The hubs become one node, as the rules define: they are merged
 * into it, or under dual homing each has one link to it, so that two disjoint routes end at different hubs.
 */
export class Router {
  readonly #network: Network;
  /** Its edges are the network's links in order, and then the links of the hubs. Its last node stands for the hubs. */
  readonly #graph: CompactGraph;
  readonly #finder: DisjointPaths;
  readonly #protected: number[];

  constructor(network: Network) {
    const { scene, plan, links } = network;
    const root = scene.keys.length;
    const joined = plan.rules?.dualHoming ? plan.hubs : [];
    const merged = (node: number): number => (joined.length === 0 && plan.hubs.includes(node) ? root : node);
    const rules = plan.links.length > 0 ? plan.rules : undefined;
    this.#network = network;
    this.#graph = buildGraph(
      root + 1,
      links.map((link) => merged(scene.source[link])).concat(joined),
      links.map((link) => merged(scene.target[link])).concat(joined.map(() => root)),
      (rules?.lengths ?? links.map((link) => scene.cost[link])).concat(joined.map(() => 0)),
    );
    this.#finder = new DisjointPaths(this.#graph, plan.connectivity);
    this.#protected = rules ? [...rules.protectedNodes, root] : [];
  }

  /** The shortest route from a node to a protected one: its drop and its spur. It has no link if none is needed. */
  toProtected(node: number): Route {
    const tree = dijkstra(this.#graph, this.#protected);
    return this.#follow(node, treePath(this.#graph, tree, node).reverse());
  }

  /** The shortest two disjoint routes to a node, or else to the hubs, shorter first; failing that one route, or none. */
  routes(from: number, to: number = this.#graph.nodeCount - 1): Route[] {
    if (from === to || this.#network.plan.hubs.includes(from)) return [];
    const paths = (this.#finder.between(from, to, 2) ?? this.#finder.between(from, to, 1))?.paths ?? [];
    const routes = paths.map((path) => this.#follow(from, path));
    return routes.sort((a, b) => a.length - b.length || a.links.length - b.links.length);
  }

  #follow(from: number, path: number[]): Route {
    const { scene, links: all } = this.#network;
    const links = path.filter((edge) => edge < all.length).map((edge) => all[edge]);
    const nodes = [from];
    for (const link of links) nodes.push(scene.source[link] ^ scene.target[link] ^ nodes[nodes.length - 1]);
    return {
      nodes,
      links,
      cost: total(Float64Array.from(links, (link) => scene.cost[link])),
      length: total(this.#graph.cost, path),
    };
  }
}
