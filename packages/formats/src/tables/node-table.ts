import { count } from "@biconnect/graph/kernel";
import { attributeNames, findNames, get, put } from "../attributes.js";
import { badFile, show, showList } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import { suggest } from "../suggest.js";
import { type DecimalHint, looksNumeric } from "../text/numbers.js";
import type { ReadOptions } from "../types.js";
import { rowsBelow } from "./body.js";
import { findAxes, ID_NAMES, LABEL_NAMES } from "./column-names.js";
import { withAxisColumns } from "./coordinate-columns.js";
import { HEADER_WINDOW, type Header, namedColumn } from "./header.js";
import { filled, isWord, namesIn, type Row } from "./rows.js";
import { idIn, makeTable, readAttributes, type Table } from "./table.js";

/** Reads a table of sites with coordinates. */
export function readSiteTable(raw: RawNetwork, rows: Row[], header: Header, options: ReadOptions): void {
  const body = rowsBelow(rows, header.index, raw.notes, () => false);
  const table = withAxisColumns(makeTable(rows[header.index], body));
  const { names, presumedOrder } = table;
  if (presumedOrder !== undefined) {
    const [first] = body;
    const place = `latitude ${first.cells[names.length - 1]} and longitude ${first.cells[names.indexOf("longitude")]}`;
    const advice = 'If not, name the column "lat lon", "lon lat" or "x y".';
    raw.notes.push(`The column ${show(presumedOrder)} was taken to put the first site at ${place}. ${advice}`);
  }
  let column = names.indexOf(findNames(names, ID_NAMES)[0]);
  if (options.idColumn !== undefined) column = namedColumn(names, options.idColumn, "`idColumn`");
  else if (column < 0) {
    const isDistinct = new Set(table.rows.map((row) => row.cells[0])).size === table.rows.length;
    if (isDistinct && !findAxes(names)?.includes(names[0]) && table.rows.every((row) => isWord(row.cells[0])))
      column = 0;
    const ids = column < 0 ? "their places in the table, from 1" : `the column ${show(names[0])}`;
    raw.notes.push(`The sites' ids are ${ids}. To use another column, give \`idColumn\`.`);
  }
  const records = readAttributes(table, [column], raw.nodeDecimal);
  table.rows.forEach((row, index) => {
    raw.addNode(column < 0 ? String(index + 1) : idIn(table, row, column, "a site's id"), records[index], row.line);
  });
}

/** Gives the nodes of a network the attributes in a table, whose rows name them by id or by label. */
export function joinNodeTable(
  raw: RawNetwork,
  rows: Row[],
  decimal: DecimalHint,
  options: ReadOptions,
  file: string,
): void {
  const idOf = nodeFinder(raw);
  const index = findNodeHeader(rows, idOf);
  const namesNode = (row: Row): boolean => idOf(String(filled(row)[0])) !== undefined;
  const table = makeTable(rows[index], rowsBelow(rows, index, raw.notes, namesNode));
  const column =
    options.idColumn === undefined
      ? findIdColumn(raw, table, idOf)
      : namedColumn(table.names, options.idColumn, "`idColumn`");
  raw.nodeDecimal = decimal;
  const records = readAttributes(table, [column], decimal);
  const firstLines = new Map<string, number>();
  const unlinked: string[] = [];
  table.rows.forEach((row, at) => {
    const name = idIn(table, row, column, "a node's id");
    const id = idOf(name) ?? name;
    if (firstLines.has(id))
      throw badFile(`The node ${show(name)} is listed twice, first on line ${firstLines.get(id)}.`, row.line);
    firstLines.set(id, row.line);
    if (!raw.find(id)) unlinked.push(id);
    const node = raw.touchNode(id);
    node.line = `${file}, line ${row.line}`;
    for (const attribute in records[at]) put(node.attributes, attribute, records[at][attribute]);
  });
  const unlisted = raw.ids().filter((id) => !firstLines.has(id));
  if (unlinked.length > 0) {
    const hint = suggest(unlinked[0], unlisted);
    raw.notes.push(
      `The node table has ${count(unlinked.length, "node")} that no link reaches: ${showList(unlinked)}.${hint}`,
    );
  }
  if (unlisted.length > 0)
    raw.notes.push(`The node table leaves out ${count(unlisted.length, "node")}: ${showList(unlisted)}.`);
}

type NodeFinder = (name: string) => string | undefined;

function nodeFinder(raw: RawNetwork): NodeFinder {
  const [labelName] = findNames(attributeNames(raw.nodes.map((node) => node.attributes)), LABEL_NAMES);
  const byLabel = new Map<string, string | undefined>();
  for (const { id, attributes } of raw.nodes) {
    const label = get(attributes, labelName);
    const name = (typeof label === "string" ? label : id).normalize();
    byLabel.set(name, byLabel.has(name) ? undefined : id);
  }
  return (name) => (raw.find(name) ? name : byLabel.get(name.normalize()));
}

function findNodeHeader(rows: Row[], idOf: NodeFinder): number {
  const top = rows.slice(0, HEADER_WINDOW);
  const width = Math.min(2, Math.max(...top.map((row) => filled(row).length)));
  const isWords = (row: Row): boolean => filled(row).length >= width && filled(row).filter(isWord).length >= width;
  const known = top.findIndex(
    (row) => isWords(row) && !row.isComment && (findAxes(namesIn(row)) ?? findNames(namesIn(row), ID_NAMES)[0]),
  );
  if (known >= 0) return known;
  const firstNode = top.findIndex((row) => namesIn(row).some((name) => idOf(name) !== undefined));
  const index = firstNode < 0 ? top.findIndex(isWords) : firstNode - 1;
  if (index >= 0 && !top[index].cells.some(looksNumeric)) return index;
  throw badFile(
    'Expected a header row in the node table, such as "id,weight" or "id,latitude,longitude".',
    top[0]?.line,
  );
}

/** The column that names the most nodes, among those called ids or names if any of those names one. */
function findIdColumn(raw: RawNetwork, { names, rows }: Table, idOf: NodeFinder): number {
  const named = ID_NAMES.flatMap((pattern) => findNames(names, [pattern])).map((name) => names.indexOf(name));
  const first = names.findIndex((_, column) => rows[0]?.cells[column] !== undefined);
  for (const columns of [named, [first]]) {
    const matches = columns.map(
      (column) =>
        new Set(rows.map((row) => idOf(String(row.cells[column] ?? ""))).filter((id) => id !== undefined)).size,
    );
    const most = Math.max(0, ...matches);
    if (most > 0) return columns[matches.indexOf(most)];
  }
  const ids = showList(raw.ids(), 3);
  throw badFile(`Expected a column of node ids such as ${ids} among ${showList(names)}. Name it with \`idColumn\`.`);
}
