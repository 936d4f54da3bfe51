import { type CompactGraph, total } from "@biconnect/graph/kernel";
import fc from "fast-check";
import { leastDensityCycle } from "../brute-force.js";
import { biconnectedGraphs, multigraphs } from "../graphs.js";
import { isSurvivable } from "../survivable.js";
import { type Check, exceeds, type SuiteOptions, suite } from "./suite.js";

/** A simple cycle: `edges[i]` joins `nodes[i]` to the next node, and the last edge leads back to `nodes[0]`. */
export interface FoundCycle {
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
  readonly cost: number;
  readonly weight: number;
  readonly density: number;
}

interface Input {
  readonly graph: CompactGraph;
  readonly weight: Float64Array;
}

/** The checks that every `CycleFinder` of `@biconnect/cycles` must pass. */
export function cycleFinderConformance(
  findCycle: (graph: CompactGraph, weight: Float64Array) => FoundCycle | undefined,
  options: SuiteOptions = {},
): Check[] {
  const graphs = fc.oneof(
    { withCrossShrink: true },
    biconnectedGraphs(),
    multigraphs(),
    biconnectedGraphs({ minNodes: 10 }),
  );
  return suite<Input, FoundCycle | undefined>(
    {
      cases: graphs.map((drawn) => ({ input: { graph: drawn.compact, weight: drawn.weight }, text: String(drawn) })),
      call: async ({ graph, weight }) => findCycle(graph, weight),
      rules: {
        "gives a simple cycle through two terminals, with its totals": (input, cycle) => cycle && flaw(input, cycle),
        "finds a cycle when there is one": missesCycle,
        "is no denser than a 2-connected graph": tooDense,
      },
    },
    options,
  );
}

function flaw({ graph, weight: weights }: Input, cycle: FoundCycle): string | undefined {
  const { nodes, edges } = cycle;
  const distinct = new Set(nodes).size === edges.length && new Set(edges).size === nodes.length;
  const joined = edges.every((edge, i) => {
    const ends = [graph.source[edge], graph.target[edge]];
    return ends.includes(nodes[i]) && ends.includes(nodes[(i + 1) % nodes.length]);
  });
  if (edges.length < 2 || !distinct || !joined) {
    return `The nodes [${nodes}] and edges [${edges}] are no simple cycle, in order.`;
  }
  if (nodes.filter((node) => weights[node] > 0).length < 2) return `The cycle [${nodes}] has fewer than two terminals.`;
  const cost = total(graph.cost, edges);
  const weight = total(weights, nodes);
  const totals = { cost, weight, density: cost / weight };
  for (const name of ["cost", "weight", "density"] as const) {
    if (Math.abs(cycle[name] - totals[name]) <= 1e-9 * totals[name]) continue;
    return `The cycle [${nodes}] has the ${name} ${totals[name]}, not ${cycle[name]}.`;
  }
  return undefined;
}

function isBiconnected(graph: CompactGraph): boolean {
  const noneIsolated = graph.firstArc.every((first, node) => first !== graph.firstArc[node + 1]);
  return noneIsolated && isSurvivable(graph, [...graph.cost.keys()]);
}

function missesCycle({ graph, weight }: Input, cycle: FoundCycle | undefined): string | undefined {
  if (cycle) return undefined;
  if (isBiconnected(graph)) return "It found none, but the graph is 2-connected and has two terminals.";
  const witness = leastDensityCycle(graph, weight, 2);
  return witness && `It found none, but the edges [${witness.edges}] are a cycle through two terminals.`;
}

function tooDense({ graph, weight }: Input, cycle: FoundCycle | undefined): string | undefined {
  if (!cycle || !isBiconnected(graph)) return undefined;
  const density = total(graph.cost, cycle.edges) / total(weight, cycle.nodes);
  const limit = total(graph.cost) / total(weight);
  return exceeds(density, limit)
    ? `The cycle [${cycle.nodes}] has density ${density}; the graph, ${limit}.`
    : undefined;
}
