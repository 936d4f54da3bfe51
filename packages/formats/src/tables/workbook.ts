import { strFromU8, strToU8, zipSync } from "fflate";
import readXlsx from "read-excel-file/universal";
import { checkLimit, MAX_CELLS } from "../limits.js";
import { badFile } from "../messages.js";
import { unlessDamaged, unzip } from "../unpack.js";
import { type Cell, cleanCell, type Row } from "./rows.js";

/** A sheet's name and its rows that are not blank. */
export interface Sheet {
  readonly name: string;
  readonly rows: Row[];
}

/** The sheets of an xlsx workbook that hold anything. */
export function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  return unlessDamaged("workbook", async () => {
    const members = await unzip(bytes, /^xl\/.*\.(xml|rels)$/);
    if (!members.has("xl/workbook.xml")) {
      throw badFile(
        "Expected an xlsx workbook, but found a zip archive of another kind. Unpack it, or save it as xlsx.",
      );
    }
    let cells = 0;
    for (const [name, content] of members) {
      // Cells are filled in up to the size that a sheet declares, or to its farthest cell.
      const sized = strFromU8(content).replace(/<\/?(?:\w+:)?dimension\b[^<>]*>/g, "");
      // As text, an error such as #N/A is reported where it matters. The parser would make it a blank.
      const xml = sized.replace(/(<(?:\w+:)?c\s[^<>]{0,200}\bt=["'])e(["'])/g, "$1str$2");
      cells += extent(xml);
      checkLimit(cells, MAX_CELLS, "cell");
      members.set(name, strToU8(xml));
    }
    // The parser gets only what was measured, so that it has nothing to inflate.
    const archive = zipSync(Object.fromEntries(members), { level: 0 });
    const sheets = (await readXlsx(archive.buffer as ArrayBuffer))
      .map(({ sheet, data }) => ({ name: sheet, rows: data.map(readRow).filter((row) => row.cells.length > 0) }))
      .filter((sheet) => sheet.rows.length > 0);
    if (sheets.length === 0) throw badFile("The workbook is empty.");
    return sheets;
  });
}

/** The number of cells in the rectangle from A1 to the farthest that a sheet mentions. */
function extent(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, digits] of xml.matchAll(/\sr\s*=\s*["']([A-Za-z]*)([^"']*)/g)) {
    rows = Math.max(rows, Number(digits) || 0);
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

function readRow(values: unknown[], index: number): Row {
  const cells = values.map((value): Cell => {
    if (value instanceof Date) return value.toJSON()?.replace("T00:00:00.000Z", "") ?? undefined;
    return typeof value === "string" ? cleanCell(value) : ((value as Cell) ?? undefined);
  });
  while (cells.length > 0 && cells.at(-1) === undefined) cells.pop();
  return { cells, line: index + 1, isComment: false };
}
