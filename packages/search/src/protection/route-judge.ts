import type { WorkingNetwork } from "../state/working-network.js";
import { RingJudge } from "./ring-judge.js";
import { RiskJudge } from "./risk-judge.js";

/** The ring limit and the risk groups, as they apply to one survivable network. Each is absent where there is none. */
export class RouteJudge {
  readonly rings: RingJudge | undefined;
  readonly risks: RiskJudge | undefined;

  constructor(network: WorkingNetwork) {
    const { rules } = network.searchGraph;
    this.rings = rules && rules.maxRing < Infinity ? new RingJudge(network, rules) : undefined;
    this.risks = rules && rules.groupCount > 0 ? new RiskJudge(network, rules) : undefined;
  }

  /** Whether either rule applies. */
  get hasRules(): boolean {
    return this.rings !== undefined || this.risks !== undefined;
  }

  /** Whether every site of the network meets both rules. */
  approves(): boolean {
    return !this.rings?.findExcess() && !this.risks?.findExposure();
  }

  /** The work done since the last call. */
  takeWork(): number {
    let work = 0;
    if (this.rings) [work, this.rings.work] = [work + this.rings.work, 0];
    if (this.risks) [work, this.risks.work] = [work + this.risks.work, 0];
    return work;
  }
}
