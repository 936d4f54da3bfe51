import type { AbstractGraph, Attributes } from "graphology-types";
import { edgeIds } from "../graphology/adapter.js";
import type { Answer, AnswerEdge } from "../problem/answer.js";
import { compileProblem, PROBLEM_OPTIONS } from "../problem/compile.js";
import { editionOf } from "../problem/edition.js";
import { quote } from "../problem/errors.js";
import type { Problem, ProblemOptions } from "../problem/problem.js";
import { refuseUnknownOptions } from "../problem/unknown-options.js";
import { numberStructure } from "../routes/read-structure.js";
import type { Structure } from "../routes/structure.js";
import { withStandIn } from "../rules/separation.js";
import { SOLVING_OPTIONS } from "../run/limits.js";
import { checkStructure } from "./check-structure.js";
import { describeAnswer } from "./describe-answer.js";
import { falseFields, falseNodes, falseSites, falseTotals } from "./false-claims.js";
import { judgeDesign } from "./judge-design.js";
import { type Verdict, verifyEdges } from "./verify.js";

/** An answer that may state as little as the keys of its edges. */
export interface StatedAnswer extends Partial<Omit<Answer, "edges">> {
  readonly edges: readonly (Pick<AnswerEdge, "key"> & Partial<AnswerEdge>)[];
}

/** Checks that an answer's edges answer the question in `options`, and all else that it states but its bound. */
export function verifyAnswer<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  answer: StatedAnswer,
  options: ProblemOptions<N, E> = {},
): Verdict {
  refuseUnknownOptions("verifyAnswer", options, [...PROBLEM_OPTIONS, ...SOLVING_OPTIONS]);
  const problem = withStandIn(compileProblem(graph, { edition: editionOf(answer), ...options }), answer.standIn);
  const { edges, ...stated } = answer;
  const keys = edges.map(({ key }) => key);
  const { structure, faults: structureFaults } = readStated(graph, problem, answer);
  const verdict = verifyEdges(graph, problem, keys, structure);
  // The cost of cable follows from the rings, so with a fault in those no total is worth comparing.
  if (structureFaults.length > 0 && problem.instance.rules?.cable) {
    return { ...verdict, valid: false, faults: structureFaults };
  }
  const touched = new Set(keys.flatMap((key) => (graph.hasEdge(key) ? graph.extremities(key) : [])));
  const faults = [
    ...verdict.faults,
    ...falseTotals(stated, { ...verdict, objective: problem.instance.objective.kind }),
    ...(stated.nodes ? falseNodes(stated.nodes, [...touched]) : []),
  ];
  if (verdict.valid)
    faults.push(...(structureFaults.length > 0 ? structureFaults : falseDetails(problem, answer, structure)));
  return { ...verdict, valid: faults.length === 0, faults };
}

/** The rings and spurs that an answer states, or else what is wrong with them. What it leaves out is found. */
function readStated(
  graph: AbstractGraph,
  problem: Problem,
  answer: StatedAnswer,
): { structure?: Structure; faults: string[] } {
  const keys = answer.edges.map(({ key }) => key);
  const isStated = answer.rings ?? answer.sites?.some(({ spur }) => spur);
  if (!isStated || !keys.every((key) => graph.hasEdge(key))) return { faults: [] };
  const unknown = namedNodes(answer).find((key) => !problem.nodeIds.has(key));
  if (unknown !== undefined)
    return { faults: [`The answer lists the site ${quote(unknown)} as served, and it is not.`] };
  const edges = edgeIds(problem, keys);
  const read = numberStructure(problem, answer, keys);
  const found = answer.sites && answer.rings ? read : judgeDesign(problem, edges).structure;
  const structure = { spurs: (answer.sites ? read : found).spurs, rings: (answer.rings ? read : found).rings };
  const faults = checkStructure(problem, edges, structure, { ringIds: answer.rings?.map(({ id }) => id) });
  return faults.length > 0 ? { faults } : { structure, faults };
}

/** The false statements of an answer about the edges, sites and rings of its network, which must be valid. */
function falseDetails(problem: Problem, answer: StatedAnswer, structure: Structure | undefined): string[] {
  const edges = edgeIds(
    problem,
    answer.edges.map(({ key }) => key),
  );
  const truth = describeAnswer(problem, { edges, structure, bound: -Infinity, algorithm: "", seconds: 0 });
  return [
    ...falseFields("its network", { cableCost: answer.cableCost }, truth, ["cableCost"]),
    ...falseEdges(answer, truth),
    ...(answer.sites && truth.sites ? falseSites(answer.sites, truth.sites) : []),
    ...falseRings(answer, truth),
    ...falseFields("its hubs", { leadIns: answer.leadIns, standIn: answer.standIn }, truth, ["leadIns", "standIn"]),
  ];
}

function namedNodes({ sites = [], rings = [] }: StatedAnswer): string[] {
  return [...sites.map(({ id }) => id), ...rings.flatMap((ring) => ring.sites)];
}

function falseEdges({ edges }: StatedAnswer, truth: Answer): string[] {
  const claims = new Map(edges.map((edge) => [edge.key, edge]));
  return truth.edges.flatMap((edge) => {
    const { key, source, target } = edge;
    const claim: Partial<AnswerEdge> = claims.get(key) ?? {};
    const subject = `the edge from ${quote(source)} to ${quote(target)}`;
    // An edge has no direction, so its ends may be stated either way round.
    const ends = claim.source === target ? { source: target, target: source } : {};
    const fields = new Set([...Object.keys(edge), "existing", ...(truth.rules ? ["groups"] : [])]);
    return falseFields(subject, claim, { ...edge, ...ends }, [...fields] as (keyof AnswerEdge)[]);
  });
}

/** The rings of `truth` are the stated ones in the same order, with their measures worked out again. */
function falseRings({ rings = [], sites = [] }: StatedAnswer, truth: Answer): string[] {
  const ringOf = new Map(rings.flatMap(({ id, sites: members }) => members.map((site) => [site, id])));
  const repeated = rings.filter(({ id }, index) => rings.findIndex((ring) => ring.id === id) < index);
  return [
    ...repeated.map(({ id }) => `Two rings are named ${quote(id)}.`),
    ...rings.flatMap((ring, index) =>
      falseFields(`the ring ${quote(ring.id)}`, ring, truth.rings?.[index] ?? ring, ["sites", "length", "weight"]),
    ),
    ...sites.flatMap((site) =>
      falseFields(`the site ${quote(site.id)}`, site, { ring: ringOf.get(site.id) }, ["ring"]),
    ),
  ];
}
