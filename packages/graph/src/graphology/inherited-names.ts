import type { AbstractGraph } from "graphology-types";

/**
 * Lets an undirected graph hold edges at nodes named "constructor" or "__proto__". Call it between adding the nodes and
 * the edges. It does nothing to a graph that has no such node.
 *
 * graphology keeps a node's neighbours in a plain object, and takes an inherited member of it for an edge, so that
 * `addEdge` would write into `Object.prototype`. No public method avoids that.
 */
export function admitInheritedNames(graph: AbstractGraph): void {
  const members = Object.entries(Object.getOwnPropertyDescriptors(Object.prototype));
  const harmless = members.filter(([name]) => !graph.hasNode(name));
  if (harmless.length === members.length) return;
  const prototype = Object.create(null, Object.fromEntries(harmless));
  for (const node of Reflect.get(graph, "_nodes").values()) Object.setPrototypeOf(node.undirected, prototype);
}

/** A copy of an undirected graph with all its nodes, whatever their names, and with `edges`. */
export function copyGraph<Graph extends AbstractGraph>(graph: Graph, edges: Iterable<string> = graph.edges()): Graph {
  const copy = graph.emptyCopy() as Graph;
  admitInheritedNames(copy);
  for (const key of edges) copy.addEdgeWithKey(key, ...graph.extremities(key), { ...graph.getEdgeAttributes(key) });
  return copy;
}
