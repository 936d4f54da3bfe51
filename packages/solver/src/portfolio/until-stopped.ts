import type { Run } from "@biconnect/graph/kernel";

/** How often work that is waiting for something is looked at, and so how long it may linger after a stop. */
const MILLISECONDS_OF_GRACE = 200;

/**
 * Awaits `work`, but not for long after `run` has stopped, since it may be waiting for HiGHS to load or for something
 * that never comes. True if it ended by itself.
 *
 * The timer also keeps Node's event loop turning. With no timer, Node blocks until every background compilation of
 * every thread has ended, and so misses the limit and Ctrl-C.
 */
export async function untilStopped(run: Run, work: void | Promise<void>): Promise<boolean> {
  let timer: ReturnType<typeof setInterval> | undefined;
  const overdue = new Promise<boolean>((resolve) => {
    let wasStopped = false;
    timer = setInterval(async () => {
      await run.pause();
      if (wasStopped) resolve(false);
      wasStopped = run.stopped;
    }, MILLISECONDS_OF_GRACE);
  });
  try {
    return await Promise.race([Promise.resolve(work).then(() => true), overdue]);
  } finally {
    clearInterval(timer);
  }
}
