import { count } from "@biconnect/graph/kernel";
import { attributeNames } from "../attributes.js";
import { badFile, showList } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import type { NetworkFile, NetworkFormat, ReadOptions } from "../types.js";
import { allowAnyPair } from "./any-pair.js";
import { pairArcs } from "./arcs.js";
import { settleCoordinates } from "./coordinates.js";
import { settleCosts } from "./costs.js";
import { readDirections } from "./directions.js";
import { liftNestedNumbers } from "./nested-numbers.js";
import { settleNodes } from "./nodes.js";
import { placeMissing } from "./place-missing.js";
import { noteJoinedGroups, readRuleNumbers, spellMarks } from "./rule-attributes.js";
import { linkSites } from "./sites.js";
import { toGraphology } from "./to-graphology.js";

/** Applies the rules that all formats share, and builds the graph. */
export async function assemble(raw: RawNetwork, format: NetworkFormat, options: ReadOptions): Promise<NetworkFile> {
  raw.resolveEnds();
  if (raw.nodes.length === 0) throw badFile("Expected a network, but found no nodes and no links.");
  dropGroups(raw);
  settleNodes(raw, options.weight);
  const names = raw.linkNames ?? attributeNames(raw.links.map((link) => link.attributes));
  const doubts = settleCoordinates(raw, names, options.coordinates);
  let isSparse = false;
  const listsNoLinks = raw.links.length === 0 && !raw.costs;
  if (listsNoLinks) {
    if (doubts.error) throw doubts.error;
    if (!raw.coordinates) throw badFile("Expected links, or sites with coordinates, but found only nodes with none.");
    isSparse = await linkSites(raw);
  }
  if (options.placeMissing) placeMissing(raw);
  settleKeys(raw);
  spellMarks(raw, names, options);
  noteJoinedGroups(raw, options);
  const speaksOfDirection = readDirections(raw, names);
  names.push(...liftNestedNumbers(raw, names));
  const costSource = settleCosts(raw, names, options, doubts);
  readRuleNumbers(raw, names, options);
  pairArcs(raw, options, speaksOfDirection);
  const { defaults, notes, coordinates, crs } = raw;
  const graph = toGraphology(raw);
  if (coordinates === "geographic") graph.setAttribute("coordinates", coordinates);
  return {
    graph,
    ...(isSparse && allowAnyPair(raw, graph, options.cost === "unit")),
    ...(listsNoLinks && { listsNoLinks }),
    format,
    defaults,
    costSource,
    notes,
    coordinates,
    ...(crs !== undefined && { crs }),
  };
}

/** A diagram's box around other nodes would be a site that nothing reaches, unless a link ends at it. */
function dropGroups(raw: RawNetwork): void {
  if (raw.groups.size === 0) return;
  for (const { from, to } of raw.links) for (const end of [from, to]) raw.groups.delete(end);
  const ids = Array.from(raw.groups, (group) => group.id);
  if (ids.length === 0) return;
  raw.removeNodes(raw.groups);
  raw.notes.push(`Left out ${count(ids.length, "group")} of nodes, whose members were read: ${showList(ids)}.`);
}

/** Keys are the file's own if every link has a different one, and else the links' places in the file. */
function settleKeys({ links }: RawNetwork): void {
  if (links.every((link) => link.key) && new Set(links.map((link) => link.key)).size === links.length) return;
  links.forEach((link, index) => {
    link.key = String(index);
  });
}
