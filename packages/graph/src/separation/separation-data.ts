/** Two routes from one node, each as its edges in order from there. */
export type RoutePair = readonly [readonly number[], readonly number[]];

/** What a search for two routes apart has found. */
export interface PairFinding {
  /** The shortest pair that was found. It may be over the limit that was asked for. */
  readonly routes?: RoutePair;
  /** Their total length, or Infinity. */
  readonly length: number;
  /** Where there are two routes and none apart were found: two edges at the place that stops them. */
  readonly meeting?: readonly [number, number];
  /** The search was given up, so a pair within the limit may exist although none was found. */
  readonly isOpen?: boolean;
}

/**
 * The separation of an instance. Shapes are shared by all the instances that are made from one problem, and keep the
 * numbers of that whole problem. Its edges are called *links* here, since one edge of an instance may be a chain of them.
 */
export interface Separation {
  readonly distance: number;
  readonly approach: number;
  readonly shapes: Shapes;
  /** Edge e is made of `links[firstLink[e]]` up to `links[firstLink[e + 1]]`. */
  readonly firstLink: Int32Array;
  readonly links: Int32Array;
  /** Each node's number in the whole. */
  readonly nodes: Int32Array;
  /** For each link at the root, the hub at which it really ends. */
  readonly hubOfLink: ReadonlyMap<number, number>;
  /** On a map: the nodes at which one line of a street merely goes on as the next. No spur ends there. */
  readonly seams: ReadonlySet<number>;
  /** With no hub: each site that may stand in for one, and the node where it joins. The likeliest comes first. */
  readonly standIns: ReadonlyMap<number, number>;
  /** What was found between two nodes with every link built, as links, under the key that `surveyKey` gives. */
  readonly survey: ReadonlyMap<number, PairFinding>;
}

/** One number for two nodes of an instance, which is the same in every instance of the problem. */
export function surveyKey({ nodes, shapes }: Separation, start: number, end: number): number {
  return nodes[start] * (shapes.nodePoints.length + 3) + nodes[end];
}

/** The links that an edge is made of. */
export function linksOf({ firstLink, links }: Separation, edge: number): Int32Array {
  return links.subarray(firstLink[edge], firstLink[edge + 1]);
}

/** Where the nodes and edges of a whole problem lie. It is plain data, so it can be posted to a worker. */
export interface Shapes {
  readonly isOnEarth: boolean;
  /** Three coordinates for each node. */
  readonly nodePoints: Float64Array;
  /** Three coordinates for each point of an edge. Edge e has the points `firstPoint[e]` up to `firstPoint[e + 1]`. */
  readonly points: Float64Array;
  readonly firstPoint: Int32Array;
}
