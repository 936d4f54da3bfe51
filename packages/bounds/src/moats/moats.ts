/*
 * Grows moats as Goemans and Williamson do. Each site starts as a cluster of its own. A cluster widens its moat at a
 * speed of 1 for as long as it has funds. An edge is *used up* when the moats across it add up to its length plus its
 * toll. The cluster then takes in the node at the far end, or merges with the cluster that holds it.
 *
 * The growth is simulated from one event to the next. The heap holds the time at which each edge will be used up, and
 * for each cluster the time at which it starts or runs out of funds. Such a time may turn out too early, and is then
 * computed again. It is never too late. One site of each cluster, its *leader*, holds the cluster's state.
 */

import { type CompactGraph, MinHeap } from "@biconnect/graph/kernel";
import { LENGTH_LIMIT, type ScaledInstance } from "../scaled-instance.js";
import { MoatTree } from "./moat-tree.js";

/** How the moats are to grow. Any plan gives a true bound, so long as its numbers are whole and at least 0. */
export interface GrowthPlan {
  /** The time at which each site starts to grow its moat. */
  readonly delay: Float64Array;
  /** For how long each site pays for the growth of its cluster. It may be Infinity. */
  readonly funds: Float64Array;
  /** What is added to the length of each edge. */
  readonly toll: Float64Array;
  /** The growth ends early when only one cluster still grows, and it holds at least this weight. */
  readonly enough: number;
}

/** Up to this time, sums of a few times and lengths are exact. */
const LAST_TIME = 64 * LENGTH_LIMIT;
/** The value of `#stoppedAt` for a cluster that is growing. */
const GROWING = Infinity;
const EVENT_WORK = 24;
const ARC_WORK = 6;

/** One growth of moats under a plan. */
export class Moats {
  readonly tree: MoatTree;
  /** For each node, the site whose moats reached it first, or -1 if none did. */
  readonly owner: Int32Array;
  /** For each node, the edge along which it was reached. */
  readonly via: Int32Array;
  /** For each node, the length of the path by which it was reached from its owner, with tolls. */
  readonly depth: Float64Array;
  /** For each node, the time at which it was reached. */
  readonly reachedAt: Float64Array;
  /** For each node, the cluster that its owner was in at that time. */
  readonly reachedBy: Int32Array;
  /** The nodes in the order in which they were reached. A site is among them if it was reached before it started. */
  readonly order: number[] = [];
  /** The work so far, in units of one arc scanned. */
  work = 0;
  readonly #scaled: ScaledInstance;
  readonly #graph: CompactGraph;
  readonly #plan: GrowthPlan;
  readonly #heap: MinHeap;
  /** For each site, the leader of its cluster. */
  readonly #leader: Int32Array;
  /** A circular list of each cluster's sites. */
  readonly #nextSite: Int32Array;
  /** For each leader, the number of sites in its cluster, their weight, and the cluster's number in the tree. */
  readonly #siteCount: Int32Array;
  readonly #weight: Float64Array;
  readonly #cluster: Int32Array;
  /** For each site, the correction that keeps its `#radius` unchanged when it gets a leader with other pauses. */
  readonly #offset: Float64Array;
  /** For each leader, the time that its cluster has spent without growing. */
  readonly #paused: Float64Array;
  /** For each leader, the time at which its cluster stopped, or `GROWING`. It is 0 before the site has started. */
  readonly #stoppedAt: Float64Array;
  /** For each leader, the time at which its cluster's funds will run out. */
  readonly #expiry: Float64Array;
  /** For each leader whose funds have run out, the edges to schedule again if a merge makes its cluster grow again. */
  readonly #waiting: (number[] | undefined)[];
  /** The number of clusters that grow or have yet to start. */
  #liveCount: number;
  /** The sum of the numbers of their leaders. When one cluster is left, this is its leader. */
  #liveSum: number;
  #now = 0;

