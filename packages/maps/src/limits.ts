import { badFile, count } from "@biconnect/formats/kernel";

/** The most points that the lines of a map may have. */
const MAX_POINTS = 3_000_000;
const MAX_SITES = 200_000;

const ADVICE = "Cut out the area of the plan first, as osmium extract and ogr2ogr -spat do.";

/** Refuses lines that have too many points. Readers call it as they go, so that they stop at once. */
export function checkPointCount(points: number): void {
  if (points > MAX_POINTS)
    throw badFile(`The lines have more than the limit of ${count(MAX_POINTS, "point")}. ${ADVICE}`);
}

/** Refuses too many sites. */
export function checkSiteCount(sites: number): void {
  if (sites > MAX_SITES) throw badFile(`There are more than the limit of ${count(MAX_SITES, "site")}. ${ADVICE}`);
}
