import type { Attributes } from "graphology-types";

const STREET =
  /^((trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|service|pedestrian|track|road)$/;

/** The keys that say what kind of line a way is, as opposed to describing it as `surface` does. */
const KIND_KEYS = new Set(
  "highway footway railway waterway aerialway power man_made communication telecom utility route barrier".split(" "),
);

/** Whether a way is a street by default. Sidewalks are not, since they would pass as a second route along one street. */
export function isDefaultStreet({ highway }: Attributes): boolean {
  return highway !== undefined && STREET.test(highway);
}

/** Whether a rate for this tag names a kind of way, and so admits such ways as streets. */
export function namesKindOfWay(key: string, value: string): boolean {
  return KIND_KEYS.has(key) && !(key === "highway" && value === "*");
}
