import type { Attributes } from "graphology-types";
import { badFile } from "../messages.js";
import { decodeText } from "../text/decode.js";
import type { DecimalHint } from "../text/numbers.js";
import type { ReadOptions } from "../types.js";
import { gunzip, isZip } from "../unpack.js";

/** A table of any kind, with an object for each row. */
export interface Records {
  /** The name of its sheet, in a workbook. */
  readonly name?: string;
  readonly names: string[];
  /** Each row's cells by column name, without the empty ones. Columns that are plainly numbers hold numbers. */
  readonly records: Attributes[];
  readonly lines: number[];
  /** What `readNumbers` needs to know of the columns that stayed text. */
  readonly decimal: DecimalHint;
  /** The column that held both coordinates, where nothing but custom tells which of the two is first. */
  readonly presumedOrder?: string;
}

/**
 * Reads a CSV or TSV table, or each sheet of a workbook. The header is the row that names ends, coordinates or shapes,
 * or else the first below any title. What is skipped is added to `notes`.
 */
export async function readTables(
  packed: Uint8Array | string,
  options: ReadOptions = {},
  notes: string[] = [],
): Promise<Records[]> {
  const { splitText, delimiterOf } = await import("./delimited.js");
  const { checkSiteRows, findHeader, firstFullRow } = await import("./header.js");
  const { rowsBelow } = await import("./body.js");
  const { makeTable, readAttributes } = await import("./table.js");
  const { withAxisColumns } = await import("./coordinate-columns.js");
  const input = await gunzip(packed);
  const sheets = isZip(input)
    ? (await (await import("./workbook.js")).readSheets(input, options.sheet)).map((sheet) => ({
        ...sheet,
        decimal: "unknown" as const,
      }))
    : [
        {
          name: undefined,
          ...(await splitText(await decodeText(input, options.encoding, notes), delimiterOf(options), (rows) =>
            checkSiteRows(rows, {}),
          )),
        },
      ];
  return sheets.map(({ name, rows, decimal: shown }) => {
    const decimal = options.decimal ?? shown;
    const index = findHeader(rows, {})?.index ?? firstFullRow(rows);
    if (index < 0) throw badFile("Expected a table with a header row, but found none.");
    const table = withAxisColumns(
      makeTable(
        rows[index],
        rowsBelow(rows, index, notes, () => false),
      ),
    );
    const lines = table.rows.map((row) => row.line);
    const { names, presumedOrder } = table;
    return { name, names, records: readAttributes(table, [], decimal), lines, decimal, presumedOrder };
  });
}
