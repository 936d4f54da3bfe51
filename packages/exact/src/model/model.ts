import type { Instance, Run } from "@biconnect/graph/kernel";
import { CutPool } from "../cuts/pool.js";
import { findCandidates, type SpurCandidates } from "./candidates.js";
import { ConstraintBuilder } from "./constraint.js";
import { Domain } from "./domain.js";
import { Thresholds } from "./thresholds.js";
import { assignVariables, NEVER, type Variables } from "./variables.js";

/** What the parts of one branch and cut share. */
export interface Model {
  readonly instance: Instance;
  readonly run: Run;
  readonly variables: Variables;
  /** The core of a network weighs, by these weights, at least as much as the sites that the network serves. */
  readonly coreWeight: Float64Array;
  readonly spurs: SpurCandidates | undefined;
  readonly thresholds: Thresholds;
  /** What holds for every better network. */
  readonly global: Domain;
  /** What holds at the node in hand. */
  readonly local: Domain;
  readonly builder: ConstraintBuilder;
  readonly pool: CutPool;
  /** The root or a required node, which every core contains unless it is empty; -1 if there is none. */
  readonly anchor: number;
  /** Learns now and then of the edges that a solution of the LP uses. */
  readonly onEdges?: (edges: number[]) => void;
}

/**
 * Sets a problem up. With a `shared` pool, cuts keep even the variables that this one problem rules out. The nodes
 * `inCore` must be in the core, served or not.
 */
export function createModel(instance: Instance, run: Run, shared?: CutPool, inCore: number[] = []): Model {
  const { root, required } = instance;
  const candidates = findCandidates(instance);
  const variables = assignVariables(instance, candidates);
  const global = new Domain(variables.count);
  global.fix(NEVER, 0);
  required.forEach((isRequired, node) => {
    if (isRequired || node === root) global.fix(variables.ofServed[node], 1);
  });
  for (const node of inCore) global.fix(variables.ofNode[node], 1);
  // With no hub and no site to stand in for one, nothing is protected.
  if (root < 0 && instance.rules?.separation && variables.ofStandIn.size === 0) global.empty = true;
  return {
    instance,
    run,
    variables,
    coreWeight: candidates.coreWeight,
    spurs: candidates.spurs,
    thresholds: new Thresholds(instance, run),
    global,
    local: new Domain(variables.count),
    builder: new ConstraintBuilder(shared ? global.upper.slice() : global.upper),
    pool: shared ?? new CutPool(),
    anchor: root >= 0 ? root : variables.ofNode.findIndex((variable) => global.lower[variable] === 1),
  };
}
