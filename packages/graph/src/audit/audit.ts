import type { AbstractGraph, Attributes } from "graphology-types";
import { total } from "../algorithms/total.js";
import { edgeIds, requireGraph } from "../graphology/adapter.js";
import { keyList, markedEdges } from "../graphology/attributes.js";
import type { AnswerLeadIn } from "../problem/answer.js";
import { compileProblem, PROBLEM_OPTIONS } from "../problem/compile.js";
import { allEdges } from "../problem/instance.js";
import type { Problem, ProblemOptions } from "../problem/problem.js";
import { refuseUnknownOptions } from "../problem/unknown-options.js";
import { endOfDrop } from "../rules/drop.js";
import { describeLeadIns } from "../rules/lead-in.js";
import { SOLVING_OPTIONS } from "../run/limits.js";
import { type Branch, Dependence } from "./dependence.js";
import { describeSites } from "./describe-sites.js";
import { type Exempt, type Failure, findCuts, findMeetings, findRiskCuts } from "./failures.js";
import { type Judged, judge } from "./judge.js";
import { findOpenGaps, findSitesOnRings } from "./near-misses.js";
import { anchor } from "./origin.js";
import { middleOf, nodePosition } from "./positions.js";
import type { Audit, AuditOptions, NearMiss, WeakPoint } from "./types.js";

/** A chain of n sites has n weak points that list n²/2 sites. The lists stop growing here. */
const MOST_LISTED = 2_000_000;

/**
 * Judges a network as it is: every edge counts, and nothing is chosen. It says which sites are connected and which are
 * protected under the rules of `solve`, and ranks the single points of failure.
 */
export function audit<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: AuditOptions<N, E> = {},
): Audit {
  refuseUnknownOptions("audit", options, [...PROBLEM_OPTIONS, ...SOLVING_OPTIONS, "gap"]);
  requireGraph(graph);
  const question = readQuestion(graph, options);
  const closed = compileProblem(graph, question);
  const gaps = options.gap === undefined ? [] : edgeIds(closed, markedEdges(graph, options.gap, "gap"));
  gaps.sort((a, b) => (lengthOf(closed, [a]) ?? 0) - (lengthOf(closed, [b]) ?? 0));
  const open = new Set(findOpenGaps(closed, gaps));
  const forbidden = [...(question.forbidden ?? []), ...[...open].map((edge) => closed.edgeKeys[edge])];
  const judged = judge(open.size === 0 ? closed : compileProblem(graph, { ...question, forbidden }));
  const { problem, sites, isProtected } = judged;
  const { nodeKeys, edgeKeys, instance, hubs = [] } = problem;

  const safe = [...sites.keys()].find(isProtected);
  const anchored = anchor(problem, sites, safe === undefined ? safe : endOfDrop(problem, safe));
  const dependence = new Dependence(anchored.graph, anchored.origin, sites);
  const connected = dependence.list(dependence.below(anchored.origin));
  const leadIns = describeLeadIns(problem, allEdges(instance));
  const failures = [
    ...findCuts(problem, dependence, findExempt(judged, leadIns, dependence, anchored.origin)),
    ...findRiskCuts(problem, anchored, connected),
    ...findMeetings(
      problem,
      connected.filter((site) => !isProtected(site)),
    ),
  ]
    .map((failure) => ({
      ...failure,
      length: failure.kind === "link" ? lengthOf(problem, failure.edges ?? []) : undefined,
    }))
    .sort((a, b) => b.weight - a.weight || b.count - a.count || (b.length ?? 0) - (a.length ?? 0));
  const listed = withinRoom(failures);

  const hopeful = open.size === 0 ? [] : [...sites.keys()].filter(judge(closed).isProtected);
  const gained = hopeful.filter((site) => !isProtected(site));
  const onRings = gained.length === 0 ? [] : findSitesOnRings(closed, gaps, gained, problem);
  const behind = new Map(dependence.branches.map((branch) => [branch.edges[0], branch]));
  const keysOf = (nodes: number[] = []): string[] => nodes.map((node) => nodeKeys[node]);
  const nearMisses = gaps.map((edge, index): NearMiss => {
    const branch = behind.get(edge);
    return {
      edge: edgeKeys[edge],
      at: middleOf(graph, [edgeKeys[edge]]),
      length: lengthOf(problem, [edge]),
      joined: !open.has(edge),
      connects: keysOf(branch && dependence.list(branch.sites)),
      wouldProtect: keysOf(onRings[index]),
    };
  });
  return {
    schemaVersion: 1,
    connectivity: instance.connectivity,
    hubs: keysOf(hubs),
    rules: { ...problem.settings },
    sites: describeSites(graph, judged, new Set(connected), question.maxSpur !== undefined),
    weakPoints: listed.map((failure) => describeFailure(graph, problem, failure)),
    nearMisses: nearMisses.sort(
      (a, b) => b.wouldProtect.length - a.wouldProtect.length || b.connects.length - a.connects.length,
    ),
    leadIns,
    notes:
      listed.length < failures.length
        ? [`Of ${failures.length} weak points, only the ${listed.length} that cut off most are listed.`]
        : [],
  };
}

