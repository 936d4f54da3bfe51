import { Tracker } from "@biconnect/graph/kernel";
import { searchAlgorithm } from "../src/kernel.js";

/** Runs the search, and returns the run with every set of edges that was offered to it. */
export async function solve(instance, limits, prepare = () => {}) {
  const run = new Tracker(instance, limits);
  const offers = [];
  const offer = run.offer.bind(run);
  prepare(run);
  run.offer = (edges) => {
    offers.push(Array.from(edges));
    return offer(edges);
  };
  await searchAlgorithm.solve(instance, run);
  return { run, offers };
}
