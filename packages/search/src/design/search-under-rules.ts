/**
 * The search for a problem with a ring limit, spurs or risk groups. Two searches take turns: the plain search on a
 * projection of the problem, in which every site has its shortest spur, and a slower one that can reach any network.
 * The plain search gets most of the work for as long as its networks are about as good as any.
 */
import { checkNetwork, type Instance, type Network, type Run, relativeGap, Tracker } from "@biconnect/graph/kernel";
import { AnnealingSearch } from "../driver/annealing-search.js";
import { RegionScheduler, type Regions } from "../driver/region-scheduler.js";
import { type Candidate, Scoring } from "../driver/scoring.js";
import { type Steps, WorkCounter } from "../driver/work-counter.js";
import { searchPlain } from "../plain/plain-search.js";
import { type Coverage, findCoverage, findProtectable, hasSpurChoice } from "./coverage.js";
import { createDesign, type Design } from "./design.js";
import { projectOntoPlain } from "./plain-projection.js";
import { RuinRecreate } from "./ruin-recreate.js";
import { isTreeProblem, TreeMoves } from "./tree-moves.js";

/** The plain search does this many times the work of the other while it leads, and the inverse while it does not. */
const LEADER_SHARE = 6;
/** The plain search leads while its network is within this fraction of the best score. */
const LEADING_GAP = 0.02;

/**
 * Where no site has a choice of spurs, the projection is nearly the problem itself. The other search, each of whose
 * moves looks at the whole graph, then first forgoes this much work for each site and edge.
 */
const HEAD_START = 10;

/** On a graph of up to this many edges, the moves of both searches cost about the same. */
const SMALL_GRAPH = 500;
/** The plain search leads for this much work even with no network. */
const FIRST_NETWORK_WORK = { perEdge: 2000, perSite: 1e5 };

type RuleSearch = AnnealingSearch<Candidate>;

/** Searches until much work has brought no gain. */
export function* searchUnderRules(instance: Instance, run: Run): Steps {
  const design = createDesign(instance);
  const counter = new WorkCounter(run);
  const protectable = findProtectable(design);
  counter.spend(60 * instance.graph.edgeCount);
  for (const [index, nodes] of protectable.entries()) {
    const coverage = findCoverage(design, nodes, counter);
    if (counter.spend(0)) yield;
    if (!coverage) continue;
    const regions = listRegions(design, coverage, protectable.slice(index), run, counter);
    const scheduler = new RegionScheduler(regions, run, new Scoring(instance.objective), counter);
    yield* isTreeProblem(design) ? scheduler.search() : searchBoth(design, coverage, scheduler, run, counter);
    return;
  }
}

/** One region for each set of nodes that can be protected together. The first has the coverage `first`. */
function listRegions(
  design: Design,
  first: Coverage,
  protectable: ArrayLike<number>[],
  run: Run,
  counter: WorkCounter,
): Regions<RuleSearch> {
  const { graph, objective } = design.instance;
  return {
    count: protectable.length,
    idleLimit: 3e6 * 1.6 ** Math.max(graph.edgeCount - graph.nodeCount, design.sites.length / 2),
    create(index) {
      const coverage = index === 0 ? first : findCoverage(design, protectable[index], counter);
      const Moves = isTreeProblem(design) ? TreeMoves : RuinRecreate;
      return coverage && new AnnealingSearch(new Moves(design, coverage, counter), new Scoring(objective), counter);
    },
    takeIn: (search, network) => search.takeIn({ ...network, edges: [...network.edges] }),
    offer: ({ best }) => run.offer((best as Candidate).edges),
  };
}

/** What the other search gets while the plain one leads: this `share` of the plain one's work, less a `headStart`. */
function termsOfLead(design: Design, coverage: Coverage): { headStart: number; share: number } {
  const { edgeCount } = design.instance.graph;
  // Only the other search can gain from a choice of spurs.
  if (hasSpurChoice(design, coverage)) return { headStart: 0, share: edgeCount <= SMALL_GRAPH ? LEADER_SHARE : 1 };
  return { headStart: HEAD_START * design.sites.length * edgeCount, share: 1 / LEADER_SHARE };
}

/** Runs the plain search on the projection, and whenever that pauses gives the search under rules its share. */
function* searchBoth(
  design: Design,
  coverage: Coverage,
  scheduler: RegionScheduler<RuleSearch>,
  run: Run,
  counter: WorkCounter,
): Steps {
  const { instance, lift, project } = projectOntoPlain(design, coverage);
  // Each network is verified under all the rules once it is lifted, so this tracker does without them.
  const tracker = new Tracker({ ...instance, rules: undefined });
  let projected: Network | undefined;
  let valid: Network | undefined;
  const { headStart, share } = termsOfLead(design, coverage);
  let owed = -headStart;
  const isLeading = (): boolean => {
    if (!tracker.best)
      return (
        tracker.work <
        FIRST_NETWORK_WORK.perEdge * instance.graph.edgeCount + FIRST_NETWORK_WORK.perSite * design.sites.length
      );
    return !!valid && !!run.best && relativeGap(valid.score, run.best.score) <= LEADING_GAP;
  };
  const offer = (edges: ArrayLike<number>): boolean => {
    if (!tracker.offer(edges)) return false;
    const { network, faults } = checkNetwork(design.instance, lift(edges));
    run.spend(60 * edges.length + 4 * instance.graph.nodeCount);
    valid = faults.length === 0 ? network : undefined;
    const isKept = valid !== undefined && run.offer(valid.edges);
    if (isKept) projected = run.best;
    scheduler.suggest(isKept ? (run.best as Network) : network);
    return true;
  };
  // A network to start from would otherwise be far ahead of the plain search, which would then never lead.
  if (run.best) offer(project(run.best.edges));
  const plain = searchPlain(instance, {
    seed: run.seed,
    get best(): Network | undefined {
      return tracker.best;
    },
    offer,
    spend(work: number): boolean {
      tracker.work += work;
      owed += work * (isLeading() ? share : LEADER_SHARE);
      return run.spend(work);
    },
  });
  const own = scheduler.search();
  try {
    for (const _ of plain) {
      yield;
      while (owed > 0 && (tracker.best || !isLeading())) {
        const { work } = counter;
        if (own.next().done) break;
        owed -= counter.work - work;
        yield;
      }
      if (run.best && run.best !== projected && isLeading()) tracker.offer(project(run.best.edges));
      projected = run.best;
    }
    yield* own;
  } finally {
    own.return();
  }
}
