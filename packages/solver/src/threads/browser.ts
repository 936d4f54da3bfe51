import type { StartThread } from "./thread.js";

/** The number of cores that the browser admits to. */
export function availableCores(): number {
  return globalThis.navigator?.hardwareConcurrency ?? 1;
}

/** Only the caller's bundler knows where a worker's script is, so here there are none until `configureWorkers`. */
export const startOwnThread: StartThread | undefined = undefined;
