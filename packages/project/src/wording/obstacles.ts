import type { Obstacle } from "@biconnect/graph";
import { describeObjection, isSingleFailure } from "@biconnect/graph/kernel";
import { ALL_HINT, shorten, wrap } from "./layout.js";
import type { Names } from "./names.js";
import { count } from "./numbers.js";
import { printable } from "./printable.js";

/** The single failure that an obstacle is, as the subject of a sentence. Undefined where there is no route at all. */
export function describeFailure({ node, edge }: Obstacle, names: Names): string | undefined {
  if (edge && names.isDrop(edge.key)) return `the drop of ${names.of(edge.source)}`;
  if (names.placeName && edge) return `the street from ${names.of(edge.source)} to ${names.of(edge.target)}`;
  if (names.placeName && node !== undefined) return `the junction ${names.of(node)}`;
  if (edge) return `the link ${names.link(edge)} (a bridge)`;
  return node === undefined ? undefined : `${names.of(node)} (a cut vertex)`;
}

/** An obstacle in a sentence, which ends with the sites that a single failure cuts off, if it is such a failure. */
function splitObstacle(
  obstacle: Obstacle,
  names: Names,
  all?: boolean,
  hint?: string,
): { lead: string; sites: string[] } {
  const sites = shorten(obstacle.sites, all, names.of, hint);
  if (isSingleFailure(obstacle)) {
    const failure = describeFailure(obstacle, names);
    return { lead: failure === undefined ? "No route at all leads to" : `If ${failure} fails, it cuts off`, sites };
  }
  const subject = sites.length === 1 ? sites[0] : `Each of ${sites.join(", ")}`;
  const objection = describeObjection(obstacle).replace(/of length [\d.]+\b/, `$&${names.lengthUnit}`);
  return { lead: `${subject} ${printable(names.reword(objection))}`, sites: [] };
}

/** Which sites an obstacle keeps out, and how, in one sentence. */
export function describeObstacle(obstacle: Obstacle, names: Names, all?: boolean, hint = ""): string {
  const { lead, sites } = splitObstacle(obstacle, names, all, hint);
  return sites.length > 0 ? `${lead} ${sites.join(", ")}.` : `${lead}.`;
}

/** Which sites cannot be protected, and why, as lines for a terminal after an empty one. Nothing when all can be. */
export function describeObstacles(obstacles: readonly Obstacle[], names: Names, all?: boolean): string[] {
  if (obstacles.length === 0) return [];
  const describe = (obstacle: Obstacle): string => {
    const { lead, sites } = splitObstacle(obstacle, names, all);
    return sites.length <= 3
      ? `  ${describeObstacle(obstacle, names, all, ALL_HINT)}`
      : [`  ${lead}:`, ...wrap("    ", sites)].join("\n");
  };
  const total = new Set(obstacles.flatMap(({ sites }) => sites)).size;
  const lines = shorten(obstacles, all, describe).flatMap((text) => text.split("\n"));
  return ["", `${count(total, "site")} cannot be protected together with the rest:`, ...lines];
}
