// Reads the values in an xlsx workbook: a zip archive of XML parts, as ECMA-376 defines them.
import { matchName } from "../attributes.js";
import { badFile, inFile, show, showList } from "../messages.js";
import { decodeText } from "../text/decode.js";
import { walkXml } from "../text/xml.js";
import { unzip } from "../unpack.js";
import type { Row } from "./rows.js";
import { isTrue, type PartReader, readRows, textOf, type Workbook } from "./worksheet.js";

/** A sheet's name and its rows that are not blank. */
export interface Sheet {
  readonly name: string;
  readonly rows: Row[];
}

/** The sheets of an xlsx workbook that hold anything, or the one that is `wanted`. Chart sheets hold nothing. */
export async function readSheets(bytes: Uint8Array, wanted?: string): Promise<Sheet[]> {
  const members = await unzip(bytes, /^\/?xl[/\\].*\.(xml|rels)$/i, "workbook");
  const parts = new Map([...members].map(([name, content]) => [partName(name), content]));
  if (!parts.has("workbook.xml")) {
    throw badFile("Expected an xlsx workbook, but found a zip archive of another kind. Unpack it, or save it as xlsx.");
  }
  const part =
    (name: string): PartReader =>
    (root, close) =>
      inFile(`The workbook is damaged in its part ${name}`, async () => {
        const content = parts.get(name);
        if (!content) throw badFile("It is missing.");
        walkXml(await decodeText(content), root, () => {}, close);
      });
  const related = new Map<string | undefined, { type: string; path: string }>();
  await part("_rels/workbook.xml.rels")("Relationships", ({ attributes: { Id, Type = "", Target = "" } }) => {
    related.set(Id, { type: Type.slice(Type.lastIndexOf("/") + 1), path: partName(Target) });
  });

  const book: Workbook = { strings: [], isDateStyle: [], epoch: Date.UTC(1899, 11, 30), awaitsCalculation: false };
  const listed = new Map<string, string>();
  await part("workbook.xml")("workbook", ({ name, attributes }) => {
    if (name === "calcPr") book.awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
    if (name === "workbookPr" && isTrue(attributes.date1904)) book.epoch = Date.UTC(1904, 0, 1);
    const sheet = related.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
    if (name === "sheet" && sheet?.type === "worksheet") listed.set(sheet.path, attributes.name ?? "");
  });
  const [strings, styles] = ["sharedStrings", "styles"].map((type) =>
    [...related.values()].find((other) => other.type === type),
  );
  if (strings && parts.has(strings.path)) await readStrings(part(strings.path), book.strings);
  if (styles && parts.has(styles.path)) await readDateStyles(part(styles.path), book.isDateStyle);
  const sheets: Sheet[] = [];
  for (const [path, name] of listed) {
    const rows = await readRows(part(path), book);
    if (rows.length > 0) sheets.push({ name, rows });
  }
  if (sheets.length === 0) throw badFile("The workbook is empty.");
  return wanted === undefined ? sheets : [findSheet(sheets, wanted)];
}

/** The sheet that the user means by `wanted`. */
export function findSheet(sheets: Sheet[], wanted: string): Sheet {
  const names = sheets.map((sheet) => sheet.name);
  const sheet = sheets[names.indexOf(matchName(names, wanted) as string)];
  if (!sheet) throw badFile(`There is no sheet ${show(wanted)} with data. Those with data are ${showList(names)}.`);
  return sheet;
}

function partName(path: string): string {
  return path
    .toLowerCase()
    .replaceAll("\\", "/")
    .replace(/^\/?xl\//, "");
}

function readStrings(read: PartReader, strings: string[]): Promise<void> {
  let text = "";
  return read("sst", (element) => {
    text += textOf(element);
    if (element.name !== "si") return;
    strings.push(text);
    text = "";
  });
}

/** A spreadsheet turns a typed "3.5" into a date in many countries, whose serial number must not pass for a cost. */
function readDateStyles(read: PartReader, isDateStyle: boolean[]): Promise<void> {
  const codes = new Map<string, string>();
  return read("styleSheet", ({ name, parent, attributes: { numFmtId = "", formatCode = "" } }) => {
    if (name === "numFmt") codes.set(numFmtId, formatCode.replace(/"[^"]*"|\[[^[\]]*\]|[\\_*].|General/gi, ""));
    if (name !== "xf" || parent?.name !== "cellXfs") return;
    const code = codes.get(numFmtId);
    isDateStyle.push(
      code === undefined
        ? /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/.test(numFmtId)
        : /^[^#?]*[dmyhs][^#?]*$/i.test(code.slice(0, 255)),
    );
  });
}
