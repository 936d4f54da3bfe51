import { allEdges, isSite } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { endOfDrop } from "../rules/drop.js";
import { findService, type Service } from "../verify/service.js";

/** The verifier's view of a problem in which every edge that is not forbidden is built. */
export interface Judged {
  readonly problem: Problem;
  readonly service: Service;
  /** The weight of each site. A hub is none. */
  readonly sites: ReadonlyMap<number, number>;
  isProtected(site: number): boolean;
}

/** Builds every edge, and asks the verifier. */
export function judge(problem: Problem): Judged {
  const { instance, nodeKeys, hubs = [], longDrops } = problem;
  const service = findService(instance, allEdges(instance));
  const sites = [...nodeKeys.keys()].filter((node) => isSite(instance, node) && !hubs.includes(node));
  return {
    problem,
    service,
    sites: new Map(sites.map((site) => [site, instance.weight[site]])),
    isProtected: (site) => service.isProtected[endOfDrop(problem, site)] === 1 && !longDrops?.has(site),
  };
}
