import { type Instance, type Network, total } from "@biconnect/graph/kernel";
import { servedSets } from "./service.js";
import { isSurvivable, touchedNodes } from "./survivable.js";

/** The nodes that `edges` serve. Where there is a choice, it is for most required nodes and then most weight. */
export function servedNodes(instance: Instance, edges: readonly number[]): number[] {
  const { graph, required, weight, rules } = instance;
  if (!rules) return touchedNodes(graph, edges);
  const order = (a: number[], b: number[]): number =>
    total(required, b) - total(required, a) || total(weight, b) - total(weight, a);
  return servedSets(instance, edges).sort(order)[0];
}

/** The totals of a set of edges, valid or not. */
export function measure(instance: Instance, edges: readonly number[], served = servedNodes(instance, edges)): Network {
  const { graph, weight: weights, objective } = instance;
  const cost = total(graph.cost, edges);
  const weight = total(weights, served);
  let score = objective.kind === "budget" ? 0 - weight : cost;
  if (objective.kind === "prize") score = total([cost, total(weights.filter((_, node) => !served.includes(node)))]);
  return { edges: Int32Array.from(edges).sort(), cost, weight, score };
}

/** Whether `edges` is an answer to `instance`, from the definitions. It shares only its summation with the verifier. */
export function isValidNetwork(instance: Instance, edges: ArrayLike<number>): boolean {
  const { graph, required, objective, connectivity, root, rules, forbidden } = instance;
  const list = Array.from(edges);
  if (instance.unprotectable) return false;
  if (new Set(list).size < list.length || list.some((edge) => !(edge in graph.source) || forbidden?.[edge]))
    return false;
  const served = servedNodes(instance, list);
  if (required.some((needed, node) => needed && !served.includes(node))) return false;
  if (objective.kind === "quota" && total(instance.weight, served) < objective.quota) return false;
  if (objective.kind === "budget" && total(graph.cost, list) > objective.budget) return false;
  if (rules) return true;
  return list.length === 0 ? objective.kind !== "quota" : isSurvivable(graph, list, connectivity, root);
}
