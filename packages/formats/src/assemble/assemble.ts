import { MultiGraph } from "graphology";
import { claim } from "../attributes.js";
import { type Draft, showLink } from "../draft.js";
import { badFile, show } from "../messages.js";
import { suggest } from "../suggest.js";
import type { NetworkFile, NetworkFormat, ReadOptions } from "../types.js";
import { pairArcs } from "./arcs.js";
import { settleCoordinates } from "./coordinates.js";
import { settleCosts } from "./costs.js";
import { settleNodes } from "./nodes.js";
import { placeMissing } from "./place-missing.js";
import { linkSites } from "./sites.js";

/** Applies the rules that all formats share, and builds the graph. */
export async function assemble(draft: Draft, format: NetworkFormat, options: ReadOptions): Promise<NetworkFile> {
  checkEnds(draft);
  if (draft.nodes.size === 0) throw badFile("Expected a network, but found no nodes and no links.");
  settleNodes(draft, options.weight);
  const doubts = settleCoordinates(draft, options.coordinates);
  if (draft.links.length === 0 && !draft.costs) {
    if (doubts.error) throw doubts.error;
    if (!draft.coordinates) throw badFile("Expected links, or sites with coordinates, but found only nodes with none.");
    await linkSites(draft);
  }
  if (options.placeMissing) placeMissing(draft);
  const costSource = settleCosts(draft, options, doubts);
  settleKeys(draft);
  pairArcs(draft, options);
  const { defaults, notes, coordinates, crs } = draft;
  return { graph: toGraph(draft), format, defaults, costSource, notes, coordinates, ...(crs !== undefined && { crs }) };
}

function checkEnds(draft: Draft): void {
  for (const link of draft.links) {
    if (draft.nodes.has(link.source) && draft.nodes.has(link.target)) continue;
    const id = draft.nodes.has(link.source) ? link.target : link.source;
    const hint = suggest(id, draft.nodes.keys());
    throw badFile(`The link ${showLink(link)} ends at ${show(id)}, which is not among the nodes.${hint}`, link.line);
  }
}

/** Keys are the file's own if every link has a different one, and else the links' places in the file. */
function settleKeys({ links }: Draft): void {
  if (links.every((link) => link.key) && new Set(links.map((link) => link.key)).size === links.length) return;
  links.forEach((link, index) => {
    link.key = String(index);
  });
}

function toGraph(draft: Draft): MultiGraph {
  const graph = new MultiGraph({ type: "undirected" });
  // graphology indexes neighbours in plain objects, where a node named "constructor" or "__proto__" meets an
  // inherited member, and adding an edge to it writes to Object itself. Objects with no prototype have no such members.
  const records = (graph as unknown as { _nodes: Map<string, { undirected: object }> })._nodes;
  for (const { id, attributes, position } of draft.nodes.values()) {
    claim(attributes, "x", position?.[0]);
    claim(attributes, "y", position?.[1]);
    graph.addNode(id, attributes);
  }
  for (const record of records.values()) record.undirected = Object.create(null);
  for (const { key, source, target, attributes, cost } of draft.links) {
    claim(attributes, "cost", cost);
    graph.addEdgeWithKey(key, source, target, attributes);
  }
  return graph;
}
