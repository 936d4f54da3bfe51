import { decompose } from "../algorithms/decompose.js";
import { dijkstra, nodesByDistance } from "../algorithms/dijkstra.js";
import type { Obstacle } from "../problem/answer.js";
import { type Instance, isSite } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { endOfDrop } from "../rules/drop.js";
import { longestWithin, withinLimit } from "../rules/length.js";
import { RULES } from "../rules/list.js";
import { roundLength } from "../rules/max-ring.js";
import type { Objection } from "../rules/rule.js";
import { ApartVerdicts } from "../separation/apart-verdicts.js";
import { buildGraph } from "../structures/compact.js";
import { findServed, judgeNodes, mostServingRegion } from "./service.js";

/** Under a separation, at most this many of the nodes that a spur can reach are searched for routes apart. */
const MOST_JUDGED = 30;
const NO_ROUTE: Objection = { cause: "disconnected" };

/** Whether an objection is one failure that cuts sites off, or no route at all, rather than a design rule's own. */
export function isSingleFailure({ cause }: Objection): boolean {
  return cause === "cut-vertex" || cause === "bridge" || cause === "disconnected";
}

/** An objection as a clause that follows the name of a site. */
export function describeObjection(objection: Objection): string {
  return RULES.map((rule) => rule.describeObjection?.(objection) ?? "").join("");
}

/**
 * The sites that `edges` do not serve, with what stops them. Those that stop most sites come first. A site may stand
 * in several obstacles: every rule that it fails is named, and so is the spur that would serve it instead.
 */
export function findObstacles(problem: Problem, edges: ArrayLike<number>): Obstacle[] {
  const network = withOnly(problem.instance, edges);
  const { graph, rules } = network;
  const verdicts = network.root >= 0 ? judgeNodes(network) : judgeWithoutHub(network);
  const passing = [...verdicts.keys()].filter((node) => verdicts.get(node)?.length === 0);
  const apart = rules?.separation && new ApartVerdicts(problem, network, verdicts, passing);
  const safe = apart?.anchors ?? passing;
  const served = findServed(network, safe);
  const weakPoints = findWeakPoints(problem, network, new Set(verdicts.keys()));
  const toSafety = rules?.maxSpur && dijkstra(graph, safe, rules.length).distance;
  // Where no site can be protected, none is served. With no design rules a required root is served only by a ring through it.
  if (network.unprotectable || (!rules && verdicts.size === 1)) served.clear();

  // Where no spur is at fault, what stops a site is its drop, a rule at the point where it joins, or a single failure.
  const nearestObjections = (site: number): Objection[] => {
    const [joint, longDrop] = [endOfDrop(problem, site), problem.longDrops?.get(site)];
    if (verdicts.has(joint)) {
      if (longDrop) return [{ cause: "max-drop", least: roundLength(longDrop) }];
      apart?.judge(joint);
    }
    const [objections = [], weakPoint] = [verdicts.get(joint), weakPoints.get(site)];
    if (objections.length > 0) return objections;
    return [weakPoint ? (problem.longLeadIn ?? weakPoint) : NO_ROUTE];
  };

  const obstacles = new Map<string, Obstacle>();
  for (const objection of new Set([NO_ROUTE, ...weakPoints.values()])) {
    obstacles.set(JSON.stringify(objection), { ...objection, sites: [] });
  }
  problem.nodeKeys.forEach((key, node) => {
    if (!isSite(network, node) || served.has(node) || problem.leadIns?.has(node)) return;
    const objections = [...(mildestObjections(network, verdicts, node, apart) ?? nearestObjections(node))];
    // Where spurs are only as needed, a longer one is no way round a ring limit.
    const isBarred = problem.settings?.maxSpur === "needed" && objections.some(({ cause }) => cause === "max-ring");
    if (toSafety && toSafety[node] < Infinity && !isBarred && !withinLimit(toSafety[node], rules.maxSpur?.[node] ?? -1))
      objections.push({ cause: "max-spur", least: roundLength(toSafety[node]) });
    for (const objection of objections) {
      const name = JSON.stringify(objection);
      if (!obstacles.get(name)?.sites.push(key)) obstacles.set(name, { ...objection, sites: [key] });
    }
  });
  return [...obstacles.values()]
    .filter(({ sites }) => sites.length > 0)
    .sort((a, b) => b.sites.length - a.sites.length || (a.least ?? 0) - (b.least ?? 0));
}

