import { total } from "@biconnect/graph/kernel";
import type { Neighbourhood } from "../driver/annealing-search.js";
import type { Candidate } from "../driver/scoring.js";
import { WeightPricing } from "../driver/weight-pricing.js";
import type { Steps } from "../driver/work-counter.js";
import { type Measure, measure } from "../moves/annealer.js";
import type { WorkingNetwork } from "../state/working-network.js";
import type { Coverage } from "./coverage.js";

/** What the neighbourhoods under design rules have in common: the network is a set of edges within one coverage. */
export abstract class EdgeMoves implements Neighbourhood<Candidate> {
  abstract readonly network: WorkingNetwork;
  abstract readonly weight: number;
  abstract readonly shortestAnnealing: number;
  abstract readonly temperatures: { readonly first: number; readonly last: number };
  readonly growth = 1;
  readonly pricing = new WeightPricing();
  readonly servable: { readonly count: number; readonly weight: number };
  protected readonly coverage: Coverage;

  constructor(coverage: Coverage) {
    this.coverage = coverage;
    this.servable = { count: coverage.sites.length, weight: coverage.weight };
  }

  abstract complete(start: Candidate | undefined, wanted: number, disorder: number): Steps;
  abstract load(found: Candidate): void;
  abstract move(allowance: number): boolean;
  abstract takeWork(): number;
  /** Whether the network serves `site`. This is asked only after `complete` or a move that was kept. */
  protected abstract serves(site: number): boolean;

  get cost(): number {
    return this.network.cost;
  }

  snapshot(): Candidate {
    const { network } = this;
    const served = this.coverage.sites.filter((site) => this.serves(site));
    return { edges: network.recount(), cost: network.cost, weight: total(network.searchGraph.fullWeight, served) };
  }

  measure(): Measure {
    return measure(this.network);
  }
}
