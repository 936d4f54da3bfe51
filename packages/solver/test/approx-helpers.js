import { Tracker } from "@biconnect/graph/kernel";
import { createApprox } from "../src/approx/index.js";
import { buyGreedily } from "../src/approx/theorem-1-1.js";

/** Runs approx by itself, with no reductions and no other bound. */
export async function runApprox({ instance }, steps = {}, limits = {}) {
  const run = new Tracker(instance, limits);
  await createApprox(steps).solve(instance, run);
  return run;
}

/** The edges that the main loop alone ends with: no guess of OPT, and no tidying. */
export async function runMainLoop({ instance }, steps = {}) {
  const task = {
    instance,
    quota: instance.objective.quota,
    steps,
    pace: new Tracker(instance),
    proveBound: () => {},
    note: () => {},
  };
  let last;
  for await (const edges of buyGreedily(task)) last = edges;
  return last;
}

/** A dense-subgraph step that returns the whole graph. */
export const everything = ({ graph }) => [...graph.cost.keys()];

/** A ring of `count` nodes n0, n1 … with edges of cost 1, each joined to the hub r at `spoke`. */
export function wheel(count, spoke) {
  return Array.from({ length: count }, (_, i) => `n${i}-n${(i + 1) % count}:1 r-n${i}:${spoke}`).join(" ");
}
