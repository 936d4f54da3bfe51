import { badFile, checkRoom } from "@biconnect/formats/kernel";
import { count } from "@biconnect/graph/kernel";

/** The most points that the lines of a map may have. */
const MAX_POINTS = 3_000_000;
const MAX_SITES = 200_000;

const ADVICE = "Cut out the area of the plan first, as osmium extract and ogr2ogr -spat do.";

/** Refuses lines that have too many points. Readers call it as they go, so that they stop at once. */
export function checkPointCount(points: number, lines = 0): void {
  if (points > MAX_POINTS)
    throw badFile(`The lines have more than the limit of ${count(MAX_POINTS, "point")}. ${ADVICE}`);
  checkRoom(300 * points + 1100 * lines, points, "point");
}

/** Refuses a layer whose features, of any kind, do not fit in memory. */
export function checkFeatureCount(features: number, points: number): void {
  checkRoom(1000 * features + 80 * points, features, "feature");
}

/** Refuses too many sites. */
export function checkSiteCount(sites: number): void {
  if (sites > MAX_SITES) throw badFile(`There are more than the limit of ${count(MAX_SITES, "site")}. ${ADVICE}`);
}