  constructor(scaled: ScaledInstance, plan: GrowthPlan) {
    const { graph } = scaled.instance;
    const count = scaled.sites.length;
    this.#scaled = scaled;
    this.#graph = graph;
    this.#plan = plan;
    this.tree = new MoatTree(count);
    this.owner = new Int32Array(graph.nodeCount).fill(-1);
    this.via = new Int32Array(graph.nodeCount);
    this.depth = new Float64Array(graph.nodeCount);
    this.reachedAt = new Float64Array(graph.nodeCount);
    this.reachedBy = new Int32Array(graph.nodeCount);
    this.#heap = new MinHeap(graph.edgeCount + count);
    this.#leader = scaled.sites.map((_, site) => site);
    this.#nextSite = this.#leader.slice();
    this.#cluster = this.#leader.slice();
    this.#siteCount = new Int32Array(count).fill(1);
    this.#weight = scaled.weight.slice();
    this.#offset = new Float64Array(count);
    this.#paused = new Float64Array(count);
    this.#stoppedAt = new Float64Array(count);
    this.#expiry = plan.funds.slice();
    this.#waiting = new Array(count);
    this.#liveCount = count;
    this.#liveSum = (count * (count - 1)) / 2;
    scaled.sites.forEach((node, site) => {
      this.owner[node] = this.reachedBy[node] = site;
      this.#heap.push(graph.edgeCount + site, plan.delay[site]);
    });
  }

  /** Goes on for about `work` more units. True when the tree is complete. */
  advance(work: number): boolean {
    const heap = this.#heap;
    const { edgeCount } = this.#graph;
    const limit = this.work + work;
    while (heap.size > 0 && heap.minKey < LAST_TIME) {
      if (this.#liveCount === 1 && this.#weight[this.#liveSum] >= this.#plan.enough) break;
      if (this.work >= limit) return false;
      this.work += EVENT_WORK;
      this.#now = heap.minKey;
      const item = heap.pop();
      if (item >= edgeCount) this.#onTimer(item - edgeCount);
      else if (this.#schedule(item, true)) this.#close(item);
    }
    // Clusters that never met are joined with no moat between them, so that the tree has one top.
    let all = -1;
    this.#leader.forEach((leader, site) => {
      if (leader !== site) return;
      if (this.#stoppedAt[site] === GROWING) this.tree.end[this.#cluster[site]] = this.#now;
      all = all < 0 ? this.#cluster[site] : this.tree.join(all, this.#cluster[site], -1, this.#now);
    });
    return true;
  }

  /** The widths of all the moats around a site, added up. */
  #radius(site: number): number {
    const leader = this.#leader[site];
    return Math.min(this.#now, this.#stoppedAt[leader]) - this.#paused[leader] + this.#offset[site];
  }

  /**
   * Puts an edge in the heap, at the time when it will be used up. If it has just come out of the heap (`due`) and is
   * used up now, this returns true instead.
   */
  #schedule(edge: number, due: boolean): boolean {
    const u = this.#graph.source[edge];
    const v = this.#graph.target[edge];
    const a = this.owner[u] < 0 ? -1 : this.#leader[this.owner[u]];
    const b = this.owner[v] < 0 ? -1 : this.#leader[this.owner[v]];
    if (a === b) return false;
    const speed = this.#speed(a, edge) + this.#speed(b, edge);
    if (speed === 0) return false;
    let slack = this.#scaled.length[edge] + this.#plan.toll[edge];
    if (a >= 0) slack -= this.#radius(this.owner[u]) - this.depth[u];
    if (b >= 0) slack -= this.#radius(this.owner[v]) - this.depth[v];
    if (due && slack < speed) return true;
    this.#heap.push(edge, this.#now + Math.floor(slack / speed));
    return false;
  }

  /** How fast a cluster grows along an edge at its border. A cluster with no funds notes the edge for later. */
  #speed(leader: number, edge: number): number {
    if (leader < 0) return 0;
    if (this.#stoppedAt[leader] === GROWING) return 1;
    this.#waiting[leader]?.push(edge);
    return 0;
  }

