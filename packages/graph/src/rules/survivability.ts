import { decompose } from "../algorithms/decompose.js";
import { quote } from "../problem/errors.js";
import { allowsEmpty, type Instance } from "../problem/instance.js";
import type { Subgraph } from "../structures/compact.js";
import type { Fault, Objection, Rule } from "./rule.js";

/**
 * The network survives any single failure. Under design rules a weak point is no fault of the network: it only leaves
 * the nodes behind it unprotected.
 */
export const survivability: Rule = {
  name: "connectivity",
  title: "survivability",

  check(instance: Instance, built: Subgraph, served: Uint8Array): Fault[] {
    const { root, connectivity, rules } = instance;
    if (rules) return [];
    if (built.edges.length === 0) return allowsEmpty(instance) ? [] : [{ kind: "empty" }];
    const { blocks, isCut, componentCount } = decompose(built.graph);
    const faults: Fault[] = componentCount > 1 ? [{ kind: "disconnected" }] : [];
    for (const block of blocks) if (block.length === 1) faults.push({ kind: "bridge", edge: built.edges[block[0]] });
    built.nodes.forEach((node, local) => {
      if (connectivity === "vertex" && isCut[local] && node !== root) faults.push({ kind: "cut-vertex", node });
    });
    if (root >= 0 && !served[root]) faults.push({ kind: "missing-root", node: root });
    return faults;
  },

  describeFault({ kind }: Fault, subject: string): string | undefined {
    if (kind === "empty") return "The network has no edges.";
    if (kind === "disconnected") return "The network is not connected.";
    if (kind === "bridge") return `${subject} is a bridge: its failure splits the network.`;
    if (kind === "cut-vertex") return `Node ${subject} is a cut vertex: its failure splits the network.`;
    return kind === "missing-root" ? `The root ${subject} is not in the network.` : undefined;
  },

  describeObjection({ cause, node, edge }: Objection): string | undefined {
    if (cause === "bridge")
      return `is cut off if the link ${quote(edge?.key)} (${edge?.source} – ${edge?.target}) fails`;
    if (cause === "cut-vertex") return `is cut off if ${quote(node)} fails`;
    return cause === "disconnected" ? "has no route to the protected network" : undefined;
  },
};
