import { CheapestRoutes } from "../moves/cheapest-route.js";
import type { RouteRules } from "../state/route-rules.js";
import type { WorkingNetwork } from "../state/working-network.js";
import { RingJudge } from "./ring-judge.js";
import { type Exposure, RiskJudge } from "./risk-judge.js";

/** The ring limit and the risk groups, as they apply to one survivable network. */
export class RouteJudge {
  readonly rules: RouteRules;
  readonly rings: RingJudge;
  readonly risks: RiskJudge;
  readonly #network: WorkingNetwork;
  #routes: CheapestRoutes | undefined;

  /** The judge of a network, if its search graph has a ring limit or risk groups. */
  static of(network: WorkingNetwork): RouteJudge | undefined {
    const { rules } = network.searchGraph;
    return rules && (rules.maxRing < Infinity || rules.groupCount > 0) ? new RouteJudge(network, rules) : undefined;
  }

  private constructor(network: WorkingNetwork, rules: RouteRules) {
    this.rules = rules;
    this.rings = new RingJudge(network, rules);
    this.risks = new RiskJudge(network, rules);
    this.#network = network;
  }

  /** Whether every site of the network meets both rules. */
  approves(): boolean {
    return !this.risks.findExposure() && this.rings.findExcess() === 0;
  }

  /** The edges, from the site on, of the cheapest way around the group, if one adds less than `limit` to the cost. */
  findDetour({ site, group, isSafe }: Exposure, limit = Infinity): number[] | undefined {
    this.#routes ??= new CheapestRoutes(this.#network);
    return this.#routes.find(site, isSafe, { lengthPrice: 0, withoutGroup: group, priceLimit: limit });
  }

  /** The work done since the last call. */
  takeWork(): number {
    const work = this.rings.work + this.risks.work + (this.#routes?.work ?? 0);
    this.rings.work = this.risks.work = 0;
    if (this.#routes) this.#routes.work = 0;
    return work;
  }
}
