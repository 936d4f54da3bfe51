/**
 * The search under a separation. The best networks without it fail in a few places only. So the other searches run
 * without it, in rounds, and their network is looked at now and then. One that fails is repaired. Once the repair costs
 * more than the search still gains, the round ends. The next starts from the best valid network, with tolls on the edges
 * that came too close, which grow until the search finds its own way around them.
 */
import {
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
import { buildFromRoutes } from "./from-routes.js";
import { type Failure, Repair } from "./repair.js";

/** A search for an instance with no separation. */
export type RelaxedSearch = (instance: Instance, run: Run) => Steps;

/** A round ends after this much work for each edge with no better network, or after a share of all the work so far. */
const PATIENCE = { perEdge: 2000, share: 0.04, withNoNetwork: 20 };
/** The first networks of a search are too rough to be worth repairing, so it first does this much work. */
const FIRST_LOOK = { perEdge: 2000, most: 2e7 };
/** Between two looks the search does these multiples of the work of a verification and of the last look, and this share of all. */
const BETWEEN_LOOKS = { verifications: 20, looks: 2, share: 0.02 };
/** A first toll is this share of what the network costs for each site. */
const FIRST_TOLL = 0.2;
/** When the tolls have made networks as dear as the best, this share of them is forgotten. */
const FORGOTTEN = 0.3;
/** After this many rounds with no better network, for each independent cycle of the graph, the search ends. */
const IDLE_ROUNDS = 10;

/** A network of a search with no separation, at its true cost, and where it fails the separation if it does. */
interface Draft {
  readonly network: Network;
  readonly failure: Failure | undefined;
}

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
    let draft: Draft | undefined;
    for (let idle = 0; idle < mostIdle; idle++) {
      draft = yield* this.#round((run.best ?? draft?.network)?.edges);
      if (draft?.failure) this.#raiseTolls(draft.network, draft.failure);
      if (!draft || !isBetter(draft.network, run.best)) this.#tolls.relax(FORGOTTEN);
      if (!run.best && idle === 0 && objective.kind !== "budget")
        run.offer(yield* buildFromRoutes(this.#instance, this.#counter));
      if (run.best !== known) [known, idle] = [run.best, 0];
      this.#counter.spend(graph.edgeCount);
      yield;
    }
  }

  /** The last network of a search from `start` with no separation, under the tolls that `start` causes. */
  *#round(start: Int32Array | undefined): Steps<Draft | undefined> {
    const { graph } = this.#instance;
    const counter = this.#counter;
    const tolled = { ...this.#relaxed, graph: { ...graph, cost: this.#tolls.costsAround(start ?? []) } };
    const tracker = new Tracker(tolled);
    const run = deriveRun(tracker, { seed: counter.below(2 ** 31), spend: (work) => counter.spend(work) });
    if (start) tracker.offer(start);
    const patience = Math.max(PATIENCE.perEdge * graph.edgeCount, PATIENCE.share * counter.work);
    let seen = tracker.best;
    let draft: Draft | undefined;
    let workAtGain = counter.work;
    let nextLook =
      counter.work +
      (start ? this.#workBetweenLooks(start, 0) : Math.min(FIRST_LOOK.perEdge * graph.edgeCount, FIRST_LOOK.most));
    try {
      for (const _ of this.#search(tolled, run)) {
        counter.resume();
        yield;
        const { best } = tracker;
        // A run that has stopped goes on only to get its first network.
        if (counter.work < nextLook && !this.#run.spend(0)) continue;
        if (!best || best === seen) {
          if (counter.work > workAtGain + (best ? 1 : PATIENCE.withNoNetwork) * patience) break;
          continue;
        }
        const gain = (seen ?? best).score - best.score;
        [seen, workAtGain] = [best, counter.work];
        draft = yield* this.#look(best);
        const loss = (this.#run.best?.score ?? Infinity) - draft.network.score;
        if (draft.failure && (loss <= 0 || loss > gain)) break;
        nextLook = counter.work + this.#workBetweenLooks(best.edges, counter.work - workAtGain);
      }
      // A search hands over its best network as it ends.
      if (tracker.best === seen && draft) return draft;
      seen = tracker.best;
      return seen && (yield* this.#look(seen));
    } finally {
      counter.spend(tracker.work);
      if (tracker.best && tracker.best !== seen) this.#offer(tracker.best.edges);
    }
  }

  #workBetweenLooks(edges: Int32Array, lastLook: number): number {
    const { verifications, looks, share } = BETWEEN_LOOKS;
    const least = verifications * verificationWork(this.#instance, edges.length);
    return Math.max(least, looks * lastLook, share * this.#counter.work);
  }

  /** Offers a network that was found with no separation, repaired if it fails that and could still be the best. */
  *#look({ edges }: Network): Steps<Draft> {
    const run = this.#run;
    const { network } = checkNetwork(this.#relaxed, edges);
    const isPromising = isBetter(network, run.best);
    // Under a budget or prizes a network may be kept though it has lost some sites.
    const isKeptWhole = isPromising && run.offer(edges) && run.best?.weight === network.weight;
    const failure = isKeptWhole ? undefined : this.#repair.findFailure(edges);
    if (failure && isPromising) {
      const mended = yield* this.#repair.mend(edges, failure);
      if (!run.best) run.offer(mended);
      this.#offer(yield* this.#repair.prune(mended, new Set(failure.clashes.flat())));
    }
    return { network, failure };
  }

  #raiseTolls({ cost }: Network, { clashes }: Failure): void {
    const { graph, weight } = this.#instance;
    const siteCount = weight.filter((_, node) => isSite(this.#instance, node)).length;
    this.#tolls.raise(clashes, (FIRST_TOLL * (cost || total(graph.cost) || 1)) / siteCount);
  }

  /** Verifying is dear under a separation, so a network is offered only if it would be the best with no separation. */
  #offer(edges: ArrayLike<number>): void {
    if (isBetter(checkNetwork(this.#relaxed, edges).network, this.#run.best)) this.#run.offer(edges);
  }
}

/** The instance without its separation. With no hub, the nodes that are blocked under the likeliest stand-in stay so. */
function relax(instance: Instance): Instance {
  const separation = instance.rules?.separation;
  const [standIn] = listStandIns(instance);
  const blocked = separation && standIn ? findBlocked(separation, standIn.joint) : instance.rules?.blocked;
  return withData(withoutSeparation(instance), { blocked: blocked?.includes(1) ? blocked : undefined });
}
