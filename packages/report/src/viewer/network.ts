import { DisjointPaths } from "@biconnect/flow/kernel";
import { buildGraph, type CompactGraph, DisjointSets, otherEnd, total } from "@biconnect/graph/kernel";
import type { Plan, Scene } from "../scene.js";

/** One node or one link of a scene. */
export type Part =
  { readonly node: number; readonly link?: undefined } | { readonly link: number; readonly node?: undefined };

/** A path, in order. */
export interface Route {
  readonly nodes: number[];
  readonly links: number[];
  readonly cost: number;
}

/** The sites that were connected before a failure, by what has become of them. A failed site is in neither list. */
export interface Survivors {
  readonly kept: number[];
  readonly lost: number[];
}

/** The links that a page's questions are about: those of the plan, or every candidate if the plan has none. */
export class Network {
  readonly #scene: Scene;
  readonly #plan: Plan;
  /** The number in the scene of each edge of `#graph`. Nodes keep their numbers. */
  readonly #links: number[];
  readonly #graph: CompactGraph;
  #finder: DisjointPaths | undefined;

  constructor(scene: Scene, plan: Plan) {
    this.#scene = scene;
    this.#plan = plan;
    this.#links = plan.links.length > 0 ? plan.links : [...scene.source.keys()];
    const column = (values: number[]): number[] => this.#links.map((link) => values[link]);
    this.#graph = buildGraph(scene.keys.length, column(scene.source), column(scene.target), column(scene.cost));
  }

  /** Whether the network uses a node or a link. */
  has({ node, link }: Part): boolean {
    return node === undefined ? this.#links.includes(link) : this.linksAt(node).length > 0;
  }

  /** The network's links at a node. */
  linksAt(node: number): number[] {
    const { arcEdge, firstArc } = this.#graph;
    return Array.from(arcEdge.subarray(firstArc[node], firstArc[node + 1]), (edge) => this.#links[edge]);
  }

  /** The node of the network that is drawn farthest from `node`, a site if there is one. */
  farthestFrom(node: number): number {
    const { x, y, weight } = this.#scene;
    const distance = (other: number): number => Math.hypot(x[other] - x[node], y[other] - y[node]);
    const others = this.#graph.arcHead.filter((other) => other !== node);
    const sites = others.filter((other) => weight[other] > 0);
    return (sites.length > 0 ? sites : others).reduce((best, other) =>
      distance(other) > distance(best) ? other : best,
    );
  }

  /** The cheapest two disjoint routes between two nodes, cheaper first; failing that one route, or none. */
  routes(from: number, to: number): Route[] {
    const graph = this.#graph;
    this.#finder ??= new DisjointPaths(graph, this.#plan.connectivity);
    const paths = (this.#finder.between(from, to, 2) ?? this.#finder.between(from, to, 1))?.paths ?? [];
    const routes = paths.map((path) => {
      const nodes = [from];
      for (const edge of path) nodes.push(otherEnd(graph, edge, nodes[nodes.length - 1]));
      return { nodes, links: path.map((edge) => this.#links[edge]), cost: total(graph.cost, path) };
    });
    return routes.sort((a, b) => a.cost - b.cost || a.links.length - b.links.length);
  }

  /** Which sites still reach the root without `failed`. With no root, or a failed one, the largest group is kept. */
  survivors(failed: Part): Survivors {
    const sites = [...this.#scene.weight.keys()].filter((node) => this.#scene.weight[node] > 0 && this.has({ node }));
    const before = this.#mainGroup(sites, undefined).filter((site) => site !== failed.node);
    const kept = new Set(this.#mainGroup(before, failed));
    return { kept: [...kept], lost: before.filter((site) => !kept.has(site)) };
  }

  #mainGroup(sites: number[], failed: Part | undefined): number[] {
    const { source, target, keys } = this.#scene;
    const sets = new DisjointSets(keys.length);
    for (const link of this.#links) {
      const down = link === failed?.link || source[link] === failed?.node || target[link] === failed?.node;
      if (!down) sets.union(source[link], target[link]);
    }
    let anchor = this.#plan.root;
    if (anchor < 0 || anchor === failed?.node) {
      const sizes = new Int32Array(keys.length);
      for (const site of sites) sizes[sets.find(site)]++;
      anchor = sizes.reduce((largest, size, node) => (size > sizes[largest] ? node : largest), 0);
    }
    return sites.filter((site) => sets.find(site) === sets.find(anchor));
  }
}
