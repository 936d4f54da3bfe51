import type { Layers } from "../draw/layers.js";
import type { Box, Scene } from "../scene.js";

/** The map of a sheet. */
export interface SheetPicture {
  readonly scene: Scene;
  readonly layers: Layers;
  /** The part of the scene that it shows. */
  readonly area: Box;
  /** By the text of a mark, the part that shows that place close up. */
  readonly closeUps?: ReadonlyMap<string, Box>;
}

/** A function that gives the places of some keys among all. Those that are not there are left out. */
export function numbering(all: readonly string[]): (keys: Iterable<string>) => number[] {
  const numbers = new Map(all.map((key, index) => [key, index]));
  return (keys) => [...keys].flatMap((key) => numbers.get(key) ?? []);
}
