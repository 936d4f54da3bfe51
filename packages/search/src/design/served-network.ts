import { SkeletonTracer } from "../state/skeleton.js";
import { WorkingNetwork } from "../state/working-network.js";
import type { Coverage } from "./coverage.js";
import type { Design } from "./design.js";
import { type SegmentService, Segments } from "./segments.js";

/** A network under change, with whom it serves under the design rules. That is up to date only after `update`. */
export class ServedNetwork {
  work = 0;
  readonly design: Design;
  readonly coverage: Coverage;
  readonly network: WorkingNetwork;
  /** 1 at each protected node. A node inside a segment counts if both ends do, which a ring limit may belie. */
  readonly isProtected: Uint8Array;
  /** 1 at each site that is served. */
  readonly isServed: Uint8Array;
  /** The weight that is served. */
  weight = 0;
  /** The number of pinned sites that are not served. */
  missing = 0;
  /** Whether any node is protected, as the root always is. */
  hasProtected = false;
  segments!: Segments;
  service!: SegmentService;
  readonly #tracer: SkeletonTracer;
  readonly #pinnedCount: number;
  /** The nodes at which `isProtected` or `isServed` may be 1. */
  readonly #marked: number[] = [];

  constructor(design: Design, coverage: Coverage) {
    const { graph, pinned } = design.searchGraph;
    this.design = design;
    this.coverage = coverage;
    this.network = new WorkingNetwork(design.searchGraph);
    this.isProtected = new Uint8Array(graph.nodeCount);
    this.isServed = new Uint8Array(graph.nodeCount);
    this.#tracer = new SkeletonTracer(this.network);
    this.#pinnedCount = design.sites.filter((site) => pinned[site]).length;
  }

  get cost(): number {
    return this.network.cost;
  }

  /** Finds out whom the network serves now. */
  update(): void {
    const { network, design } = this;
    const ends = design.instance.root < 0 ? [] : [design.instance.root];
    for (let i = 0; i < network.size; i++) {
      if (network.nodes[i] !== ends[0] && this.#endsSegment(network.nodes[i])) ends.push(network.nodes[i]);
    }
    let skeleton = this.#tracer.trace(ends);
    // A segment that returns to its start would be a self-loop, which protects nothing. So it is split.
    const { graph, members, firstMember } = skeleton;
    const { source, target } = design.instance.graph;
    for (let segment = 0; segment < graph.edgeCount; segment++) {
      if (graph.source[segment] !== graph.target[segment]) continue;
      const edge = members[firstMember[segment]];
      ends.push(source[edge] ^ target[edge] ^ skeleton.nodes[graph.source[segment]]);
    }
    if (ends.length > graph.nodeCount) skeleton = this.#tracer.trace(ends);
    this.segments = new Segments(design, skeleton, this.coverage.protectable);
    this.work += 600 + 5 * network.size + 15 * graph.edgeCount;
    this.publish(this.segments.findService());
  }

  /** Takes `service`, which was found for the current segments, as that of the network. */
  publish(service: SegmentService): void {
    const { isProtected, isServed, segments } = this;
    const { graph, nodes, members, firstMember } = segments.skeleton;
    const { source, target } = this.design.instance.graph;
    const marked = this.#marked;
    for (const node of marked) isProtected[node] = isServed[node] = 0;
    marked.length = 0;
    for (let end = 0; end < graph.nodeCount; end++) {
      isProtected[nodes[end]] = service.isProtected[end];
      isServed[nodes[end]] = service.isServed[end];
      marked.push(nodes[end]);
    }
    for (let segment = 0; segment < graph.edgeCount; segment++) {
      const isBetweenProtected =
        service.isProtected[graph.source[segment]] & service.isProtected[graph.target[segment]];
      if (!isBetweenProtected || !segments.active[segment]) continue;
      let node = nodes[graph.source[segment]];
      for (let at = firstMember[segment]; at < firstMember[segment + 1] - 1; at++) {
        node ^= source[members[at]] ^ target[members[at]];
        isProtected[node] = 1;
        marked.push(node);
      }
    }
    this.service = service;
    this.weight = service.weight;
    this.missing = this.#pinnedCount - service.pinnedCount;
    this.hasProtected = service.isProtected.includes(1);
    this.work += 2 * marked.length + segments.work;
    segments.work = 0;
  }

  #endsSegment(node: number): boolean {
    const { network } = this;
    const { groupsOf } = this.design;
    const first = network.searchGraph.graph.firstArc[node];
    return network.isKey(node) || groupsOf[network.linkEdge[first]] !== groupsOf[network.linkEdge[first + 1]];
  }
}
