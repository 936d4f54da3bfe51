import { DisjointSets } from "@biconnect/graph/kernel";
import { multigraphs, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { MaxFlow } from "../src/kernel.js";
import { expectClose } from "./oracles.js";

const [SOURCE, SINK] = [0, 1];
const sum = (values, indices) => indices.reduce((total, index) => total + values[index], 0);

/** Every way to put each node on the source's side (0), on the sink's (1) or in the cut (2), with its capacity. */
function allCuts(graph, nodeCapacity) {
  const choices = nodeCapacity ? 3 : 2;
  return Array.from({ length: choices ** (graph.nodeCount - 2) }, (_, code) => {
    const places = [0, 1];
    for (let rest = code; places.length < graph.nodeCount; rest = Math.floor(rest / choices)) {
      places.push(rest % choices);
    }
    const edges = [...graph.cost.keys()].filter(
      (edge) => places[graph.source[edge]] + places[graph.target[edge]] === 1,
    );
    const nodes = [...places.keys()].filter((node) => places[node] === 2);
    return { places, capacity: sum(graph.cost, edges) + sum(nodeCapacity, nodes) };
  });
}

function expectSeparates(graph, cut, end, other) {
  const sets = new DisjointSets(graph.nodeCount);
  graph.source.forEach((u, edge) => {
    const v = graph.target[edge];
    if (!cut.edges.includes(edge) && !cut.nodes.includes(u) && !cut.nodes.includes(v)) sets.union(u, v);
  });
  const joined = [...Array(graph.nodeCount).keys()].filter((node) => sets.find(node) === sets.find(end));
  expect(joined).not.toContain(other);
  expect(cut.side).toEqual(joined);
}

function expectFeasible(graph, network, nodeCapacity, value) {
  const [entering, leaving] = [new Float64Array(graph.nodeCount), new Float64Array(graph.nodeCount)];
  const slack = 1e-12 * value;
  graph.cost.forEach((capacity, edge) => {
    const flow = network.flowOn(edge);
    expect(Math.abs(flow)).toBeLessThanOrEqual(capacity + slack);
    leaving[(flow > 0 ? graph.source : graph.target)[edge]] += Math.abs(flow);
    entering[(flow > 0 ? graph.target : graph.source)[edge]] += Math.abs(flow);
  });
  entering[SOURCE] += value;
  leaving[SINK] += value;
  entering.forEach((amount, node) => {
    expect(Math.abs(amount - leaving[node])).toBeLessThanOrEqual(slack);
    if (nodeCapacity && node > SINK) expect(amount).toBeLessThanOrEqual(nodeCapacity[node] + slack);
  });
}

test("a feasible flow and two cuts of the same capacity certify each run on one network", () => {
  const graphs = fc.oneof(multigraphs({ maxEdges: 18 }), multigraphs({ minNodes: 10, maxEdges: 80 }));
  const property = fc.property(graphs, ({ compact, weight }) => {
    const network = new MaxFlow(compact);
    for (const nodeCapacity of [weight, undefined, weight.map((value) => 3 * value || Infinity)]) {
      const value = network.run(SOURCE, SINK, compact.cost, nodeCapacity);
      expectFeasible(compact, network, nodeCapacity, value);
      const cuts = [network.sourceCut(), network.sinkCut()];
      for (const cut of cuts) expectClose(sum(compact.cost, cut.edges) + sum(nodeCapacity, cut.nodes), value);
      expectSeparates(compact, cuts[0], SOURCE, SINK);
      expectSeparates(compact, cuts[1], SINK, SOURCE);
    }
  });
  fc.assert(property, { numRuns: runs(400) });
});

test("the side of each cut is what all minimum cuts leave with its end", () => {
  const graphs = multigraphs({ maxEdges: 16, costs: ["zeros", "ties"], weights: ["unit", "integers"] });
  const property = fc.property(graphs, fc.boolean(), ({ compact, weight }, limitNodes) => {
    const nodeCapacity = limitNodes ? weight : undefined;
    const cuts = allCuts(compact, nodeCapacity);
    const least = Math.min(...cuts.map((cut) => cut.capacity));
    const always = (place) =>
      [...weight.keys()].filter((node) => cuts.every((cut) => cut.capacity > least || cut.places[node] === place));
    const network = new MaxFlow(compact);
    expect(network.run(SOURCE, SINK, compact.cost, nodeCapacity)).toBe(least);
    expect([network.sourceCut().side, network.sinkCut().side]).toEqual([always(0), always(1)]);
  });
  fc.assert(property, { numRuns: runs(500) });
});

test("a run stops with exactly the wanted flow when that much fits", () => {
  const property = fc.property(multigraphs({ maxEdges: 20 }), fc.nat(9), ({ compact, weight }, tenths) => {
    const network = new MaxFlow(compact);
    const most = network.run(SOURCE, SINK, compact.cost, weight);
    const wanted = (most * tenths) / 10;
    expect(network.run(SOURCE, SINK, compact.cost, weight, wanted)).toBe(wanted);
    expectFeasible(compact, network, weight, wanted);
    expect(network.run(SOURCE, SINK, compact.cost, weight, 2 * most + 1)).toBe(most);
  });
  fc.assert(property, { numRuns: runs(200) });
});
