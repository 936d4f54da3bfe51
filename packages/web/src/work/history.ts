/** The steps that can be undone, the present one, and those that can be done again. */
export interface History<Step> {
  /** The oldest first. */
  readonly past: readonly Step[];
  readonly present: Step;
  /** The next first. */
  readonly future: readonly Step[];
}

const MOST_STEPS = 100;

/** The history after one more step, or a new history. */
export function advance<Step>(history: History<Step> | undefined, present: Step): History<Step> {
  return { past: history ? [...history.past, history.present].slice(-MOST_STEPS) : [], present, future: [] };
}

/** The history with its last step taken back. */
export function undo<Step>(history: History<Step>): History<Step> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

/** The history with the last step that was taken back done again. */
export function redo<Step>(history: History<Step>): History<Step> {
  const { past, present, future } = history;
  return future.length === 0 ? history : { past: [...past, present], present: future[0], future: future.slice(1) };
}
