import type { Algorithm, Instance, Run } from "@biconnect/graph/kernel";
import { DirectedBound } from "./directed/directed-bound.js";
import { boundLifter, emptyScore } from "./lift-bound.js";
import { ascendInPasses } from "./moats/passes.js";
import { mostChosenSites } from "./moats/site-ranking.js";
import { pairBound } from "./pair-bound.js";
import { spendAndPause } from "./pausing.js";
import { quickBound } from "./quick-bound.js";
import { relaxRules } from "./relax-rules.js";
import { scaleInstance, scaleViablePart } from "./scaled-instance.js";

/** What the caller of the bound can take from it besides bounds. */
export interface BoundOptions {
  /**
   * Awaited after each pass, with the nodes of the sites that a good network is likely to serve, the likeliest first.
   * Under no design rules, `edges` are likely to hold most of such a network.
   */
  onSites?(sites: number[], edges: number[]): void | Promise<void>;
  /** Where the best network is a tree, called after each ascent with edges that are likely to hold a good one. */
  onEdges?(edges: number[]): void | Promise<void>;
}

const MOST_DIRECTED_WORK = 1e9;

/** The same as `combinatorialBound`, but it also tells the caller which sites and edges it favours. */
export function createBound({ onSites, onEdges }: BoundOptions = {}): Algorithm {
  return {
    name: "bound",
    rules: ["hubs", "dualHoming", "maxRing", "maxSpur", "risk", "ringCapacity", "separation"],
    async solve(instance: Instance, run: Run): Promise<void> {
      if (instance.rules?.maxSpur) await proveByDirectedAscent(instance, run, onEdges);
      if (!run.stopped) await proveByMoats(instance, run, onSites);
    },
  };
}

/**
 * Proves lower bounds by dual ascent, with no linear program and in memory linear in the graph. It finds no network.
 * With every node required it approaches Held and Karp's bound.
 */
export const combinatorialBound: Algorithm = createBound();

async function proveByDirectedAscent(instance: Instance, run: Run, onEdges: BoundOptions["onEdges"]): Promise<void> {
  const scaled = scaleInstance(instance, 0, run.best?.score);
  if (!scaled) return;
  const lift = boundLifter(instance, scaled);
  const rounds = new DirectedBound(scaled, run.best?.edges.length ? run.best.score : quickBound(instance));
  while (!rounds.isDone && !run.stopped && rounds.work < MOST_DIRECTED_WORK) {
    await rounds.runRound(run, run.best?.score);
    run.proveBound(lift(rounds.bound));
    if (rounds.tight) await onEdges?.(rounds.tight);
  }
}

async function proveByMoats(instance: Instance, run: Run, onSites: BoundOptions["onSites"]): Promise<void> {
  const scaled = scaleViablePart(relaxRules(instance), run.best?.score);
  if (!scaled) return run.proveBound(emptyScore(instance));
  const lift = boundLifter(instance, scaled);
  const edgeCount = scaled.length.length;
  if (await spendAndPause(run, 40 * edgeCount)) return;
  run.proveBound(lift(pairBound(scaled)));
  if (await spendAndPause(run, scaled.forced.includes(1) ? 60 * edgeCount : 0)) return;
  for await (const { choices, edges } of ascendInPasses(scaled, run, (bound) => run.proveBound(lift(bound)))) {
    const inWhole = edges.map((edge) => scaled.edges?.[edge] ?? edge).filter((edge) => edge < instance.graph.edgeCount);
    await onSites?.(mostChosenSites(scaled, choices), inWhole);
  }
}
