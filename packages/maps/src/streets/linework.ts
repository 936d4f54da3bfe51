import { between, metresBetween, type Point } from "@biconnect/graph/kernel";

/** A straight piece of a line, between two vertices. */
export interface Segment {
  readonly from: number;
  readonly to: number;
  /** The number of its line. */
  readonly line: number;
  /** The other lines that draw it too. */
  readonly repeats?: readonly number[];
}

/** Lines that are joined wherever they have a vertex in common. The segments of a line follow each other in order. */
export interface Linework {
  /** The position of each vertex. Some may belong to no segment. */
  readonly points: readonly Point[];
  readonly segments: readonly Segment[];
}

/** Positions within this many metres are one. */
export const SAME_PLACE = 0.01;

/** Cuts segments and merges vertices. Segments keep their numbers until `result` makes the new linework. */
export class LineworkEdit {
  readonly #original: Linework;
  readonly #segments: readonly Segment[];
  readonly #points: Point[];
  readonly #cuts = new Map<number, { fraction: number; vertex: number }[]>();
  readonly #mergedInto = new Map<number, number>();

  constructor(linework: Linework) {
    this.#original = linework;
    this.#segments = linework.segments;
    this.#points = [...linework.points];
  }

  /** The vertex at a fraction of the way along a segment. It is added unless there is one. */
  cut(segment: number, fraction: number): number {
    const { from, to } = this.#segments[segment];
    const point = between(this.#points[from], this.#points[to], fraction);
    const cuts = this.#cuts.get(segment) ?? [];
    // The nearer end comes first, since a drop can be so short that both are in reach.
    const present = [...(fraction > 0.5 ? [to, from] : [from, to]), ...cuts.map(({ vertex }) => vertex)];
    const found = present.find((vertex) => metresBetween(this.#points[vertex], point) < SAME_PLACE);
    if (found !== undefined) return found;
    const vertex = this.#points.push(point) - 1;
    this.#cuts.set(segment, [...cuts, { fraction, vertex }]);
    return vertex;
  }

  /** Makes two vertices one, at the position of `kept`. */
  merge(kept: number, moved: number): void {
    const [a, b] = [this.#find(kept), this.#find(moved)];
    if (a !== b) this.#mergedInto.set(b, a);
  }

  /** The linework with all cuts and merges made. With none, it is the very one that the edit began with. */
  result(): Linework {
    if (this.#cuts.size + this.#mergedInto.size === 0) return this.#original;
    const segments: Segment[] = [];
    this.#segments.forEach(({ from, to, line, repeats }, index) => {
      let start = this.#find(from);
      const extendTo = (vertex: number): void => {
        const end = this.#find(vertex);
        if (end !== start) segments.push({ from: start, to: end, line, repeats });
        start = end;
      };
      const cuts = this.#cuts.get(index);
      if (cuts) for (const { vertex } of cuts.sort((a, b) => a.fraction - b.fraction)) extendTo(vertex);
      extendTo(to);
    });
    return { points: this.#points, segments };
  }

  #find(vertex: number): number {
    let at = vertex;
    for (let next = this.#mergedInto.get(at); next !== undefined; next = this.#mergedInto.get(at)) at = next;
    if (at !== vertex) this.#mergedInto.set(vertex, at);
    return at;
  }
}

/** How many segments meet at each vertex. */
export function degrees({ points, segments }: Linework): Int32Array {
  const degree = new Int32Array(points.length);
  for (const { from, to } of segments) {
    degree[from]++;
    degree[to]++;
  }
  return degree;
}
