/*
 * The cuts of risk groups. A protected node t still reaches the root when a group G has failed, and any route from the
 * core to the root lies in the core. So for each set S that holds t and not the root:
 *
 *     x(δ(S) ∖ G) ≥ p_t.
 */

import type { Constraint } from "../model/constraint.js";
import type { Model } from "../model/model.js";
import { NEVER } from "../model/variables.js";
import { type CapacityArc, CutNetwork } from "./cut-network.js";
import type { CutFamily, LpPoint } from "./family.js";

/** Undefined if the instance has no risk groups. */
export function riskCuts({ instance, variables, builder, run }: Model): CutFamily | undefined {
  const { graph, root, rules } = instance;
  if (!rules?.risk) return undefined;
  const { groups } = rules.risk;
  const { ofEdge, ofProtected } = variables;
  const edges = [...ofEdge.keys()].filter((edge) => ofEdge[edge] !== NEVER);
  const arcs = edges.flatMap((edge): CapacityArc[] => [
    { tail: graph.source[edge], head: graph.target[edge], variable: ofEdge[edge], share: 1 },
    { tail: graph.target[edge], head: graph.source[edge], variable: ofEdge[edge], share: 1 },
  ]);
  const network = new CutNetwork(graph.nodeCount, arcs);
  const hasFailed = new Uint8Array(graph.edgeCount);
  const survives = (index: number): boolean => !hasFailed[edges[index >> 1]];

  function separate({ values, x }: LpPoint, tolerance: number): Constraint[] {
    const level = (node: number): number => values[ofProtected[node]];
    const targets = [...ofProtected.keys()].filter((node) => node !== root && level(node) > tolerance);
    targets.sort((a, b) => level(b) - level(a));
    network.load((variable) => values[variable]);
    const cuts: Constraint[] = [];
    for (const group of groups) {
      // The connectivity cuts already cover the failure of one edge.
      if (group.filter((edge) => x[edge] > 1e-7).length < 2) continue;
      for (const edge of group) hasFailed[edge] = 1;
      network.flow.intake.fill(0)[root] = Infinity;
      for (const target of targets) {
        for (const side of network.canSend(target, level(target) - tolerance, survives) ? [] : network.sides()) {
          for (const { variable } of network.crossing(side)) builder.add(variable, 1);
          cuts.push(builder.add(ofProtected[target], -1).atLeast(0));
        }
        network.flow.intake[target] = Infinity;
      }
      for (const edge of group) hasFailed[edge] = 0;
    }
    run.spend(network.flow.work);
    network.flow.work = 0;
    return cuts;
  }
  return { separate };
}
