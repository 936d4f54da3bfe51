import type { EdgeGetter, KeyedGraph, NodeGetter, Untyped } from "../graphology/adapter.js";
import type { TerminalOptions } from "../graphology/weights.js";
import type { Meeting, Obstacle, RuleSettings } from "./answer.js";
import type { Edition } from "./edition.js";
import type { Connectivity, Instance } from "./instance.js";

/** The design rules that a planner builds to. They combine freely. */
export interface RuleOptions<N = Untyped, E = Untyped> {
  /** The nodes that sites must reach. One hub is the same as `root`. A hub's own weight never counts. */
  readonly hubs?: Iterable<string>;
  /** A site's two routes end at different hubs. */
  readonly dualHoming?: boolean;
  /** A site's two routes are together at most this long. It needs a hub. */
  readonly maxRing?: number;
  /**
   * A site may hang off the protected network by one route of at most this length. `"needed"` allows each site the
   * shortest spur that the graph leaves it, and `"any"` has no limit. A node attribute or a function gives each its own.
   */
  readonly maxSpur?: number | "needed" | "any" | NodeGetter<number | "any" | undefined, N>;
  /** The groups of links that fail together, as a list or as names separated by `;`. It needs a hub. */
  readonly risk?: EdgeGetter<string | readonly string[] | undefined, E>;
  /** What `maxRing` and `maxSpur` measure. `"unit"` counts links. Default: the cost, also of an existing link. */
  readonly length?: "unit" | EdgeGetter<number, E>;
  /** The most weight on one ring. It needs a hub. */
  readonly ringCapacity?: number;
  /** The cost of one ring's cable for a unit of `length`. It needs a hub. Default: 0. */
  readonly cable?: number;
  /** Marks drops. A drop is a site's only link. It has no length, and gives the site the protection of its far end. */
  readonly drop?: EdgeGetter<boolean | undefined, E>;
  /** The longest drop of a protected site, and the longest lead-in of a hub. It measures the attribute `metres`. */
  readonly maxDrop?: number;
  /**
   * How far apart a site's two routes stay: in metres if the graph's attribute `coordinates` is `"geographic"`, and else
   * in the unit of the nodes' `x` and `y`. An edge follows its `shape` or `geometry`, a list of points, or is straight.
   */
  readonly separation?: number;
  /** How near to an end that they share the two routes may come together. Default: 2.5 times `separation`. */
  readonly approach?: number;
}

/**
 * A question about a graph. At most one of `k`, `budget` and `prizes` is given; with none, all terminals are served.
 */
export interface ProblemOptions<N = Untyped, E = Untyped> extends TerminalOptions<N>, RuleOptions<N, E> {
  /** Edge costs. Default: the attribute `"cost"`. */
  readonly cost?: EdgeGetter<number, E>;
  /** Asks for the least cost with at least this weight. It may be 0 only when some node is required. */
  readonly k?: number;
  /** Asks for the most weight with at most this cost. */
  readonly budget?: number;
  /** Asks for the least sum of cost and weight left out. */
  readonly prizes?: boolean;
  /** The node to which every other needs two routes. Its own weight never counts. */
  readonly root?: string;
  /** Nodes that must be served. */
  readonly required?: Iterable<string>;
  /** The keys of edges that must not be used. */
  readonly forbidden?: Iterable<string>;
  /** Marks the edges that are built already and cost nothing: true, 1 or "yes"; false, 0, "no" or nothing. */
  readonly existing?: EdgeGetter<boolean, E>;
  /** Default: `"vertex"`. */
  readonly connectivity?: Connectivity;
  /** For judging a stored answer: `editionOf(answer)`. Default: the latest. */
  readonly edition?: Edition;
}

/**
 * An instance with the keys of the graph that it came from. Nodes and edges have the same numbers in `graph` and in
 * `instance.graph`, but there the hubs are merged, or a root and its edges are added at the end.
 */
export interface Problem extends KeyedGraph {
  readonly instance: Instance;
  /** 1 at each existing edge. */
  readonly existing: Uint8Array;
  /** The length of each edge, a drop's too, where `instance.rules` lacks it and it may differ from the cost. */
  readonly lengths?: Float64Array;
  readonly edition: Edition;
  /** The hubs. The root is the first of them, or the end of its lead-in. */
  readonly hubs?: number[];
  /** The drop of each site or hub that has one. */
  readonly drops?: ReadonlyMap<number, number>;
  /** Under a drop limit: the metres of each edge. */
  readonly metres?: Float64Array;
  /** The sites whose drops are too long for them to be protected, with the metres of those. */
  readonly longDrops?: ReadonlyMap<number, number>;
  /** For each hub that has a lead-in, the node at its end. Such a hub is a required node of the instance. */
  readonly leadIns?: ReadonlyMap<number, number>;
  /** The lead-in that the only hub would need, if that is too long. */
  readonly longLeadIn?: Omit<Obstacle, "sites">;
  /** Under a separation, on a map: the name of the street that each edge runs along, or "" if it has none. */
  readonly streets?: readonly string[];
  /** Under a separation: the nearest node to each site that is protected when every link is built. */
  readonly anchors?: readonly number[];
  /** For each site whose nearest node with two routes has none apart, the place that stops them. */
  readonly meetings?: ReadonlyMap<number, Meeting>;
  /** The names of the risk groups of each edge that is in any. */
  readonly groupsOf?: ReadonlyMap<number, string[]>;
  /** The rules as an answer records them. */
  readonly settings?: RuleSettings;
}