/** The instance with the same numbers, in which all edges but `edges` are self-loops and so are ignored. */
function withOnly(instance: Instance, edges: ArrayLike<number>): Instance {
  const { nodeCount, source, target, cost } = instance.graph;
  const targets = source.slice();
  for (let i = 0; i < edges.length; i++) targets[edges[i]] = target[edges[i]];
  return { ...instance, graph: buildGraph(nodeCount, source, targets, cost) };
}

/** With no hub, the nodes of the survivable part that serves most have no objections. */
function judgeWithoutHub(network: Instance): Map<number, Objection[]> {
  const { nodes } = mostServingRegion(network, (region) => ({ nodes: [...region] }));
  return new Map(nodes.map((node) => [node, []]));
}

/** Of the nodes with two routes that a site's spur can reach, the objections to the one that is nearest to passing. */
function mildestObjections(
  { graph, rules }: Instance,
  verdicts: Map<number, Objection[]>,
  site: number,
  apart: ApartVerdicts | undefined,
): Objection[] | undefined {
  const reached = nodesByDistance(graph, site, rules?.length, longestWithin(rules?.maxSpur?.[site] ?? -1));
  const nodes = Array.from(reached, ([node]) => node).filter(
    (node) => verdicts.has(node) && !rules?.separation?.seams.has(node),
  );
  const against = (node: number): Objection[] => verdicts.get(node) ?? [];
  const fixed = (node: number): number => against(node).filter(({ least }) => least === undefined).length;
  const excess = (node: number): number => against(node).reduce((sum, { least = 0 }) => sum + least, 0);
  const mildest = (among: number[]): number =>
    among.reduce(
      (best, node) => ((fixed(node) - fixed(best) || excess(node) - excess(best)) < 0 ? node : best),
      among[0],
    );
  if (nodes.length === 0) return undefined;
  // Judging the separation is slow, and can only add objections. So only the mildest node is judged, and then whichever
  // is the mildest after that, until one stays so.
  const judged: number[] = [];
  while (apart && judged.length < MOST_JUDGED && !judged.includes(mildest(nodes))) {
    judged.push(mildest(nodes));
    apart.judge(judged[judged.length - 1]);
  }
  const objections = against(mildest(apart ? judged : nodes));
  return objections.length > 0 ? objections : undefined;
}

/** For each node that is joined to the survivable part `inside` but is not in it, the failure that cuts it off. */
function findWeakPoints(problem: Problem, network: Instance, inside: Set<number>): Map<number, Objection> {
  const { nodeKeys, edgeKeys, hubs } = problem;
  const { firstArc, arcHead, arcEdge } = network.graph;
  const bridges = new Set(decompose(network.graph).blocks.flatMap((block) => (block.length === 1 ? [block[0]] : [])));
  const weakPoint = (node: number, arc: number): Objection => {
    const edge = arcEdge[arc];
    if (edge >= edgeKeys.length) return { cause: "dual-homing", node: nodeKeys[arcHead[arc]] };
    if (!bridges.has(edge)) return { cause: hubs?.includes(node) ? "dual-homing" : "cut-vertex", node: nodeKeys[node] };
    const [source, target] = [problem.graph.source[edge], problem.graph.target[edge]].map((end) => nodeKeys[end]);
    return { cause: "bridge", edge: { key: edgeKeys[edge], source, target } };
  };

  // With no survivable part to look out from, the first site stands in for one.
  const first = nodeKeys.findIndex((_, node) => isSite(network, node) && firstArc[node + 1] > firstArc[node]);
  const origins = inside.size > 0 || first < 0 ? inside : new Set([first]);
  const behind = new Map<number, Objection>();
  for (const node of origins) {
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (!origins.has(arcHead[arc])) behind.set(arcHead[arc], weakPoint(node, arc));
    }
  }
  // A map visits the entries that are added while it is read, so this is a breadth-first search.
  for (const [node, objection] of behind) {
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (!origins.has(arcHead[arc]) && !behind.has(arcHead[arc])) behind.set(arcHead[arc], objection);
    }
  }
  const [nearest] = behind.values();
  if (nearest && origins.size === 1) behind.set([...origins][0], nearest);
  return behind;
}
