import { compileProblem, createRandom, describeAnswer, edgeIds } from "@biconnect/graph/kernel";
import { MultiUndirectedGraph } from "graphology";

/** A graph from `[key, attributes]` nodes and `[source, target, attributes]` edges, keyed "0", "1" and so on. */
export function makeGraph(nodes, edges) {
  const graph = new MultiUndirectedGraph();
  for (const [key, attributes] of nodes) graph.addNode(key, attributes);
  edges.forEach(([source, target, attributes], key) => {
    graph.addEdgeWithKey(String(key), source, target, { cost: 1, ...attributes });
  });
  return graph;
}

/** The verified answer that consists of the edges `keys`. */
export function answerWith(graph, keys, options = {}, bound = 0) {
  const problem = compileProblem(graph, options);
  return describeAnswer(problem, { edges: edgeIds(problem, keys), bound, algorithm: "given", seconds: 2 });
}

/** An answer with no network. */
export function noAnswer(graph, options = {}) {
  return describeAnswer(compileProblem(graph, options), { bound: Infinity, algorithm: "given", seconds: 0 });
}

/**
 * Two rings that meet at Hub, and a spur.
 *
 *     North         Zürich
 *     |    \       /     |
 *     |      Hub         |
 *     |    /       \     |
 *     South         East --- Far
 */
export function bowTie() {
  const places = { North: [0, 2], South: [0, 0], Hub: [2, 1], Zürich: [4, 2], East: [4, 0], Far: [6, 0] };
  return makeGraph(
    Object.entries(places).map(([key, [x, y]]) => [key, { x, y }]),
    [
      ["North", "South", { cost: 5, built: true }],
      ["South", "Hub", { cost: 2 }],
      ["Hub", "North", { cost: 3 }],
      ["Hub", "Zürich", { cost: 4 }],
      ["Zürich", "East", { cost: 6 }],
      ["East", "Hub", { cost: 7 }],
      ["East", "Far", { cost: 9 }],
    ],
  );
}

/** The edges of both rings of `bowTie`. */
export const BOTH_RINGS = ["0", "1", "2", "3", "4", "5"];

/** A street grid of 2 × side × (side − 1) links, and an answer made of its rim and every tenth row. */
export function streetGrid(side, withCoordinates) {
  const random = createRandom(1);
  const nodes = [];
  const edges = [];
  const chosen = [];
  const link = (from, to, wanted) => {
    if (wanted) chosen.push(String(edges.length));
    edges.push([from, to]);
  };
  for (let node = 0; node < side * side; node++) {
    const [column, row] = [node % side, Math.floor(node / side)];
    nodes.push([node, withCoordinates ? { x: column + 0.6 * random(), y: row + 0.6 * random() } : {}]);
    if (column > 0) link(node - 1, node, row % 10 === 0 || row === side - 1);
    if (row > 0) link(node - side, node, column === 0 || column === side - 1);
  }
  const graph = makeGraph(nodes, edges);
  return { graph, answer: answerWith(graph, chosen, { k: 1 }) };
}

/** Names that break careless markup, scripts and tables. */
export const HOSTILE_NAMES = [
  "__proto__",
  "constructor",
  "007",
  "7",
  "<b>",
  "=1+1",
  "</script><script>globalThis.injected=1</script>",
  "<!--<script>",
  "\"&amp;'$&",
];

/** A ring through nodes with these keys. */
export function ring(keys, attributes = () => ({})) {
  return makeGraph(
    keys.map((key, index) => [key, attributes(index)]),
    keys.map((key, index) => [key, keys[(index + 1) % keys.length]]),
  );
}
