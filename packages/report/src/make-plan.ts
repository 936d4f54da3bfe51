import { type Answer, type Approach, InputError, type Obstacle } from "@biconnect/graph";
import {
  append,
  describeObjection,
  hubsOf,
  isSingleFailure,
  quote,
  readStructure,
  statedRoutes,
} from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { locate } from "./place/spot.js";
import type { Closeness, Plan, PlanRules, SceneObstacle } from "./plan.js";
import { nodeName, type Scene } from "./scene.js";
import { withVisibleControls } from "./text.js";

/** Puts answers about one graph in the numbering of its scene. */
export class PlanMaker {
  readonly #graph: AbstractGraph;
  readonly #scene: Scene;
  readonly #nodes: Map<string, number>;
  readonly #links: Map<string, number>;

  constructor(graph: AbstractGraph, scene: Scene) {
    this.#graph = graph;
    this.#scene = scene;
    this.#nodes = new Map(graph.nodes().map((key, node) => [key, node]));
    this.#links = new Map(graph.edges().map((key, link) => [key, link]));
  }

  /** Throws an `InputError` if the answer names a node or an edge that the graph lacks. */
  make(answer: Answer, forbidden: Iterable<string> = []): Plan {
    const { source, target, weight } = this.#scene;
    const hubs = hubsOf(answer).map(this.#node);
    const links = answer.edges.map(({ key }) => this.#link(key));
    const touched = new Set(links.flatMap((link) => [source[link], target[link]]));
    const served = answer.sites?.map(({ id }) => this.#node(id)) ?? [...touched];
    const { rings, spurs } = readStructure(statedRoutes(this.#graph, answer), this.#node, (key) => this.#link(key));
    return {
      links,
      rings,
      siteSpurs: [...spurs],
      hubs,
      served: served.filter((node) => weight[node] > 0 && !hubs.includes(node)),
      forbidden: Array.from(forbidden, (key) => this.#link(key)),
      connectivity: answer.connectivity,
      obstacles: (answer.obstacles ?? []).map((obstacle) => this.#toSceneObstacle(obstacle)),
      rules: answer.rules && this.#describeRules(answer, links),
    };
  }

  #toSceneObstacle(obstacle: Obstacle): SceneObstacle {
    const node = obstacle.node === undefined ? undefined : this.#node(obstacle.node);
    const sites = obstacle.sites.map(this.#node);
    // A single failure is marked on the map. A design rule puts its own objection in words.
    if (isSingleFailure(obstacle)) return { node, link: obstacle.edge && this.#link(obstacle.edge.key), sites };
    return {
      node: obstacle.cause === "lead-in" ? node : undefined,
      sites,
      objection: describeObjection({ ...obstacle, node: node === undefined ? node : nodeName(this.#scene, node) }),
    };
  }

  #describeRules(answer: Answer, links: number[]): PlanRules {
    const { edges, rules } = answer;
    const groups = new Map<string, number[]>();
    for (const [index, edge] of edges.entries()) {
      for (const name of edge.groups ?? []) append(groups, name, links[index]);
    }
    const withRole = (role: string): number[] => links.filter((_, index) => edges[index].role === role);
    return {
      dualHoming: rules?.dualHoming === true,
      measure: rules?.length,
      lengths: edges.map(({ length, cost }) => length ?? cost),
      candidateLengths: edges.length === 0 ? this.#measureAll(rules?.length) : undefined,
      separation: rules?.separation,
      standIn: answer.standIn === undefined ? undefined : this.#node(answer.standIn),
      closest: (answer.sites ?? []).flatMap(({ id, closestApproach }) => this.#place(id, closestApproach)),
      meetings: [
        ...(answer.sites ?? []).flatMap(({ id, meeting }) => this.#place(id, meeting)),
        ...(answer.obstacles ?? []).flatMap(({ sites, meeting }) => sites.flatMap((id) => this.#place(id, meeting))),
      ],
      spurs: withRole("spur"),
      drops: withRole("drop"),
      spurSites: (answer.sites ?? []).filter((site) => !site.protected).map(({ id }) => this.#node(id)),
      longDropSites: (answer.sites ?? []).filter(({ longDrop }) => longDrop).map(({ id }) => this.#node(id)),
      leadIns: (answer.leadIns ?? []).flatMap((leadIn) => leadIn.edges.map((key) => this.#link(key))),
      groups: [...groups].map(([name, members]) => ({ name: withVisibleControls(name), links: members })),
    };
  }

  #place(site: string, approach: Approach | undefined): Closeness[] {
    const spot = approach && locate(this.#scene, approach.at);
    return spot
      ? [{ site: this.#node(site), spot, distance: approach.distance, place: withVisibleControls(approach.place) }]
      : [];
  }

  #measureAll(measure: string | undefined): number[] {
    if (measure === undefined) return this.#scene.cost;
    return this.#graph.mapEdges((_, attributes) => (measure === "unit" ? 1 : Number(attributes[measure])));
  }

  readonly #node = (key: string): number => {
    const node = this.#nodes.get(key);
    if (node === undefined) throw new InputError("unknown-node", `The node ${quote(key)} is not in the graph.`);
    return node;
  };

  #link(key: string): number {
    const link = this.#links.get(key);
    if (link === undefined) throw new InputError("unknown-edge", `The edge ${quote(key)} is not in the graph.`);
    return link;
  }
}
