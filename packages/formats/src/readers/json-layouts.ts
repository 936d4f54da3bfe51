import type { Attributes } from "graphology-types";
import { isRecord, without } from "../attributes.js";
import { badFile } from "../messages.js";
import { findAxes, findEnds } from "../tables/column-names.js";
import { findMatrix, type Matrix } from "../tables/find-matrix.js";

/** What the list of links may be called. */
export const LINK_LISTS = ["links", "edges", "spans"];

/** The distance matrix in a square list of lists of numbers, if it is one. */
export function findJsonMatrix(
  value: unknown,
  lines: readonly number[],
  isStated: boolean | undefined,
): Matrix | undefined {
  const isEntry = (cell: unknown): boolean => cell === null || cell === "Infinity" || typeof cell === "number";
  if (
    !Array.isArray(value) ||
    value.length === 0 ||
    !value.every((row) => Array.isArray(row) && row.length === value.length && row.every(isEntry))
  )
    return undefined;
  const rows = value.map((row: (number | null)[], index) => ({
    cells: row.map((cell) => cell ?? "null"),
    line: lines[index],
    isComment: false,
  }));
  return findMatrix(rows, undefined, isStated);
}

/** The object that has the lists of nodes and links, wherever a program puts them. */
export function findRoot(value: unknown): Attributes {
  if (Array.isArray(value)) {
    const names = Object.keys(unwrap(value[0]) ?? {});
    if (isRecord(value[0]?.data)) {
      // Cytoscape may list nodes and edges together.
      const isLink = (item: unknown): boolean => unwrap(item)?.source !== undefined;
      if (value.some(isLink)) return { nodes: value.filter((item) => !isLink(item)), links: value.filter(isLink) };
    }
    return findAxes(names) && !findEnds(names) ? { nodes: value } : { links: value };
  }
  if (isRecord(value) && Array.isArray(value.adjacency) && Array.isArray(value.nodes)) {
    // NetworkX lists each node's neighbours, and so each undirected link in both directions.
    const { nodes, adjacency } = value;
    const links = adjacency.flatMap((neighbours, index) =>
      [neighbours]
        .flat()
        .map((end) => ({ ...without(Object(end), ["id", "key"]), source: nodes[index]?.id, target: end?.id })),
    );
    return { graph: value.graph, nodes, links, directed: true };
  }
  if (!isRecord(value) || ["nodes", ...LINK_LISTS].some((name) => name in value)) return isRecord(value) ? value : {};
  const rows = rowsOfFrame(value);
  if (rows) return findRoot(rows);
  const several: unknown = value.networks ?? value.graphs;
  if (Array.isArray(several) && several.length > 1) throw badFile(`Expected one network, but found ${several.length}.`);
  const inner: unknown = value.elements ?? value.graph ?? (several as unknown[] | undefined)?.[0];
  return typeof inner === "object" && inner !== null ? { directed: value.directed, ...findRoot(inner) } : value;
}

/** The rows of a table that pandas wrote: as `columns` and `data`, or as an object or a list for each column. */
function rowsOfFrame(frame: Attributes): Attributes[] | undefined {
  const { columns, data } = frame;
  if (Array.isArray(columns) && Array.isArray(data))
    return data.map((row) => Object.fromEntries(columns.map((name, column) => [name, row?.[column]])));
  const names = Object.keys(frame);
  const [first] = findEnds(names) ?? findAxes(names) ?? [];
  if (first === undefined || typeof frame[first] !== "object") return undefined;
  return Object.keys(frame[first] ?? {}).map((row) =>
    Object.fromEntries(names.map((name) => [name, frame[name]?.[row]])),
  );
}

/** Cytoscape keeps an element's members under `data`. */
export function unwrap(item: unknown): Attributes | undefined {
  if (!isRecord(item)) return undefined;
  const wrapped = isRecord(item.data) && !("id" in item || "key" in item || "source" in item || "from" in item);
  return wrapped ? { ...item.position, ...item.data } : item;
}
