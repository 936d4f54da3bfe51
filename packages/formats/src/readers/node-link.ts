import type { Attributes } from "graphology-types";
import { findNames, isRecord, put, readFlag, without } from "../attributes.js";
import { badFile, expected } from "../messages.js";
import { RawNetwork } from "../raw-network.js";
import { findAxes, findEnds } from "../tables/column-names.js";
import type { JsonDocument } from "../text/json.js";

/** Reads graphology's export, and node-link JSON as NetworkX, D3 and Cytoscape write it. */
export function readNodeLink({ value, linesOf }: JsonDocument): RawNetwork {
  const root = findRoot(value);
  const member = (name: string): string => Object.keys(root).find((key) => key.toLowerCase() === name) ?? name;
  const linkMembers = ["links", "edges"].map(member).filter((name) => root[name] !== undefined);
  const nodeMember = member("nodes");
  if (linkMembers.length > 1) throw badFile('Expected "links" or "edges" in the JSON, but found both.');
  if (linkMembers.length === 0 && (root[nodeMember] === undefined || "adjacency" in root)) {
    throw badFile('Expected a JSON object with "nodes" and with "links" or "edges", or a GeoJSON FeatureCollection.');
  }
  const raw = new RawNetwork();
  const crs: unknown = root.graph?.crs ?? root.attributes?.crs;
  if (typeof crs === "string") raw.crs = crs;

  const nodeLines = linesOf(nodeMember);
  const nodes = list(root, nodeMember);
  const links = list(root, linkMembers[0]);
  const idName = findNames(Object.keys(unwrap(nodes[0]) ?? {}), [/^id$/, /^key$/, /^(node id|name|label)$/])[0];
  const ids = nodes.map((item, index) => {
    const record = unwrap(item);
    if (!record) return raw.addNode(readId(item, "a node", nodeLines[index])).id;
    const id: unknown = record[idName];
    const key = idName === undefined ? String(index) : readId(id, `the node's "${idName}"`, nodeLines[index]);
    return raw.addNode(
      key,
      flatten(idName === "name" || idName === "label" ? record : without(record, [idName])),
      nodeLines[index],
    ).id;
  });

  const firstLink = unwrap(links[0]) ?? {};
  const [sourceName, targetName] = findEnds(Object.keys(firstLink)) ?? ["source", "target"];
  // D3 refers to nodes that have no ids by their places in the list.
  const byIndex = !/id$|key$/i.test(idName ?? "") && isRecord(nodes[0]) && typeof nodes[0][idName] !== "number";
  const declared = root.options?.type === undefined ? readFlag(root.directed) : root.options.type !== "undirected";
  const linkLines = linesOf(linkMembers[0]);
  const structural = [sourceName, targetName, "key", "undirected"];
  const end = (id: unknown, name: string, line: number | undefined): string => {
    if (byIndex && typeof id === "number" && id in ids) return ids[id];
    const text = readId(isRecord(id) ? id[idName] : id, `the link's "${name}"`, line);
    return nodes.length === 0 ? raw.touchNode(text).id : text;
  };
  links.forEach((item, index) => {
    const line = linkLines[index];
    const record = Array.isArray(item) ? fromTuple(item, line) : unwrap(item);
    if (!record) throw expected("a link with a source and a target", item, line);
    const { [sourceName]: from, [targetName]: to, key, undirected } = record;
    const rest = without(record, structural);
    const own: unknown = key ?? rest.id;
    raw.addLink({
      source: end(from, sourceName, line),
      target: end(to, targetName, line),
      attributes: flatten(rest),
      line,
      key: typeof own === "string" || typeof own === "number" ? String(own) : undefined,
      directed: undirected === true ? false : declared,
    });
  });
  return raw;
}

function findRoot(value: unknown): Attributes {
  if (Array.isArray(value)) {
    const names = isRecord(value[0]) ? Object.keys(value[0]) : [];
    return findAxes(names) && !findEnds(names) ? { nodes: value } : { links: value };
  }
  if (!isRecord(value)) return {};
  const inner = [value.elements, value.graph].find((part) => Array.isArray(part?.edges ?? part?.links));
  return inner && !("nodes" in value || "edges" in value || "links" in value) ? inner : value;
}

function list(root: Attributes, name: string | undefined): Attributes[] {
  const items: unknown = (name && root[name]) ?? [];
  if (!Array.isArray(items)) throw expected(`a list as "${name}"`, items);
  return items;
}

/** Cytoscape keeps an element's members under `data`. */
function unwrap(item: unknown): Attributes | undefined {
  if (!isRecord(item)) return undefined;
  const wrapped = isRecord(item.data) && !("id" in item || "key" in item || "source" in item);
  return wrapped ? { ...item.position, ...item.data } : item;
}

/** graphology keeps an element's attributes under `attributes`. */
function flatten(record: Attributes): Attributes {
  if (!isRecord(record.attributes)) return record;
  const flat = without(record, ["attributes"]);
  for (const name of Object.keys(record.attributes)) put(flat, name, record.attributes[name]);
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
