import { verify } from "@biconnect/graph";
import fc from "fast-check";
import { expect, test } from "vitest";
import { problemsWithRules, runs } from "../src/index.js";

// The oracle starts from an instance, in which hubs, lengths and limits are compiled already. This file follows the
// definitions from the graph and the options themselves, so that the compiling is checked too.

/** Every simple path along `edges` from `node` to a node of `ends`. It may pass such nodes on its way. */
function walks(graph, edges, node, ends, visited = [node]) {
  const onward = edges
    .filter((edge) => graph.hasExtremity(edge, node) && !visited.includes(graph.opposite(node, edge)))
    .flatMap((edge) => {
      const next = graph.opposite(node, edge);
      return walks(graph, edges, next, ends, [...visited, next]).map((rest) => ({
        ...rest,
        edges: [edge, ...rest.edges],
      }));
    });
  return ends.includes(node) ? [{ edges: [], nodes: visited.slice(1) }, ...onward] : onward;
}

function servedWeight(graph, options, built) {
  const { hubs = [options.root], dualHoming, maxRing = Infinity, maxSpur = 0, length = "cost" } = options;
  const lengthOf = ({ edges }) =>
    edges.reduce((sum, edge) => sum + (length === "unit" ? 1 : graph.getEdgeAttribute(edge, length)), 0);
  const groupsOf = (edge) => (options.risk && graph.getEdgeAttribute(edge, "risk")?.split(";")) || [];
  const mayShare = (node) => options.connectivity === "edge" || (!dualHoming && hubs.includes(node));
  const isPair = (a, b, limit) =>
    a.edges.every((edge) => !b.edges.includes(edge)) &&
    a.nodes.every((node) => !b.nodes.includes(node) || mayShare(node)) &&
    (!dualHoming || a.nodes.at(-1) !== b.nodes.at(-1)) &&
    lengthOf(a) + lengthOf(b) <= limit + 1e-9;
  const protectedBy = (edges, limit) =>
    graph.filterNodes((node) => {
      if (hubs.includes(node)) return true;
      const routes = walks(graph, edges, node, hubs);
      const survives = (group) => routes.some((route) => !route.edges.flatMap(groupsOf).includes(group));
      return routes.some((a) => routes.some((b) => isPair(a, b, limit))) && ["x", "y", "z"].every(survives);
    });
  const distance = (edges, node, ends) => Math.min(...walks(graph, edges, node, ends).map(lengthOf));

  const [safe, protectable] = [protectedBy(built, maxRing), protectedBy(graph.edges(), Infinity)];
  const isWeighted = graph.someNode((_node, { weight }) => weight !== undefined);
  return graph.reduceNodes((sum, node, { weight = isWeighted ? 0 : 1, spur }) => {
    const given =
      maxSpur === "needed" ? distance(graph.edges(), node, protectable) : maxSpur === "spur" ? spur : maxSpur;
    const limit = given === "any" ? Number.MAX_VALUE : Math.min(given, Number.MAX_VALUE);
    const isServed = safe.includes(node) || (limit > 0 && distance(built, node, safe) <= limit + 1e-9);
    return sum + (isServed && !hubs.includes(node) ? weight : 0);
  }, 0);
}

test("the options of the rules mean what their definitions say", () => {
  const cases = problemsWithRules({
    rooted: true,
    maxEdges: 9,
    costs: ["ties", "zeros"],
    weights: ["unit", "integers"],
  });
  const property = fc.property(cases, fc.infiniteStream(fc.nat(4)), ({ graph, options, instance }, picks) => {
    fc.pre(instance.rules !== undefined);
    const built = graph.edges().filter(() => picks.next().value > 0);
    expect(verify(graph, built, options).weight).toBe(servedWeight(graph, options, built));
  });
  fc.assert(property, { numRuns: runs(500) });
});
