import type { AbstractGraph, Attributes } from "graphology-types";
import { edgeIds } from "../graphology/adapter.js";
import type { Answer, AnswerEdge } from "../problem/answer.js";
import { compileProblem, PROBLEM_OPTIONS } from "../problem/compile.js";
import { editionOf } from "../problem/edition.js";
import { quote } from "../problem/errors.js";
import type { Problem, ProblemOptions } from "../problem/problem.js";
import { refuseUnknownOptions } from "../problem/unknown-options.js";
import { readStructure, type StatedRoutes } from "../routes/read-structure.js";
import type { Structure } from "../routes/structure.js";
import { withHubEdges } from "../rules/dual-homing.js";
import { SOLVING_OPTIONS } from "../run/limits.js";
import { checkStructure } from "./check-structure.js";
import { describeAnswer } from "./describe-answer.js";
import { falseFields, falseNodes, falseSites, falseTotals } from "./false-claims.js";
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
  const problem = compileProblem(graph, { edition: editionOf(answer), ...options });
  const { edges, ...stated } = answer;
  const keys = edges.map(({ key }) => key);
  const verdict = verifyEdges(graph, problem, keys);
  const touched = new Set(keys.flatMap((key) => (graph.hasEdge(key) ? graph.extremities(key) : [])));
  const faults = [
    ...verdict.faults,
    ...falseTotals(stated, { ...verdict, objective: problem.instance.objective.kind }),
    ...(stated.nodes ? falseNodes(stated.nodes, [...touched]) : []),
    ...(verdict.valid ? falseDetails(problem, answer) : []),
  ];
  return { ...verdict, valid: faults.length === 0, faults };
}

/** What an answer says of the edges, sites and rings of a valid network that is not so. */
function falseDetails(problem: Problem, answer: StatedAnswer): string[] {
  const keys = answer.edges.map(({ key }) => key);
  const edges = withHubEdges(problem, edgeIds(problem, keys));
  const describe = (structure?: Structure): Answer =>
    describeAnswer(problem, { edges, structure, bound: -Infinity, algorithm: "", seconds: 0 });
  let truth = describe();
  if (answer.rings ?? answer.sites?.some(({ spur }) => spur)) {
    const numbers = new Map(keys.map((key, index) => [key, edges[index]]));
    const read = (from: StatedRoutes): Structure =>
      readStructure(
        from,
        (key) => problem.nodeIds.get(key) ?? -1,
        (key) => numbers.get(key) ?? -1,
      );
    const unknown = namedNodes(answer).find((key) => !problem.nodeIds.has(key));
    if (unknown !== undefined) return [`The answer lists the site ${quote(unknown)} as served, and it is not.`];
    const stated = read({ sites: answer.sites ?? truth.sites, rings: answer.rings ?? truth.rings });
    const ringIds = (answer.rings ?? truth.rings ?? []).map(({ id }) => id);
    const faults = checkStructure(problem, edges, stated, read(truth), ringIds);
    if (faults.length > 0) return faults;
    truth = describe(stated);
  }
  return [
    ...falseEdges(answer, truth),
    ...(answer.sites && truth.sites ? falseSites(answer.sites, truth.sites) : []),
    ...falseRings(answer, truth),
    ...falseFields("its hubs", { leadIns: answer.leadIns }, truth, ["leadIns"]),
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
