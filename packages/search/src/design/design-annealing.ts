/**
 * Builds networks under the design rules, and improves them by simulated annealing. A few good networks are kept. The
 * work is shared between annealing one of them again and building afresh, and the lengths of the annealings follow
 * Luby's sequence. Each operation is a generator that yields after every small step, so that its caller can pause.
 */
import { total } from "@biconnect/graph/kernel";
import { measure } from "../annealing/annealer.js";
import { luby } from "../annealing/schedule.js";
import { type Candidate, Scoring, type Totals } from "../state/scoring.js";
import { WeightPricing } from "../state/weight-pricing.js";
import type { WorkCounter } from "../state/work-counter.js";
import { isTreeProblem, TreeMoves } from "../trees/tree-moves.js";
import type { Coverage } from "./coverage.js";
import type { Design } from "./design.js";
import type { Neighbourhood } from "./neighbourhood.js";
import { RuinRecreate } from "./ruin-recreate.js";

/** The first price of a typical site is this many times the cost of a typical segment. */
const OPENING_PRICE = 1.5;
/**
 * Weight beyond the quota is worth something up to this many typical sites, at the end of an annealing. At its start
 * that is up to `WIDTH` times as much for each key node.
 */
const FINAL_BREADTH = 2;
const WIDTH = 0.5;
const PRICE_STEP = 0.005;
const POOL_SIZE = 4;

/** The search within one coverage. */
export class DesignSearch {
  /** The best network met so far. It serves the pinned sites, but may miss its quota or budget. */
  best: Candidate | undefined;
  readonly #counter: WorkCounter;
  readonly #scoring: Scoring;
  readonly #pricing = new WeightPricing();
  readonly #coverage: Coverage;
  readonly #moves: Neighbourhood;
  readonly #pool: Candidate[] = [];
  #refinements = 0;
  #restarts = 0;
  /** The work spent on fresh starts, less that spent on the pool. */
  #restartLead = 0;

  constructor(design: Design, coverage: Coverage, counter: WorkCounter) {
    this.#counter = counter;
    this.#scoring = new Scoring(design.instance.objective);
    this.#coverage = coverage;
    this.#moves = new (isTreeProblem(design) ? TreeMoves : RuinRecreate)(design, coverage, this.#pricing, counter);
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
    const { shortestAnnealing } = this.#moves;
    if (pool.length === 0) {
      this.#admit(yield* this.#complete([], 1));
      this.#restartLead = 30 * (counter.work - work);
    } else if (this.#restartLead < 0) {
      const start = yield* this.#complete([], counter.random() ** 2, counter.random());
      this.#admit(yield* this.#anneal(start, shortestAnnealing * luby(++this.#restarts)));
      this.#restartLead += counter.work - work;
    } else {
      const round = ++this.#refinements;
      const [parent] = pool.splice(Math.floor(pool.length * counter.random() ** 3 * Math.min(this.#restarts, 1)), 1);
      this.#admit(yield* this.#anneal(parent, Math.min(0.3 * 1.4 ** round, shortestAnnealing * luby(round))));
      this.#restartLead -= counter.work - work;
    }
  }

  /** Under prizes, the network is grown to this `share` of all the weight. */
  *#complete(edges: ArrayLike<number>, share: number, disorder = 0): Generator<void, Candidate> {
    const { objective } = this.#scoring;
    let wanted = objective.kind === "prize" ? share * this.#coverage.weight : Infinity;
    if (objective.kind === "quota") wanted = objective.quota;
    for (const _ of this.#moves.complete(edges, wanted, disorder)) yield this.#spend();
    return this.#record();
  }

  /** Anneals `start` with `moves` for each key node, and returns the best network that it met. */
  *#anneal(start: Candidate, moves: number): Generator<void, Candidate> {
    const { network, shortestAnnealing, temperatures } = this.#moves;
    const coverage = this.#coverage;
    const { random } = this.#counter;
    const scoring = this.#scoring;
    const pricing = this.#pricing;
    const totals = (): Totals => ({ cost: network.cost, weight: this.#moves.weight });
    this.#moves.load(start.edges);
    const { keyCount, segmentCost } = measure(network);
    const count = Math.ceil(moves * Math.max(keyCount, 4));
    const siteWeight = coverage.weight / coverage.sites.length || 1;
    const heat = Math.min(moves / shortestAnnealing, 1) * (0.5 + random());
    const wide = 1 + WIDTH * random() * keyCount * heat;
    if (scoring.objective.kind !== "prize") pricing.open((OPENING_PRICE * segmentCost) / siteWeight);
    let found = start;
    for (let index = 0; index < count; index++) {
      const progress = index / count;
      const temperature =
        heat * segmentCost * temperatures.first * (temperatures.last / temperatures.first) ** progress;
      if (scoring.objective.kind !== "prize") {
        pricing.breadth = FINAL_BREADTH * siteWeight * wide ** (1 - progress);
        scoring.adjustPrice(pricing, totals(), PRICE_STEP);
      }
      const isKept = this.#moves.move(-temperature * Math.log(1 - random()));
      if (isKept && scoring.compare(scoring.roundToLimit(totals()), found) < 0) {
        const candidate = this.#record();
        if (scoring.compare(candidate, found) < 0) found = candidate;
      }
      yield this.#spend();
    }
    return found;
  }

  /** Sums the totals afresh, as the verifier does. */
  #record(): Candidate {
    const { network } = this.#moves;
    const served = this.#coverage.sites.filter((site) => this.#moves.serves(site));
    const weight = total(network.searchGraph.fullWeight, served);
    const candidate = { edges: network.recount(), cost: network.cost, weight };
    this.#counter.spend(5 * candidate.edges.length + this.#coverage.sites.length);
    if (!this.best || this.#scoring.compare(candidate, this.best) < 0) this.best = candidate;
    return candidate;
  }

  #spend(): void {
    this.#counter.spend(this.#moves.takeWork());
  }

  #admit(candidate: Candidate): void {
    const pool = this.#pool;
    const scoring = this.#scoring;
    if (pool.every((other) => scoring.compare(candidate, other) !== 0)) pool.push(candidate);
    pool.sort((a, b) => scoring.compare(a, b));
    pool.length = Math.min(pool.length, POOL_SIZE);
  }
}
