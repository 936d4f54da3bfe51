import type { Attributes } from "graphology-types";
import { findNames, put } from "../attributes.js";
import { badFile, count, expected, show, showList } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import { looksNumeric, parseNumber } from "../text/numbers.js";
import type { ReadOptions } from "../types.js";
import { findEndAxes, KEY_NAMES } from "./column-names.js";
import { type Header, namedColumn, rowsBelow, standsOverNumbers } from "./header.js";
import { type Cell, filled, isWord, type Row } from "./rows.js";
import { idIn, makeTable, readAttributes, type Table } from "./table.js";

const NAME_THE_ENDS = "Name the columns of the links' ends with --source-column and --target-column.";

/** Reads rows of links, under `header` if one was found by its names. */
export function readLinkTable(raw: RawNetwork, rows: Row[], header: Header | undefined, options: ReadOptions): void {
  const { table, ends } = header?.ends
    ? {
        table: makeTable(rows[header.index], rowsBelow(rows, header.index, raw.notes, hasBoth(header.ends))),
        ends: header.ends,
      }
    : guessLayout(raw, rows, options);
  if (table.rows.length === 0) throw badFile("Expected a row for each link, but found none below the header.");
  const keyColumn = table.names.indexOf(findNames(table.names, KEY_NAMES)[0]);
  const omitted = table.names[keyColumn] === "key" ? [...ends, keyColumn] : ends;
  const records = readAttributes(table, omitted, raw.linkDecimal);
  table.rows.forEach((row, index) => {
    const source = raw.touchNode(idIn(table, row, ends[0], "one end of a link"));
    const target = raw.touchNode(idIn(table, row, ends[1], "the other end of a link"));
    const dictionary = !header && typeof records[index][3] === "string" && records[index][3][0] === "{";
    const attributes = dictionary ? readDictionary(records[index][3], row.line) : records[index];
    const key = keyColumn < 0 ? undefined : row.cells[keyColumn]?.toString();
    raw.connect(source, target, { attributes, line: row.line, key });
  });
  checkNames(raw);
  placeEnds(raw, table.names, ends);
}

/** Gives the nodes the coordinates that the rows of their links hold. */
function placeEnds(raw: RawNetwork, names: string[], ends: number[]): void {
  const [ofSource, ofTarget] = ends.map((column) => findEndAxes(names, names[column]));
  if (ofSource.length === 0 || ofTarget.length === 0) return;
  for (const { from, to, attributes, line } of raw.links) {
    for (const [node, axes] of [
      [from, ofSource],
      [to, ofTarget],
    ] as const) {
      node.line ??= line;
      for (const { column, axis } of axes) {
        node.attributes[axis] ??= attributes[column];
        const [first, here] = [node.attributes[axis], attributes[column]];
        if (here === undefined || String(here) === String(first)) continue;
        throw badFile(
          `${show(node.id)} has ${axis} ${here} here, but ${first} in an earlier row. A node has one position.`,
          line,
        );
      }
    }
  }
}

function hasBoth(ends: number[]): (row: Row) => boolean {
  return (row) => ends.every((column) => row.cells[column] !== undefined);
}

/** Makes sense of a table with no header, or with one whose names are not known. */
function guessLayout(raw: RawNetwork, all: Row[], options: ReadOptions): { table: Table; ends: [number, number] } {
  const rows = all.filter((row) => !row.isComment);
  let start = rows.findIndex((row) => filled(row).length > 1);
  if (start < 0) {
    const found = rows[0] ? filled(rows[0])[0] : undefined;
    throw expected(
      "a network in a known format (see --format), or links in columns (see --delimiter)",
      found,
      rows[0]?.line,
    );
  }
  const [first, second] = rows.slice(start, start + 2);
  const hasHeader = options.header ?? standsOverNumbers(first, second);
  const isCounts =
    filled(first).length === 2 && second?.cells.length > 2 && Number(first.cells[1]) === rows.length - start - 1;
  if (!hasHeader && isCounts) start++;
  if (!hasHeader && start > 0)
    raw.notes.push(`Skipped ${count(start, "row")} above the links, from ${show(filled(rows[0]).join(" "))}.`);
  const left = rows[start].cells.findIndex((cell) => cell !== undefined);
  const isLink = hasBoth([left, left + 1]);
  const table = hasHeader
    ? makeTable(first, rowsBelow(rows, start, raw.notes, isLink))
    : makeTable(undefined, rowsBelow(rows.slice(start), -1, raw.notes, isLink));

  const { sourceColumn, targetColumn } = options;
  const ends: [number, number] =
    sourceColumn && targetColumn
      ? [
          namedColumn(table.names, sourceColumn, "--source-column"),
          namedColumn(table.names, targetColumn, "--target-column"),
        ]
      : [left, left + 1];
  if (!sourceColumn) checkGuess(raw, table, ends, hasHeader ? first : undefined, options);
  if (hasHeader) return { table, ends };
  const numeric = table.names.filter(
    (_, column) => !ends.includes(column) && table.rows.some((row) => looksNumeric(row.cells[column])),
  );
  if (numeric.length === 1) raw.costs = { attribute: numeric[0], description: `the numbers in column ${numeric[0]}` };
  else if (numeric.length > 1 && options.cost === undefined) {
    const advice = "Add a header row, or give the costs' column by its number with --cost.";
    throw badFile(
      `The table has no header, and has numbers in the columns ${showList(numeric)}. ${advice}`,
      first.line,
    );
  }
  return { table, ends };
}

