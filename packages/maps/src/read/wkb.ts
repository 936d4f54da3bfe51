import { badFile, type Geometry } from "@biconnect/formats/kernel";
import { type Point, RADIANS } from "../geometry/earth.js";

/** An arc becomes chords of at most this angle, which are shorter than it by 0.005%. */
const ARC_STEP = 2 * RADIANS;

/** A geometry in ISO well-known binary, without heights and measures. Curves become lines. Damage throws. */
export function readWkb(bytes: Uint8Array): Geometry {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  const read = (): Geometry => {
    const isLittle = view.getUint8(at++) === 1;
    const integer = (): number => {
      at += 4;
      return view.getUint32(at - 4, isLittle);
    };
    const code = integer();
    const pointSize = [16, 24, 24, 32][Math.floor(code / 1000)];
    const point = (): Point => {
      at += pointSize;
      return [view.getFloat64(at - pointSize, isLittle), view.getFloat64(at - pointSize + 8, isLittle)];
    };
    const list = <T>(item: () => T): T[] => {
      const items: T[] = [];
      for (let left = integer(); left > 0; left--) items.push(item());
      return items;
    };
    const curve = (): Point[] => read().coordinates as Point[];
    switch (pointSize && code % 1000) {
      case 1:
        return { type: "Point", coordinates: point() };
      case 2:
        return { type: "LineString", coordinates: list(point) };
      case 3:
        return { type: "Polygon", coordinates: list(() => list(point)) };
      case 4: // MultiPoint
      case 5: // MultiLineString
      case 6: // MultiPolygon
      case 7: // GeometryCollection
      case 11: // MultiCurve
      case 12: // MultiSurface
        return { type: "GeometryCollection", coordinates: undefined, geometries: list(read) } as Geometry;
      case 8: // CircularString
        return { type: "LineString", coordinates: followArcs(list(point)) };
      case 9: // CompoundCurve
        return { type: "LineString", coordinates: list(curve).flat() };
      case 10: // CurvePolygon
        return { type: "Polygon", coordinates: list(curve) };
      default:
        throw badFile(`A geometry has the WKB type ${code}, which is not a point, a line or an area.`);
    }
  };
  return read();
}

/** The points along a string of arcs, each of which is given by its start, a point on it and its end. */
function followArcs(points: Point[]): Point[] {
  const line = points.slice(0, 1);
  for (let at = 2; at < points.length; at += 2) {
    const [[x, y], middle, end] = points.slice(at - 2, at + 1);
    const [bx, by, cx, cy] = [middle[0] - x, middle[1] - y, end[0] - x, end[1] - y];
    const turn = 2 * (bx * cy - by * cx);
    const [b, c] = [bx * bx + by * by, cx * cx + cy * cy];
    if (Math.abs(turn) > 1e-9 * c) {
      // The centre, as seen from the start.
      const [ox, oy] = [(cy * b - by * c) / turn, (bx * c - cx * b) / turn];
      const from = Math.atan2(-oy, -ox);
      const sweep = (Math.atan2(cy - oy, cx - ox) - from + Math.sign(turn) * 2 * Math.PI) % (2 * Math.PI);
      const [steps, radius] = [Math.ceil(Math.abs(sweep) / ARC_STEP), Math.hypot(ox, oy)];
      for (let step = 1; step < steps; step++) {
        const angle = from + (sweep * step) / steps;
        line.push([x + ox + radius * Math.cos(angle), y + oy + radius * Math.sin(angle)]);
      }
    } else line.push(middle);
    line.push(end);
  }
  return line;
}
