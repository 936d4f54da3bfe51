import type { Tracker } from "@biconnect/graph/kernel";

/**
 * Awaits `work` while `listener` hears of each change to `tracker`. An error in the listener, which may be the
 * caller's code, stops the run and is thrown from here, and so is never taken for the failure of an algorithm.
 */
export async function withListener<T>(tracker: Tracker, listener: () => void, work: () => Promise<T>): Promise<T> {
  const errors: unknown[] = [];
  tracker.onChange = (): void => {
    try {
      if (errors.length === 0) listener();
    } catch (error) {
      errors.push(error);
      tracker.halt();
    }
  };
  if (tracker.best) tracker.onChange();
  const result = await work();
  tracker.onChange = undefined;
  if (errors.length > 0) throw errors[0];
  return result;
}
