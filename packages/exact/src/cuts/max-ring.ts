/*
 * The cuts of a ring limit L. A protected node t, with variable p_t, has two disjoint routes of total length at most L.
 *
 * - Flow cuts (`flows/flow-cuts.ts`) ask for edges of a least total worth. Their coefficients are rounded here.
 * - Cover cuts: x(C) ≥ p_t for a minimal set C of edges that every short ring through t meets. A flow may average a
 *   long ring with a short one, and these do not.
 */

import { DisjointPaths } from "@biconnect/flow/kernel";
import { pairsFromSource, total } from "@biconnect/graph/kernel";
import { FlowCuts } from "../flows/flow-cuts.js";
import { type Demand, findShortfalls, onePerChain } from "../flows/shortfalls.js";
import { type Constraint, violation } from "../model/constraint.js";
import type { Model } from "../model/model.js";
import { ringLimit } from "../model/short-rings.js";
import type { CutFamily, LpPoint } from "./family.js";

/** A round looks for each kind of cut until it has done this much work on it. */
const WORK_PER_ROUND = 5e5;
const MOST_COVER_EDGES = 60;

/** Undefined if the instance has no ring limit. */
export function maxRingCuts(model: Model): CutFamily | undefined {
  const { rules } = model.instance;
  return rules?.maxRing === undefined ? undefined : new RingCuts(model, rules.length);
}

class RingCuts implements CutFamily {
  readonly #model: Model;
  readonly #length: Float64Array;
  readonly #limit: number;
  readonly #flowCuts: FlowCuts;
  /** The costs, raised a little, since the LP has to build a free edge too. */
  readonly #surcharge: Float64Array;
  readonly #paths: DisjointPaths;
  #work = 0;

  constructor(model: Model, length: Float64Array) {
    const { instance } = model;
    const { cost } = instance.graph;
    const little = (1e-3 * (total(cost) || 1)) / cost.length;
    this.#surcharge = cost.map((value) => value + little);
    this.#model = model;
    this.#length = length;
    this.#limit = ringLimit(instance);
    this.#flowCuts = new FlowCuts(instance, { spend: (work) => this.#spend(work) });
    this.#paths = new DisjointPaths(instance.graph, instance.connectivity);
  }

