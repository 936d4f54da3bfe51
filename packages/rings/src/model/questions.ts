import {
  dijkstra,
  endOfWalk,
  type Instance,
  judgeDesign,
  type Problem,
  type Rules,
  total,
  treePath,
} from "@biconnect/graph/kernel";
import { type RingLayout, toLayout } from "./layout.js";
import type { EdgeAmounts } from "./ring-graph.js";
import { createGuard } from "./ring-guard.js";
import type { RingDemand, RingQuestion } from "./ring-model.js";

/** The prices and lengths of an instance in which cable has a price. */
export function amountsOf({ graph, rules }: Instance): EdgeAmounts {
  const { cable, length } = rules as Required<Rules>;
  return { trench: graph.cost, cable, length };
}

/**
 * Gives a test of whether a site is *pinned*: every answer serves it, given that none serves more weight than
 * `available`.
 */
export function pinnedTest({ objective, required, weight }: Instance, available: number): (site: number) => boolean {
  const surplus = objective.kind === "quota" ? available * (1 + 1e-12) - objective.quota : Infinity;
  return (site) => required[site] === 1 || weight[site] > surplus;
}

/** The question of trenches and rings together. Its demands are the sites that all of `useful` would serve. */
export function designQuestion(problem: Problem, useful: readonly number[]): RingQuestion {
  const { instance } = problem;
  const { rings, spurs } = layoutOfEdges(problem, useful);
  const ringOf = new Map(rings.flatMap(({ edges, sites }) => sites.map((site) => [site, edges])));
  const isPinned = pinnedTest(instance, total(instance.weight, [...spurs.keys()]));
  const demands = Array.from(spurs, ([site, spur]) => ({
    site,
    weight: instance.weight[site],
    isPinned: isPinned(site),
    start: site,
    spur,
    spurLimit: instance.rules?.maxSpur?.[site] ?? -1,
    ring: ringOf.get(site),
  }));
  return withJoints({ instance, amounts: amountsOf(instance), demands, guard: createGuard(instance, true) });
}

/** The question of the least cable for the rings of `layout`, with its trenches dug and its spurs settled. */
export function scheduleQuestion(
  problem: Problem,
  { rings, spurs }: RingLayout,
  guard: RingQuestion["guard"],
): RingQuestion {
  const { instance, lengths } = problem;
  const { graph, rules, weight } = instance;
  const length = rules?.length ?? lengths ?? graph.cost;
  const demands = rings.flatMap(({ edges: ring, sites }) =>
    sites.map((site): RingDemand => {
      const start = endOfWalk(graph, site, spurs.get(site) ?? []);
      return { site, weight: weight[site], isPinned: true, start, spur: [], spurLimit: -1, ring };
    }),
  );
  const amounts = { trench: new Float64Array(graph.edgeCount), cable: rules?.cable ?? length, length };
  return withJoints({ instance, amounts, demands, guard });
}

/** A first layout for a valid network. */
export function layoutOfEdges(problem: Problem, edges: ArrayLike<number>): RingLayout {
  const { graph, root, rules } = problem.instance;
  const { rings, spurs } = toLayout(problem, judgeDesign(problem, edges).structure);
  if (!problem.leadIns || !rules) return { rings, spurs };
  const built = new Float64Array(graph.edgeCount).fill(Infinity);
  for (const edge of Array.from(edges)) built[edge] = rules.length[edge];
  const tree = dijkstra(graph, [root], built);
  const leadIns = Array.from(problem.leadIns.keys(), (hub) => [hub, treePath(graph, tree, hub).reverse()] as const);
  return { rings, spurs: new Map([...spurs, ...leadIns]) };
}

function withJoints(question: Omit<RingQuestion, "isJoint">): RingQuestion {
  const { graph } = question.instance;
  const isJoint = new Uint8Array(graph.nodeCount);
  for (const { start, spur } of question.demands) isJoint[start] = isJoint[endOfWalk(graph, start, spur)] = 1;
  return { ...question, isJoint };
}
