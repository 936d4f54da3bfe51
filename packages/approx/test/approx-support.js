import { buildGraph, Tracker } from "@biconnect/graph/kernel";
import { createHeuristics } from "../src/heuristics/index.js";
import { createApprox, paper } from "../src/index.js";
import { buyGreedily } from "../src/theorem-1-1.js";

/** Runs approx by itself, with no reductions and no other bound. */
export async function runApprox({ instance }, steps = {}, limits = {}) {
  const run = new Tracker(instance, limits);
  await createApprox(steps).solve(instance, run);
  return run;
}

/** Runs the published algorithm by itself. */
export async function runPaper({ instance }, limits = {}) {
  const run = new Tracker(instance, limits);
  await paper.solve(instance, run);
  return run;
}

/** The edges that the main loop of approx ends with, with no guess of OPT and no tidying. */
export function runMainLoop(problem, steps = {}) {
  return runLoopWith(problem, createHeuristics(problem.instance, steps));
}

/** The edges that the main loop ends with under these heuristics. With none it is the paper's. */
export function runLoopWith({ instance }, heuristics, proveBound = () => {}) {
  const task = {
    instance,
    quota: instance.objective.quota,
    heuristics,
    control: new Tracker(instance),
    proveBound,
    note: () => {},
  };
  return buyGreedily(task);
}

/** A dense-subgraph step that returns the whole graph. */
export const everything = ({ graph }) => [...graph.cost.keys()];

/** A ring of `count` nodes n0, n1 … with edges of cost 1, each joined to the hub r at `spoke`. */
export function wheel(count, spoke) {
  return Array.from({ length: count }, (_, i) => `n${i}-n${(i + 1) % count}:1 r-n${i}:${spoke}`).join(" ");
}

/** Rings of these lengths that meet at the root, with edges of one cost. Built without graphology, to be very long. */
export function rings(lengths, cost, quota) {
  const [sources, targets] = [[], []];
  let nodeCount = 1;
  for (const length of lengths) {
    for (let step = 0; step < length; step++) {
      sources.push(step === 0 ? 0 : nodeCount - 1);
      targets.push(step === length - 1 ? 0 : nodeCount++);
    }
  }
  const instance = {
    graph: buildGraph(nodeCount, sources, targets, new Float64Array(sources.length).fill(cost)),
    weight: new Float64Array(nodeCount).fill(1, 1),
    required: new Uint8Array(nodeCount),
    root: 0,
    connectivity: "vertex",
    objective: { kind: "quota", quota },
  };
  return { instance };
}
