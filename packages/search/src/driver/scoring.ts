import type { Objective } from "@biconnect/graph/kernel";
import type { WeightPricing } from "./weight-pricing.js";

/** The totals of a network. */
export interface Totals {
  readonly cost: number;
  readonly weight: number;
}

/** A network that the search has met. It may miss its quota or budget. */
export interface Candidate extends Totals {
  readonly edges: readonly number[];
}

/** Running sums may miss a limit that exact ones meet, by about this fraction. */
export const ROUNDING = 1e-12;

/** Compares networks under one objective, also those that miss its quota or budget. */
export class Scoring {
  readonly objective: Objective;

  constructor(objective: Objective) {
    this.objective = objective;
  }

  /** How far a network is from its quota or budget; at most 0 when it meets it. */
  shortfall({ cost, weight }: Totals): number {
    const { objective } = this;
    if (objective.kind === "quota") return objective.quota - weight;
    return objective.kind === "budget" ? cost - objective.budget : 0;
  }

  /** Running sums, put at the limit if only rounding may have made them miss it. */
  roundToLimit(totals: Totals): Totals {
    const { objective } = this;
    const { cost, weight } = totals;
    const shortfall = this.shortfall(totals);
    if (shortfall <= 0) return totals;
    if (objective.kind === "quota" && shortfall < ROUNDING * weight) return { cost, weight: objective.quota };
    return objective.kind === "budget" && shortfall < ROUNDING * cost ? { cost: objective.budget, weight } : totals;
  }

  /** Negative when `a` is better than `b`. One that meets its limit beats one that does not. */
  compare(a: Totals, b: Totals): number {
    const { kind } = this.objective;
    const saving = a.cost - b.cost;
    const gain = a.weight - b.weight;
    if (kind === "prize") return saving - gain || saving;
    const limit = Math.max(this.shortfall(a), 0) - Math.max(this.shortfall(b), 0);
    return limit || (kind === "budget" && -gain) || saving;
  }

  /** Whether a network of weight `total` is no worse without a part of this weight and cost, rounding aside. */
  allowsLoss(total: number, weight: number, cost: number): boolean {
    const { kind } = this.objective;
    if (weight === 0) return true;
    if (kind === "quota") return this.shortfall({ cost: 0, weight: total * (1 + ROUNDING) - weight }) <= 0;
    return kind === "prize" && weight <= cost;
  }

  /**
   * Moves the price of weight by the fraction `step` or more, up when a network is too small and down when it is too
   * large. A budget is treated as the quota that it would just pay for at that price.
   */
  adjustPrice(pricing: WeightPricing, totals: Totals, step: number): void {
    const { objective } = this;
    if (objective.kind === "prize") return;
    const isSmall = this.shortfall(totals) > 0 === (objective.kind === "quota");
    pricing.reprice(isSmall ? step : -step);
    pricing.target =
      objective.kind === "quota" ? objective.quota : totals.weight + pricing.afford(objective.budget - totals.cost);
  }
}
