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

/**
 * A site between two hubs, with a spur to Far that shares a duct with the link to East.
 *
 *     West --- Mid --- East
 *               |
 *              Far
 */
export function twoHubs() {
  const places = { West: [0, 2], Mid: [2, 2], East: [4, 2], Far: [2, 0] };
  const graph = makeGraph(
    Object.entries(places).map(([key, [x, y]]) => [key, { x, y }]),
    [
      ["West", "Mid", { km: 30, duct: "Canal" }],
      ["Mid", "East", { km: 12, duct: "Railway" }],
      ["Mid", "Far", { km: 5, duct: "Railway" }],
    ],
  );
  const rules = { hubs: ["West", "East"], dualHoming: true, maxRing: 50, maxSpur: 5, risk: "duct", length: "km" };
  return { graph, rules, answer: answerWith(graph, graph.edges(), rules) };
}

/** A block of four streets of about 111 m at the equator, as `@biconnect/maps` makes it, with two schools on drops. */
export function cityBlock() {
  const places = {
    a: [0, 0],
    b: [1, 0],
    c: [1, 1],
    d: [0, 1],
    e: [2, 0],
    Ash: [-0.2, 0],
    Oak: [1.2, 1],
    Elm: [2, 0.2],
  };
  const at = (key) => places[key].map((value) => value / 1000);
  const site = (key) => (key.length > 1 ? { label: `${key} School`, weight: 1 } : {});
  const streets = ["a b High Street", "b c Mill Lane", "c d Mill Lane", "d a Mill Lane", "b e High Street"];
  const graph = makeGraph(
    Object.keys(places).map((key) => [key, { x: at(key)[0], y: at(key)[1], ...site(key) }]),
    [...streets, "Ash a", "Oak c", "Elm e"].map((line) => {
      const [from, to, ...name] = line.split(" ");
      const kind = name.length > 0 ? { name: name.join(" "), metres: 111 } : { drop: true, metres: 22 };
      return [from, to, { ...kind, shape: [at(from), at(to)] }];
    }),
  );
  graph.setAttribute("credit", "© The <Town> Survey");
  const question = { k: 2, length: "metres", drop: "drop", maxSpur: "needed" };
  return { graph, answer: answerWith(graph, ["0", "1", "2", "3", "5", "6"], question) };
}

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
