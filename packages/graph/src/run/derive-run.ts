import type { Run } from "./algorithm.js";

/** A run that is `run` but for `changes`. It passes no guarantee on, since it may stand for another question. */
export function deriveRun(run: Run, changes: Partial<Run>): Run {
  const same: Run = {
    seed: run.seed,
    get best() {
      return run.best;
    },
    get bound() {
      return run.bound;
    },
    get stopped() {
      return run.stopped;
    },
    offer: (edges) => run.offer(edges),
    proveBound: (bound) => run.proveBound(bound),
    proveGuarantee: () => {},
    note: (text) => run.note(text),
    spend: (work) => run.spend(work),
    pause: () => run.pause(),
  };
  return Object.defineProperties(same, Object.getOwnPropertyDescriptors(changes));
}
