import { readNetwork } from "@biconnect/formats";
import { createRandom } from "@biconnect/graph/kernel";
import { type AlgorithmName, solve } from "@biconnect/solver";
import type { Settings } from "../settings.js";
import { sum } from "../statistics.js";
import { fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod } from "../trial.js";

const [CASES, SITES, LINKS] = [60, 8, 30];
const RULES = [{}, {}, {}, { k: 5 }, { budget: 500 }, { maxSpur: 30 }, { maxRing: 350 }, { maxSpur: "any" }] as const;

/** The time to a proof with a price for cable, on random questions of 8 sites and 30 links. */
export async function smallRings(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 10);
  const table = new Table(["case", "nodes", "question", "status", "gap", "s"]);
  const runs: { isProved: boolean; seconds: number }[] = [];
  for (let index = 0; index < CASES * settings.scale; index++) {
    const random = createRandom(settings.seed + index);
    const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];
    const { graph } = await readNetwork(drawLinks(pick([10, 10, 12, 15, 18, 21]), random), { format: "csv" });
    const question = {
      ...pick([{ hubs: ["n0"] }, { hubs: ["n0"] }, { hubs: ["n0", "n1"], dualHoming: true }]),
      ...{ cable: pick([0.05, 0.3, 1, 3]), ringCapacity: pick([1, 2, 3, 4, 5, 8]) },
      ...{ connectivity: pick(["vertex", "vertex", "vertex", "edge"] as const), ...pick(RULES) },
    };
    const terminals = Array.from({ length: SITES }, (_, site) => `n${site + 2}`);
    const { status, gap, seconds } = await solve(graph, {
      ...method,
      algorithm: method.algorithm as AlgorithmName,
      terminals,
      ...question,
    });
    runs.push({ isProved: status === "optimal" || status === "infeasible", seconds });
    table.row([
      index,
      graph.order,
      Object.entries(question)
        .map((entry) => entry.join(" "))
        .join("; "),
      status,
      percent(gap ?? 0),
      fixed(seconds),
    ]);
  }
  const slowest = fixed(Math.max(...runs.map((run) => run.seconds)));
  summarise(
    `${describeMethod(method)}: ${sum(runs, (run) => run.isProved)} of ${runs.length} proved, the slowest run in ${slowest} s`,
  );
}

/** A table of links between random points: one ring through them all, and then mostly short ones. */
function drawLinks(count: number, random: () => number): string {
  const points = Array.from({ length: count }, (_, node) => ({
    name: `n${node}`,
    x: 100 * random() - 50,
    y: 100 * random() - 50,
  }));
  points.sort((a, b) => Math.atan2(a.y, a.x) - Math.atan2(b.y, b.x));
  const pairs = points.flatMap((from, index) =>
    points.slice(0, index).map((to, other) => {
      const cost = Math.hypot(from.x - to.x, from.y - to.y);
      const isOnRing = [1, count - 1].includes(index - other);
      return { row: `${from.name},${to.name},${cost}`, order: isOnRing ? 0 : cost * (1 + random()) };
    }),
  );
  return [
    "source,target,cost",
    ...pairs
      .sort((a, b) => a.order - b.order)
      .slice(0, LINKS)
      .map(({ row }) => row),
  ].join("\n");
}
