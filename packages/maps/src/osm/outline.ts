import type { Point } from "@biconnect/graph/kernel";
import { type Boundary, centroid, meanPoint } from "../geometry/centroid.js";
import type { SiteFeature } from "../read/layer.js";

/** The ways of an element, as lists of nodes, and the centre that the file states for it. */
export interface Outline {
  readonly outer: number[][];
  readonly inner: number[][];
  readonly centre: Point | undefined;
}

/**
 * The area that an element encloses and its centroid, or else its mean point. A stated centre stands in where nodes are
 * missing. Undefined if the file has none of these.
 */
export function placeOutline(
  { outer, inner, centre }: Outline,
  positions: ReadonlyMap<number, Point | undefined>,
): Pick<SiteFeature, "point" | "rings"> | undefined {
  const isWhole =
    outer.length > 0 && outer.every((nodes) => nodes.length > 0 && nodes.every((node) => positions.get(node)));
  if (centre && !isWhole) return { point: centre };
  const present = (nodes: number[]): Point[] => nodes.map((node) => positions.get(node)).filter((point) => !!point);
  const ringsOf = (paths: number[][], isHole: boolean): Boundary[] =>
    closedRings(paths)
      .map((nodes) => ({ points: present(nodes), isHole }))
      .filter(({ points }) => points.length > 0);
  const outlines = ringsOf(outer, false);
  const rings = [...outlines, ...ringsOf(inner, true)];
  if (outlines.length > 0) return { point: centroid(rings), rings };
  const points = present(outer.flat());
  return points.length > 0 ? { point: meanPoint(points) } : undefined;
}

/** Joins ways end to end, and returns the chains that close. */
function closedRings(paths: number[][]): number[][] {
  const left = paths.filter((path) => path.length > 1);
  const rings: number[][] = [];
  for (let chain = left.pop(); chain; ) {
    const end = chain.at(-1);
    const index = end === chain[0] ? -1 : left.findIndex((path) => path[0] === end || path.at(-1) === end);
    if (index >= 0) {
      const [next] = left.splice(index, 1);
      chain = chain.concat((next[0] === end ? next : next.toReversed()).slice(1));
    } else {
      if (end === chain[0]) rings.push(chain);
      chain = left.pop();
    }
  }
  return rings;
}
