/**
 * Removes the segments that a network does not need under the design rules. This is what merges two rings into one, and
 * what turns a ring into spurs. A dead end goes if it leads to no served site that is worth its cost. A segment on a
 * cycle is taken out on trial, and the network is judged without it.
 */
import { otherEnd } from "@biconnect/graph/kernel";
import { removeChain } from "../state/skeleton.js";
import type { ServedNetwork } from "./served-network.js";

/** Whether a network that serves the weight `total` is better without a part of this weight and cost. */
export type LossTest = (total: number, weight: number, cost: number) => boolean;

/** Prunes one network once. Its service must be up to date, and stays so. */
export class Pruning {
  readonly #served: ServedNetwork;
  readonly #allowsLoss: LossTest;
  /** 1 at each segment that was on a cycle at the last change. */
  #isCyclic: Uint8Array;

  constructor(served: ServedNetwork, allowsLoss: LossTest) {
    this.#served = served;
    this.#allowsLoss = allowsLoss;
    this.#removeDeadEnds();
    this.#isCyclic = served.segments.findCyclic();
  }

  /** Up to `count` segments that may be spare, nearest first to the ends for which `isStart` is true. */
  findCandidates(isStart: (node: number) => boolean, count: number): number[] {
    const { graph, skeleton } = this.#served.segments;
    const seen = new Uint8Array(graph.nodeCount);
    const queue: number[] = [];
    for (let end = 0; end < graph.nodeCount; end++) if (isStart(skeleton.nodes[end])) seen[end] = queue.push(end) && 1;
    const candidates: number[] = [];
    for (let i = 0; i < queue.length && candidates.length < count; i++) {
      seen[queue[i]] = 2;
      for (let arc = graph.firstArc[queue[i]]; arc < graph.firstArc[queue[i] + 1]; arc++) {
        const head = graph.arcHead[arc];
        if (seen[head] < 2 && this.#mayBeSpare(graph.arcEdge[arc])) candidates.push(graph.arcEdge[arc]);
        if (seen[head] === 0) seen[head] = queue.push(head) && 1;
      }
    }
    this.#served.work += 100 + 15 * queue.length;
    return candidates;
  }

  /** Removes `segment` if the network is better without it, and tells whether it did. */
  tryRemove(segment: number): boolean {
    const served = this.#served;
    const { segments, service: before } = served;
    if (!this.#mayBeSpare(segment)) return false;
    const length = segments.length[segment];
    segments.active[segment] = 0;
    segments.length[segment] = Infinity;
    const after = segments.findService();
    const loss = before.weight - after.weight;
    if (
      after.pinnedCount < before.pinnedCount ||
      !this.#allowsLoss(before.weight, loss, segments.graph.cost[segment])
    ) {
      segments.active[segment] = 1;
      segments.length[segment] = length;
      return false;
    }
    removeChain(served.network, segments.skeleton, segment);
    served.publish(after);
    this.#removeDeadEnds();
    this.#isCyclic = segments.findCyclic();
    return true;
  }

  /** A quick test that most segments fail. One that fails it cannot go without the loss of a site. */
  #mayBeSpare(segment: number): boolean {
    const { source, target } = this.#served.segments.graph;
    if (!this.#isCyclic[segment]) return false;
    return this.#canBecomeSpur(source[segment], segment) && this.#canBecomeSpur(target[segment], segment);
  }

  /** Whether the sites between `start` and the next branch of the rings could hang from that branch without `removed`. */
  #canBecomeSpur(start: number, removed: number): boolean {
    const { segments, service } = this.#served;
    const { graph, root, length } = segments;
    for (let node = start, last = removed, room = Infinity; node !== root; node = otherEnd(graph, last, node)) {
      let next = -1;
      for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        if (!this.#isCyclic[graph.arcEdge[arc]] || graph.arcEdge[arc] === last) continue;
        if (next >= 0) return true;
        next = graph.arcEdge[arc];
      }
      if (next === removed) return true;
      room = Math.min(room, service.spurRoom[node]) - length[next];
      // The margin leaves close cases, which rounding could decide, to the full test.
      if (room < -1e-9 * length[next]) return false;
      last = next;
    }
    return true;
  }

  #removeDeadEnds(): void {
    const served = this.#served;
    const { network, segments, service } = served;
    const { graph, skeleton, active, root } = segments;
    const { pinned, weight } = network.searchGraph;
    let left = service.weight;
    for (let start = 0; start < graph.nodeCount; start++) {
      for (let end = start; end !== root && network.degree[skeleton.nodes[end]] === 1; ) {
        const node = skeleton.nodes[end];
        let arc = graph.firstArc[end];
        while (!active[graph.arcEdge[arc]]) arc++;
        const segment = graph.arcEdge[arc];
        if (service.isServed[end]) {
          if (pinned[node] || !this.#allowsLoss(left, weight[node], graph.cost[segment])) break;
          left -= weight[node];
        }
        active[segment] = 0;
        segments.length[segment] = Infinity;
        removeChain(network, skeleton, segment);
        end = graph.arcHead[arc];
      }
    }
    served.work += 2 * graph.nodeCount;
    if (left < service.weight) served.publish(segments.findService());
  }
}
