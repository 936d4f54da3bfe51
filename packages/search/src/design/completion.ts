/**
 * Builds a network under the design rules, or repairs one, by serving one site after another. Pinned sites come first,
 * in random order, and then the sites nearest to the network. Any site of the coverage can be served, so a quota that
 * can be met always is.
 */
import { total } from "@biconnect/graph/kernel";
import { Scoring } from "../driver/scoring.js";
import type { WorkCounter } from "../driver/work-counter.js";
import type { Insertion } from "./insertion.js";
import { Pruning } from "./pruning.js";
import type { ServedNetwork } from "./served-network.js";

/** Serves sites until the network has the weight `wanted`, or the next would break the budget. */
export function* serveSites(
  served: ServedNetwork,
  insertion: Insertion,
  counter: WorkCounter,
  { wanted, disorder }: { readonly wanted: number; readonly disorder: number },
): Generator<void> {
  const { network, coverage, isServed } = served;
  const { objective, root, weight } = served.design.instance;
  const { random } = counter;
  insertion.routes.noise.redraw(0.5 * disorder, random);
  const order = coverage.sites.map((site) => ({ site, key: random() })).sort((a, b) => a.key - b.key);
  for (const { site } of order) {
    if (!network.searchGraph.pinned[site] || isServed[site]) continue;
    insertion.serve(site);
    yield;
  }
  const servedSites = (): number[] => coverage.sites.filter((site) => isServed[site]);
  for (let left = order.length; left > 0 && total(weight, servedSites()) < wanted; left--) {
    const first = root < 0 || random() < 2 * disorder ? order[0].site : root;
    const site = insertion.findUnserved(network.size > 0 ? network.nodes[0] : first, 0, 1 - 0.6 * disorder);
    network.commit();
    insertion.serve(site < 0 ? (order.find(({ site }) => !isServed[site]) ?? order[0]).site : site);
    if (objective.kind === "budget" && network.cost > objective.budget) {
      network.rollBack();
      served.update();
      return;
    }
    yield;
  }
}

/** Removes every segment that the objective can do without, dearest first. */
export function* pruneAll(served: ServedNetwork): Generator<void> {
  const scoring = new Scoring(served.design.instance.objective);
  const pruning = new Pruning(served, (all, weight, cost) => scoring.allowsLoss(all, weight, cost));
  const { cost } = served.segments.graph;
  for (const segment of pruning.findCandidates(() => true, Infinity).sort((a, b) => cost[b] - cost[a])) {
    pruning.tryRemove(segment);
    yield;
  }
}
