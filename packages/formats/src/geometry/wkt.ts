import type { Point } from "@biconnect/graph/kernel";
import { checkNesting } from "../limits.js";
import { isPoint } from "./points.js";
import { fromMembers, fromPoints, GEOMETRY_KINDS, type Geometry, type GeometryKind } from "./well-known.js";

const KINDS = new Map(GEOMETRY_KINDS.map((kind) => [kind.name, kind]));
const KEYWORD = `(${[...KINDS.keys()].join("|")})\\s*Z?M?\\s*(?=\\(|EMPTY)`;
const START = new RegExp(`^\\s*(?:SRID=(\\d+);\\s*)?(?=${KEYWORD})`, "i");
const [NAME, EMPTY, OPEN, COMMA, CLOSE, END] = [KEYWORD, "EMPTY", "\\(", ",", "\\)", "$"].map(
  (pattern) => new RegExp(`\\s*${pattern}`, "iy"),
);
/** A measure that is not known is written NaN. */
const NUMBERS = /\s*([-+\d.e]+)\s+([-+\d.e]+)(?:\s+(?:[-+\d.e]+|nan)){0,2}/iy;

/** Whether a value starts as a geometry in well-known text does. */
export function isWkt(value: unknown): boolean {
  return typeof value === "string" && START.test(value);
}

/** A geometry in well-known text, without heights and measures. Curves become lines. Damage throws a RangeError. */
export function readWkt(text: string): Geometry {
  const [prefix = "", srid] = START.exec(text) ?? [];
  let at = prefix.length;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const fail = (): never => {
    throw new RangeError("The WKT is malformed.");
  };
  const list = <T>(item: () => T): T[] => {
    const items: T[] = [];
    if (take(EMPTY)) return items;
    if (!take(OPEN)) fail();
    do items.push(item());
    while (take(COMMA));
    return take(CLOSE) ? items : fail();
  };
  const point = (): Point => {
    const [, x, y] = take(NUMBERS) ?? [];
    const numbers = [Number(x), Number(y)];
    return isPoint(numbers) ? numbers : fail();
  };
  const read = (implied: string, depth: number): Geometry => {
    checkNesting(depth, undefined);
    const kind = KINDS.get(take(NAME)?.[1].toUpperCase() ?? implied) as GeometryKind;
    const { member } = kind;
    if (member)
      return fromMembers(
        kind,
        list(() => read(member, depth + 1)),
      );
    // The points of a MULTIPOINT may have no brackets of their own.
    const isBare = kind.name === "POINT" && /^\s*[-+\d.]/.test(text.slice(at, at + 40));
    return fromPoints(kind, isBare ? [point()] : list(point));
  };
  const geometry = read("POINT", 1);
  if (!take(END)) fail();
  return Number(srid) > 0 ? { ...geometry, crs: `EPSG:${srid}` } : geometry;
}
