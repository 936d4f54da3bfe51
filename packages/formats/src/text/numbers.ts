import { badFile, type FileLine, show } from "../messages.js";

/** The decimal mark: known, presumed unless a column shows otherwise, or open. */
export type DecimalHint = "point" | "comma" | "likely-point" | "likely-comma" | "unknown";

type Mark = "point" | "comma";

/** What a cell of a workbook holds in place of a formula whose value was never stored. */
export const UNCALCULATED = "#UNCALCULATED!";

/** Refuses such a cell where its value is needed. */
export function checkCalculated(value: unknown, line: FileLine): void {
  if (value !== UNCALCULATED) return;
  throw badFile(
    "A formula in this row was never calculated. Open the workbook in a spreadsheet, recalculate and save it.",
    line,
  );
}

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WRITTEN = {
  point: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};
const UNIT = /^(?:[A-Z]{0,2}\p{Sc}|EUR|USD|GBP|CHF) ?| ?(?:\p{Sc}|EUR|USD|GBP|CHF|kr|zł|km|mi|m|ft|°)$/u;
const WRAPPED = /^(?:(?:np|numpy)\.(?:u?int|float|(?:long)?double)\d*|Decimal|array|tensor)\((['"]?)([^'"]*)\1\)$/i;
const LONGEST_NUMBER = 400;

/** The number that a piece of text spells in digits alone, if it has at most 15. Most numbers in a large file do. */
export function parseDigits(text: string, start = 0, end = text.length): number | undefined {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = 10 * value + digit;
  }
  return end > start && end - start <= 15 ? value : undefined;
}

/** The whole number that `String` would write as `text`. A code such as "007" is none. */
export function parseCanonical(text: string): number | undefined {
  return text.length > 1 && text[0] === "0" ? undefined : parseDigits(text);
}

/** A number in plain decimal or exponent notation, as programs write it; NaN for anything else. */
export function parseNumber(text: string | undefined): number {
  if (text === undefined) return Number.NaN;
  return parseDigits(text) ?? (PLAIN.test(text) ? Number(text) : Number.NaN);
}

/** Also takes the hexadecimal floats of C and graph-tool, such as 0x1.8p+1, and NumPy's `np.float64(3.0)`. */
export function parseProgramNumber(text: string): number {
  const plain = parseNumber(text);
  if (!Number.isNaN(plain) || !/[(x]/i.test(text)) return plain;
  const [, sign, whole, fraction = "", exponent] =
    /^([+-]?)0x([\da-f]+)(?:\.([\da-f]*))?p([+-]?\d+)$/i.exec(text) ?? [];
  if (whole === undefined) return parseNumber(WRAPPED.exec(text)?.[2]);
  return Number(`${sign}1`) * (Number.parseInt(whole + fraction, 16) / 16 ** fraction.length) * 2 ** Number(exponent);
}

function clean(text: string): string {
  return text.normalize("NFKC").trim().replace("−", "-");
}

function parseWritten(text: string, mark: Mark): number {
  if (mark === "point" && PLAIN.test(text)) return Number(text);
  if (/\)$|^[+-]?0x/i.test(text)) return parseProgramNumber(text);
  const bare = text.length > LONGEST_NUMBER ? "" : clean(text).replace(UNIT, "");
  if (!WRITTEN[mark].test(bare)) return Number.NaN;
  return Number(mark === "point" ? bare.replace(/[, '’]/g, "") : bare.replace(/[. '’]/g, "").replace(",", "."));
}

/** Whether a value is a number, or text that is one under either decimal mark. */
export function looksNumeric(value: unknown): boolean {
  if (typeof value !== "string") return typeof value === "number";
  return (
    PLAIN.test(value) || !Number.isNaN(parseWritten(value, "point")) || !Number.isNaN(parseWritten(value, "comma"))
  );
}

/** The first value that only a decimal point explains, the first that only a comma does, and the first that both do. */
export function findDecimalMarks(values: readonly unknown[]): { point: number; comma: number; open: number } {
  const first = { point: -1, comma: -1, open: -1 };
  values.forEach((value, index) => {
    if (typeof value !== "string" || !(value.includes(",") || (first.point < 0 && value.includes(".")))) return;
    const byPoint = !Number.isNaN(parseWritten(value, "point"));
    const byComma = !Number.isNaN(parseWritten(value, "comma"));
    const kind = byPoint ? (byComma ? "open" : "point") : "comma";
    if ((byPoint || byComma) && first[kind] < 0) first[kind] = index;
  });
  return first;
}

/** Where a point is presumed: "1,200", or "1.200" beside "950", which no program that writes decimals would mix. */
function findGrouped(values: readonly unknown[]): number {
  const anyWhole = values.some((value) => typeof value === "string" && /^[1-9]\d*$/.test(value));
  const grouped = anyWhole ? /,|\.\d\d0$/ : /,/;
  return values.findIndex((value) => typeof value === "string" && grouped.test(value) && looksNumeric(value));
}

function chooseMark(values: readonly unknown[], hint: DecimalHint, lineOf: (index: number) => FileLine): Mark {
  if (hint === "point" || hint === "comma") return hint;
  const { point, comma, open } = findDecimalMarks(values);
  if (point >= 0 && comma >= 0) {
    const both = `${show(values[point])} has a decimal point and ${show(values[comma])} a decimal comma`;
    throw badFile(`${both}. Write the numbers of a column in one way.`, lineOf(Math.max(point, comma)));
  }
  if (comma >= 0) return "comma";
  if (point >= 0 || open < 0) return "point";
  if (hint === "likely-comma") return "comma";
  const doubt = hint === "unknown" ? open : findGrouped(values);
  if (doubt < 0) return "point";
  const text = values[doubt] as string;
  const readings = `${parseWritten(text, "point")} with \`decimal\` point, and ${parseWritten(text, "comma")} with \`decimal\` comma`;
  throw badFile(`The number ${show(text)} is ambiguous: it is ${readings}. Give one of the two.`, lineOf(doubt));
}

/**
 * Reads a column of numbers as people write them, with one decimal mark and one unit throughout. An absent value
 * stays undefined, and one that is no number becomes NaN.
 */
export function readNumbers(
  values: readonly unknown[],
  hint: DecimalHint,
  lineOf: (index: number) => FileLine,
): (number | undefined)[] {
  if (!values.some((value) => value !== undefined && typeof value !== "number")) return values.slice() as number[];
  const mark = chooseMark(values, hint, lineOf);
  let firstUnit: string | undefined;
  return values.map((value, index) => {
    if (value === undefined || typeof value === "number") return value;
    if (typeof value !== "string") return Number.NaN;
    if (mark === "point" && PLAIN.test(value)) return Number(value);
    checkCalculated(value, lineOf(index));
    const number = parseWritten(value, mark);
    const unit = Number.isNaN(number) ? undefined : UNIT.exec(clean(value))?.[0].trim();
    firstUnit ??= unit;
    if (unit === undefined || unit === firstUnit) return number;
    throw badFile(
      `${show(value)} is in ${unit}, but an earlier number is in ${firstUnit}. Use one unit.`,
      lineOf(index),
    );
  });
}
