import type { Progress } from "@biconnect/graph";

/** Entries are about this factor apart in time, so a run of any length leaves a few hundred at most. */
const SPACING = 1.05;

/** Adds `progress` to `history`, in place of the last entry if that is close to the one before it. */
export function record(history: Progress[], progress: Progress): void {
  const [before, last] = [history.at(-2), history.at(-1)];
  const crowded = before && last && last.seconds <= before.seconds * SPACING;
  const firstNetwork = before?.value === null && last?.value !== null;
  if (crowded && !firstNetwork) history.pop();
  history.push(progress);
}
