import type { Instance } from "@biconnect/graph/kernel";
import { gapBetween } from "./apart.js";

/** The totals of the best list of rings. */
export interface BestRings {
  readonly score: number;
  readonly cost: number;
  readonly weight: number;
}

/** A walk that repeats no edge. */
interface Trail {
  readonly nodes: number[];
  readonly edges: number[];
}

/** Sums of the same amounts in another order may differ by this factor. */
const ROUNDING = 1 + 1e-12;

/**
 * The best answer to a small instance in which cable has a price, from the definitions. It tries every way of leaving
 * out each site, or of giving it a spur and a ring, new or shared. It knows nothing of risk groups.
 * Undefined if there is no answer.
 */
export function bruteForceRings(instance: Instance): BestRings | undefined {
  const { graph, root, weight, required, objective, rules } = instance;
  if (instance.unprotectable) return undefined;
  const sum = (values: ArrayLike<number> | undefined, at: number[]): number =>
    at.reduce((all, i) => all + (values?.[i] ?? 0), 0);
  const sites = [...weight.keys()].filter((node) => node !== root && (weight[node] > 0 || required[node] === 1));
  const rings = listTrails(instance, root, instance.connectivity === "vertex").filter(
    ({ nodes, edges }) =>
      edges[0] < edges[edges.length - 1] &&
      nodes.at(-1) === root &&
      sum(rules?.length, edges) <= (rules?.maxRing ?? Infinity) * ROUNDING,
  );
  const spursOf = (site: number): Trail[] =>
    listTrails(instance, site, true).filter(
      ({ nodes, edges }) =>
        edges.length === 0 ||
        (nodes.at(-1) !== site && sum(rules?.length, edges) <= (rules?.maxSpur?.[site] ?? -1) * ROUNDING),
    );
  const spurs = sites.map(spursOf);
  const serves = ({ nodes, edges }: Trail, joint: number): boolean => {
    const at = nodes.indexOf(joint);
    if (at <= 0 || rules?.blocked?.[joint]) return false;
    const [first, second] = [edges.slice(0, at).reverse(), edges.slice(at)].map((side) => ({
      edges: side,
      start: joint,
      end: root,
    }));
    return !rules?.separation || gapBetween(rules.separation, first, second) >= rules.separation.distance;
  };
  const costOf = (laid: Trail[], hung: Trail[]): number =>
    [...new Set([...laid, ...hung].flatMap(({ edges }) => edges))].reduce((all, edge) => {
      const cables = Math.max(1, laid.filter(({ edges }) => edges.includes(edge)).length);
      return all + graph.cost[edge] + cables * (rules?.cable?.[edge] ?? 0);
    }, 0);

  let best: BestRings | undefined;
  const choose = (index: number, laid: Trail[], loads: number[], hung: Trail[], served: number[]): void => {
    const cost = costOf(laid, hung);
    const lost = sum(
      weight,
      sites.slice(0, index).filter((other) => !served.includes(other)),
    );
    // Serving the rest of the sites costs nothing at best.
    const gained = sum(weight, [...served, ...sites.slice(index)]);
    const score = { quota: cost, prize: cost + lost, budget: 0 - gained }[objective.kind];
    if (objective.kind === "quota" && gained * ROUNDING < objective.quota) return;
    if (objective.kind === "budget" && cost > objective.budget * ROUNDING) return;
    if (best && (score - best.score || cost - best.cost) >= 0) return;
    if (index === sites.length) {
      best = { score, cost, weight: gained };
      return;
    }
    const site = sites[index];
    for (const spur of spurs[index]) {
      const joint = spur.nodes[spur.edges.length];
      const goOn = (all: Trail[], weights: number[]): void =>
        choose(index + 1, all, weights, [...hung, spur], [...served, site]);
      if (joint === root) goOn(laid, loads);
      laid.forEach((ring, at) => {
        const load = loads[at] + weight[site];
        if (serves(ring, joint) && load <= (rules?.ringCapacity ?? Infinity) * ROUNDING)
          goOn(laid, loads.with(at, load));
      });
      for (const ring of rings) if (serves(ring, joint)) goOn([...laid, ring], [...loads, weight[site]]);
    }
    if (!required[site]) choose(index + 1, laid, loads, hung, served);
  };
  choose(0, [], [], [], []);
  return best;
}

/** Every trail from `start` that does not go on from the root. If `isSimple`, only its end may repeat a node, its start. */
function listTrails({ graph, root }: Instance, start: number, isSimple: boolean): Trail[] {
  const trails: Trail[] = [{ nodes: [start], edges: [] }];
  for (const { nodes, edges } of trails) {
    const node = nodes[edges.length];
    if (edges.length > 0 && (node === root || (isSimple && node === start))) continue;
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      if (edges.includes(edge) || (graph.source[edge] === node) === (graph.target[edge] === node)) continue;
      const next = graph.source[edge] + graph.target[edge] - node;
      if (!isSimple || next === start || !nodes.includes(next))
        trails.push({ nodes: [...nodes, next], edges: [...edges, edge] });
    }
  }
  return trails;
}
