// The problem is to find a simple cycle through two terminals or more that is no denser than the graph. This is the ear
// improvement of Chekuri and Korula, Theorem 3.3 and §3.1, whose number of steps is not polynomial. The graph must be
// 2-connected and have two terminals or more.

import { DisjointPaths } from "@biconnect/flow/kernel";
import { type CompactGraph, total } from "@biconnect/graph/kernel";
import { terminalsOf, type WeightedPart } from "./blocks.js";
import { type Cycle, cycleAlong, cycleOfPair, densityOf, joinPair, lessDense, placesOn } from "./cycle.js";
import { EarCandidates } from "./ear-candidates.js";
import { type Earring, earringsOf } from "./earrings.js";
import { closeEar, type Ear, earBetween } from "./lemma-3-1.js";
import { type Contraction, contractCycle } from "./lemma-3-2.js";

/** The choices that the proof of Theorem 3.3 leaves open. */
export interface EarChoices {
  /** Any non-trivial cycle of a 2-connected graph. */
  start(graph: CompactGraph, weight: Float64Array): Cycle;
  /** A non-trivial cycle that is no denser than `cycle`. */
  refine(graph: CompactGraph, weight: Float64Array, cycle: Cycle): Cycle;
  /** How many earrings, the least dense first, give an ear at each step. The proof needs one. */
  readonly earringsPerStep: number;
}

/** The method as the paper has it: an arbitrary first cycle, and one ear at a time. */
export const plainChoices: EarChoices = {
  start(graph, weight) {
    // Terminals far apart in the numbering tend to split the graph, which keeps the nesting shallow.
    const terminals = terminalsOf(weight);
    const third = Math.floor(terminals.length / 3);
    const [a, b] = [terminals[third], terminals[Math.max(2 * third, 1)]];
    return cycleOfPair(graph, weight, new DisjointPaths(graph, "vertex").between(a, b, 2));
  },
  refine: (_graph, _weight, cycle) => cycle,
  earringsPerStep: 1,
};

/** Densities closer than this ratio differ by rounding alone. */
const ROUNDING = 1 + 16 * Number.EPSILON;

/** One level of the recursion. It yields a smaller graph, and is resumed with that graph's cycle. */
type Level<T> = Generator<WeightedPart, T, Cycle>;

/**
 * Each step costs the size of the graph that it works on. The result is undefined once those sizes pass `budget`, or
 * when rounding error hides all progress.
 */
export function improveByEars(
  graph: CompactGraph,
  weight: Float64Array,
  choices: EarChoices,
  budget: number,
): Cycle | undefined {
  let spent = 0;

  function* solve(graph: CompactGraph, weight: Float64Array): Level<Cycle | undefined> {
    const average = densityOf(total(graph.cost), total(weight));
    let cycle = choices.refine(graph, weight, choices.start(graph, weight));
    for (let stalls = 0; cycle.density > average * ROUNDING; ) {
      spent += graph.edgeCount;
      if (spent > budget || stalls > graph.edgeCount) return undefined;
      const next = yield* improveOnce(graph, weight, cycle, choices.earringsPerStep);
      if (!next) return undefined;
      if (next.density >= cycle.density) stalls++;
      cycle = choices.refine(graph, weight, next);
    }
    return cycle;
  }

  const levels = [solve(graph, weight)];
  let step = levels[0].next();
  for (;;) {
    if (step.done) {
      levels.pop();
      if (step.value === undefined || levels.length === 0) return step.value;
      step = levels[levels.length - 1].next(step.value);
    } else {
      levels.push(solve(step.value.graph, step.value.weight));
      step = levels[levels.length - 1].next();
    }
  }
}

/**
 * A cycle less dense than `cycle`, which is denser than the graph. By averaging, some earring is less dense than both.
 */
function* improveOnce(
  graph: CompactGraph,
  weight: Float64Array,
  cycle: Cycle,
  earringsPerStep: number,
): Level<Cycle | undefined> {
  const place = placesOn(graph, cycle);
  const claspOf = (edge: number): number => Math.max(place[graph.source[edge]], place[graph.target[edge]]);
  const density = (earring: Earring): number => densityOf(earring.cost, earring.weight);
  const earrings = earringsOf(graph, weight, place)
    .filter((earring) => density(earring) < cycle.density)
    .sort((a, b) => density(a) - density(b));
  const paths = new DisjointPaths(graph, "vertex");
  const candidates = new EarCandidates(graph, weight, cycle);
  const ears: Ear[] = [];
  let best: Cycle | undefined;
  for (const earring of earrings.slice(0, earringsPerStep)) {
    const clasps = earring.edges.flatMap((edge) => cycle.nodes[claspOf(edge)] ?? []);
    const edges =
      earring.terminals.length === 1
        ? joinPair(paths.toSet(earring.terminals[0], clasps, 2))
        : yield* walkThrough(contractCycle(graph, weight, place, earring));
    const [start, end] = [claspOf(edges[0]), claspOf(edges[edges.length - 1])];
    if (start === end) {
      // What misses the old cycle, or meets it at one node only, is no ear but a cycle already.
      best = lessDense(best, cycleAlong(graph, weight, edges));
      continue;
    }
    const ear = earBetween(start, end, edges);
    // Each inner node is the end of two edges.
    const ends = edges.flatMap((edge) => [graph.source[edge], graph.target[edge]]).filter((node) => place[node] < 0);
    candidates.add(ears.push(ear) - 1, ear.from, ear.to, total(graph.cost, edges), total(weight, ends) / 2);
    best ??= closeEar(graph, weight, cycle, ear);
  }
  return lessDense(
    best,
    candidates.best((index) => ears[index]),
  );
}

/** The edges of a good cycle in a contracted earring, starting from the hub if it passes there. */
function* walkThrough(contraction: Contraction): Level<number[]> {
  const { nodes, edges } = yield contraction;
  const atHub = Math.max(nodes.indexOf(contraction.hub), 0);
  return [...edges.slice(atHub), ...edges.slice(0, atHub)].map((edge) => contraction.edges[edge]);
}
