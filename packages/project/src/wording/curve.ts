import type { Frontier, Obstacle } from "@biconnect/graph";
import { showLimit } from "@biconnect/graph/kernel";
import type { OpenProject } from "../open/open.js";
import { field, table } from "./layout.js";
import { column, count, percent } from "./numbers.js";
import { describeObstacles } from "./obstacles.js";
import { describeSetting } from "./question.js";

/** A frontier as a table for a terminal. */
export function describeCurve(
  opened: OpenProject,
  { points, largestK, seconds, sweep }: Frontier,
  all?: boolean,
): string[] {
  const extras = points.map(({ cost }, index) => {
    // Each k is compared with the one before it, and each ring limit with the loosest.
    const previous = (sweep ? points.at(-1) : points[index - 1])?.cost ?? null;
    return cost === null || previous === null ? null : cost - previous;
  });
  const showCost = opened.names.cost;
  const columns = [
    points.map(({ k, rules }) => (sweep ? showLimit(rules?.maxRing) + opened.names.lengthUnit : String(k))),
    column(
      points.map(({ cost }) => cost),
      showCost,
    ),
    column(extras, showCost),
    column(points.map(({ weight }) => weight)),
    column(
      points.map(({ bound }) => bound),
      showCost,
    ),
    points.map(({ gap }) => (gap === null ? "-" : percent(gap))),
    points.map(({ status }) => status),
  ];
  const rows = points.map((_, row) => columns.map((cells) => cells[row]));
  const proved = points.filter(({ status }) => status === "optimal").length;
  const tally = `${count(points.length, "point")}, ${proved} proved optimal.`;
  return [
    sweep
      ? `Cost against the ring limit at k = ${points[0]?.k}: ${tally}`
      : `Cost against k: ${tally} The largest k that can be reached is ${largestK}.`,
    "",
    ...describeSetting(opened, all),
    ...field("Costs", opened.costSource),
    ...field("Run", points[0] && `${points[0].algorithm}, ${seconds.toFixed(2)} s`),
    "",
    ...table([[sweep ? "max ring" : "k", "cost", "extra", "weight", "bound", "gap", "status"], ...rows], "rrrrrrl"),
  ];
}

/** Why a frontier has no points. */
export function describeEmptyCurve(
  { names }: OpenProject,
  { largestK, sweep }: Frontier,
  obstacles: readonly Obstacle[],
  all?: boolean,
): string[] {
  return [
    sweep
      ? "Infeasible: no ring limit in the range will do."
      : `Infeasible: no k in the range can be reached. The most is ${largestK}.`,
    ...describeObstacles(obstacles, names, all),
  ];
}
