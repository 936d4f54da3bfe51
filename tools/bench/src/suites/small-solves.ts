import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { readNetwork } from "@biconnect/formats";
import { type AlgorithmName, solve } from "@biconnect/solver";
import type { Settings } from "../settings.js";
import { generateStreets, toStp } from "../streets.js";
import { fixed, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod } from "../trial.js";

const SOLVES = 5000;
const BATCHES = 10;
/** Memory is compared from the end of this batch, when the compiler and HiGHS have settled. */
const WARM_BATCHES = 2;
const EDGES = 24;

/** Memory over thousands of different small solves in one process. */
export async function smallSolves(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30);
  setFlagsFromString("--expose-gc");
  const collectGarbage: () => void = runInNewContext("gc");
  const table = new Table(["solves", "proved", "ms each", "heap and buffers, MB", "resident, MB"]);
  const batchSize = Math.ceil((SOLVES * settings.scale) / BATCHES);
  const samples: { heap: number; resident: number }[] = [];
  let count = 0;
  let proved = 0;
  while (samples.length < BATCHES) {
    const start = performance.now();
    for (let i = 0; i < batchSize; i++, count++) {
      const { graph } = await readNetwork(toStp(generateStreets(EDGES, settings.seed + count)));
      const question = { k: 3 + (count % 13), root: count % 2 === 0 ? "1" : undefined };
      const answer = await solve(graph, { ...method, algorithm: method.algorithm as AlgorithmName, ...question });
      proved += Number(answer.status === "optimal");
    }
    const milliseconds = (performance.now() - start) / batchSize;
    // The array buffers that one collection frees are counted as freed by the next.
    collectGarbage();
    collectGarbage();
    const { heapUsed, external, rss } = process.memoryUsage();
    const sample = { heap: (heapUsed + external) / 1e6, resident: rss / 1e6 };
    samples.push(sample);
    table.row([count, proved, fixed(milliseconds), fixed(sample.heap, 1), fixed(sample.resident, 1)]);
  }
  const heap = samples[BATCHES - 1].heap - samples[WARM_BATCHES - 1].heap;
  const resident = samples[BATCHES - 1].resident - samples[WARM_BATCHES - 1].resident;
  summarise(
    `${describeMethod(method)}: from solve ${WARM_BATCHES * batchSize} to ${count}, the heap grew by ${fixed(heap, 1)} MB ` +
      `and resident memory by ${fixed(resident, 1)} MB`,
  );
}
