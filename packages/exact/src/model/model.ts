import type { Instance, Run } from "@biconnect/graph/kernel";
import { CutPool } from "../cuts/pool.js";
import { type Constraint, ConstraintBuilder, exactScale } from "./constraint.js";
import { Domain } from "./domain.js";
import { ROUNDING, Thresholds } from "./thresholds.js";
import { assignVariables, type Variables } from "./variables.js";

/** What the parts of one branch and cut share. */
export interface Model {
  readonly instance: Instance;
  readonly run: Run;
  readonly variables: Variables;
  readonly thresholds: Thresholds;
  /** What holds for every better network. */
  readonly global: Domain;
  /** What holds at the node in hand. */
  readonly local: Domain;
  readonly builder: ConstraintBuilder;
  readonly pool: CutPool;
  /** The root or a required node, which every answer contains; -1 if there is none. */
  readonly anchor: number;
}

/** Sets a problem up. With a `shared` pool, cuts keep even the variables that this one problem rules out. */
export function createModel(instance: Instance, run: Run, shared?: CutPool): Model {
  const variables = assignVariables(instance.graph);
  const global = new Domain(instance, variables);
  instance.required.forEach((isRequired, node) => {
    if (isRequired || node === instance.root) global.fix(variables.ofNode[node], 1);
  });
  return {
    instance,
    run,
    variables,
    thresholds: new Thresholds(instance, run),
    global,
    local: new Domain(instance, variables),
    builder: new ConstraintBuilder(shared ? global.upper.slice() : global.upper),
    pool: shared ?? new CutPool(),
    anchor: instance.root >= 0 ? instance.root : instance.required.indexOf(1),
  };
}

/** The score of a network is (offset + cost · x) / scale. */
export interface LinearScore {
  readonly cost: Float64Array;
  readonly offset: number;
  readonly scale: number;
  /** How far rounding may have moved a scaled score. */
  readonly error: number;
}

/**
 * The objective, scaled so that the score to beat is near 2^17. Variables that are ruled out and prizes that must
 * be collected are left out, so that no number dwarfs the rest.
 */
export function linearScore({ instance, variables, global, thresholds }: Model): LinearScore {
  const { graph, weight, objective } = instance;
  const cost = new Float64Array(variables.count);
  let offset = 0;
  if (objective.kind !== "budget") {
    for (let edge = 0; edge < graph.edgeCount; edge++) cost[variables.ofEdge[edge]] += graph.cost[edge];
  }
  for (let node = 0; node < graph.nodeCount && objective.kind !== "quota"; node++) {
    const variable = variables.ofNode[node];
    if (objective.kind === "prize" && global.lower[variable] === 1) continue;
    if (objective.kind === "prize") offset += weight[node];
    cost[variable] -= weight[node];
  }
  let size = Number.isFinite(thresholds.score) ? Math.abs(thresholds.score) : 0;
  for (let variable = 0; variable < cost.length; variable++) {
    cost[variable] *= global.upper[variable];
    size = Math.max(size, Math.abs(cost[variable]));
  }
  const scale = exactScale((size || 1) / 2 ** 17);
  const error = 32 * Number.EPSILON * offset * scale;
  return { cost: cost.map((value) => value * scale), offset: offset * scale, scale, error };
}

/** The rows that the LP starts with: a used node has two edges, and the quota and the budget are kept. */
export function baseRows({ instance, variables, builder, thresholds, global }: Model): Constraint[] {
  const { graph, weight, objective } = instance;
  const { ofEdge, ofNode } = variables;
  const rows: Constraint[] = [];
  for (let node = 0; node < graph.nodeCount; node++) {
    if (global.upper[ofNode[node]] === 0) continue;
    for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++)
      builder.add(ofEdge[graph.arcEdge[arc]], 1);
    rows.push(builder.add(ofNode[node], -2).atLeast(0));
  }
  const { quota } = thresholds;
  const capped = weight.map((value) => Math.min(value, quota));
  const heaviest = capped.reduce((most, value) => Math.max(most, value), 0);
  if (heaviest > 0) {
    const scale = exactScale(heaviest);
    for (let node = 0; node < graph.nodeCount; node++) builder.add(ofNode[node], capped[node] * scale);
    // One key for every quota, so that a basis carries over from one to the next.
    rows.push({ ...builder.atLeast(quota * scale, quota), key: Math.PI });
  }
  if (objective.kind === "budget" && objective.budget > 0) {
    const scale = exactScale(objective.budget / 64);
    for (let edge = 0; edge < graph.edgeCount; edge++) builder.add(ofEdge[edge], -graph.cost[edge] * scale);
    rows.push(builder.atLeast(-objective.budget * (1 + ROUNDING) * scale));
  }
  return rows.filter((row) => row.columns.length > 0);
}
