import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DisjointPaths } from "@biconnect/flow/kernel";
import { type Connectivity, InputError } from "@biconnect/graph";
import { type CompactGraph, compileProblem, createRandom, findRegions } from "@biconnect/graph/kernel";
import { exceeds } from "../check-answer.js";
import { openNetwork } from "../data.js";
import { inScratchFolder } from "../scratch.js";
import type { Settings } from "../settings.js";
import { median } from "../statistics.js";
import { fixed, reportFault, summarise, Table } from "../table.js";

/** A source and a target. */
type Query = [number, number];

interface Timing {
  /** The time of the median pass. */
  readonly seconds: number;
  readonly costs: number[];
}

const FILES = [
  { file: "steinlib/Vienna/I002.stp", queryCount: 50 },
  { file: "steinlib/D/d13.stp", queryCount: 1000 },
];
const PASSES = 3;
const DRIVER = fileURLToPath(new URL("../../lemon/pairs.cpp", import.meta.url));

/** One cheapest pair of disjoint paths between random nodes of the largest block, against LEMON's `Suurballe`. */
export async function pairs(settings: Settings): Promise<void> {
  const kinds = ["vertex", "edge"] as const;
  const cases = settings.select(
    FILES.flatMap((item) => kinds.map((kind) => ({ ...item, kind, name: `${item.file} ${kind}` }))),
  );
  await inScratchFolder(async (folder) => {
    const driver = join(folder, "pairs");
    const { status, error, stderr } = spawnSync("g++", ["-O3", "-DNDEBUG", "-o", driver, DRIVER], { encoding: "utf8" });
    if (status !== 0) {
      throw new InputError(
        "bad-option",
        `The suite pairs needs g++ and LEMON's headers. ${error?.message ?? stderr.slice(0, 300)}`,
      );
    }
    const table = new Table(["case", "queries", "ms each", "LEMON, ms each", "times as fast"]);
    const ratios: number[] = [];
    for (const { name, file, kind, queryCount } of cases) {
      const { instance } = compileProblem((await openNetwork(settings.path(file))).graph);
      const { nodes } = findRegions(instance).reduce((a, b) => (b.nodes.length > a.nodes.length ? b : a));
      const queries = drawQueries(nodes, queryCount, settings.seed);
      const [ours, theirs] = [
        timeOurs(instance.graph, kind, queries),
        timeLemon(driver, instance.graph, kind, queries),
      ];
      const wrong = ours.costs.findIndex(
        (cost, at) => exceeds(cost, theirs.costs[at]) || exceeds(theirs.costs[at], cost),
      );
      if (wrong >= 0) reportFault(name, `a pair costs ${ours.costs[wrong]}, and LEMON's ${theirs.costs[wrong]}.`);
      ratios.push(theirs.seconds / ours.seconds);
      const each = [ours, theirs].map(({ seconds }) => fixed((1000 * seconds) / queryCount, 3));
      table.row([name, queryCount, ...each, fixed(theirs.seconds / ours.seconds)]);
    }
    summarise(
      `Medians of ${PASSES} passes: ${fixed(Math.min(...ratios))} to ${fixed(Math.max(...ratios))} times as fast as LEMON`,
    );
  });
}

function drawQueries(nodes: Int32Array, count: number, seed: number): Query[] {
  const random = createRandom(seed);
  return Array.from({ length: count }, () => {
    const source = Math.floor(random() * nodes.length);
    return [nodes[source], nodes[(source + 1 + Math.floor(random() * (nodes.length - 1))) % nodes.length]];
  });
}

function timeOurs(graph: CompactGraph, kind: Connectivity, queries: Query[]): Timing {
  const finder = new DisjointPaths(graph, kind);
  let costs: number[] = [];
  const passes = Array.from({ length: PASSES }, () => {
    const start = performance.now();
    costs = queries.map(([source, target]) => finder.between(source, target, 2)?.cost ?? -1);
    return (performance.now() - start) / 1000;
  });
  return { seconds: median(passes), costs };
}

/** LEMON finds arc-disjoint paths, so under vertex connectivity each node becomes an entrance, an arc and an exit. */
function timeLemon(driver: string, graph: CompactGraph, kind: Connectivity, queries: Query[]): Timing {
  const { nodeCount, firstArc, arcHead, arcEdge, cost } = graph;
  const entrance = (node: number): number => (kind === "vertex" ? 2 * node : node);
  const exit = (node: number): number => (kind === "vertex" ? 2 * node + 1 : node);
  const arcs: string[] = [];
  for (let node = 0; node < nodeCount; node++) {
    if (kind === "vertex") arcs.push(`${entrance(node)} ${exit(node)} 0`);
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      arcs.push(`${exit(node)} ${entrance(arcHead[arc])} ${cost[arcEdge[arc]]}`);
    }
  }
  const header = `${entrance(nodeCount)} ${arcs.length} ${queries.length} ${PASSES}`;
  const input = [header, arcs, queries.map(([source, target]) => `${exit(source)} ${entrance(target)}`)]
    .flat()
    .join("\n");
  const numbers = execFileSync(driver, { input, encoding: "utf8" }).trim().split("\n").map(Number);
  return { seconds: median(numbers.slice(0, PASSES)), costs: numbers.slice(PASSES) };
}
