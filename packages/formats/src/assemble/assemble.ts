import { MultiGraph } from "graphology";
import { setReserved } from "../attributes.js";
import { badFile } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import type { NetworkFile, NetworkFormat, ReadOptions } from "../types.js";
import { pairArcs } from "./arcs.js";
import { settleCoordinates } from "./coordinates.js";
import { settleCosts } from "./costs.js";
import { settleNodes } from "./nodes.js";
import { placeMissing } from "./place-missing.js";
import { linkSites } from "./sites.js";

/** Applies the rules that all formats share, and builds the graph. */
export async function assemble(raw: RawNetwork, format: NetworkFormat, options: ReadOptions): Promise<NetworkFile> {
  raw.resolveEnds();
  if (raw.nodes.size === 0) throw badFile("Expected a network, but found no nodes and no links.");
  settleNodes(raw, options.weight);
  const doubts = settleCoordinates(raw, options.coordinates);
  if (raw.links.length === 0 && !raw.costs) {
    if (doubts.error) throw doubts.error;
    if (!raw.coordinates) throw badFile("Expected links, or sites with coordinates, but found only nodes with none.");
    await linkSites(raw);
  }
  if (options.placeMissing) placeMissing(raw);
  const costSource = settleCosts(raw, options, doubts);
  settleKeys(raw);
  pairArcs(raw, options);
  const { defaults, notes, coordinates, crs } = raw;
  return { graph: toGraph(raw), format, defaults, costSource, notes, coordinates, ...(crs !== undefined && { crs }) };
}

/** Keys are the file's own if every link has a different one, and else the links' places in the file. */
function settleKeys({ links }: RawNetwork): void {
  if (links.every((link) => link.key) && new Set(links.map((link) => link.key)).size === links.length) return;
  links.forEach((link, index) => {
    link.key = String(index);
  });
}

function toGraph(raw: RawNetwork): MultiGraph {
  const graph = new MultiGraph({ type: "undirected" });
  for (const { id, attributes, position } of raw.nodes.values()) {
    setReserved(attributes, "x", position?.[0]);
    setReserved(attributes, "y", position?.[1]);
    graph.addNode(id, attributes);
  }
  const inherited = Object.getOwnPropertyNames(Object.prototype).filter((name) => raw.nodes.has(name));
  if (inherited.length > 0) removeInheritedNames(graph, inherited);
  for (const { key, from, to, attributes, cost } of raw.links) {
    setReserved(attributes, "cost", cost);
    graph.addEdgeWithKey(key, from.id, to.id, attributes);
  }
  return graph;
}

/**
 * graphology indexes neighbours in plain objects, where a node named "constructor" or "__proto__" meets an inherited
 * member, and adding an edge to it writes to Object itself. The other members stay, since `hasEdge` calls one.
 */
function removeInheritedNames(graph: MultiGraph, names: string[]): void {
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(Object.prototype);
  for (const name of names) delete members[name];
  const prototype = Object.create(null, members);
  const records = (graph as unknown as { _nodes: Map<string, { undirected: object }> })._nodes;
  for (const record of records.values()) record.undirected = Object.create(prototype);
}