/** The question without its objective or a schedule of rings. Any graph admits prizes, and a network that exists needs no costs. */
function readQuestion(graph: AbstractGraph, options: AuditOptions): ProblemOptions {
  const { gap, k, budget, cable, ringCapacity, maxSpur, forbidden, ...question } = options;
  const isMeasured = (options.cost ?? options.maxRing) !== undefined && options.length === undefined;
  const isPriced = isMeasured || graph.everyEdge((_, { cost }) => typeof cost === "number");
  return {
    ...question,
    prizes: true,
    ...(!isPriced && { cost: () => 0 }),
    ...(forbidden !== undefined && { forbidden: keyList(forbidden, "forbidden", "edge") }),
    // Where nothing is chosen, every spur is needed.
    ...(maxSpur !== "needed" && maxSpur !== "any" && { maxSpur }),
  };
}

/** Drops and lead-ins within the limit pass as protection, and a hub fails only under dual homing. */
function findExempt(judged: Judged, leadIns: AnswerLeadIn[], dependence: Dependence, origin: number): Exempt {
  const { problem, sites, service } = judged;
  const { graph, instance, drops = [], longDrops, hubs = [] } = problem;
  const shared = edgeIds(
    problem,
    leadIns.flatMap(({ edges }) => edges),
  );
  const short = [...drops].filter(([site]) => sites.has(site) && !longDrops?.has(site)).map(([, edge]) => edge);
  const ends = shared.flatMap((edge) => [graph.source[edge], graph.target[edge]]);
  const atOrigin = hubs.length > 0 ? [] : dependence.branches.filter(({ top }) => top === origin);
  const protects = ({ edges, nodes }: Branch): number =>
    edges.length === 1 || !service.isProtected[origin] ? 0 : nodes.some((node) => service.isProtected[node]) ? 2 : 1;
  return {
    edges: new Set([...shared, ...short]),
    nodes: new Set(instance.rules?.dualHoming ? [] : [...hubs, ...ends]),
    branch: atOrigin.sort((a, b) => protects(b) - protects(a) || b.sites.weight - a.sites.weight)[0],
  };
}

function withinRoom(failures: Failure[]): Failure[] {
  let listed = 0;
  return failures.filter(({ count }) => {
    listed += count;
    return listed - count < MOST_LISTED;
  });
}

function lengthOf({ metres, instance }: Problem, edges: number[]): number | undefined {
  const lengths = metres ?? instance.rules?.length;
  return lengths && total(lengths, edges);
}

function describeFailure(graph: AbstractGraph, problem: Problem, failure: Failure): WeakPoint {
  const { kind, weight, length, group, meeting } = failure;
  const edges = meeting?.edges ?? failure.edges?.map((edge) => problem.edgeKeys[edge]);
  const node = failure.node === undefined ? undefined : problem.nodeKeys[failure.node];
  return {
    kind,
    sites: failure
      .sites()
      .sort((a, b) => a - b)
      .map((site) => problem.nodeKeys[site]),
    weight,
    at: meeting?.at ?? (node === undefined ? middleOf(graph, edges ?? []) : nodePosition(graph, node)),
    ...(edges && { edges }),
    ...(length !== undefined && { length }),
    ...(meeting && { distance: meeting.distance }),
    ...(node !== undefined && { node }),
    ...(group !== undefined && { group }),
  };
}
