import type { AbstractGraph } from "graphology-types";
import { edgeIds } from "../graphology/adapter.js";
import { admitInheritedNames } from "../graphology/inherited-names.js";
import type { Answer, AnswerRing, AnswerSite } from "../problem/answer.js";
import { compileProblem } from "../problem/compile.js";
import type { Problem } from "../problem/problem.js";
import { withHubEdges } from "../rules/dual-homing.js";
import { describeAnswer } from "../verify/describe-answer.js";
import type { Structure } from "./structure.js";

/** The part of an answer that says which way its sites are reached. */
export interface StatedRoutes {
  readonly sites?: readonly Pick<AnswerSite, "id" | "spur">[];
  readonly rings?: readonly Pick<AnswerRing, "sites" | "edges">[];
}

/** The structure that an answer states, in the numbers that `node` and `edge` give to its keys. */
export function readStructure(
  { sites = [], rings = [] }: StatedRoutes,
  node: (key: string) => number,
  edge: (key: string) => number,
): Structure {
  return {
    spurs: new Map(sites.flatMap(({ id, spur }) => (spur ? [[node(id), spur.map(edge)]] : []))),
    rings: rings.map((ring) => ({ edges: ring.edges.map(edge), sites: ring.sites.map(node) })),
  };
}

/**
 * The rings and spurs that an answer states, in a problem's numbers. `keys` are the answer's edges. A node that the
 * problem lacks becomes -1, and so does an edge that is not among them.
 */
export function numberStructure(problem: Problem, stated: StatedRoutes, keys: readonly string[]): Structure {
  const edges = edgeIds(problem, keys);
  const numbers = new Map(keys.map((key, index) => [key, edges[index]]));
  return readStructure(
    stated,
    (key) => problem.nodeIds.get(key) ?? -1,
    (key) => numbers.get(key) ?? -1,
  );
}

/**
 * The rings and spurs of an answer. One of version 0.1 states none, so they are found among its own edges. The rules
 * named here are all that such an answer can have.
 */
export function statedRoutes(graph: AbstractGraph, answer: Answer): StatedRoutes {
  const { edges, hubs = [], sites, rings, rules, connectivity } = answer;
  if (!sites?.length || rings || sites.some(({ spur }) => spur)) return answer;
  const built = graph.nullCopy({ type: "undirected", multi: true, allowSelfLoops: true });
  for (const node of [...hubs, ...edges.flatMap(({ source, target }) => [source, target])]) built.mergeNode(node);
  admitInheritedNames(built);
  for (const edge of edges) built.mergeEdgeWithKey(edge.key, edge.source, edge.target, { ...edge });
  const spurLengths = new Map(sites.map(({ id, spurLength }) => [id, Math.max(spurLength, Number.MIN_VALUE)]));
  const problem = compileProblem(built, {
    edition: 1,
    prizes: true,
    terminals: spurLengths.keys(),
    hubs,
    connectivity,
    dualHoming: rules?.dualHoming,
    maxRing: rules?.maxRing,
    maxSpur: (node) => spurLengths.get(node),
    risk: hubs.length > 0 ? (_key, { groups }) => groups : undefined,
    length: "length",
  });
  const all = withHubEdges(problem, edgeIds(problem, built.edges()));
  return describeAnswer(problem, { edges: all, bound: -Infinity, algorithm: answer.algorithm, seconds: 0 });
}
