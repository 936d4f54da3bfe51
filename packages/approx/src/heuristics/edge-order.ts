import { type CompactGraph, MinHeap } from "@biconnect/graph/kernel";
import { guessNodes } from "../guess-edge.js";
import type { Task } from "../task.js";

/** Terminals are ranked until about this much work is done; in a large graph that is a sample of them. */
const RANKING_WORK = 2e7;

/** The order in which edges are guessed: at promising terminals first, and away from the networks already found. */
export class EdgeOrder {
  readonly #graph: CompactGraph;
  readonly #nodes: number[];
  /** How often each node has been in a network, or has been the start of one. */
  readonly #visits: Int32Array;

  /** Ranks the nodes by the cost of a tree that meets the quota from there, which estimates that of a network. */
  static async rank(task: Task, usable: Uint8Array): Promise<EdgeOrder> {
    const { graph } = task.instance;
    const nodes = guessNodes(task.instance).filter((node) => cheapestEdge(graph, node, usable) >= 0);
    const workEach = 10 * (graph.nodeCount + graph.edgeCount);
    const estimate = new Float64Array(graph.nodeCount).fill(Number.MAX_VALUE);
    for (let i = 0; i < nodes.length; i += Math.ceil((nodes.length * workEach) / RANKING_WORK)) {
      estimate[nodes[i]] = treeCost(task, nodes[i], usable);
      if (task.control.spend(workEach)) break;
      await task.control.pause();
    }
    return new EdgeOrder(
      graph,
      nodes.sort((a, b) => estimate[a] - estimate[b]),
    );
  }

  private constructor(graph: CompactGraph, nodes: number[]) {
    this.#graph = graph;
    this.#nodes = nodes;
    this.#visits = new Int32Array(graph.nodeCount + 1);
  }

  /** The cheapest untried edge at the most promising of the least visited nodes; -1 when none is left. */
  next(untried: Uint8Array): number {
    let best = -1;
    for (const node of this.#nodes) {
      const isLessVisited = best < 0 || this.#visits[node] < this.#visits[best];
      if (isLessVisited && cheapestEdge(this.#graph, node, untried) >= 0) best = node;
    }
    if (best < 0) return -1;
    this.#visits[best] += 2;
    return cheapestEdge(this.#graph, best, untried);
  }

  /** Records a network of `graph`, which is the task's own with a root added. */
  recordNetwork({ source, target }: CompactGraph, edges: ArrayLike<number>): void {
    for (const edge of Array.from(edges)) {
      this.#visits[source[edge]] ||= 1;
      this.#visits[target[edge]] ||= 1;
    }
  }
}

function cheapestEdge({ firstArc, arcEdge, cost }: CompactGraph, node: number, usable: Uint8Array): number {
  let best = -1;
  for (const edge of arcEdge.subarray(firstArc[node], firstArc[node + 1])) {
    if (usable[edge] && (best < 0 || cost[edge] < cost[best])) best = edge;
  }
  return best;
}

/** The cost of a tree that grows from `start` to the nearest new terminal until it meets the quota. */
function treeCost({ instance: { graph, weight }, quota }: Task, start: number, usable: Uint8Array): number {
  const { nodeCount, firstArc, arcHead, arcEdge } = graph;
  const distance = new Float64Array(nodeCount).fill(Infinity);
  const heap = new MinHeap(nodeCount);
  distance[start] = 0;
  heap.push(start, 0);
  let cost = 0;
  // A node is searched again when a new terminal is nearer to it, so the steps need a limit.
  for (let sum = 0, steps = 0; heap.size > 0 && sum < quota && steps < 10 * nodeCount; steps++) {
    const node = heap.pop();
    if (weight[node] > 0) {
      cost += distance[node];
      sum += weight[node];
      distance[node] = 0;
    }
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const through = distance[node] + graph.cost[arcEdge[arc]];
      if (!usable[arcEdge[arc]] || through >= distance[arcHead[arc]]) continue;
      distance[arcHead[arc]] = through;
      heap.push(arcHead[arc], through);
    }
  }
  return cost;
}
