/**
 * Builds networks under the design rules, and improves them by simulated annealing. A few good networks are kept. The
 * work is shared between annealing one of them again and building afresh, and the lengths of the annealings follow
 * Luby's sequence. Each operation is a generator that yields after every small step, so that its caller can pause.
 */
import { total } from "@biconnect/graph/kernel";
import { measure } from "../annealing/annealer.js";
import type { Candidate } from "../annealing/region-search.js";
import { luby } from "../annealing/schedule.js";
import { Scoring } from "../state/scoring.js";
import { WeightPricing } from "../state/weight-pricing.js";
import type { WorkCounter } from "../state/work-counter.js";
import type { Coverage } from "./coverage.js";
import type { Design } from "./design.js";
import { Insertion } from "./insertion.js";
import { Pruning } from "./pruning.js";
import { RebuildMove } from "./rebuild-move.js";
import { ServedNetwork } from "./served-network.js";

const RESTART_SHARE = 1;
const WIDTH = 0.5;
const OPENING_PRICE = 1.5;
const FINAL_BREADTH = 2;
const PRICE_STEP = 0.005;
const POOL_SIZE = 4;
const SHORTEST_ANNEALING = 10;
const FIRST_TEMPERATURE = 0.5;
const LAST_TEMPERATURE = 0.05;

/** The search within one coverage. */
export class DesignSearch {
  /** The best network met so far. It serves the pinned sites, but may miss its quota or budget. */
  best: Candidate | undefined;
  readonly #counter: WorkCounter;
  readonly #scoring: Scoring;
  readonly #pricing = new WeightPricing();
  readonly #served: ServedNetwork;
  readonly #insertion: Insertion;
  readonly #moves: RebuildMove;
  readonly #pool: Candidate[] = [];
  #refinements = 0;
  #restarts = 0;
  /** The work spent on fresh starts, less their share of that spent on the pool. */
  #restartLead = 0;

  constructor(design: Design, coverage: Coverage, counter: WorkCounter) {
    this.#counter = counter;
    this.#scoring = new Scoring(design.instance.objective);
    this.#served = new ServedNetwork(design, coverage);
    this.#insertion = new Insertion(this.#served, counter);
    this.#moves = new RebuildMove(this.#served, this.#insertion, this.#pricing, counter);
  }

  /** Repairs and prunes any set of edges, and keeps the result if it is among the best. */
  *takeIn(edges: ArrayLike<number>): Generator<void> {
    this.#admit(yield* this.#complete(edges, 0));
  }

