import { copyGraph } from "@biconnect/graph/kernel";
import { MultiUndirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { pictureChanges } from "../src/sheet/changes-picture.js";

function triangle(...nodes) {
  const bare = new MultiUndirectedGraph();
  for (const node of nodes) bare.addNode(node);
  const graph = copyGraph(bare);
  for (const [at, node] of nodes.entries()) graph.addEdgeWithKey(`${nodes[2]} ${at}`, node, nodes[(at + 1) % 3]);
  return graph;
}

test("the picture of changes leaves the built-in objects alone when sites are named after their members", () => {
  const [earlier, later] = [triangle("a", "b", "constructor"), triangle("a", "b", "__proto__")];
  const links = [
    ...earlier.edges().map((key) => ({ change: "removed", key })),
    ...later.edges().map((key) => ({ change: "added", key })),
  ];
  const changes = { links, served: later.nodes(), gained: ["__proto__"], lost: ["constructor"], hubs: [] };
  const { layers } = pictureChanges(earlier, later, changes, {});
  expect([layers.links.added.length, layers.links.removed.length]).toEqual([3, 3]);
  expect([...Object.keys(Object.prototype), ...Object.keys(Object)]).toEqual([]);
});
