import { MultiUndirectedGraph } from "graphology";
import type { AbstractGraph } from "graphology-types";

const SHORT_EDGE = /^([a-z])([a-z])([\d.][\d.e+-]*)(\*?)(?:~([\d.]+))?(?:@([\w;]+))?$/;
const LONG_EDGE = /^(\w+)-(\w+):([\d.][\d.e+-]*)(\*?)(?:~([\d.]+))?(?:@([\w;]+))?$/;
const NODE = /^(\w+)(?:=([\d.][\d.e+-]*))?(?:~([\d.]+|any))?$/;

/** The key of a generated node: a to z, then n26, n27 and so on. These sort as their numbers do. */
export function nodeName(node: number): string {
  return node < 26 ? String.fromCharCode(97 + node) : `n${node}`;
}

/**
 * Reads the notation in which counterexamples are printed. `ab3` or `a-b:3` is an edge of cost 3, and a `*` after it
 * sets `existing`. `a=2` gives a node a `weight`, and `a` alone adds it. Edge keys count from "0". Nodes are added
 * shortest name first and then alphabetically, so that a is node 0 of the compact graph.
 *
 * For design rules, `ab3~5@x;y` also has the `length` 5 and the `risk` groups x and y, and `a=2~4` has the `spur` 4.
 */
export function graphFrom(text: string): AbstractGraph {
  const nodes = new Map<string, (string | undefined)[]>();
  const edges: RegExpExecArray[] = [];
  for (const word of text.match(/\S+/g) ?? []) {
    const edge = SHORT_EDGE.exec(word) ?? LONG_EDGE.exec(word);
    const node = NODE.exec(word);
    if (edge) edges.push(edge);
    else if (node) nodes.set(node[1], node.slice(2));
    else throw new SyntaxError(`Expected an edge such as ab3 or a-b:3, or a node such as a=2, not "${word}".`);
  }
  const names = new Set([...nodes.keys(), ...edges.flatMap((edge) => [edge[1], edge[2]])]);
  const graph = new MultiUndirectedGraph();
  for (const name of [...names].sort((a, b) => a.length - b.length || (a < b ? -1 : 1))) {
    const [weight, spur] = nodes.get(name) ?? [];
    graph.addNode(name, {
      ...(weight && { weight: Number(weight) }),
      ...(spur && { spur: spur === "any" ? spur : Number(spur) }),
    });
  }
  edges.forEach(([, source, target, cost, star, length, risk], key) => {
    graph.addEdgeWithKey(String(key), source, target, {
      cost: Number(cost),
      ...(star && { existing: true }),
      ...(length && { length: Number(length) }),
      ...(risk && { risk }),
    });
  });
  return graph;
}

/** The text from which `graphFrom` makes `graph` again. */
export function printGraph(graph: AbstractGraph): string {
  const suffix = (mark: string, value: unknown): string => (value === undefined ? "" : `${mark}${value}`);
  const edges = graph.mapEdges((_edge, { cost, existing, length, risk }, source, target) => {
    const ends = /^[a-z]{2}$/.test(source + target) ? source + target : `${source}-${target}:`;
    return `${ends}${cost}${existing ? "*" : ""}${suffix("~", length)}${suffix("@", risk)}`;
  });
  const nodes = graph.mapNodes((node, { weight, spur }) => {
    const word = node + suffix("=", weight) + suffix("~", spur);
    return word !== node || graph.degree(node) === 0 ? [word] : [];
  });
  return [...edges, ...nodes.flat()].join(" ");
}
