import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

/** Runs a program on the built package in a process of its own, which must end by itself. Returns what it printed. */
function inProcess(program) {
  const head = 'import { solve } from "@biconnect/solver"; import { grid } from "./support.js";';
  const flags = ["--expose-gc", "--input-type=module", "--eval", head + program];
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, flags, { cwd, encoding: "utf8", timeout: 100_000 }));
}

test("workers send their networks, and are gone at the end", () => {
  const { status, notes, fromWorker, started, alive } = inProcess(`
    const controller = new AbortController();
    const workers = [];
    let fromWorker = false;
    process.on("worker", (worker) => {
      workers.push(worker);
      worker.on("message", ({ edges }) => {
        fromWorker ||= edges?.length > 0;
        if (fromWorker) controller.abort();
      });
    });
    const answer = await solve(grid(70), { k: 2000, algorithm: "search", threads: 3, timeLimit: 90, signal: controller.signal });
    await Promise.all(workers.map((worker) => worker.threadId < 0 || new Promise((end) => worker.on("exit", end))));
    const alive = workers.filter(({ threadId }) => threadId >= 0).length;
    console.log(JSON.stringify({ ...answer, fromWorker, started: workers.length, alive }));`);
  expect({ status, notes, fromWorker, started, alive }).toEqual({
    status: "feasible",
    notes: [],
    fromWorker: true,
    started: Math.min(2, Math.max(1, availableParallelism() - 1)),
    alive: 0,
  });
});

test("a dead worker loses no answer, and the main thread searches on", () => {
  const { answer, atDeath } = inProcess(`
    const controller = new AbortController();
    let [latest, atDeath] = [null, null];
    process.on("worker", (worker) => {
      worker.once("message", () => worker.terminate());
      worker.on("exit", () => { atDeath = latest; });
    });
    const onProgress = ({ value }) => {
      latest = value;
      if (value < atDeath) controller.abort();
    };
    const answer = await solve(grid(70), { k: 2000, threads: 2, timeLimit: 90, signal: controller.signal, onProgress });
    console.log(JSON.stringify({ answer, atDeath }));`);
  expect(answer.cost).toBeLessThan(atDeath);
  expect(answer.notes).toEqual([expect.stringMatching(/worker thread was lost/)]);
});

test.each(["auto", "approx", "paper"])("%s answers at its limit, though HiGHS never finishes loading", (algorithm) => {
  const { status } = inProcess(`
    WebAssembly.instantiate = WebAssembly.compile = () => new Promise(() => {});
    const answer = await solve(grid(12), { k: 60, algorithm: "${algorithm}", threads: 6, timeLimit: 0.5 });
    console.log(JSON.stringify(answer));`);
  expect(["feasible", "unknown"]).toContain(status);
});

test("WebAssembly that aborts loses no answer, and the next solve has a fresh instance", () => {
  const { aborts, broken, mended } = inProcess(`
    const { instantiate } = WebAssembly;
    let [aborts, fuse] = [0, 0];
    WebAssembly.instantiate = async (...given) => {
      const made = await instantiate(...given);
      const trapped = (call) => (...values) => {
        if (--fuse !== 0) return call(...values);
        aborts++;
        throw new WebAssembly.RuntimeError("Aborted()");
      };
      fuse = WebAssembly.healthy ? -1 : 150;
      const entries = Object.entries((made.instance ?? made).exports);
      const exports = Object.fromEntries(entries.map(([name, to]) => [name, to.call ? trapped(to) : to]));
      return made.instance ? { ...made, instance: { exports } } : { exports };
    };
    const broken = await solve(grid(8), { k: 30, threads: 1, workLimit: 3e7 });
    WebAssembly.healthy = true;
    fuse = -1;
    const mended = await solve(grid(8), { k: 30, threads: 1, timeLimit: 90 });
    console.log(JSON.stringify({ aborts, broken, mended }));`);
  expect(aborts).toBeGreaterThan(0);
  expect(mended.status).toBe("optimal");
  expect(broken.cost).toBeGreaterThanOrEqual(mended.cost);
  expect(broken.bound).toBeLessThanOrEqual(mended.cost);
});

test("memory stays flat over 5,000 small solves", () => {
  const [early, late] = inProcess(`
    const sizes = [];
    for (let i = 1; i <= 5000; i++) {
      await solve(grid(i % 4 > 0 ? 2 : 3, i), { k: i % 4 > 0 ? 3 : 6, root: "0", threads: 2 });
      if (i % 1000 > 0) continue;
      // The array buffers that one collection frees are counted as freed by the next.
      gc();
      gc();
      const { heapUsed, external } = process.memoryUsage();
      sizes.push(heapUsed + external);
    }
    console.log(JSON.stringify([sizes[0], sizes[4]]));`);
  expect(late - early).toBeLessThan(4e6);
});
