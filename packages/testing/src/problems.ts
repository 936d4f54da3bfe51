import type { Connectivity, ProblemOptions } from "@biconnect/graph";
import { allEdges, findRegions, type Instance, type Objective, total } from "@biconnect/graph/kernel";
import fc from "fast-check";
import type { AbstractGraph } from "graphology-types";
import { type GraphCase, type ProblemCase, problemCase } from "./cases.js";
import { type GraphOptions, multigraphs, nearlyBiconnectedGraphs } from "./graphs.js";
import { servedNodes } from "./validity.js";

/** Which problems to generate. By default every combination occurs. */
export interface ProblemsOptions extends GraphOptions {
  /** Default: all three. */
  readonly objectives?: readonly Objective["kind"][];
  /** Default: either. */
  readonly connectivity?: Connectivity;
  /** Whether there is a root. Default: either. */
  readonly rooted?: boolean;
  /** False for no required nodes. By default about a third of the problems have some. */
  readonly required?: boolean;
  /** False for no existing edges. By default about a third of the problems have some. */
  readonly existing?: boolean;
  /** The graphs to ask about, in place of the options for size and numbers. Default: mostly graphs built from ears. */
  readonly graphs?: fc.Arbitrary<GraphCase>;
}

/** The choices that make a question out of a graph. Numbers that pick a node or an edge wrap around. */
export interface Draw {
  objective: Objective["kind"];
  connectivity: Connectivity;
  root: number | undefined;
  required: number[];
  existing: number[];
  /** How much of what can be had is asked for, in percent. */
  share: number;
  /** Whether the limit is exactly the sum of some weights or costs, where rounding errors show. */
  tight: boolean;
  /** Whether to ask with no regard to what can be had. */
  careless: boolean;
}

/** Whole problems, of which about four in five are feasible. */
export function problems(options: ProblemsOptions = {}): fc.Arbitrary<ProblemCase> {
  return graphsAndDraws(options).map(([{ graph }, draw]) => ask(graph.copy(), draw));
}

/** A graph, and the choices that make a question out of it. */
export function graphsAndDraws(options: ProblemsOptions): fc.Arbitrary<[GraphCase, Draw]> {
  const graphs =
    options.graphs ??
    fc.oneof(
      { arbitrary: nearlyBiconnectedGraphs(options), weight: 4 },
      { arbitrary: multigraphs(options), weight: 1 },
    );
  const pick = fc.nat(999);
  const none = fc.constant<number[]>([]);
  const some = (allowed: boolean | undefined, maxLength: number): fc.Arbitrary<number[]> =>
    allowed === false
      ? none
      : fc.oneof({ withCrossShrink: true }, none, none, fc.array(pick, { minLength: 1, maxLength }));
  const roots = options.rooted ? pick : fc.option(pick, { nil: undefined, freq: options.rooted === false ? 1 : 2 });
  const draws = fc.record<Draw>({
    objective: fc.constantFrom(...(options.objectives ?? (["quota", "budget", "prize"] as const))),
    connectivity: options.connectivity ? fc.constant(options.connectivity) : fc.constantFrom("vertex", "edge"),
    root: roots,
    required: some(options.required, 3),
    existing: some(options.existing, 4),
    share: fc.integer({ min: 1, max: 110 }).map((share) => Math.min(share, 100)),
    tight: fc.boolean().map((loose) => !loose),
    careless: fc.nat(9).map((tenth) => tenth === 9),
  });
  return fc.noBias(fc.tuple(graphs, draws));
}

/** The question that `draw` makes out of `graph`, under `rules`. It marks the existing edges in `graph`. */
export function ask(graph: AbstractGraph, draw: Draw, rules: ProblemOptions = {}): ProblemCase {
  const names = graph.nodes();
  const keys = graph.edges();
  for (const edge of keys.length > 0 ? draw.existing : []) {
    graph.setEdgeAttribute(keys[edge % keys.length], "existing", true);
  }
  const setting: ProblemOptions = {
    ...(draw.root !== undefined && { root: names[draw.root % names.length] }),
    ...(draw.connectivity === "edge" && { connectivity: "edge" }),
    ...rules,
  };
  const { instance } = problemCase(graph, { ...setting, prizes: true });
  const region = draw.careless ? undefined : findServable(instance, names.length);
  const nodes = [...(region?.nodes ?? names.keys())];
  const required = [...new Set(draw.required.map((node) => names[nodes[node % nodes.length]]))];
  const edges = [...(region?.edges ?? keys.keys())];
  return problemCase(graph, {
    ...chooseObjective(instance, nodes, edges, draw),
    ...setting,
    ...(required.length > 0 && { required }),
  });
}

/** The nodes that can be served together, and the edges that may take part. */
function findServable(
  instance: Instance,
  nodeCount: number,
): { nodes: Iterable<number>; edges: Iterable<number> } | undefined {
  if (!instance.rules) return findRegions(instance)[0];
  const edges = allEdges(instance);
  const nodes = servedNodes(instance, edges).filter((node) => node < nodeCount);
  return nodes.length > 0 ? { nodes, edges } : undefined;
}

function chooseObjective(instance: Instance, nodes: number[], edges: number[], draw: Draw): ProblemOptions {
  const part = (values: Float64Array, among: number[], share: number): number =>
    draw.tight
      ? total(values, among.slice(0, Math.ceil(among.length * share)))
      : Number((total(values, among) * share).toPrecision(3));
  if (draw.objective === "prize") return { prizes: true };
  if (draw.objective === "budget") return { budget: part(instance.graph.cost, edges, Math.sqrt(draw.share / 100)) };
  const terminals = nodes.filter((node) => instance.weight[node] > 0);
  const k = Math.min(part(instance.weight, terminals, draw.share / 100), total(instance.weight, terminals));
  return { k: k || 1 };
}
