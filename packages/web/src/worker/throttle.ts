/** The first plan of a run is only the last one mended, so it gets this many milliseconds to improve unseen. */
const FIRST_PAUSE = 40;
/** A pause lasts as long as the job has run, up to this many milliseconds, since early plans improve fastest. */
const LONGEST_PAUSE = 250;
/** Updates take at most this share of the time, even if that needs longer pauses. */
const MOST_SHARE = 0.1;

/** Runs `update` when it is requested, but no sooner than a pause after `startedAt` or after its last run. */
export function throttle(update: () => void, startedAt: number): { request(): void; cancel(): void } {
  let timer: number | undefined;
  let due = startedAt + FIRST_PAUSE;
  const run = (): void => {
    clearTimeout(timer);
    timer = undefined;
    const before = performance.now();
    update();
    const now = performance.now();
    due = now + Math.max(Math.min(now - startedAt, LONGEST_PAUSE), (now - before) / MOST_SHARE);
  };
  return {
    request(): void {
      const wait = due - performance.now();
      if (wait <= 0) run();
      else timer ??= setTimeout(run, wait);
    },
    cancel: () => clearTimeout(timer),
  };
}
