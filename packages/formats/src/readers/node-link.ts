import type { Attributes } from "graphology-types";
import { noteLikelySlips } from "../assemble/spellings.js";
import { findNames, isRecord, put, readFlag } from "../attributes.js";
import { badFile, expected } from "../messages.js";
import { RawNetwork, type RawNode, UNDECLARED } from "../raw-network.js";
import { readMatrix } from "../tables/matrix.js";
import type { JsonDocument } from "../text/json.js";
import type { ReadOptions } from "../types.js";
import { asId, chooseEnds, idOfEnd, touchEnd } from "./ends.js";
import { findJsonMatrix, findRoot, LINK_LISTS, unwrap } from "./json-layouts.js";

/** Where graphology, the JSON Graph Format, NetJSON and others keep an element's attributes. */
const ATTRIBUTE_HOLDERS = ["attributes", "metadata", "properties", "data"];

/** Reads graphology's export, and node-link JSON as NetworkX, D3, Cytoscape and the Open Fibre Data Standard have it. */
export function readNodeLink({ value, linesOf }: JsonDocument, options: ReadOptions): RawNetwork {
  const raw = new RawNetwork();
  const matrix = findJsonMatrix(value, linesOf(""), options.matrix);
  if (matrix) {
    readMatrix(raw, matrix);
    return raw;
  }
  const root = findRoot(value);
  const member = (name: string): string => Object.keys(root).find((key) => key.toLowerCase() === name) ?? name;
  const linkMembers = LINK_LISTS.map(member).filter((name) => root[name] !== undefined);
  const nodeMember = member("nodes");
  if (linkMembers.length > 1)
    throw badFile(`Expected "${linkMembers[0]}" or "${linkMembers[1]}" in the JSON, but found both.`);
  if (linkMembers.length === 0 && root[nodeMember] === undefined) {
    throw badFile('Expected a JSON object with "nodes" and with "links" or "edges", or a GeoJSON FeatureCollection.');
  }
  raw.crs = [root.graph?.crs, root.attributes?.crs, root.crs?.name].find((crs) => typeof crs === "string");

  const nodeLines = linesOf(nodeMember);
  const byId =
    isRecord(root[nodeMember]) && Object.entries(root[nodeMember]).map(([id, node]) => ({ ...unwrap(node), id }));
  const items: Attributes[] = byId || list(root, nodeMember);
  const idName = findNames(Object.keys(unwrap(items[0]) ?? {}), [/^id$/, /^key$/, /^(node id|name|label)$/])[0];
  const omitted = idName === "name" || idName === "label" ? [] : [idName];
  const nodes = items.map((item, index) => {
    const record = unwrap(item);
    if (!record) return raw.addNode(readId(item, "a node", nodeLines[index]));
    const id =
      idName === undefined ? String(index) : readId(record[idName], `the node's "${idName}"`, nodeLines[index]);
    return raw.addNode(id, flatten(record, omitted), nodeLines[index]);
  });

  const linkLines = linesOf(linkMembers[0]);
  const links = list(root, linkMembers[0]).map((item, index) => {
    const record = Array.isArray(item) ? fromTuple(item, linkLines[index]) : unwrap(item);
    if (!record) throw expected("a link with a source and a target", item, linkLines[index]);
    return record;
  });
  const endNames = (links.length > 0 && chooseEnds(Object.keys(links[0]), options)) || ["source", "target"];
  // D3 refers to nodes that have no ids by their places in the list.
  const byIndex = !/id$|key$/i.test(idName ?? "") && isRecord(items[0]) && typeof items[0][idName] !== "number";
  const endOf = (record: Attributes, name: string, line: number | undefined): RawNode => {
    const end: unknown = record[name];
    if (byIndex && typeof end === "number" && end in nodes) return nodes[end];
    const id = asId(end) ?? readId(isRecord(end) ? (end[idName] ?? idOfEnd(end)) : end, `the link's "${name}"`, line);
    return nodes.length === 0 ? touchEnd(raw, id, end) : raw.end(id);
  };
  const declared = root.options?.type === undefined ? readFlag(root.directed) : root.options.type !== "undirected";
  const structural = [...endNames, "key", "undirected"];
  links.forEach((record, index) => {
    const line = linkLines[index];
    const own: unknown = record.key ?? record.id;
    raw.connect(endOf(record, endNames[0], line), endOf(record, endNames[1], line), {
      attributes: flatten(record, structural),
      line,
      key: typeof own === "string" || typeof own === "number" ? String(own) : undefined,
      directed: record.undirected === true ? false : declared,
    });
  });
  if (nodes.length === 0) noteLikelySlips(raw);
  else if (raw.links.some(({ from, to }) => from.number === UNDECLARED || to.number === UNDECLARED))
    useIndexes(raw, nodes, links, endNames);
  return raw;
}

/** NetworkX 1 and igraph give a link's ends as places in the list of nodes, though the nodes have ids. */
function useIndexes(raw: RawNetwork, nodes: RawNode[], links: Attributes[], [source, target]: string[]): void {
  const ends = links.flatMap((link) => [link[source], link[target]]);
  const base = [0, 1].find((first) => ends.every((end) => typeof end === "number" && end - first in nodes));
  if (base === undefined) return;
  raw.links.forEach((link, index) => {
    [link.from, link.to] = [nodes[ends[2 * index] - base], nodes[ends[2 * index + 1] - base]];
  });
  raw.notes.push(
    `The links' ends are not the nodes' ids, and were taken as places in the list of nodes, from ${base}.`,
  );
}

function list(root: Attributes, name: string | undefined): Attributes[] {
  const items: unknown = (name && root[name]) ?? [];
  if (!Array.isArray(items)) throw expected(`a list as "${name}"`, items);
  return items;
}

/** The members of a node or a link but those `omitted`, with the members of its holder of attributes among them. */
function flatten(record: Attributes, omitted: readonly string[]): Attributes {
  const flat: Attributes = {};
  for (const name in record) {
    const value: unknown = record[name];
    if (isRecord(value) && ATTRIBUTE_HOLDERS.includes(name)) {
      for (const inner in value)
        if (name === "attributes" || !Object.hasOwn(record, inner)) put(flat, inner, value[inner]);
    } else if (!omitted.includes(name) && !Object.hasOwn(flat, name)) put(flat, name, value);
  }
  return flat;
}

function fromTuple(tuple: unknown[], line: number | undefined): Attributes {
  if (tuple.length > 3) throw expected("a link as [source, target, cost]", `${tuple.length} items`, line);
  const [source, target, third] = tuple;
  return { ...(isRecord(third) ? third : third !== undefined && { cost: third }), source, target };
}

/** An id as text. NetworkX writes a node that is a tuple as a list. */
function readId(id: unknown, what: string, line: number | undefined): string {
  if (typeof id === "string" || typeof id === "number") return String(id);
  if (Array.isArray(id)) return JSON.stringify(id);
  throw expected(`a string or a number as ${what}`, id, line);
}
