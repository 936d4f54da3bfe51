import { type CompactGraph, type Instance, type Network, total } from "@biconnect/graph/kernel";
import { isSurvivable, touchedNodes } from "./survivable.js";
import { isValidNetwork, measure } from "./validity.js";

const MAX_EDGES = 24;

/** Visits every set of edges, the empty one first, that has no self-loop, and degree 1 only where `mayEnd` allows. */
function forEachCandidate(
  graph: CompactGraph,
  visit: (edges: number[], roughCost: number) => void,
  mayEnd = (_node: number): boolean => false,
): void {
  const usable = [...graph.source.keys()].filter((edge) => graph.source[edge] !== graph.target[edge]);
  if (usable.length > MAX_EDGES) {
    throw new RangeError(`Brute force takes at most ${MAX_EDGES} edges, and this graph has ${usable.length}.`);
  }
  const incident = new Int32Array(graph.nodeCount);
  usable.forEach((edge, bit) => {
    incident[graph.source[edge]] |= 1 << bit;
    incident[graph.target[edge]] |= 1 << bit;
  });
  sets: for (let set = 0; set < 1 << usable.length; set++) {
    for (let node = 0; node < incident.length; node++) {
      const here = set & incident[node];
      if (here !== 0 && (here & (here - 1)) === 0 && !mayEnd(node)) continue sets;
    }
    const edges: number[] = [];
    let roughCost = 0;
    for (let bit = 0; bit < usable.length; bit++) {
      if ((set & (1 << bit)) === 0) continue;
      edges.push(usable[bit]);
      roughCost += graph.cost[usable[bit]];
    }
    visit(edges, roughCost);
  }
}

/**
 * The best answer, by trying every set of edges; undefined when there is none. Of equal scores the cheapest wins, and
 * then the one with fewest edges. It takes milliseconds at 14 edges, and twice as long for each one more.
 */
export function bruteForceOptimum(instance: Instance): Network | undefined {
  const { objective, root, rules } = instance;
  // A dead end serves nobody, unless it is a spur's site or the root that spurs hang from.
  const mayEnd = (node: number): boolean => rules?.maxSpur !== undefined && (node === root || rules.maxSpur[node] >= 0);
  let best: Network | undefined;
  const consider = (edges: number[], roughCost: number): void => {
    const affordable = objective.kind === "budget" ? objective.budget : (best?.score ?? Infinity);
    if (roughCost > affordable * (1 + 1e-9)) return;
    // No more than the nodes that are touched can be served, which rules most sets out at little cost.
    const hope = measure(instance, edges, touchedNodes(instance.graph, edges));
    if (objective.kind === "quota" && hope.weight < objective.quota) return;
    if (best && (hope.score - best.score || hope.cost - best.cost) > 0) return;
    const network = rules ? measure(instance, edges) : hope;
    const worse = best && (network.score - best.score || network.cost - best.cost || edges.length - best.edges.length);
    if ((worse === undefined || worse < 0) && isValidNetwork(instance, edges)) best = network;
  };
  forEachCandidate(instance.graph, consider, mayEnd);
  return best;
}

/** The edges of every simple cycle, each in ascending order. Two parallel edges are a cycle; a self-loop is not. */
export function simpleCycles(graph: CompactGraph): number[][] {
  const cycles: number[][] = [];
  forEachCandidate(graph, (edges) => {
    if (edges.length > graph.nodeCount || touchedNodes(graph, edges).length !== edges.length) return;
    if (isSurvivable(graph, edges)) cycles.push(edges);
  });
  return cycles;
}

/** A cycle with its totals. */
export interface MeasuredCycle {
  /** In ascending order. */
  readonly edges: number[];
  readonly cost: number;
  readonly weight: number;
  /** Cost over weight. */
  readonly density: number;
}

/** The simple cycle of least cost per weight among those with `minTerminals` terminals or more, if there is one. */
export function leastDensityCycle(
  graph: CompactGraph,
  weights: Float64Array,
  minTerminals = 1,
): MeasuredCycle | undefined {
  let best: MeasuredCycle | undefined;
  for (const edges of simpleCycles(graph)) {
    const terminals = touchedNodes(graph, edges).filter((node) => weights[node] > 0);
    if (terminals.length < Math.max(1, minTerminals)) continue;
    const cost = total(graph.cost, edges);
    const weight = total(weights, terminals);
    if (!best || cost / weight < best.density) best = { edges, cost, weight, density: cost / weight };
  }
  return best;
}