/** The ends of links name the same nodes, which two columns of any other kind seldom do. */
function checkGuess(
  raw: RawNetwork,
  table: Table,
  ends: number[],
  header: Row | undefined,
  options: ReadOptions,
): void {
  const { names, rows } = table;
  if (!header && (options.header !== undefined || hasRepeats(rows, ends[0]))) return;
  const [sources, targets] = ends.map((column) => new Set(rows.map((row) => row.cells[column])));
  const shared = [...targets].filter((cell) => sources.has(cell)).length;
  if (header) {
    const startsWithRowNumbers =
      names.length - ends[0] > 3 && sources.size === rows.length && ![...sources].some(isWord);
    if (2 * shared < Math.min(sources.size, targets.size) || shared === 0 || startsWithRowNumbers) {
      const wanted = 'columns such as "source" and "target", or "latitude" and "longitude"';
      throw badFile(`Expected ${wanted}, but found ${showList(names)}. ${NAME_THE_ENDS}`, header.line);
    }
    raw.notes.push(`The links' ends are the columns ${show(names[ends[0]])} and ${show(names[ends[1]])}.`);
    return;
  }
  const distinctNumbers = 2 * targets.size > rows.length && ![...targets].some(isWord);
  if (names.length > 2 && rows.length > 2 && distinctNumbers && 2 * shared < targets.size) {
    const advice =
      'For sites, add a header row such as "id,x,y" or "name,latitude,longitude". For links, give --no-header.';
    throw badFile(`The table has no header, and its rows could be sites or links. ${advice}`, rows[0].line);
  }
}

function hasRepeats(rows: Row[], column: number): boolean {
  const seen = new Set<Cell>();
  return rows.some((row, index) => seen.add(row.cells[column]).size <= index);
}

/** The attributes in a NetworkX edge list, as in `{'weight': 3}`. */
function readDictionary(text: string, line: number): Attributes {
  const attributes: Attributes = {};
  const entry = /\s*(['"])([^'"]*)\1:\s*(?:'([^']*)'|"([^"]*)"|([^,{}[\]()]+))[,}]/y;
  for (entry.lastIndex = 1; text !== "{}" && entry.lastIndex < text.length; ) {
    const [, , name, single, double, bare] = entry.exec(text) ?? [];
    if (name === undefined) throw expected("attributes such as {'weight': 3}", text, line);
    put(attributes, name, single ?? double ?? (Number.isNaN(parseNumber(bare)) ? bare : Number(bare)));
  }
  return attributes;
}

function plainSpelling(id: string): string {
  if (/^[1-9]\d{0,14}$/.test(id)) return id;
  const number = parseNumber(id);
  if (Number.isSafeInteger(number)) return String(number);
  return (/\W/.test(id) ? id.normalize("NFKC").replace(/\s+/g, " ") : id).toLowerCase();
}

/** In a table nothing declares the nodes, so a slip of the hand makes a new one. */
function checkNames(raw: RawNetwork): void {
  const spellings = new Map<string, string>();
  const alike: string[] = [];
  const ids = [...raw.nodes.keys()];
  const plains = ids.map(plainSpelling);
  const anyRespelled = ids.some((id, index) => id !== plains[index]);
  ids.forEach((id, index) => {
    const plain = plains[index];
    if (/^(nan|null|none|n\/a|-+|\?+)$/.test(plain))
      raw.notes.push(`${show(id)} is taken as a node's name, not as a blank.`);
    if (!anyRespelled) return;
    const other = spellings.get(plain);
    if (other === undefined) spellings.set(plain, id);
    else alike.push(`${show(other)} and ${show(id)}`);
  });
  if (alike.length > 0) {
    raw.notes.push(
      `${alike[0]} are taken as different nodes${alike.length > 1 ? `, as are ${count(alike.length - 1, "more such pair")}` : ""}.`,
    );
  }
}
