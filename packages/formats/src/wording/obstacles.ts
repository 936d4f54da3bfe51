import type { Obstacle } from "@biconnect/graph";
import { describeObjection } from "@biconnect/graph/kernel";
import { shorten, wrap } from "./layout.js";
import type { Names } from "./names.js";
import { count } from "./numbers.js";
import { printable } from "./printable.js";

/** The single failure that an obstacle is, as the subject of a sentence. Undefined where there is no route at all. */
export function describeFailure({ node, edge }: Obstacle, names: Names): string | undefined {
  if (names.placeName && edge) return `the street from ${names.of(edge.source)} to ${names.of(edge.target)}`;
  if (names.placeName && node !== undefined) return `the junction ${names.of(node)}`;
  if (edge) return `the link ${names.link(edge)} (a bridge)`;
  return node === undefined ? undefined : `${names.of(node)} (a cut vertex)`;
}

/** Which sites cannot be protected, and why, after an empty line. Nothing when all can be. */
export function describeObstacles(obstacles: readonly Obstacle[], names: Names, all?: boolean): string[] {
  if (obstacles.length === 0) return [];
  const describe = (obstacle: Obstacle): string => {
    const sites = shorten(obstacle.sites, all, names.of);
    if (!["cut-vertex", "bridge", "disconnected"].includes(obstacle.cause)) {
      const subject = sites.length === 1 ? sites[0] : `Each of ${sites.join(", ")}`;
      return `  ${subject} ${printable(names.reword(describeObjection(obstacle)))}.`;
    }
    const failure = describeFailure(obstacle, names);
    const cause = failure === undefined ? "No route at all leads to" : `If ${failure} fails, it cuts off`;
    const line = `  ${cause} ${sites.join(", ")}.`;
    return (sites.length <= 3 ? [line] : [`  ${cause}:`, ...wrap("    ", sites)]).join("\n");
  };
  const total = new Set(obstacles.flatMap(({ sites }) => sites)).size;
  const lines = shorten(obstacles, all, describe).flatMap((text) => text.split("\n"));
  return ["", `${count(total, "site")} cannot be protected together with the rest:`, ...lines];
}
