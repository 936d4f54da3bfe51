import type { Frontier } from "@biconnect/graph";
import { count } from "@biconnect/graph/kernel";
import { formatLength } from "./plan.js";
import { formatNumber } from "./text.js";

/** What a frontier varies, in words and numbers. */
export interface Sweep {
  readonly title: string;
  readonly description: string;
  readonly axis: string;
  /** Where each point lies along the axis. */
  readonly positions: number[];
  /** What each point is called, such as "k = 4". */
  readonly labels: string[];
}

/** Describes a frontier that varies k or the ring limit. */
export function describeSweep({ points, largestK, sweep }: Frontier): Sweep {
  const proved = `${formatNumber(points.filter(({ status }) => status === "optimal").length)} proved optimal`;
  if (sweep === "maxRing") {
    const measure = points[0]?.rules?.length;
    const limits = points.map(({ rules }) => rules?.maxRing ?? 0);
    return {
      title: "Cost against the longest ring",
      description: `The cheapest network found for ${count(points.length, "limit")} on the length of a ring, ${proved}.`,
      axis: measure === undefined ? "Longest ring" : `Longest ring (${measure === "unit" ? "links" : measure})`,
      positions: limits,
      labels: limits.map((limit) => `Rings up to ${formatLength({ measure }, limit)}`),
    };
  }
  const largest = `The largest possible k is ${formatNumber(largestK)}.`;
  return {
    title: "Cost against k",
    description: `The cheapest network found for ${count(points.length, "value")} of k, ${proved}. ${largest}`,
    axis: "k",
    positions: points.map(({ k }) => k),
    labels: points.map(({ k }) => `k = ${formatNumber(k)}`),
  };
}
