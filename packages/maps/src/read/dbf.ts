// The attributes of a Shapefile. The libraries for dBASE files take an empty date for a day in 1899, and lose letters
// such as "Š" on Node 20.
import { checkTableSize, decodeBytes, isMostlyUtf8, put } from "@biconnect/formats/kernel";
import type { Attributes } from "graphology-types";
import type { Request } from "./layer.js";

/** The code pages that byte 29 of the header names. 87 stands for "the computer's own", and so says nothing. */
const CODE_PAGES: Record<number, number> = {
  3: 1252,
  19: 932,
  38: 866,
  77: 936,
  78: 949,
  79: 950,
  88: 1252,
  89: 1252,
  101: 866,
  120: 950,
  121: 949,
  122: 936,
  123: 932,
  124: 874,
  125: 1255,
  126: 1256,
  200: 1250,
  201: 1251,
  202: 1254,
  203: 1253,
  204: 1257,
};

/** The code pages that the Encoding Standard does not call windows-N. */
const LABELS: Record<string, string> = {
  866: "ibm866",
  932: "sjis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  65001: "utf-8",
};
const KNOWN_NAME =
  /^(utf-8|iso-8859-([1-9]|1[03-6])|windows-(125[0-8]|874)|ibm866|sjis|shift.jis|gbk|gb2312|gb18030|big5|euc-(kr|jp)|koi8-[ru]|latin[1-6])$/i;

const [DELETED, END_OF_FIELDS, BLANK] = [0x2a, 0x0d, 0x20];

/** The attributes in each row, and undefined for a deleted one. A file that is damaged throws a RangeError. */
export async function readDbf(
  dbf: Uint8Array,
  cpg: string | undefined,
  request: Request,
): Promise<(Attributes | undefined)[]> {
  const view = new DataView(dbf.buffer, dbf.byteOffset, dbf.length);
  const [rowCount, start, width] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  const fields: { name: Uint8Array; type: string; from: number; to: number }[] = [];
  for (let at = 32, from = 1; at + 32 <= start && dbf[at] !== END_OF_FIELDS; from += dbf[at + 16], at += 32) {
    fields.push({
      name: dbf.subarray(at, at + 11),
      type: String.fromCharCode(dbf[at + 11]),
      from,
      to: from + view.getUint8(at + 16),
    });
  }
  if (width < (fields.at(-1)?.to ?? 1) || start + rowCount * width > dbf.length)
    throw new RangeError("The rows do not fit.");

  checkTableSize(rowCount, rowCount * fields.length);

  // All cells are decoded as one text, with a zero after each, since a guess at the encoding needs more than one cell.
  const cells = new Uint8Array((rowCount + 1) * (width + 12 * fields.length));
  let length = 0;
  const append = (cell: Uint8Array): void => {
    const end = cell.indexOf(0);
    const text = cell.subarray(
      0,
      cell.subarray(0, end < 0 ? undefined : end).findLastIndex((byte) => byte !== BLANK) + 1,
    );
    cells.set(text, length);
    length += text.length + 1;
  };
  for (const { name } of fields) append(name);
  for (let row = start; row < start + rowCount * width; row += width) {
    for (const { from, to } of fields) append(dbf.subarray(row + from, row + to));
  }
  const texts = (
    await decodeCells(cells.subarray(0, length), encodingNamed(cpg), encodingNamed(`${CODE_PAGES[dbf[29]]}`), request)
  ).split("\0");

  return Array.from({ length: rowCount }, (_, row) => {
    if (dbf[start + row * width] === DELETED) return undefined;
    const attributes: Attributes = {};
    fields.forEach(({ type }, field) => {
      const value = readCell(texts[(row + 1) * fields.length + field].trim(), type);
      if (value !== undefined) put(attributes, texts[field].trim(), value);
    });
    return attributes;
  });
}

/** The encoding is the user's, else that of the `.cpg`, else UTF-8 if the text is that, else the header's. */
function decodeCells(
  cells: Uint8Array,
  stated: string | undefined,
  marked: string | undefined,
  { encoding, notes }: Request,
): Promise<string> {
  // A writer may cut the last letter of a full cell in half, so UTF-8 need not be flawless.
  return decodeBytes(cells, encoding ?? stated ?? (isMostlyUtf8(cells) ? "utf-8" : marked), notes);
}

/** Programs fill an empty number with blanks or stars, an empty date with blanks or zeros, and an empty flag with "?". */
function readCell(text: string, type: string): string | number | boolean | undefined {
  if (type === "N" || type === "F") return /\d/.test(text) ? Number(text.replace(",", ".")) : undefined;
  if (type === "L") return /^[TYFN]/i.test(text) ? /^[TY]/i.test(text) : undefined;
  if (type === "D")
    return /[1-9]/.test(text) && text !== "18991230" ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3") : undefined;
  return text || undefined;
}

function encodingNamed(name = ""): string | undefined {
  const label = name
    .trim()
    .replace(/^utf.?8$/i, "utf-8")
    .replace(/^(?:ISO[ _-]?)?8859[ _-]?(\d+)$/i, "iso-8859-$1")
    .replace(/^(?:ANSI|OEM|CP|windows)?[ -]?(\d+)$/i, (_, page) => LABELS[page] ?? `windows-${page}`);
  return KNOWN_NAME.test(label) ? label : undefined;
}
