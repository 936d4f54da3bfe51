import type { Connectivity } from "@biconnect/graph";
import { type CompactGraph, findRegions, type Instance, type Run, Tracker, total } from "@biconnect/graph/kernel";
import fc from "fast-check";
import { biconnectedGraphs } from "../graphs.js";
import { problems } from "../problems.js";
import { isSurvivable, touchedNodes } from "../survivable.js";
import { type Check, type Example, type SuiteOptions, suite } from "./suite.js";

/** A graph with terminals and a root, whose own weight is 0. */
export interface RootedProblem {
  readonly graph: CompactGraph;
  readonly weight: Float64Array;
  readonly root: number;
}

/** What the dense-subgraph step is given. Some terminal has two routes to the root. */
export interface DenseSubgraphProblem extends RootedProblem {
  readonly connectivity: Connectivity;
}

/** What a pruner is given: the `edges` of a 2-connected subgraph that has weight `k` or more. */
export interface PruneProblem extends RootedProblem {
  readonly edges: ArrayLike<number>;
  readonly k: number;
}

/** A step of the paper's pipeline that picks edges. */
export type EdgeStep<Input> = (
  input: Input,
  run: Pick<Run, "spend" | "pause" | "stopped">,
) => ArrayLike<number> | undefined | Promise<ArrayLike<number> | undefined>;

const ROOTED = { rooted: true, objectives: ["prize"], required: false, existing: false } as const;

/** The checks that every dense-subgraph step must pass. They ask nothing of its density: the guarantee does that. */
export function denseSubgraphConformance(step: EdgeStep<DenseSubgraphProblem>, options: SuiteOptions = {}): Check[] {
  const cases = problems({ ...ROOTED, maxNodes: 10 })
    .filter(({ instance }) => findRegions(instance)[0]?.weight > 0)
    .map((problem) => {
      const { graph, weight, root, connectivity } = problem.instance;
      return { input: { graph, weight, root, connectivity }, text: String(problem) };
    });
  const rule = (input: DenseSubgraphProblem, edges: number[]): string | undefined =>
    findRegions({ ...asInstance(input), connectivity: input.connectivity }, marks(input.graph, edges))[0]?.weight > 0
      ? undefined
      : `In the edges [${edges}] no terminal has two routes to the root.`;
  return stepSuite(cases, step, { "gives a terminal two routes to the root": rule }, options);
}

/** The checks that every `Pruner` of `@biconnect/prune` must pass. */
export function prunerConformance(prune: EdgeStep<PruneProblem>, options: SuiteOptions = {}): Check[] {
  const graphs = biconnectedGraphs({ maxNodes: 24 });
  const draws = fc.tuple(
    problems({ ...ROOTED, connectivity: "vertex", graphs }),
    fc.array(fc.nat(99), { maxLength: 4 }),
    fc.noBias(fc.integer({ min: 1, max: 100 })),
  );
  const cases = draws.map(([problem, dropped, percent]) => {
    const { graph, weight, root } = problem.instance;
    const all = [...graph.cost.keys()];
    const rest = all.filter((edge) => !dropped.some((other) => other % all.length === edge));
    const block = findRegions({ ...problem.instance, root: -1 }, marks(graph, rest))[0];
    const edges = block?.weight > 0 ? [...block.edges] : all;
    const available = total(weight, touchedNodes(graph, edges));
    const share = (available * percent) / 100;
    const k = Math.min(available, Number.isInteger(available) ? Math.ceil(share) : share);
    return { input: { graph, weight, root, edges, k }, text: `${problem}, pruning the edges [${edges}] to k = ${k}` };
  });
  const rules: Rules<PruneProblem> = {
    "gives every node two routes to the root": ({ graph, root }, edges) =>
      isSurvivable(graph, [...new Set(edges)], "vertex", root)
        ? undefined
        : `In the edges [${edges}] some node lacks two routes to the root.`,
    "keeps weight k": ({ graph, weight, k }, edges) => {
      const kept = total(weight, touchedNodes(graph, edges));
      return kept >= k ? undefined : `The edges [${edges}] have weight ${kept}, less than k = ${k}.`;
    },
  };
  return stepSuite<PruneProblem>(cases, prune, rules, options);
}

type Rules<Input> = Record<string, (input: Input, edges: number[]) => string | undefined>;

function stepSuite<Input extends RootedProblem>(
  cases: fc.Arbitrary<Example<Input>>,
  step: EdgeStep<Input>,
  rules: Rules<Input>,
  options: SuiteOptions,
): Check[] {
  const call = async (input: Input): Promise<number[]> => {
    const edges = Array.from((await step(input, new Tracker(asInstance(input)))) ?? []);
    const unknown = edges.filter((edge) => input.graph.source[edge] === undefined);
    if (unknown.length > 0) throw new Error(`The graph has no edge number ${unknown[0]}.`);
    return edges;
  };
  return suite({ cases, call, rules }, options);
}

function asInstance({ graph, weight, root }: RootedProblem): Instance {
  const required = new Uint8Array(graph.nodeCount);
  return { graph, weight, root, required, connectivity: "vertex", objective: { kind: "quota", quota: total(weight) } };
}

function marks(graph: CompactGraph, edges: readonly number[]): Uint8Array {
  const marked = new Uint8Array(graph.edgeCount);
  for (const edge of edges) marked[edge] = 1;
  return marked;
}
