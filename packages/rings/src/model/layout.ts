import { endOfWalk, type Problem, type Ring, ringEnds, ringNodes, type Structure } from "@biconnect/graph/kernel";

/**
 * The rings and spurs of a network as algorithms see them. It differs from the `Structure` of an answer in two ways.
 * Each ring runs from the root to the root, over the edges that dual homing adds, and so does each spur that ends on no
 * ring. And a hub's lead-in is a spur like any other.
 */
export interface RingLayout {
  readonly rings: readonly Ring[];
  /** For each served site, the edges from it to its ring or to the root. There are none if the ring passes it. */
  readonly spurs: ReadonlyMap<number, readonly number[]>;
}

/** The edges that a layout uses. */
export function edgesOf({ rings, spurs }: RingLayout): number[] {
  return [...new Set([...rings.flatMap(({ edges }) => edges), ...[...spurs.values()].flat()])];
}

/** A layout as an answer states it. */
export function toStructure({ graph, instance, leadIns }: Problem, { rings, spurs }: RingLayout): Structure {
  const stated = (edges: readonly number[]): number[] => edges.filter((edge) => edge < graph.edgeCount);
  // Under dual homing a ring starts at the hub that was named first. Where nodes may repeat, its direction can matter.
  const isBackward = (edges: readonly number[]): boolean =>
    instance.connectivity === "vertex" && edges[0] >= graph.edgeCount && edges[0] > edges[edges.length - 1];
  const isStated = (site: number): boolean => !leadIns?.has(site);
  return {
    rings: rings.map(({ edges, sites }) => ({
      edges: stated(isBackward(edges) ? edges.toReversed() : edges),
      sites: sites.filter(isStated),
    })),
    spurs: new Map(
      [...spurs].flatMap(([site, edges]) => (edges.length > 0 && isStated(site) ? [[site, stated(edges)]] : [])),
    ),
  };
}

/** The layout of a valid structure, less the lead-ins. */
export function toLayout(problem: Problem, structure: Structure): RingLayout {
  const { graph, instance, hubs = [] } = problem;
  const ends = ringEnds(problem);
  const toRoot = (hub: number): number[] => (instance.rules?.dualHoming ? [graph.edgeCount + hubs.indexOf(hub)] : []);
  const onRings = new Set(structure.rings.flatMap(({ sites }) => sites));
  const spurs = new Map<number, readonly number[]>([...onRings].map((site) => [site, []]));
  for (const [site, edges] of structure.spurs) {
    spurs.set(site, onRings.has(site) ? edges : [...edges, ...toRoot(endOfWalk(graph, site, edges))]);
  }
  const rings = structure.rings.map(({ edges, sites }) => {
    const nodes = ringNodes(graph, edges, (node) => ends.includes(node)) as number[];
    return { edges: [...toRoot(nodes[0]), ...edges, ...toRoot(nodes[edges.length])], sites };
  });
  return { rings, spurs };
}
