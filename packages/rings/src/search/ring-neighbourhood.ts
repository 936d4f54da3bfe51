/**
 * The search over rings as the driver sees it. Where trenches cost something, every change to them makes the guides
 * stale, so each annealing keeps to a few edges: those of its own network, of some other good ones, and of short paths
 * between neighbouring sites. With the chains among those contracted, a move is many times cheaper.
 */
import { total, totalOverCables } from "@biconnect/graph/kernel";
import {
  type Candidate,
  findCorridors,
  type Neighbourhood,
  type Steps,
  WeightPricing,
  type WorkCounter,
} from "@biconnect/search/kernel";
import { edgesOf, type RingLayout } from "../model/layout.js";
import { createRingModel, type RingQuestion } from "../model/ring-model.js";
import { RingMoves } from "./ring-moves.js";

/**
 * A layout that the search has met. For each pinned site that it lacks, its cost has a penalty above any network's
 * cost.
 */
export interface RingCandidate extends Candidate {
  readonly layout: RingLayout;
}

/** A graph with up to this many edges is always searched whole. */
const SMALL_GRAPH = 150;
/** This many of the latest networks are kept, and each lends its edges to an annealing with this chance. */
const RECENT_COUNT = 8;
const LENDING_CHANCE = 0.3;
const CORRIDOR_CHANCE = 0.6;
/** As fractions of the cost for each site. */
const TEMPERATURES = { first: 0.7, last: 0.015 };
/** A trench counts towards the temperature at up to this fraction of its cost, since few moves change one. */
const TRENCH_HEAT = 0.1;

/** One layout under change, on all the edges or on a few. */
export class RingNeighbourhood implements Neighbourhood<RingCandidate> {
  readonly shortestAnnealing = 10;
  readonly growth: number;
  readonly pricing = new WeightPricing();
  readonly servable: { readonly count: number; readonly weight: number };
  temperatures = { first: 0, last: 0 };
  readonly #question: RingQuestion;
  readonly #counter: WorkCounter;
  readonly #whole: RingMoves;
  readonly #staysWhole: boolean;
  readonly #penalty: number;
  readonly #recent: RingCandidate[] = [];
  #moves: RingMoves;

  constructor(question: RingQuestion, useful: readonly number[], counter: WorkCounter) {
    const { demands } = question;
    this.#question = question;
    this.#counter = counter;
    this.#whole = this.#moves = new RingMoves(createRingModel(question, useful), this.pricing, counter.random);
    const { graph, trench, cable } = this.#whole.set.model.streets;
    const isFree = !this.#whole.set.model.hasTrenches;
    this.#staysWhole = isFree || graph.edgeCount <= SMALL_GRAPH;
    this.#penalty = 1 + total(trench) + demands.length * total(cable);
    this.growth = isFree ? 1.4 : 1;
    this.servable = { count: demands.length, weight: total(demands.map(({ weight }) => weight)) };
  }

  get cost(): number {
    return this.#moves.set.cost + this.#penalty * this.#moves.missing.length;
  }

  get weight(): number {
    return this.#moves.set.weight;
  }

  move(allowance: number): boolean {
    return this.#moves.move(allowance);
  }

  takeWork(): number {
    return this.#moves.takeWork();
  }

  *complete(start: RingCandidate | undefined, wanted: number, disorder: number): Steps {
    const { objective } = this.#question.instance;
    const { random } = this.#counter;
    // On a large graph with trenches to dig, a network from elsewhere is a far better start than a new one.
    const borrows = !this.#staysWhole && this.#recent.length > 0 && random() < 0.8;
    const from = start ?? (borrows ? this.#counter.pick(this.#recent) : undefined);
    this.#moves = this.#whole;
    this.#moves.load(from?.layout ?? { rings: [], spurs: new Map() });
    yield* this.#moves.complete(wanted, objective.kind === "budget" ? objective.budget : Infinity, disorder);
    if (from && !start) return;
    if (this.#recent.unshift(this.snapshot()) > RECENT_COUNT) this.#recent.pop();
  }

  load(found: RingCandidate): void {
    const { random } = this.#counter;
    if (!this.#staysWhole) {
      this.#moves = new RingMoves(createRingModel(this.#question, this.#edgesAround(found)), this.pricing, random);
    }
    this.#moves.load(found.layout);
    const { cost } = this.#moves.set;
    const trenchPart = cost > 0 ? total(this.#question.amounts.trench, found.edges) / cost : 0;
    const heat = Math.max(1 - trenchPart, 0) + (this.#staysWhole ? 0.5 : TRENCH_HEAT) * trenchPart * random() || 1;
    this.temperatures = { first: TEMPERATURES.first * heat, last: TEMPERATURES.last * heat };
  }

  snapshot(): RingCandidate {
    const { instance, amounts } = this.#question;
    const layout = this.#moves.layout();
    const edges = edgesOf(layout).sort((a, b) => a - b);
    const costs = [total(amounts.trench, edges), totalOverCables(amounts.cable, edges, layout.rings)];
    this.#counter.spend(25 * edges.length + 20 * layout.spurs.size);
    return {
      layout,
      edges,
      cost: total(costs) + this.#penalty * this.#moves.missing.length,
      weight: total(instance.weight, [...layout.spurs.keys()]),
    };
  }

  measure(): { keyCount: number; segmentCost: number } {
    const { spurs, cost, model } = this.#moves.set;
    const keyCount = spurs.filter(Boolean).length;
    const toRoot = model.streets.distancesToRoot();
    const nearest = model.stops
      .map(({ start }) => toRoot[start])
      .filter((distance) => distance > 0 && distance < Infinity);
    return { keyCount, segmentCost: cost > 0 ? cost / keyCount : total(nearest) / nearest.length || 1 };
  }

  /** The edges of the instance for one annealing of `found`. */
  #edgesAround(found: RingCandidate): number[] {
    const counter = this.#counter;
    const { random } = counter;
    const { streets, stops, nodesFail } = this.#whole.set.model;
    const { graph, root, trench, cable } = streets;
    const lent = this.#recent.flatMap(({ edges }) => (random() < LENDING_CHANCE ? edges : []));
    const waiting = this.#question.demands.filter(({ site }) => !found.layout.spurs.has(site));
    const lastResorts = waiting.flatMap(({ isPinned, ring }) =>
      isPinned || found.edges.length === 0 ? (ring ?? []) : [],
    );
    counter.spend(60 * (found.edges.length + lent.length));
    if (waiting.length === 0 && random() >= CORRIDOR_CHANCE) return [...found.edges, ...lent];
    // The paths join a random part of the sites, those near one of them, and are cheaper along the present trenches.
    const ends = new Uint8Array(graph.nodeCount);
    const share = random();
    for (const { spur } of stops) if (random() < share) ends[spur.joint] = 1;
    ends[root] = ends[counter.pick(stops).spur.joint] = 1;
    const isDug = new Set(found.edges);
    const dugShare = random();
    const prices = trench.map(
      (cost, edge) => cable[edge] + cost * (isDug.has(streets.members(edge)[0]) ? dugShare : 1),
    );
    const paths = findCorridors(
      { graph, reducedCost: prices, weight: new Float64Array(ends), pinned: ends, nodesFail },
      counter,
    );
    return [...found.edges, ...lent, ...lastResorts, ...paths.flatMap((edge) => streets.members(edge))];
  }
}
