// How the value of each kind of option is typed and checked.
import { InputError } from "@biconnect/graph";
import type { OptionKind, OptionSpec } from "@biconnect/graph/kernel";
import type { Place } from "@biconnect/maps";
import * as v from "valibot";

interface Kind {
  /** Checks the value, or one item of a list. */
  readonly schema: v.GenericSchema;
  /** Completes "Expected". */
  readonly expected: string;
  /** What was typed as a value, which has yet to be checked. Without this, the value is the text. */
  read?(text: string): unknown;
  readonly isList?: true;
}

/** Decimal notation only: `Number` alone would take "" for 0 and "0x10" for 16. */
const DECIMAL = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const NUMBER = new RegExp(String.raw`^\s*(${DECIMAL})\s*$`, "i");
const DISTANCE = new RegExp(String.raw`^\s*(${DECIMAL})\s*(km|m|mi|ft)?\s*$`, "i");
const PLACE = new RegExp(String.raw`^\s*(${DECIMAL})\s*,\s*(${DECIMAL})\s*$`, "i");
const METRES_IN: Record<string, number> = { km: 1000, m: 1, mi: 1609.344, ft: 0.3048 };

/** A distance such as "5km" in metres, which is also the unit of a bare number. NaN for any other text. */
export function toMetres(text: string): number {
  const [, digits, unit] = DISTANCE.exec(text) ?? [];
  if (unit === undefined) return Number(digits);
  return Number((Number(digits) * METRES_IN[unit.toLowerCase()]).toPrecision(14));
}

const toNumber = (text: string): number => Number(NUMBER.exec(text)?.[1]);
const toNumberOrText = (text: string): number | string => (NUMBER.test(text) ? toNumber(text) : text);

function toPlace(text: string): Place {
  const [, lat, lon] = PLACE.exec(text) ?? [];
  return { lat: Number(lat), lon: Number(lon) };
}

const finite = v.pipe(v.number(), v.finite());
const amount = v.pipe(finite, v.minValue(0));
const integer = v.pipe(v.number(), v.safeInteger());
const withUnit = v.pipe(
  v.string(),
  v.check((text) => !NUMBER.test(text) && v.is(amount, toMetres(text))),
);
/** What starts as a number does, such as "5 miles" or "1,5km", is a mistyped length rather than a name. */
const attribute = v.pipe(
  v.string(),
  v.check((text) => !/^\s*$|^\s*[+-]?[\d.,]+\s*(\s[a-z]+|k?m|e[+-]?\d+)?\s*$/i.test(text)),
);

const TEXT: Kind = { schema: v.string(), expected: "text" };
const TEXTS: Kind = { ...TEXT, isList: true };
const LENGTH = "a length, at least 0, such as 800, or on a map 5km";

const KINDS: Record<OptionKind, Kind> = {
  switch: { schema: v.boolean(), expected: "true or false" },
  text: TEXT,
  choice: { schema: v.never(), expected: "one of" },
  number: { schema: amount, expected: "a number, at least 0", read: toNumber },
  fraction: {
    schema: v.pipe(amount, v.maxValue(1)),
    expected: "a fraction from 0 to 1, such as 0.05 for 5%",
    read: toNumber,
  },
  integer: { schema: integer, expected: "a whole number", read: toNumber },
  count: { schema: v.pipe(integer, v.minValue(1)), expected: "a whole number, at least 1", read: toNumber },
  metres: { schema: amount, expected: "a length, at least 0, such as 20, 20m or 1.5km", read: toMetres },
  length: { schema: v.union([amount, withUnit]), expected: LENGTH, read: toNumberOrText },
  "node-length": {
    schema: v.union([
      amount,
      withUnit,
      v.pipe(
        attribute,
        v.check((text) => !DISTANCE.test(text)),
      ),
    ]),
    expected: `${LENGTH}, or a node attribute`,
    read: toNumberOrText,
  },
  node: TEXT,
  nodes: TEXTS,
  edges: TEXTS,
  places: {
    schema: v.strictObject({ lat: finite, lon: finite }),
    expected: "a latitude and a longitude, such as 48.41,15.60",
    read: toPlace,
    isList: true,
  },
  file: TEXT,
  files: TEXTS,
  "node-attribute": TEXT,
  "edge-attribute": TEXT,
};

/** What reading and checking a value depend on. */
export type ValueSpec = Pick<OptionSpec, "kind" | "words">;

/** Whether the value of an option is a list. */
export function isList({ kind }: ValueSpec): boolean {
  return KINDS[kind].isList === true;
}

/** The schema of an option's whole value. */
export function schemaOf({ kind, words = [] }: ValueSpec): v.GenericSchema {
  const { schema, isList } = KINDS[kind];
  return isList ? v.array(schema) : v.union([schema, v.picklist(words)]);
}

/** What an option takes, as a phrase that completes "Expected". */
export function describeExpected({ kind, words = [] }: ValueSpec): string {
  const { expected } = KINDS[kind];
  return kind === "choice"
    ? `${expected} ${words.join(", ")}`
    : [expected, ...words.map((word) => `"${word}"`)].join(", or ");
}

/** The value that was typed for an option, or one item if it is a list. Throws an `InputError` if it is none. */
export function parseOption(option: ValueSpec, text: string): unknown {
  if (option.words?.includes(text)) return text;
  const { schema, read } = KINDS[option.kind];
  const value = read ? read(text) : text;
  if (v.is(schema, value)) return value;
  throw new InputError("bad-option", `Expected ${describeExpected(option)}.`);
}

/** A value, or one item of a list, as `parseOption` reads it. */
export function formatOption({ kind }: ValueSpec, value: unknown): string {
  return kind === "places" ? `${(value as Place).lat},${(value as Place).lon}` : String(value);
}
