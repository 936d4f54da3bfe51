/**
 * Tells whom a network serves under the design rules, as the verifier does, but on the network's segments instead of
 * its edges. A segment is a path with no site and no branch inside, whose edges all have the same risk groups. So a
 * node inside one is never better protected than both of its ends, and only the ends need to be judged.
 */
import {
  append,
  type CompactGraph,
  decompose,
  dijkstra,
  otherEnd,
  pairsFromSource,
  withinLimit,
} from "@biconnect/graph/kernel";
import { cutOffWork, findCutOff } from "../protection/cut-off.js";
import type { Skeleton } from "../state/skeleton.js";
import type { Design } from "./design.js";

/** What the segments in use do for their ends. The arrays follow the numbering of the skeleton. */
export interface SegmentService {
  readonly isProtected: Uint8Array;
  readonly isServed: Uint8Array;
  /** For each protected node, how much longer the spurs that end there could be; -1 if a site there may have none. */
  readonly spurRoom: Float64Array;
  /** The weight that is served. */
  readonly weight: number;
  /** The number of pinned sites that are served. */
  readonly pinnedCount: number;
}

/** The segments of a network, any of which can be taken out of use for a trial. */
export class Segments {
  work = 0;
  readonly skeleton: Skeleton;
  readonly graph: CompactGraph;
  /** The root's number in the skeleton, or -1. */
  readonly root: number;
  /** 1 at each segment that is in use. */
  readonly active: Uint8Array;
  /** The length of each segment. It is infinite while the segment is out of use. */
  readonly length: Float64Array;
  /** For each risk group that has two segments or more, those segments. */
  readonly groups: number[][];
  readonly #design: Design;
  readonly #protectable: Uint8Array;

  constructor(design: Design, skeleton: Skeleton, protectable: Uint8Array) {
    const { graph, nodes, members, firstMember } = skeleton;
    this.#design = design;
    this.#protectable = protectable;
    this.skeleton = skeleton;
    this.graph = graph;
    this.root = nodes.indexOf(design.instance.root);
    this.active = new Uint8Array(graph.edgeCount).fill(1);
    this.length = new Float64Array(graph.edgeCount);
    const groups = new Map<number, number[]>();
    for (let segment = 0; segment < graph.edgeCount; segment++) {
      for (let at = firstMember[segment]; at < firstMember[segment + 1]; at++) {
        this.length[segment] += design.rules.length[members[at]];
      }
      for (const group of design.groupsOf[members[firstMember[segment]]]) {
        append(groups, group, segment);
      }
    }
    this.groups = [...groups.values()].filter((group) => group.length > 1);
  }

  /** Judges the segments that are in use. */
  findService(): SegmentService {
    const { rules, instance, searchGraph } = this.#design;
    const { graph, skeleton } = this;
    const isProtected = new Uint8Array(graph.nodeCount);
    if (rules.maxRing === undefined) this.#markSurvivable(isProtected);
    else this.#markShortRings(rules.maxRing, isProtected);
    keepRiskSafe(this, isProtected);
    for (let node = 0; rules.blocked && node < graph.nodeCount; node++) {
      if (rules.blocked[skeleton.nodes[node]]) isProtected[node] = 0;
    }
    const isServed = isProtected.slice();
    const spurRoom = new Float64Array(graph.nodeCount).fill(Infinity);
    const anchors: number[] = [];
    for (let node = 0; node < graph.nodeCount; node++) if (isProtected[node]) anchors.push(node);
    const spurs = rules.maxSpur && dijkstra(graph, anchors, this.length);
    let weight = 0;
    let pinnedCount = 0;
    for (let node = 0; node < graph.nodeCount; node++) {
      const site = skeleton.nodes[node];
      if (node === this.root || (instance.weight[site] === 0 && !searchGraph.pinned[site])) continue;
      const limit = rules.maxSpur?.[site] ?? -1;
      if (!isProtected[node] && !(spurs && withinLimit(spurs.distance[node], limit))) continue;
      isServed[node] = 1;
      weight += instance.weight[site];
      pinnedCount += searchGraph.pinned[site];
      if (limit === Infinity) continue;
      let anchor = node;
      while (spurs && !isProtected[anchor]) anchor = otherEnd(graph, spurs.parentEdge[anchor], anchor);
      spurRoom[anchor] = Math.min(spurRoom[anchor], limit - (spurs?.distance[node] ?? 0));
    }
    this.work += 300 + (spurs ? 12 : 3) * graph.nodeCount;
    return { isProtected, isServed, spurRoom, weight, pinnedCount };
  }

  /** 1 at each segment in use that lies on a cycle. */
  findCyclic(blocks = decompose(this.graph, this.active).blocks): Uint8Array {
    const isCyclic = new Uint8Array(this.graph.edgeCount);
    for (const block of blocks) if (block.length > 1) for (const segment of block) isCyclic[segment] = 1;
    this.work += 300 + 12 * this.graph.edgeCount;
    return isCyclic;
  }

  /** Marks the nodes that have two routes to the root. With no root, it takes the largest part that may be protected. */
  #markSurvivable(marks: Uint8Array): void {
    const { graph, root } = this;
    const { source, target, firstArc, arcHead, arcEdge } = graph;
    const { blocks, top } = decompose(graph, this.active, Math.max(root, 0));
    const isCyclic = this.findCyclic(blocks);
    const chosen = root < 0 ? this.#largestBlock(blocks) : blocks.filter((_, index) => top[index] === root);
    const reached = root < 0 ? [] : [root];
    for (const block of chosen) {
      if (block.length > 1) for (const segment of block) reached.push(source[segment], target[segment]);
    }
    for (const node of reached) marks[node] = 1;
    if (this.#design.searchGraph.nodesFail) return;
    for (const node of reached) {
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (!isCyclic[arcEdge[arc]] || marks[arcHead[arc]]) continue;
        marks[arcHead[arc]] = 1;
        reached.push(arcHead[arc]);
      }
    }
  }

  /** Marks the nodes whose two routes to the root are together at most `limit` long. */
  #markShortRings(limit: number, marks: Uint8Array): void {
    const { graph, root, length } = this;
    const { cost } = pairsFromSource(graph, root, this.#design.instance.connectivity, length);
    for (let node = 0; node < graph.nodeCount; node++) marks[node] = Number(withinLimit(cost[node], limit));
    this.work += 800 + 40 * graph.edgeCount;
  }

  #largestBlock(blocks: Int32Array[]): Int32Array[] {
    const { source, target } = this.graph;
    const mayBeProtected = (node: number): boolean => this.#protectable[this.skeleton.nodes[node]] === 1;
    let largest: Int32Array[] = [];
    for (const block of blocks) {
      if (block.length <= (largest[0]?.length ?? 1)) continue;
      if (block.some((segment) => mayBeProtected(source[segment]) && mayBeProtected(target[segment])))
        largest = [block];
    }
    return largest;
  }
}

/** Takes the mark from each node that the failure of some group cuts off from the root. */
function keepRiskSafe(segments: Segments, isProtected: Uint8Array): void {
  const { graph, root, active, groups } = segments;
  if (groups.length === 0) return;
  const cutOffBy = findCutOff(graph, root, groups, active);
  for (let node = 0; node < graph.nodeCount; node++) if (cutOffBy[node] >= 0) isProtected[node] = 0;
  segments.work += cutOffWork(graph, groups.length);
}
