import { nodeId } from "../graphology/adapter.js";
import type { Answer, AnswerEdge, Progress } from "../problem/answer.js";
import type { Instance } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { countCables } from "../routes/cables.js";
import { type Structure, withRingEnds } from "../routes/structure.js";
import { describeLeadIns } from "../rules/lead-in.js";
import { provesOptimal, relativeGap } from "../run/optimality.js";
import { subgraph } from "../structures/compact.js";
import { describeDesign } from "./describe-design.js";
import { describeStructure } from "./describe-structure.js";
import { type JudgedDesign, judgeDesign } from "./judge-design.js";
import { describeFault } from "./verify.js";

/** What a run ended with, in the numbering and the scores of the whole problem. */
export interface Outcome {
  readonly edges: ArrayLike<number> | undefined;
  /** The rings and spurs of the edges, where they were chosen with them. Otherwise `findStructure` gives them. */
  readonly structure?: Structure;
  readonly bound: number;
  readonly algorithm: string;
  readonly seconds: number;
  readonly guarantee?: number;
  readonly notes?: readonly string[];
}

/** Turns a score and a bound on it into the value, bound and gap that users see. */
export function describeScore(instance: Instance, score: number | undefined, bound: number): Omit<Progress, "seconds"> {
  const toValue = (x: number): number => (instance.objective.kind === "budget" ? 0 - x : x);
  if (score === undefined) return { value: null, bound: bound < Infinity ? toValue(bound) : null, gap: null };
  if (provesOptimal(instance, score, bound)) return { value: toValue(score), bound: toValue(score), gap: 0 };
  return { value: toValue(score), bound: toValue(bound), gap: relativeGap(score, bound) };
}

/**
 * Verifies an outcome and puts it in the caller's keys. Throws rather than return an invalid network or bound. A caller
 * that has the verifier's verdict on the network gives that, which then stands for the outcome's edges and structure.
 */
export function describeAnswer(
  problem: Problem,
  outcome: Outcome,
  { faults, structure, service, cableCost, ...judged }: JudgedDesign = judgeDesign(
    problem,
    outcome.edges ?? [],
    outcome.structure,
  ),
): Answer {
  const { instance, graph, nodeKeys, hubs = [instance.root] } = problem;
  const { objective, rules } = instance;
  const network = outcome.edges && judged.network;
  if (network && faults.length > 0) {
    throw new Error(`${outcome.algorithm} made an invalid network. ${describeFault(problem, network, faults[0])}`);
  }
  if (network && outcome.bound > network.score + 1e-9 * Math.abs(network.score)) {
    throw new Error(`${outcome.algorithm} stated the bound ${outcome.bound}, but ${network.score} is reached.`);
  }
  const { value, bound, gap } = describeScore(instance, network?.score, outcome.bound);
  const solved = gap === 0 ? "optimal" : "feasible";
  const unsolved = bound === null ? "infeasible" : "unknown";
  const edges = network?.edges.filter((edge) => edge < graph.edgeCount) ?? [];
  const design = service && describeDesign(problem, judged.network.edges, service, structure);
  const ringed = withRingEnds(problem, service);
  const { rings, describeSite } = describeStructure(ringed, structure);
  const cablesIn = instance.root >= 0 ? countCables(structure.rings) : undefined;
  const leadIns = describeLeadIns(problem, edges);
  return {
    schemaVersion: 1,
    status: network ? solved : unsolved,
    objective: objective.kind,
    connectivity: instance.connectivity,
    root: hubs.length > 1 ? null : (nodeKeys[hubs[0]] ?? null),
    ...(rules && { hubs: hubs.map((hub) => nodeKeys[hub]), rules: { ...problem.settings }, edition: problem.edition }),
    ...(service?.standIn && { standIn: nodeKeys[service.standIn.site] }),
    ...(leadIns.length > 0 && { leadIns }),
    ...(objective.kind === "quota" && { k: objective.quota }),
    ...(objective.kind === "budget" && { budget: objective.budget }),
    cost: network?.cost ?? null,
    weight: network?.weight ?? null,
    ...(network && cableCost !== undefined && { cableCost }),
    value,
    bound,
    gap,
    ...(outcome.guarantee !== undefined && !rules && { guarantee: outcome.guarantee }),
    nodes: Array.from(subgraph(graph, edges).nodes.sort(), (node) => nodeKeys[node]),
    edges: Array.from(edges, (edge) => ({
      ...describeEdge(problem, edge),
      ...design?.describeEdge(edge),
      ...(cablesIn && { cables: cablesIn(edge) }),
    })),
    ...(design && {
      sites: design.sites.map((site) => ({
        ...site,
        ...describeSite(nodeId(problem, site.id, "The site"), site.protected),
      })),
    }),
    ...(ringed.instance.root >= 0 && { rings }),
    algorithm: outcome.algorithm,
    seconds: Math.round(outcome.seconds * 1000) / 1000,
    notes: [...(outcome.notes ?? [])],
  };
}

function describeEdge({ graph, nodeKeys, edgeKeys, existing }: Problem, edge: number): AnswerEdge {
  return {
    key: edgeKeys[edge],
    source: nodeKeys[graph.source[edge]],
    target: nodeKeys[graph.target[edge]],
    cost: graph.cost[edge],
    ...(existing[edge] === 1 && { existing: true }),
  };
}
