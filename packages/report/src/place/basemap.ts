import { WORLD } from "../generated/world.js";
import { type Basemap, type Box, boundingBox, boxSize, overlap, type Polyline, unpack, widen } from "../scene.js";
import { UNITS_PER_DEGREE } from "./projection.js";

/** On a smaller map the outlines are too coarse: they would put towns in the sea. */
const LEAST_DEGREES = 2;
const TURN = 360 * UNITS_PER_DEGREE;

/** The coasts and borders around a geographic network. */
export function selectBasemap(bounds: Box): Basemap | undefined {
  const size = boxSize(bounds);
  if (size < LEAST_DEGREES * UNITS_PER_DEGREE) return undefined;
  const around = widen(bounds, Math.min(3 * size, TURN / 3));
  const { step, land, borders }: Basemap = JSON.parse(WORLD);
  const copiesInReach = (line: Polyline): Polyline[] => {
    const box = boundingBox([unpack(line, step)]);
    return [-TURN, 0, TURN]
      .filter((shift) => overlap(around, { ...box, left: box.left + shift, right: box.right + shift }))
      .map((shift) => line.with(0, line[0] + shift / step));
  };
  return { step, land: land.flatMap(copiesInReach), borders: borders.flatMap(copiesInReach) };
}
