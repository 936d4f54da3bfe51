/**
 * One step of the search under design rules, by the ruin and recreate of Schrimpf, Schneider, Stamm-Wilbrandt and
 * Dueck. It removes part of the network or adds a site, serves again the sites that were lost, prunes what has become
 * spare, and keeps the result if its energy is low enough. The network must serve every pinned site before a move, and
 * does so again after it.
 */
import type { Candidate } from "../driver/scoring.js";
import type { Steps, WorkCounter } from "../driver/work-counter.js";
import type { WorkingNetwork } from "../state/working-network.js";
import { pruneAll, serveSites } from "./completion.js";
import type { Coverage } from "./coverage.js";
import type { Design } from "./design.js";
import { EdgeMoves } from "./edge-moves.js";
import { Insertion } from "./insertion.js";
import { Pruning } from "./pruning.js";
import { ruin } from "./ruin.js";
import { ServedNetwork } from "./served-network.js";

/** The most by which a move perturbs the costs, as a fraction. */
const NOISE = 0.6;
/** The chance that a move adds a site, while some are left. */
const ADD_CHANCE = 0.25;
/** The chance that a move serves all the lost sites again. Otherwise it drops some, more rarely those with an edge left. */
const KEEP_ALL_CHANCE = 0.4;
const TOUCHED_DROP_FACTOR = 0.5;
/** The chance that the sites at dead ends are served first. */
const LOOSE_FIRST_CHANCE = 0.7;
/** A move that needs more insertions than this is given up, as is one whose routes have taken this much work. */
const MOST_INSERTIONS = 25;
const MOST_ROUTE_WORK = 2e7;
/** The number of segments near a change that are tried for removal. */
const PRUNING_TRIALS = 8;

/** Makes random moves on one network. */
export class RuinRecreate extends EdgeMoves {
  readonly network: WorkingNetwork;
  readonly shortestAnnealing = 10;
  readonly temperatures = { first: 0.5, last: 0.05 };
  /** The weight that the network serves, as of the last move that was kept. */
  weight = 0;
  readonly #served: ServedNetwork;
  readonly #insertion: Insertion;
  readonly #counter: WorkCounter;
  /** The sites that the network serves, as of the last move that was kept. */
  #sites: number[] = [];

  constructor(design: Design, coverage: Coverage, counter: WorkCounter) {
    super(coverage);
    this.#served = new ServedNetwork(design, coverage);
    this.#insertion = new Insertion(this.#served, counter);
    this.#counter = counter;
    this.network = this.#served.network;
  }

  protected serves(site: number): boolean {
    return this.#served.isServed[site] === 1;
  }

  *complete(start: Candidate | undefined, wanted: number, disorder: number): Steps {
    this.load(start ?? { edges: [] });
    yield* serveSites(this.#served, this.#insertion, this.#counter, { wanted, disorder });
    yield* pruneAll(this.#served);
    this.#commit();
  }

  load({ edges }: Pick<Candidate, "edges">): void {
    this.network.load(edges);
    this.#served.update();
    this.#commit();
  }

  takeWork(): number {
    const served = this.#served;
    const { routes } = this.#insertion;
    const work = served.work + served.segments.work + routes.work;
    served.work = served.segments.work = routes.work = 0;
    return work;
  }

  move(allowance: number): boolean {
    const served = this.#served;
    const { network } = served;
    const { routes } = this.#insertion;
    const { random } = this.#counter;
    const threshold = this.pricing.energy({ cost: network.cost, weight: this.weight }) + allowance;
    const centre =
      network.size > 0 ? network.nodes[this.#counter.below(network.size)] : this.#counter.pick(served.coverage.sites);
    routes.noise.redraw(NOISE * random(), random);
    const isAddition = network.size === 0 || (this.weight < served.coverage.weight && random() < ADD_CHANCE);
    if (!isAddition) ruin(network, routes, centre, this.#counter);
    served.update();
    if (isAddition) this.#serveAnother(centre);
    const isRepaired = this.#repair();
    if (isRepaired) this.#prune();
    const isKept = isRepaired && this.pricing.energy(served) < threshold;
    served.work += 500 + 6 * network.journal.size + 2 * served.coverage.sites.length;
    if (isKept) this.#commit();
    else network.rollBack();
    return isKept;
  }

  #commit(): void {
    const served = this.#served;
    served.network.commit();
    this.weight = served.weight;
    this.#sites = served.coverage.sites.filter((site) => served.isServed[site]);
  }

  /** Serves a site that is near `centre` or near the network. */
  #serveAnother(centre: number): void {
    const site = this.#insertion.findUnserved(centre, this.#counter.random() ** 2, 0.5);
    if (site >= 0) this.#insertion.serve(site);
  }

  /** Serves the pinned sites that were lost, and most of the others. */
  #repair(): boolean {
    const served = this.#served;
    const { degree, searchGraph } = served.network;
    const { random } = this.#counter;
    const dropChance = random() < KEEP_ALL_CHANCE ? 0 : Math.min(1.5 * random(), 1);
    const looseFirst = random() < LOOSE_FIRST_CHANCE ? 1 : 0;
    const lost = this.#sites
      .filter((site) => !served.isServed[site])
      .filter(
        (site) => searchGraph.pinned[site] || random() >= dropChance * (degree[site] === 0 ? 1 : TOUCHED_DROP_FACTOR),
      )
      .map((site) => ({ site, order: random() - (degree[site] === 1 ? looseFirst : 0) }))
      .sort((a, b) => a.order - b.order);
    let insertions = 0;
    for (const { site } of lost) {
      if (served.isServed[site]) continue;
      if (++insertions > MOST_INSERTIONS || this.#insertion.routes.work > MOST_ROUTE_WORK) return false;
      this.#insertion.serve(site);
    }
    return served.missing === 0;
  }

  /** Tries the segments near the change, dearest first. Those that are new come late, or the move would be undone. */
  #prune(): void {
    const served = this.#served;
    const pricing = this.pricing;
    const { random } = this.#counter;
    const { journal, searchGraph } = served.network;
    const changed = new Set(journal.items.subarray(0, journal.size));
    const touched = new Set<number>();
    for (const edge of changed) touched.add(searchGraph.graph.source[edge]).add(searchGraph.graph.target[edge]);
    const pruning = new Pruning(
      served,
      (all, weight, cost) => pricing.worth(all) - pricing.worth(all - weight) <= cost,
    );
    const { graph, members, firstMember } = served.segments.skeleton;
    const lateness = random();
    const trials = pruning
      .findCandidates((node) => touched.has(node), PRUNING_TRIALS)
      .map((segment) => {
        const factor = changed.has(members[firstMember[segment]]) ? lateness : 1;
        return { segment, order: -graph.cost[segment] * factor * (1 + 0.3 * random()) };
      })
      .sort((a, b) => a.order - b.order);
    for (const { segment } of trials) pruning.tryRemove(segment);
    served.work += 20 * changed.size;
  }
}
