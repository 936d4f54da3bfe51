import type { AbstractGraph } from "graphology-types";
import { tidy, total } from "../algorithms/total.js";
import { edgeGetter, isAmount, nodeId, requireGraph, toCompact } from "../graphology/adapter.js";
import { markedEdges, requireAttribute } from "../graphology/attributes.js";
import { readWeights } from "../graphology/weights.js";
import { RULES, readRuleSettings } from "../rules/list.js";
import { readLengths } from "../rules/rule-data.js";
import { findProtected } from "../verify/service.js";
import { readEdition } from "./edition.js";
import { InputError, quote } from "./errors.js";
import type { Connectivity, Instance, Objective } from "./instance.js";
import type { Problem, ProblemOptions } from "./problem.js";

/** The names of all `ProblemOptions`. */
export const PROBLEM_OPTIONS: readonly string[] = [
  ...["cost", "weight", "terminals", "k", "budget", "prizes", "root", "existing", "edition"],
  ...RULES.map(({ name }) => name),
];

/** A weight below this share of the total can be lost in rounding, so a quota alone would not ask for it. */
const LEAST_SHARE = 1e-12;

/** Checks a connectivity option, and supplies its default. */
export function readConnectivity(value: unknown = "vertex"): Connectivity {
  if (value === "vertex" || value === "edge") return value;
  throw new InputError("bad-option", `connectivity must be "vertex" or "edge", not ${quote(value)}.`);
}

/** Checks a question and converts it to an instance. */
export function compileProblem(input: AbstractGraph, options: ProblemOptions = {}): Problem {
  requireGraph(input);
  let problem = compileGraph(input, options);
  const source = { input, options, settings: readRuleSettings(options), findProtected };
  for (const rule of RULES) if (options[rule.name] !== undefined) problem = rule.compile?.(problem, source) ?? problem;
  const { weight, required, rules } = problem.instance;
  const totalWeight = total(weight);
  const objective = readObjective(options, totalWeight, required.includes(1));
  if (objective.kind === "quota" && objective.quota === totalWeight) {
    weight.forEach((value, node) => {
      if (value > 0 && value < LEAST_SHARE * totalWeight) required[node] = 1;
    });
  }
  // Under design rules a hub is served whatever is built, unless it needs its lead-in.
  for (const hub of (rules && problem.hubs) ?? []) required[hub] = Number(problem.leadIns?.has(hub) ?? false);
  // Rings have a length under no rule too.
  const isMeasured = !rules && problem.instance.root >= 0 && (options.length ?? options.existing) !== undefined;
  const lengths = isMeasured ? readLengths(problem, source) : problem.lengths;
  return { ...problem, lengths, instance: { ...problem.instance, objective } };
}

/** The problem before its rules and its objective are read. */
function compileGraph(input: AbstractGraph, options: ProblemOptions): Problem {
  const connectivity = readConnectivity(options.connectivity);
  if (options.existing !== undefined) requireAttribute(input, "edge", options.existing, "existing");
  const built = options.existing === undefined ? new Set() : markedEdges(input, options.existing, "existing");
  const costOf = edgeGetter(options.cost ?? "cost");
  const keyed = toCompact(
    input,
    built.size === 0 ? options.cost : (edge, ...rest) => (built.has(edge) ? 0 : costOf(edge, ...rest)),
  );
  const existing = new Uint8Array(keyed.edgeKeys.length);
  if (built.size > 0) existing.set(keyed.edgeKeys.map((key) => Number(built.has(key))));
  const root = options.root === undefined ? -1 : nodeId(keyed, options.root, "The root");
  const weight = readWeights(input, keyed, options);
  if (root >= 0) weight[root] = 0;
  const required = new Uint8Array(weight.length);
  const instance: Instance = { graph: keyed.graph, weight, required, root, connectivity, objective: { kind: "prize" } };
  return { ...keyed, existing, instance, edition: readEdition(options.edition), hubs: root < 0 ? [] : [root] };
}

function readObjective({ k, budget, prizes }: ProblemOptions, totalWeight: number, anyRequired: boolean): Objective {
  const asked = [k !== undefined && "k", budget !== undefined && "budget", prizes && "prizes"].filter(Boolean);
  if (asked.length > 1) {
    throw new InputError("conflicting-options", `${asked.join(" and ")} ask different questions. Give only one.`);
  }
  if (prizes) return { kind: "prize" };
  if (budget !== undefined) {
    if (isAmount(budget)) return { kind: "budget", budget: tidy(budget) };
    throw new InputError("bad-option", `budget must be a finite number, at least 0, not ${quote(budget)}.`);
  }
  if (k !== undefined && (!isAmount(k) || (k === 0 && !anyRequired))) {
    throw new InputError("bad-option", `k must be a finite number above 0, not ${quote(k)}.`);
  }
  if (k === undefined && totalWeight === 0 && !anyRequired) {
    throw new InputError("bad-weight", "There is nothing to serve: no node, the root aside, has a positive weight.");
  }
  return { kind: "quota", quota: tidy(k ?? totalWeight) };
}
