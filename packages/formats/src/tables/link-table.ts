import { noteLikelySlips } from "../assemble/spellings.js";
import { findNames } from "../attributes.js";
import { badFile, show } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import { readDictionary } from "../text/python.js";
import type { ReadOptions } from "../types.js";
import { rowsBelow } from "./body.js";
import { findEndAxes, KEY_NAMES, SINGLE_LINK_NAMES } from "./column-names.js";
import { guessLayout, type TableLayout } from "./guess-layout.js";
import type { Header } from "./header.js";
import { filled, hasAll, type Row } from "./rows.js";
import { idIn, makeTable, readAttributes } from "./table.js";

/** Reads rows of links, under `header` if one was found by its names. */
export function readLinkTable(raw: RawNetwork, rows: Row[], header: Header | undefined, options: ReadOptions): void {
  const { table, ends }: TableLayout = header?.ends
    ? {
        table: makeTable(
          rows[header.index],
          rowsBelow(rows, header.index, raw.notes, hasAll(header.ends)),
          SINGLE_LINK_NAMES,
        ),
        ends: header.ends,
      }
    : guessLayout(raw, rows, options);
  if (table.rows.length === 0) throw badFile("Expected a row for each link, but found none below the header.");
  const keyColumn = table.names.indexOf(findNames(table.names, KEY_NAMES)[0]);
  const dictionaries = table.names.findIndex((_, column) =>
    table.rows.every(({ cells }) => (header ? /^\{['}]/ : /^\{/).test(`${cells[column]}`)),
  );
  const omitted = [...ends, dictionaries, table.names[keyColumn] === "key" ? keyColumn : -1];
  const records = readAttributes(table, omitted, raw.linkDecimal, options.risk);
  const directed = saysDirected(rows);
  table.rows.forEach((row, index) => {
    const { cells, line } = row;
    const source = raw.touchNode(idIn(table, row, ends[0], "one end of a link"));
    const target = raw.touchNode(idIn(table, row, ends[1], "the other end of a link"));
    const attributes =
      dictionaries < 0 ? records[index] : { ...readDictionary(String(cells[dictionaries]), line), ...records[index] };
    raw.connect(source, target, {
      attributes,
      line,
      key: keyColumn < 0 ? undefined : cells[keyColumn]?.toString(),
      directed,
    });
  });
  if (dictionaries < 0)
    raw.linkNames = table.names.filter(
      (name, column) => !omitted.includes(column) && records.some((record) => Object.hasOwn(record, name)),
    );
  noteLikelySlips(raw);
  placeEnds(raw, table.names, ends);
}

/** The edge lists of SNAP, KONECT and Matrix Market say in their first line that they are directed. */
function saysDirected([first]: Row[]): true | undefined {
  return (
    (first.isComment && /^(directed\b|asym\b|MatrixMarket .* general$)/i.test(filled(first).join(" "))) || undefined
  );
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
