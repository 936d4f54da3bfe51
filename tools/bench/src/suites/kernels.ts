import { findCycle } from "@biconnect/cycles/kernel";
import { pairsFromSource } from "@biconnect/flow/kernel";
import { compileProblem, decompose, dijkstra, restrict } from "@biconnect/graph/kernel";
import { openNetwork } from "../data.js";
import type { Settings } from "../settings.js";
import { median, timed } from "../statistics.js";
import { fixed, summarise, Table } from "../table.js";

const FILE = "pace2018/track3-195.gr";
const REPEATS = 7;

/** The cycle finder and disjoint pairs to all nodes, in multiples of one full Dijkstra on a large block. */
export async function kernels(settings: Settings): Promise<void> {
  const { instance } = compileProblem((await openNetwork(settings.path(FILE))).graph);
  const block = decompose(instance.graph).blocks.reduce((a, b) => (b.length > a.length ? b : a));
  const { graph, weight } = restrict(instance, block.toSorted()).instance;
  const cases = settings.select([
    { name: "cycle finder", run: () => findCycle(graph, weight) },
    { name: "vertex-disjoint pairs", run: (source: number) => pairsFromSource(graph, source, "vertex") },
    { name: "edge-disjoint pairs", run: (source: number) => pairsFromSource(graph, source, "edge") },
  ]);
  const table = new Table(["kernel", "ms", "Dijkstra, ms", "ratio"]);
  const results = [];
  for (const { name, run } of cases) {
    const own: number[] = [];
    const unit: number[] = [];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      const source = Math.floor((repeat * graph.nodeCount) / REPEATS);
      unit.push((await timed(() => dijkstra(graph, [source]))).seconds);
      own.push((await timed<unknown>(() => run(source))).seconds);
    }
    const ratio = median(own) / median(unit);
    table.row([name, fixed(1000 * median(own), 1), fixed(1000 * median(unit), 1), fixed(ratio, 1)]);
    results.push(`${name} ${fixed(ratio, 1)}×`);
  }
  summarise(`On ${graph.nodeCount} nodes of ${FILE}, in Dijkstras, medians of ${REPEATS} runs: ${results.join(", ")}`);
}
