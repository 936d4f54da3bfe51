import { total } from "../algorithms/total.js";
import type { Problem } from "../problem/problem.js";
import { restrict } from "../problem/restrict.js";
import { totalOverCables } from "../routes/cables.js";
import { findStructure, jointOf, type Structure, withRingEnds } from "../routes/structure.js";
import { withHubEdges } from "../rules/dual-homing.js";
import { instanceFor } from "../rules/lead-in.js";
import type { Fault } from "../rules/rule.js";
import { checkNetwork, type Network } from "./check.js";
import { findServed, type Service } from "./service.js";

/** A set of edges as the verifier sees it, with its structure. */
export interface JudgedDesign {
  readonly network: Network;
  readonly faults: Fault[];
  readonly structure: Structure;
  /** Present under design rules. */
  readonly service?: Service;
  /** The part of the cost that is cable, where that has a price. */
  readonly cableCost?: number;
}

/**
 * Verifies a set of edges with its rings and spurs, which are found if they are not `stated`. Stated ones must have
 * passed `checkStructure`. Where cable has a price, the rings decide what the network costs and whom it serves.
 */
export function judgeDesign(problem: Problem, edges: ArrayLike<number>, stated?: Structure): JudgedDesign {
  const instance = instanceFor(problem, edges);
  const all = withHubEdges(problem, edges);
  const cable = instance.rules?.cable;
  if (cable && stated) {
    const service = serviceOfStructure(problem, all, stated);
    const cableCost = totalOverCables(cable, [...new Set(all)], stated.rings);
    return { ...checkNetwork(instance, all, { ...service, cableCost }), structure: stated, service, cableCost };
  }
  const { network, faults, service } = checkNetwork(instance, all);
  // With no design rules, a network with a fault may have nodes that no ring passes.
  const canFind = service !== undefined || faults.length === 0;
  const structure = stated ?? findStructure(withRingEnds(problem, service), canFind ? network.edges : [], service);
  return cable ? judgeDesign(problem, edges, structure) : { network, faults, structure, service };
}

/**
 * Whom a structure serves. A ring serves only the sites that it lists, since one that it merely passes may need another
 * cable.
 */
function serviceOfStructure(problem: Problem, edges: number[], structure: Structure): Service {
  const { instance, leadIns } = problem;
  const { nodeCount } = instance.graph;
  const isProtected = new Uint8Array(nodeCount);
  const isServed = new Uint8Array(nodeCount);
  const spurLength = new Float64Array(nodeCount);
  isProtected[instance.root] = isServed[instance.root] = 1;
  for (const site of structure.rings.flatMap(({ sites }) => sites)) {
    isServed[site] = isProtected[jointOf(problem, structure, site)] = 1;
  }
  for (const [site, spur] of structure.spurs) {
    isServed[site] = 1;
    spurLength[site] = total(instance.rules?.length ?? [], spur);
  }
  const built = leadIns && restrict(instance, edges);
  if (built && built.instance.root >= 0) {
    for (const node of findServed(built.instance, [built.instance.root]).keys()) {
      if (leadIns.has(built.nodes[node])) isServed[built.nodes[node]] = 1;
    }
  }
  return { isProtected, isServed, spurLength };
}
