import type { Run } from "@biconnect/graph/kernel";

/** The part of a run that counts work and takes turns. */
export type WorkMeter = Pick<Run, "spend" | "pause" | "stopped">;

const WORK_BETWEEN_PAUSES = 500_000;

/** Counts work, lets others have a turn, and says whether the run has stopped. */
export async function spendAndPause(run: WorkMeter, work: number): Promise<boolean> {
  run.spend(work);
  await run.pause();
  return run.stopped;
}

/** Advances an ascent to its end, with pauses. False if the run stopped first. */
export async function finish(
  ascent: { readonly work: number; advance(work: number): boolean },
  run: WorkMeter,
): Promise<boolean> {
  for (let hasEnded = false; !hasEnded; ) {
    const before = ascent.work;
    hasEnded = ascent.advance(WORK_BETWEEN_PAUSES);
    if (await spendAndPause(run, ascent.work - before)) return false;
  }
  return true;
}
