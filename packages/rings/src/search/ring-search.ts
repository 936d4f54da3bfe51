import type { Network } from "@biconnect/graph/kernel";
import {
  AnnealingSearch,
  RegionScheduler,
  type Regions,
  Scoring,
  type Steps,
  WorkCounter,
} from "@biconnect/search/kernel";
import { edgesOf, type RingLayout } from "../model/layout.js";
import { designQuestion, layoutOfEdges } from "../model/questions.js";
import { createGuard } from "../model/ring-guard.js";
import type { RingNetwork, RingTracker } from "../model/ring-tracker.js";
import { type RingCandidate, RingNeighbourhood } from "./ring-neighbourhood.js";
import { ScheduleSearch } from "./schedule.js";

/** The rings of suggested trenches are annealed with up to this many moves for each site before the trenches may change. */
const SCHEDULE_LENGTH = 8;

/**
 * The search for trenches and rings together, on the edges `useful`. It can be given trenches to start from: a network
 * that would be valid if cable were free.
 */
export function createRingSearch(
  run: RingTracker,
  useful: readonly number[],
): RegionScheduler<AnnealingSearch<RingCandidate>> {
  const { problem } = run;
  const { graph, objective, rules } = problem.instance;
  const counter = new WorkCounter(run);
  const scoring = new Scoring(objective);
  const question = designQuestion(problem, useful);
  const guard = rules?.risk ? createGuard(problem.instance, false) : question.guard;
  counter.spend(100 * useful.length);

  function* schedule({ edges }: Network): Steps<RingLayout> {
    const rings = new ScheduleSearch(problem, edges, layoutOfEdges(problem, edges), guard, counter);
    counter.spend(200 * edges.length);
    try {
      yield* rings.improve(SCHEDULE_LENGTH);
    } finally {
      // A risk group may need links that no ring uses.
      if (!run.offerRings(rings.layout) && rules?.risk) run.offerRings(rings.layout, edges);
    }
    return rings.layout;
  }

  const regions: Regions<AnnealingSearch<RingCandidate>> = {
    count: Math.sign(question.demands.length),
    idleLimit: 3e6 * 1.6 ** Math.max(useful.length - graph.nodeCount, question.demands.length),
    create: () => new AnnealingSearch(new RingNeighbourhood(question, useful, counter), scoring, counter),
    *takeIn(search, network: Network & Partial<RingNetwork>) {
      const layout = network.layout ?? (yield* schedule(network));
      yield* search.takeIn({ ...network, edges: edgesOf(layout), layout });
    },
    offer({ best }) {
      const before = run.work;
      const isKept = run.offerRings((best as RingCandidate).layout);
      // The run has counted the verifier's work. The scheduler needs it too, to space the offers.
      counter.work += run.work - before;
      return isKept;
    },
  };
  return new RegionScheduler(regions, run, scoring, counter);
}
