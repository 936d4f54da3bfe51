import type { NetworkFile } from "@biconnect/formats";
import { compileProblem, dijkstra, findProtected, findServed, pairsFromSource, total } from "@biconnect/graph/kernel";
import { openNetwork, type Question } from "../data.js";
import type { Settings } from "../settings.js";
import { median, sum } from "../statistics.js";
import { amount, fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, runTrial } from "../trial.js";

const FILE = "pace2018/track3-102.gr";
const RING_FACTOR = 2;

/** A town's streets with two hubs, a ring limit and spurs: the first answer, and the gap at the limit. */
export async function streetRules(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 60);
  const path = settings.path(FILE);
  const { graph } = await openNetwork(path);
  const question = chooseRules(graph);
  const { hubs = [], maxRing, maxSpur, k } = question;
  const table = new Table([
    "case",
    "edges",
    "hubs",
    "ring limit",
    "spur limit",
    "k",
    "first answer, s",
    "cost",
    "bound",
    "gap",
    "MB",
  ]);
  const { answer, firstSeconds, gap, megabytes } = await runTrial({ name: FILE, path, question }, method);
  const results = [fixed(firstSeconds), amount(answer?.cost), amount(answer?.bound), percent(gap), fixed(megabytes, 0)];
  table.row([FILE, graph.size, hubs.join(" "), maxRing, maxSpur, k, ...results]);
  summarise(`${describeMethod(method)}: a first answer at ${fixed(firstSeconds)} s, and a gap of ${percent(gap)}`);
}

/**
 * The hubs are the two sites with the least total distance from all sites to the nearer one. The ring limit is twice
 * the median of the sites' shortest rings, and the spur limit the median distance from a site to its nearest
 * neighbour. Every site that these rules can serve is asked for.
 */
function chooseRules(graph: NetworkFile["graph"]): Question {
  const { instance, nodeKeys } = compileProblem(graph);
  const sites = [...instance.weight.keys()].filter((node) => instance.weight[node] > 0);
  const distances = sites.map((site) => {
    const { distance } = dijkstra(instance.graph, [site]);
    return sites.map((other) => distance[other]);
  });
  const hubs = findTwoMedians(distances).map((site) => nodeKeys[sites[site]]);
  const merged = compileProblem(graph, { hubs }).instance;
  const rings = pairsFromSource(merged.graph, merged.root, "vertex").cost.filter((_, node) => merged.weight[node] > 0);
  const maxRing = RING_FACTOR * median([...rings]);
  const maxSpur = median(distances.map((row, site) => Math.min(...row.filter((_, other) => other !== site))));
  const ruled = compileProblem(graph, { hubs, maxRing, maxSpur }).instance;
  return { hubs, maxRing, maxSpur, k: total(ruled.weight, [...findServed(ruled, findProtected(ruled)).keys()]) };
}

function findTwoMedians(distances: number[][]): number[] {
  const sites = [...distances.keys()];
  let [best, least] = [[0, 1], Infinity];
  for (const a of sites) {
    for (let b = 0; b < a; b++) {
      const distance = sum(sites, (site) => Math.min(distances[a][site], distances[b][site]));
      if (distance < least) [best, least] = [[b, a], distance];
    }
  }
  return best;
}
