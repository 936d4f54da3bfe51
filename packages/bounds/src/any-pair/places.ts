import { type Point, toSphere } from "@biconnect/graph/kernel";

/** Points in a plane or on a sphere. Their distances obey the triangle inequality. */
export class Places {
  readonly count: number;
  /** Three coordinates for each point. On a sphere they are a vector of length 1. */
  readonly #space: Float64Array;
  readonly #isSphere: boolean;

  /** On a sphere each point is a longitude and a latitude, in degrees. */
  constructor(points: readonly Point[], isSphere: boolean) {
    this.count = points.length;
    this.#space = Float64Array.from(points.flatMap(([x, y]) => (isSphere ? toSphere([x, y]) : [x, y, 0])));
    this.#isSphere = isSphere;
  }

  /** On a sphere this is the angle between the two, in radians. */
  distance(a: number, b: number): number {
    const space = this.#space;
    const [x, y, z] = [
      space[3 * a] - space[3 * b],
      space[3 * a + 1] - space[3 * b + 1],
      space[3 * a + 2] - space[3 * b + 2],
    ];
    const chord = Math.sqrt(x * x + y * y + z * z);
    return this.#isSphere ? 2 * Math.asin(Math.min(1, chord / 2)) : chord;
  }

  /** For each point its `most` nearest others, the nearest first. */
  nearest(most: number): number[][] {
    const axis = this.#widestAxis();
    const along = (point: number): number => this.#space[3 * point + axis];
    const order = Array.from({ length: this.count }, (_, point) => point).sort((a, b) => along(a) - along(b));
    const lists = new Array<number[]>(this.count);
    order.forEach((point, rank) => {
      const found: { other: number; distance: number }[] = [];
      const reach = (): number => found[most - 1]?.distance ?? Infinity;
      // No point is nearer than it is along one axis, so the scan in each direction can stop early.
      for (const step of [-1, 1]) {
        for (let at = rank + step; at >= 0 && at < this.count; at += step) {
          const other = order[at];
          if (Math.abs(along(other) - along(point)) >= reach()) break;
          const distance = this.distance(point, other);
          if (distance >= reach()) continue;
          found.splice(found.findLastIndex((near) => near.distance <= distance) + 1, 0, { other, distance });
          found.length = Math.min(found.length, most);
        }
      }
      lists[point] = found.map(({ other }) => other);
    });
    return lists;
  }

  #widestAxis(): number {
    const widths = [0, 1, 2].map((axis) => {
      const values = this.#space.filter((_, index) => index % 3 === axis).sort();
      return values[values.length - 1] - values[0];
    });
    return widths.indexOf(Math.max(...widths));
  }
}
