import { dijkstra, treePath } from "../algorithms/dijkstra.js";
import { total } from "../algorithms/total.js";
import type { AnswerLeadIn } from "../problem/answer.js";
import type { Instance } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { findRegions } from "../problem/regions.js";
import { otherEnd } from "../structures/compact.js";
import { protectingNodes } from "./drop.js";
import { mergeIntoRoot } from "./hubs.js";
import { withinLimit } from "./length.js";
import { roundLength } from "./max-ring.js";
import { withData } from "./rule-data.js";

/**
 * A lead-in is the single route between a hub and the place from which protection is judged. That place becomes the
 * root, and the hub a required node on a spur from it. So every algorithm pays for the lead-in, and shares it with the
 * sites along it.
 *
 * Under dual homing there is none, since a site's two routes end at different hubs.
 */
export function withLeadIns(problem: Problem, metres: Float64Array, limit: number): Problem {
  const { hubs = [], drops, graph, instance } = problem;
  if (hubs.length === 0 || instance.rules?.dualHoming) return problem;
  if (hubs.length === 1) return withOnlyLeadIn(problem, metres, limit);
  // Of several hubs, one on a dead end is the end of one route, and another hub is the end of the other.
  const ends = hubs.map((hub) => {
    const drop = drops?.get(hub);
    const isShared = drop !== undefined && !instance.forbidden?.[drop] && withinLimit(metres[drop], limit);
    return isShared ? otherEnd(graph, drop, hub) : hub;
  });
  return judgeFrom(problem, ends);
}

/** The lead-in of the only hub leads to the nearest survivable part that holds a site, or else to the nearest of all. */
function withOnlyLeadIn(problem: Problem, metres: Float64Array, limit: number): Problem {
  const { instance, nodeKeys } = problem;
  const { distance } = dijkstra(instance.graph, [instance.root], metres);
  const protecting = protectingNodes(problem);
  const parts = findRegions({ ...instance, root: -1 })
    .map(({ nodes }) => ({
      end: nodes.reduce((nearest, node) => (distance[node] < distance[nearest] ? node : nearest)),
      holdsSite: nodes.some((node) => protecting.has(node)),
    }))
    .filter(({ end }) => distance[end] < Infinity)
    .sort((a, b) => Number(b.holdsSite) - Number(a.holdsSite) || distance[a.end] - distance[b.end]);
  const chosen = parts.find(({ end }) => withinLimit(distance[end], limit));
  const judged = chosen ? judgeFrom(problem, [chosen.end]) : problem;
  if (chosen === parts[0]) return judged;
  const [{ end }] = parts;
  return { ...judged, longLeadIn: { cause: "lead-in", node: nodeKeys[end], least: roundLength(distance[end]) } };
}

/**
 * The problem in which rings end at the nodes `wanted`, one for each hub. Where that node is a site, the hub itself
 * stays the end, since the weight of the root is not counted.
 */
function judgeFrom(problem: Problem, wanted: number[]): Problem {
  const { hubs = [], instance } = problem;
  const ends = wanted.map((end, index) => (instance.weight[end] > 0 ? hubs[index] : end));
  const leadIns = new Map(hubs.map((hub, index) => [hub, ends[index]] as const).filter(([hub]) => !ends.includes(hub)));
  if (leadIns.size === 0) return problem;
  const rooted = mergeIntoRoot(problem, ends);
  const { distance } = dijkstra(rooted.graph, [rooted.root], instance.rules?.length);
  const maxSpur = instance.rules?.maxSpur?.slice() ?? new Float64Array(distance.length).fill(-1);
  for (const hub of leadIns.keys()) maxSpur[hub] = distance[hub];
  return { ...problem, leadIns, instance: withData(rooted, { maxSpur }) };
}

/** The instance by which `edges` are judged. A network that builds nothing needs no lead-in. */
export function instanceFor({ instance, leadIns }: Problem, edges: ArrayLike<number>): Instance {
  if (!leadIns || edges.length > 0) return instance;
  return { ...instance, required: instance.required.map((flag, node) => (leadIns.has(node) ? 0 : flag)) };
}

/** Where rings begin and end: at the hubs, or at the ends of their lead-ins. */
export function ringEnds({ hubs = [], leadIns }: Problem): number[] {
  return hubs.map((hub) => leadIns?.get(hub) ?? hub);
}

/** The lead-ins of the network `edges`, as an answer states them. */
export function describeLeadIns(problem: Problem, edges: ArrayLike<number>): AnswerLeadIn[] {
  const { graph, nodeKeys, edgeKeys, metres, leadIns } = problem;
  if (!leadIns || !metres || edges.length === 0) return [];
  const built = new Float64Array(graph.edgeCount).fill(Infinity);
  for (const edge of Array.from(edges)) built[edge] = metres[edge];
  return Array.from(leadIns, ([hub, end]) => {
    const path = treePath(graph, dijkstra(graph, [hub], built), end);
    const length = roundLength(total(metres, path));
    return { hub: nodeKeys[hub], end: nodeKeys[end], edges: path.map((edge) => edgeKeys[edge]), length };
  });
}