  /** Builds a first network, or else runs one annealing. */
  *improve(): Generator<void> {
    const counter = this.#counter;
    const pool = this.#pool;
    const { work } = counter;
    if (pool.length === 0) {
      this.#admit(yield* this.#complete([], 1));
      this.#restartLead = 30 * (counter.work - work);
    } else if (this.#restartLead < 0) {
      const start = yield* this.#complete([], counter.random() ** 2);
      this.#admit(yield* this.#anneal(start, SHORTEST_ANNEALING * luby(++this.#restarts)));
      this.#restartLead += counter.work - work;
    } else {
      const round = ++this.#refinements;
      const [parent] = pool.splice(Math.floor(pool.length * counter.random() ** 3 * Math.min(this.#restarts, 1)), 1);
      this.#admit(yield* this.#anneal(parent, Math.min(0.3 * 1.4 ** round, SHORTEST_ANNEALING * luby(round))));
      this.#restartLead -= RESTART_SHARE * (counter.work - work);
    }
  }

  /** Adds to `edges` the pinned sites, and others until the quota is met, and prunes. */
  *#complete(edges: ArrayLike<number>, share: number): Generator<void, Candidate> {
    const served = this.#served;
    const { network, coverage } = served;
    const { random } = this.#counter;
    const scoring = this.#scoring;
    const { objective } = scoring;
    const { pinned } = network.searchGraph;
    const { routes } = this.#insertion;
    network.load(edges);
    served.update();
    routes.noise.redraw(this.best ? 0.5 * random() : 0, random);
    const order = coverage.sites.map((site) => ({ site, key: random() })).sort((a, b) => a.key - b.key);
    for (const { site } of order) {
      if (!pinned[site] || served.isServed[site]) continue;
      this.#insertion.serve(site);
      yield this.#spend();
    }
    const wanted =
      objective.kind === "quota" ? objective.quota : objective.kind === "prize" ? share * coverage.weight : Infinity;
    const first = order[0]?.site;
    for (let count = 0; count < order.length && this.#exactWeight() < wanted; count++) {
      const isFar = network.size === 0 && (served.design.instance.root < 0 || (this.best && random() < 0.7));
      const from = network.size > 0 ? network.nodes[0] : isFar ? first : served.design.instance.root;
      let site = -1;
      routes.nearest(
        from,
        (node) => {
          if (coverage.servable[node] <= served.isServed[node]) return false;
          site = node;
          return !this.best || random() < 0.6;
        },
        { lengthPrice: 0 },
      );
      if (site < 0) break;
      network.commit();
      this.#insertion.serve(site);
      if (objective.kind === "budget" && network.cost > objective.budget) {
        network.rollBack();
        served.update();
        break;
      }
      yield this.#spend();
    }
    const pruning = new Pruning(served, (all, weight, cost) => scoring.allowsLoss(all, weight, cost));
    const { cost } = served.segments.graph;
    for (const segment of pruning.findCandidates(() => true, Infinity).sort((a, b) => cost[b] - cost[a])) {
      pruning.tryRemove(segment);
      yield this.#spend();
    }
    this.#moves.commit();
    return this.#record();
  }

  /** Anneals `start` with `moves` for each key node, and returns the best network that it met. */
  *#anneal(start: Candidate, moves: number): Generator<void, Candidate> {
    const served = this.#served;
    const { network, coverage } = served;
    const { random } = this.#counter;
    const scoring = this.#scoring;
    const pricing = this.#pricing;
    network.load(start.edges);
    served.update();
    this.#moves.commit();
    const { keyCount, segmentCost } = measure(network);
    const count = Math.ceil(moves * Math.max(keyCount, 4));
    const siteWeight = coverage.weight / coverage.sites.length || 1;
    const heat = Math.min(moves / SHORTEST_ANNEALING, 1) * (0.5 + random());
    const wide = 1 + WIDTH * random() * keyCount * heat;
    if (scoring.objective.kind !== "prize") pricing.open((OPENING_PRICE * segmentCost) / siteWeight);
    let found = start;
    for (let index = 0; index < count; index++) {
      const progress = index / count;
      const temperature = heat * segmentCost * FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** progress;
      if (scoring.objective.kind !== "prize") {
        pricing.breadth = FINAL_BREADTH * siteWeight * wide ** (1 - progress);
        scoring.adjustPrice(pricing, { cost: network.cost, weight: this.#moves.weight }, PRICE_STEP);
      }
      const isKept = this.#moves.move(-temperature * Math.log(1 - random()));
      if (isKept && scoring.compare(scoring.roundToLimit(served), found) < 0) {
        const candidate = this.#record();
        if (scoring.compare(candidate, found) < 0) found = candidate;
      }
      yield this.#spend();
    }
    return found;
  }

  /** The weight that is served, summed as the verifier does. */
  #exactWeight(): number {
    const { design, coverage, isServed } = this.#served;
    return total(
      design.instance.weight,
      coverage.sites.filter((site) => isServed[site]),
    );
  }

  #record(): Candidate {
    const { network } = this.#served;
    const candidate = { edges: network.recount(), cost: network.cost, weight: this.#exactWeight() };
    this.#counter.spend(5 * candidate.edges.length);
    if (!this.best || this.#scoring.compare(candidate, this.best) < 0) this.best = candidate;
    return candidate;
  }

  #spend(): void {
    const served = this.#served;
    const { routes } = this.#insertion;
    this.#counter.spend(served.work + served.segments.work + routes.work);
    served.work = served.segments.work = routes.work = 0;
  }

  #admit(candidate: Candidate): void {
    const pool = this.#pool;
    const scoring = this.#scoring;
    if (pool.every((other) => scoring.compare(candidate, other) !== 0)) pool.push(candidate);
    pool.sort((a, b) => scoring.compare(a, b));
    pool.length = Math.min(pool.length, POOL_SIZE);
  }
}