  #spend(work: number): boolean {
    this.#work += work;
    return this.#model.run.spend(work);
  }

  separate(point: LpPoint, tolerance: number): Constraint[] {
    const { instance, variables, run, coreWeight, global } = this.#model;
    const { graph, root, connectivity } = instance;
    const { values, x } = point;
    const ringsOn = (least: number): Float64Array =>
      pairsFromSource(
        graph,
        root,
        connectivity,
        this.#length.map((value, edge) => (x[edge] > least ? value : Infinity)),
      ).cost;
    const [whole, shortest] = [ringsOn(1 - tolerance), ringsOn(1e-7)];
    run.spend(30 * graph.edgeCount);
    const urgency = ({ node, level }: Demand): number => level * shortest[node] * (coreWeight[node] > 0 ? 2 : 1);
    const closed = [...x.keys()].filter((edge) => global.upper[variables.ofEdge[edge]] === 0);
    const demands = Array.from(variables.ofProtected, (variable, node) => ({
      node,
      isLimited: true,
      closed,
      level: values[variable],
    }))
      .filter(({ node, level }) => node !== root && level > 5 * tolerance)
      .filter(({ node }) => whole[node] > this.#limit && shortest[node] < Infinity)
      .sort((a, b) => urgency(b) - urgency(a));
    const targets = onePerChain(instance, x, demands);
    const tooLong = findShortfalls(instance, x, targets, run).flatMap(({ demand, excess }) =>
      excess > 0 ? demand : [],
    );
    const collect = (some: Demand[], find: (demand: Demand) => Constraint | undefined): Constraint[] => {
      this.#work = 0;
      const cuts = some.flatMap((demand) => (this.#work < WORK_PER_ROUND && find(demand)) || []);
      return cuts.filter((cut) => violation(cut, values) > tolerance);
    };
    return [
      ...collect(tooLong, (demand) => this.#flowCut(point, demand)),
      ...collect(targets, (demand) => this.#coverCut(point, demand, tolerance)),
    ];
  }

  #flowCut({ values, x }: LpPoint, demand: Demand): Constraint | undefined {
    const { variables, builder } = this.#model;
    const { node, level } = demand;
    const built = x.map((amount) => amount / level);
    const cut = this.#flowCuts.find(demand, built, this.#surcharge);
    if (!cut) return undefined;
    // The edges that are built in full can add no more, so the others have to make up what is missing.
    let missing = cut.least;
    const worths = new Map<number, number>();
    for (const [edge, worth] of cut.worth.entries()) {
      const variable = variables.ofEdge[edge];
      if (built[edge] >= 1 - 1e-9 || worth < 1e-9) missing -= worth;
      else worths.set(variable, (worths.get(variable) ?? 0) + worth);
    }
    if (missing <= 0) return undefined;
    const round = chooseRounding(worths, missing, values);
    for (const [variable, worth] of worths) builder.add(variable, Math.ceil(round(worth) * 1024) / 1024);
    return builder.add(variables.ofProtected[node], -1).atLeast(0);
  }

  #coverCut({ x }: LpPoint, demand: Demand, tolerance: number): Constraint | undefined {
    const { instance, variables, builder } = this.#model;
    const { node: target, level } = demand;
    const usable = this.#flowCuts.lengthsFor(demand);
    const length = usable.map((value, edge) => (x[edge] > 1e-7 ? value : Infinity));
    const shortRing = (): number[] | undefined => {
      const ring = this.#paths.between(target, instance.root, 2, length);
      this.#spend(50 + 5 * this.#paths.work);
      return ring && ring.cost <= this.#limit ? ring.paths.flat() : undefined;
    };
    const cost = instance.graph.cost;
    const block = (isCandidate: (edge: number) => boolean, most: number): number[] | undefined => {
      const blocked: number[] = [];
      let sum = 0;
      for (let ring = shortRing(); ring; ring = shortRing()) {
        const edge = ring.filter(isCandidate).reduce((a, b) => ((x[b] - x[a] || cost[a] - cost[b]) < 0 ? b : a));
        sum += x[edge];
        if (sum > most || blocked.push(edge) > MOST_COVER_EDGES) return undefined;
        length[edge] = Infinity;
      }
      return blocked
        .sort((a, b) => x[b] - x[a] || cost[a] - cost[b])
        .filter((edge) => {
          length[edge] = usable[edge];
          if (!shortRing()) return false;
          length[edge] = Infinity;
          return true;
        });
    };
    const used = block(() => true, 2 * level);
    if (!used || used.reduce((sum, edge) => sum + x[edge], 0) > level - tolerance) return undefined;
    for (const edge of x.keys()) if (x[edge] <= 1e-7) length[edge] = usable[edge];
    const unused = block((edge) => x[edge] <= 1e-7, Infinity);
    if (!unused) return undefined;
    for (const variable of new Set([...used, ...unused].map((edge) => variables.ofEdge[edge])))
      builder.add(variable, 1);
    return builder.add(variables.ofProtected[target], -1).atLeast(0);
  }
}

/**
 * For the row "the variables' worths add up to `missing`", a function that turns a worth into a coefficient of a row
 * with the right side 1. Of the mixed-integer roundings (Nemhauser and Wolsey), it is the one that `values` violate most.
 */
function chooseRounding(worths: Map<number, number>, missing: number, values: Float64Array): (worth: number) => number {
  const used = [...worths].filter(([variable]) => values[variable] > 1e-7);
  const roundings = [(worth: number): number => Math.min(1, worth / missing)];
  for (const step of new Set(used.map(([, worth]) => worth))) {
    const ratio = missing / step;
    const rest = ratio - Math.floor(ratio);
    if (step >= missing || (rest < 1e-3 && rest > 0)) continue;
    const rounded = (value: number): number =>
      Math.floor(value) + Math.min(1, (value - Math.floor(value)) / (rest || 1));
    roundings.push((worth) => Math.min(1, rounded(worth / step) / Math.ceil(ratio)));
  }
  const sums = roundings.map((round) => used.reduce((sum, [one, worth]) => sum + round(worth) * values[one], 0));
  return roundings[sums.indexOf(Math.min(...sums))];
}
