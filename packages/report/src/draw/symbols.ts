// The shapes that mark nodes and places, as SVG path data.

/** A symbol's path, relative to its centre, for a radius. */
export type SymbolPath = (radius: number) => string;

const round = (value: number): number => Math.round(value * 100) / 100;

/** A circle around the current point. */
export const circle: SymbolPath = (radius) => {
  const r = round(radius);
  return `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
};

/** A polygon with a corner at each of `reaches` times the radius, the first at `turn` turns from straight up. */
export function polygon(reaches: number[], turn = 0): SymbolPath {
  return (radius) => {
    let [x, y] = [0, 0];
    const steps = reaches.map((reach, index) => {
      const angle = 2 * Math.PI * (turn + index / reaches.length);
      const [fromX, fromY] = [x, y];
      [x, y] = [radius * reach * Math.sin(angle), -radius * reach * Math.cos(angle)];
      return `${round(x - fromX)} ${round(y - fromY)}`;
    });
    return `m${steps.join("l")}z`;
  };
}

export const star = polygon([1, 0.48, 1, 0.48, 1, 0.48, 1, 0.48, 1, 0.48]);

export const cross: SymbolPath = (radius) => {
  const r = round(radius * 0.7);
  return `m${-r} ${-r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`;
};
