import { append } from "@biconnect/graph/kernel";
import { CheapestRoutes } from "../moves/cheapest-route.js";
import type { RouteRules } from "../state/route-rules.js";
import { SkeletonTracer } from "../state/skeleton.js";
import type { WorkingNetwork } from "../state/working-network.js";
import { cutOffWork, findCutOff } from "./cut-off.js";

/** A site, and a risk group without which it does not reach the root. */
export interface Exposure {
  readonly site: number;
  readonly group: number;
}

/** Judges one connected network, which must hold the root, by the risk groups. */
export class RiskJudge {
  work = 0;
  readonly #network: WorkingNetwork;
  readonly #rules: RouteRules;
  readonly #tracer: SkeletonTracer;
  readonly #routes: CheapestRoutes;

  constructor(network: WorkingNetwork, rules: RouteRules) {
    this.#network = network;
    this.#rules = rules;
    this.#tracer = new SkeletonTracer(network);
    this.#routes = new CheapestRoutes(network);
  }

  /** A site of the network that some group cuts off, if there is one. */
  findExposure(): Exposure | undefined {
    const network = this.#network;
    const { isSite, groupsOf } = this.#rules;
    const ends = [network.searchGraph.root];
    for (let i = 0; i < network.size; i++) if (isSite[network.nodes[i]]) ends.push(network.nodes[i]);
    const { graph, members, firstMember } = this.#tracer.trace(ends);
    const segmentsOf = new Map<number, number[]>();
    for (let segment = 0; segment < graph.edgeCount; segment++) {
      for (let at = firstMember[segment]; at < firstMember[segment + 1]; at++) {
        if (at > firstMember[segment] && groupsOf[members[at]] === groupsOf[members[at - 1]]) continue;
        for (const group of groupsOf[members[at]]) append(segmentsOf, group, segment);
      }
    }
    // The network survives the loss of any one segment.
    const groups = [...segmentsOf].filter(([, segments]) => segments[0] !== segments.at(-1));
    const cutOffBy = findCutOff(
      graph,
      0,
      groups.map(([, segments]) => segments),
    );
    this.work += 600 + 6 * network.size + 20 * graph.edgeCount + cutOffWork(graph, groups.length);
    const end = ends.findIndex((_, end) => cutOffBy[end] >= 0);
    return end < 0 ? undefined : { site: ends[end], group: groups[cutOffBy[end]][0] };
  }

  /** The new edges, in order from the site, of its cheapest way around the group, if they cost less than `limit`. */
  findDetour({ site, group }: Exposure, limit = Infinity): number[] | undefined {
    const { used, searchGraph } = this.#network;
    const routes = this.#routes;
    const isRoot = (node: number): boolean => node === searchGraph.root;
    const route = routes.find(site, isRoot, { lengthPrice: 0, withoutGroup: group, priceLimit: limit });
    this.work += routes.work;
    routes.work = 0;
    return route?.filter((edge) => !used[edge]);
  }
}
