import { UndirectedGraph } from "graphology";

/** The Petersen graph at cost 1 an edge. No ring has all ten nodes, so serving them takes 11 edges and a real proof. */
export function petersen() {
  const graph = new UndirectedGraph();
  for (let i = 0; i < 5; i++) {
    graph.mergeEdge(`outer${i}`, `outer${(i + 1) % 5}`, { cost: 1 });
    graph.mergeEdge(`inner${i}`, `inner${(i + 2) % 5}`, { cost: 1 });
    graph.mergeEdge(`outer${i}`, `inner${i}`, { cost: 1 });
  }
  return graph;
}
