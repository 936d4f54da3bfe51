// Solves by import of the package that the first argument names: with HiGHS, and then on a worker thread.
import assert from "node:assert/strict";
import { petersen } from "./petersen.js";

const { solve } = await import(process.argv[2]);

const graph = petersen();
const proved = await solve(graph, { algorithm: "exact", threads: 1 });
assert.deepEqual([proved.status, proved.cost, proved.notes], ["optimal", 11, []]);

const controller = new AbortController();
let workers = 0;
process.on("worker", (worker) => {
  workers++;
  worker.on("online", () => setTimeout(() => controller.abort(), 1000));
});
const searched = await solve(graph, { algorithm: "search", threads: 2, signal: controller.signal });
assert.deepEqual([workers, searched.cost, searched.notes], [1, 11, []]);
