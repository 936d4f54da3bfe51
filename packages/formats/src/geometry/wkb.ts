import type { Point } from "@biconnect/graph/kernel";
import { checkNesting } from "../limits.js";
import { badFile } from "../messages.js";
import { fromMembers, fromPoints, GEOMETRY_KINDS, type Geometry } from "./well-known.js";

/** PostGIS marks heights, measures and a reference system by these bits of the type. ISO adds 1000, 2000 or 3000. */
const [HAS_HEIGHT, HAS_MEASURE, HAS_SYSTEM] = [2 ** 31, 2 ** 30, 2 ** 29];

/** A geometry in well-known binary, without heights and measures. Curves become lines. Damage throws a RangeError. */
export function readWkb(bytes: Uint8Array): Geometry {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  const read = (depth: number): Geometry => {
    checkNesting(depth, undefined);
    const isLittle = view.getUint8(at++) === 1;
    const integer = (): number => {
      at += 4;
      return view.getUint32(at - 4, isLittle);
    };
    const flags = integer();
    const code = flags % HAS_SYSTEM;
    const kind = GEOMETRY_KINDS.find((other) => other.code === code % 1000);
    if (!kind) throw badFile(`A geometry has the WKB type ${code}, which is not a point, a line or an area.`);
    const srid = flags & HAS_SYSTEM ? integer() : 0;
    const pointSize =
      [16, 24, 24, 32][Math.floor(code / 1000)] + (flags & HAS_HEIGHT && 8) + (flags & HAS_MEASURE && 8);
    const point = (): Point => {
      at += pointSize;
      return [view.getFloat64(at - pointSize, isLittle), view.getFloat64(at - pointSize + 8, isLittle)];
    };
    const list = <T>(item: () => T): T[] => {
      const items: T[] = [];
      for (let left = integer(); left > 0; left--) items.push(item());
      return items;
    };
    // An empty point has NaN as its coordinates, and the rings of a plain polygon have no header.
    const points = (): Point[] => (kind.name === "POINT" ? [point()].filter(([x]) => !Number.isNaN(x)) : list(point));
    const member = (): Geometry =>
      kind.name === "POLYGON" ? { type: "LineString", coordinates: list(point) } : read(depth + 1);
    const geometry = kind.member ? fromMembers(kind, list(member)) : fromPoints(kind, points());
    return srid > 0 ? { ...geometry, crs: `EPSG:${srid}` } : geometry;
  };
  return read(1);
}
