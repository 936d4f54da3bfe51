import type { Point } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";

/** A feature of GeoJSON, or a row of a table with a shape. */
export interface Feature {
  readonly id: string | undefined;
  readonly properties: Attributes;
  readonly line: number | undefined;
  readonly points: Point[];
  readonly paths: Point[][];
  hasArea: boolean;
}
