import type { Instance, Tracker } from "@biconnect/graph/kernel";
import type { Crew } from "./crew.js";

/** Outside Node there is only the calling thread. */
export function availableThreads(): number {
  return 1;
}

/** A crew of nobody. */
export function hireCrew(_instance: Instance, _tracker: Tracker, _size: number, _delay: number): Crew {
  return { busy: false, dismiss(): void {} };
}
