// The worker. It reads, solves and writes, so that the page's own thread only draws.
import { frontierJob } from "./frontier-job.js";
import { type Reply, type Request, toFault } from "./protocol.js";
import { solveJob } from "./solve-job.js";
import { writeJob } from "./write-job.js";

const JOBS = { solve: solveJob, frontier: frontierJob, write: writeJob };
const running = new Map<number, AbortController>();
const reply = (message: Reply): void => postMessage(message);

addEventListener("message", async ({ data: { id, kind, takes } }: MessageEvent<Request>) => {
  if (!kind) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const tell = (tells: unknown): void => reply({ id, tells });
    reply({ id, gives: await JOBS[kind](takes as never, { signal: controller.signal, tell }) });
  } catch (error) {
    reply({ id, fault: toFault(error) });
  } finally {
    running.delete(id);
  }
});

// A worker that the browser ends sends no event, but it does let go of its locks. Only a secure context has them.
const lock = `biconnect worker ${Math.random()}`;
navigator.locks?.request(lock, () => new Promise(() => reply({ lock })));
