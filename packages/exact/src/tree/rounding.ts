import { type Instance, type Run, restrict, total, viableRegions } from "@biconnect/graph/kernel";

/** Each trial removal scans the network, so very large ones are offered as they are. */
const MOST_EDGES_TRIMMED = 3000;

/**
 * Rounds `x`, a value per edge, to a network of weight at least `quota`: the shortest prefix, by falling value, that
 * holds one, less each edge that can then go, least value first.
 */
export async function roundToNetwork(instance: Instance, x: Float64Array, quota: number, run: Run): Promise<void> {
  const { graph } = instance;
  const asked: Instance = { ...instance, objective: { kind: "quota", quota } };
  const order: number[] = [];
  for (let edge = 0; edge < x.length; edge++) if (x[edge] > 1e-6) order.push(edge);
  order.sort((a, b) => Math.round(1e6 * (x[b] - x[a])) || graph.cost[a] - graph.cost[b]);
  const support = restrict(asked, order);
  const holdsAnchors = support.instance.root >= 0 === instance.root >= 0;
  if (!holdsAnchors || total(support.instance.required) < total(instance.required)) return;

  const active = new Uint8Array(order.length);
  const regionWithin = (): Int32Array | undefined => {
    run.spend(12 * order.length);
    return viableRegions(support.instance, active)[0]?.edges;
  };
  let region: Int32Array | undefined;
  for (let low = 0, high = order.length + 1, size = order.length; low + 1 < high; size = (low + high) >> 1) {
    active.fill(1, 0, size).fill(0, size);
    const found = regionWithin();
    region = found ?? region;
    if (found) high = size;
    else low = size;
  }
  if (!region) return;
  const offer = (edges: Int32Array): boolean => run.offer(edges.map((edge) => order[edge]));
  offer(region);
  if (region.length > MOST_EDGES_TRIMMED) return;
  const { source, target } = support.instance.graph;
  const degree = new Int32Array(support.nodes.length);
  const adopt = (edges: Int32Array): void => {
    active.fill(0);
    degree.fill(0);
    for (const edge of edges) {
      active[edge] = 1;
      degree[source[edge]]++;
      degree[target[edge]]++;
    }
  };
  adopt(region);
  for (const edge of region.toReversed()) {
    // A chain is tried only from an end that is a junction.
    if (!active[edge] || Math.max(degree[source[edge]], degree[target[edge]]) < 3 || run.stopped) continue;
    await run.pause();
    active[edge] = 0;
    const smaller = regionWithin();
    if (smaller) adopt(smaller);
    else active[edge] = 1;
    if (smaller && instance.objective.kind !== "quota") offer(smaller);
    region = smaller ?? region;
  }
  offer(region);
}
