import type { Point } from "@biconnect/graph/kernel";
import type { Place } from "../types.js";

/** A point as a place. */
export function toPlace([lon, lat]: Point): Place {
  return { lat, lon };
}