  /** Starts growth along the edges of a node that the cluster of `leader` has just reached. */
  #scan(node: number, leader: number): void {
    const { firstArc, arcHead, arcEdge } = this.#graph;
    this.work += ARC_WORK * (firstArc[node + 1] - firstArc[node]);
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      // The width that a moat gains from a toll is deducted from its value later, so it should not use up funds.
      if (this.owner[arcHead[arc]] < 0) this.#expiry[leader] += Math.floor(this.#plan.toll[arcEdge[arc]] / 2);
      this.#schedule(arcEdge[arc], false);
    }
  }

  /** Starts a site whose time has come, or stops its cluster if the funds have run out. */
  #onTimer(site: number): void {
    if (this.#leader[site] !== site || this.#waiting[site]) return;
    if (this.#stoppedAt[site] !== GROWING) this.#start(site);
    if (this.#expiry[site] > this.#now) this.#setTimer(site);
    else this.#stop(site);
  }

  #setTimer(leader: number): void {
    if (this.#expiry[leader] < LAST_TIME) this.#heap.push(this.#graph.edgeCount + leader, this.#expiry[leader]);
  }

  #stop(site: number): void {
    this.#stoppedAt[site] = this.tree.end[this.#cluster[site]] = this.#now;
    this.tree.spent[this.#cluster[site]] = 1;
    this.#waiting[site] = [];
    this.#liveCount--;
    this.#liveSum -= site;
  }

  #start(site: number): void {
    const node = this.#scaled.sites[site];
    this.#unpause(site);
    this.tree.start[site] = this.tree.end[site] = this.reachedAt[node] = this.#now;
    this.#scan(node, site);
  }

  /** Lets a cluster with no funds grow again, because a growing one has reached it. */
  #revive(leader: number): void {
    const waiting = this.#waiting[leader] as number[];
    this.#unpause(leader);
    this.#waiting[leader] = undefined;
    this.#liveCount++;
    this.#liveSum += leader;
    this.work += ARC_WORK * waiting.length;
    for (const edge of waiting) this.#schedule(edge, false);
  }

  #unpause(leader: number): void {
    const pause = this.#now - this.#stoppedAt[leader];
    this.#paused[leader] += pause;
    this.#expiry[leader] += pause;
    this.#stoppedAt[leader] = GROWING;
  }

  /** Acts on an edge that is used up. */
  #close(edge: number): void {
    const u = this.#graph.source[edge];
    const v = this.#graph.target[edge];
    if (this.owner[u] < 0) this.#reach(u, this.owner[v], edge);
    else if (this.owner[v] < 0) this.#reach(v, this.owner[u], edge);
    else this.#merge(this.#leader[this.owner[u]], this.#leader[this.owner[v]], edge);
  }

  #reach(node: number, site: number, edge: number): void {
    this.owner[node] = site;
    this.via[node] = edge;
    this.depth[node] = this.#radius(site);
    this.reachedAt[node] = this.#now;
    this.reachedBy[node] = this.#cluster[this.#leader[site]];
    this.order.push(node);
    this.#scan(node, this.#leader[site]);
  }

  /** Before a merge across `edge`, ends the moat of a growing cluster, revives a stopped one, or starts a late site. */
  #meet(leader: number, edge: number): void {
    if (this.#stoppedAt[leader] === GROWING) this.tree.end[this.#cluster[leader]] = this.#now;
    else if (this.#waiting[leader]) this.#revive(leader);
    else {
      this.order.push(this.#scaled.sites[leader]);
      this.via[this.#scaled.sites[leader]] = edge;
      this.#start(leader);
    }
  }

  #merge(a: number, b: number, edge: number): void {
    this.#meet(a, edge);
    this.#meet(b, edge);
    const kept = this.#siteCount[a] < this.#siteCount[b] ? b : a;
    const joined = a + b - kept;
    const next = this.#nextSite;
    for (let site = joined; this.#leader[site] === joined; site = next[site]) {
      this.#leader[site] = kept;
      this.#offset[site] += this.#paused[kept] - this.#paused[joined];
    }
    // Swapping two successors joins the two circular lists.
    const afterA = next[a];
    next[a] = next[b];
    next[b] = afterA;
    this.#siteCount[kept] += this.#siteCount[joined];
    this.#weight[kept] += this.#weight[joined];
    this.#cluster[kept] = this.tree.join(this.#cluster[a], this.#cluster[b], edge, this.#now);
    this.#expiry[kept] += this.#expiry[joined] - this.#now;
    this.#setTimer(kept);
    this.#liveCount--;
    this.#liveSum -= joined;
  }
}
