// The worker. It reads, solves and writes, so that the page's own thread only draws.
import { frontierJob } from "./frontier-job.js";
import { type Reply, type Request, toFault } from "./protocol.js";
import { solveJob } from "./solve-job.js";
import { writeJob } from "./write-job.js";

const JOBS = { solve: solveJob, frontier: frontierJob, write: writeJob };
const running = new Map<number, AbortController>();
const reply = (message: Reply): void => postMessage(message);

// A worker that the browser ends sends no event, but it does let go of its locks. So no job starts until the worker
// holds a lock and has named it to the page. A page that may not use locks goes on without this guard.
const lock = `biconnect worker ${Math.random()}`;
const guarded = new Promise<void>((resolve) => {
  const holdForever = (): Promise<never> => new Promise(() => resolve(reply({ lock })));
  if (navigator.locks) navigator.locks.request(lock, holdForever).catch(resolve);
  else resolve();
});

addEventListener("message", async ({ data: { id, kind, takes } }: MessageEvent<Request>) => {
  if (!kind) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  try {
    await guarded;
    const tell = (tells: unknown): void => reply({ id, tells });
    reply({ id, gives: await JOBS[kind](takes as never, { signal: controller.signal, tell }) });
  } catch (error) {
    reply({ id, fault: toFault(error) });
  } finally {
    running.delete(id);
  }
});
