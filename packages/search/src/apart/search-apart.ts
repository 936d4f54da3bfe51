/**
 * The search under a separation. The best networks without it fail in a few places only. So the other searches run
 * without it, in rounds. A network that fails is repaired at once, and the edges that came too close get tolls for the
 * next round, which grow until the search finds its own way around them.
 */
import {
  allEdges,
  checkNetwork,
  deriveRun,
  findBlocked,
  type Instance,
  isBetter,
  isSite,
  listStandIns,
  type Network,
  type Run,
  Tracker,
  total,
  verificationWork,
  withData,
  withoutSeparation,
} from "@biconnect/graph/kernel";
import { type Steps, WorkCounter } from "../driver/work-counter.js";
import { ClashTolls } from "./clash-tolls.js";
import { Repair } from "./repair.js";

/** A search for an instance with no separation. */
export type RelaxedSearch = (instance: Instance, run: Run) => Steps;

/**
 * A round ends after this much work for each edge with no better network, or after a share of all the work so far.
 * While the run has no answer it ends sooner, and while the round has no network it goes on longer.
 */
const PATIENCE = { perEdge: 2000, share: 0.03, withNoAnswer: 0.02, withNoNetwork: 20 };
/** A large network improves for ever. So a round also ends after this many times its patience, or half of all work so far. */
const LONGEST_ROUND = 4;
/** Within a round, the search does this many times the work of verifying a network before it offers the next. */
const WORK_BETWEEN_OFFERS = 10;
/** A first toll is this share of what the network costs for each site. */
const FIRST_TOLL = 0.05;
/** When the tolls have made networks as dear as the best, this share of them is forgotten. */
const FORGOTTEN = 0.3;
/** After this many rounds with no better network, for each independent cycle of the graph, the search ends. */
const IDLE_ROUNDS = 10;
/** After this many rounds with no answer, one is made by taking edges from the whole graph. */
const ROUNDS_BEFORE_LAST_RESORT = 3;

/** Searches until much work has brought no gain. */
export function searchApart(instance: Instance, run: Run, search: RelaxedSearch): Steps {
  return new SearchApart(instance, run, search).search();
}

class SearchApart {
  readonly #instance: Instance;
  readonly #relaxed: Instance;
  readonly #run: Run;
  readonly #search: RelaxedSearch;
  readonly #counter: WorkCounter;
  readonly #repair: Repair;
  readonly #tolls: ClashTolls;

  constructor(instance: Instance, run: Run, search: RelaxedSearch) {
    this.#instance = instance;
    this.#relaxed = relax(instance);
    this.#run = run;
    this.#search = search;
    this.#counter = new WorkCounter(run);
    this.#repair = new Repair(instance, this.#relaxed, this.#counter);
    this.#tolls = new ClashTolls(instance.graph.cost, this.#counter);
  }

  *search(): Steps {
    const { graph, objective } = this.#instance;
    const run = this.#run;
    const mostIdle = IDLE_ROUNDS * Math.max(1, graph.edgeCount - graph.nodeCount + 2);
    let known = run.best;
    let start = known?.edges;
    for (let idle = 0; idle < mostIdle; idle++) {
      const found = yield* this.#round(start);
      const hope = found && checkNetwork(this.#relaxed, found.edges).network;
      const isPromising = hope !== undefined && isBetter(hope, run.best);
      if (hope) yield* this.#learnFrom(hope, isPromising);
      if (!isPromising) this.#tolls.relax(FORGOTTEN);
      start = isPromising ? hope.edges : run.best?.edges;
      if (!run.best && idle === ROUNDS_BEFORE_LAST_RESORT && objective.kind !== "budget") {
        const all = allEdges(this.#instance);
        this.#offer({ edges: yield* this.#repair.prune(all, new Set(all)) });
      }
      if (run.best !== known) [known, idle] = [run.best, 0];
      this.#counter.spend(graph.edgeCount);
      yield;
    }
  }

  /** The best network of a search from `start` with no separation, under the tolls that `start` causes. */
  *#round(start: Int32Array | undefined): Steps<Network | undefined> {
    const { graph } = this.#instance;
    const counter = this.#counter;
    const tolled = { ...this.#relaxed, graph: { ...graph, cost: this.#tolls.costsAround(start ?? []) } };
    const usual = Math.max(PATIENCE.perEdge * graph.edgeCount, PATIENCE.share * counter.work);
    const patience = (): number => (this.#run.best ? 1 : PATIENCE.withNoAnswer) * usual;
    const tracker = new Tracker(tolled);
    let workAtGain = counter.work;
    tracker.onChange = () => {
      workAtGain = counter.work;
    };
    const last = counter.work + Math.max(LONGEST_ROUND * usual, counter.work / 2);
    const isOver = (): boolean =>
      tracker.best
        ? counter.work > Math.min(workAtGain + patience(), last)
        : counter.work > workAtGain + PATIENCE.withNoNetwork * usual;
    const run = deriveRun(tracker, { seed: counter.below(2 ** 31), spend: (work) => counter.spend(work) || isOver() });
    if (start) tracker.offer(start);
    let [offered, nextOffer] = [tracker.best, 0];
    try {
      for (const _ of this.#search(tolled, run)) {
        if (isOver()) break;
        if (tracker.best && tracker.best !== offered && counter.work >= nextOffer) {
          offered = tracker.best;
          nextOffer = counter.work + WORK_BETWEEN_OFFERS * verificationWork(this.#instance, offered.edges.length);
          this.#offer(offered);
        }
        counter.resume();
        yield;
      }
    } finally {
      counter.spend(tracker.work);
      if (tracker.best !== offered) this.#offer(tracker.best);
    }
    return tracker.best;
  }

  /** Puts tolls on the places where a network fails the separation, and repairs it if that could give a better one. */
  *#learnFrom({ edges, cost }: Network, isPromising: boolean): Steps {
    const { graph, weight } = this.#instance;
    const { lost, standIn } = this.#repair.findLost(edges);
    if (lost.length === 0) return;
    const siteCount = weight.filter((_, node) => isSite(this.#instance, node)).length;
    const firstToll = (FIRST_TOLL * (cost || total(graph.cost) || 1)) / siteCount;
    const clashes = this.#repair.findClashes(edges, lost, standIn);
    this.#tolls.raise(clashes, firstToll);
    if (!isPromising) return;
    const mended = yield* this.#repair.mend(edges, lost, standIn);
    if (!this.#run.best) this.#run.offer(mended);
    this.#offer({ edges: yield* this.#repair.prune(mended, new Set(clashes.flat())) });
  }

  /** Verifying is dear under a separation, so a network is offered only if it would be the best with no separation. */
  #offer(network: { readonly edges: ArrayLike<number> } | undefined): void {
    const hope = network && checkNetwork(this.#relaxed, network.edges).network;
    if (hope && isBetter(hope, this.#run.best)) this.#run.offer(hope.edges);
  }
}

/** The instance without its separation. With no hub, the nodes that are blocked under the likeliest stand-in stay so. */
function relax(instance: Instance): Instance {
  const separation = instance.rules?.separation;
  const [standIn] = listStandIns(instance);
  const blocked = separation && standIn ? findBlocked(separation, standIn.joint) : instance.rules?.blocked;
  return withData(withoutSeparation(instance), { blocked: blocked?.includes(1) ? blocked : undefined });
}
