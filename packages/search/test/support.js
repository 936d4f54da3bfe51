import { buildGraph, createRandom, Tracker } from "@biconnect/graph/kernel";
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

/** A square grid with random whole costs from 1 to 100. */
export function grid(side, seed) {
  const random = createRandom(seed);
  const source = [];
  const target = [];
  for (let node = 0; node < side * side; node++) {
    for (const next of [(node + 1) % side > 0 ? node + 1 : Infinity, node + side]) {
      if (next >= side * side) continue;
      source.push(node);
      target.push(next);
    }
  }
  return buildGraph(
    side * side,
    source,
    target,
    source.map(() => 1 + Math.floor(100 * random())),
  );
}

/** An unrooted problem in which every node has weight 1. */
export function instanceOn(graph, objective) {
  const weight = new Float64Array(graph.nodeCount).fill(1);
  return { graph, weight, required: new Uint8Array(graph.nodeCount), root: -1, connectivity: "vertex", objective };
}
