import fc from "fast-check";

/** `count` cases, scaled as fast-check's global `numRuns` is scaled from its default of 100. */
export function runs(count: number): number {
  return Math.max(1, Math.round((count * (fc.readConfigureGlobal().numRuns ?? 100)) / 100));
}
