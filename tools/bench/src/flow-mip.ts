import type { Instance } from "@biconnect/graph/kernel";

/**
 * The compact flow MIP of a rooted, vertex-connected quota problem, in the LP file format.
 *
 * It has a binary x for each edge and y for each terminal. Terminal t sends 2·y_t to the root as a commodity of its
 * own, of which an edge carries at most x_e and y_t, and an inner node at most y_t.
 */
export function writeFlowMip({ graph, weight, root }: Instance, quota: number): string {
  const { nodeCount, firstArc, arcEdge, source, cost } = graph;
  const terminals = [...weight.keys()].filter((node) => weight[node] > 0);
  const edges = [...cost.keys()];
  const lines = ["Minimize", ...edges.map((edge) => ` + ${cost[edge]} x${edge}`), "Subject To"];
  lines.push(`${terminals.map((terminal) => ` + ${weight[terminal]} y${terminal}`).join("\n")} >= ${quota}`);
  for (const terminal of terminals) {
    /** The flow along `edge` from its source (way 0) or from its target (way 1). */
    const flow = (edge: number, way: number): string => `f${terminal}_${edge}_${way}`;
    for (const edge of edges) {
      for (const capacity of [`x${edge}`, `y${terminal}`])
        lines.push(` ${flow(edge, 0)} + ${flow(edge, 1)} - ${capacity} <= 0`);
    }
    for (let node = 0; node < nodeCount; node++) {
      const around = [...arcEdge.subarray(firstArc[node], firstArc[node + 1])];
      if (node === root || (around.length === 0 && node !== terminal)) continue;
      const leaving = around.map((edge) => ` + ${flow(edge, Number(source[edge] !== node))}`).join("\n");
      const entering = around.map((edge) => ` - ${flow(edge, Number(source[edge] === node))}`).join("\n");
      if (node === terminal) lines.push(`${leaving}${entering} - 2 y${terminal} = 0`);
      else lines.push(`${leaving}${entering} = 0`, `${leaving} - y${terminal} <= 0`);
    }
  }
  const binaries = [...edges.map((edge) => ` x${edge}`), ...terminals.map((terminal) => ` y${terminal}`)];
  return [lines, "Binary", binaries, "End\n"].flat().join("\n");
}
