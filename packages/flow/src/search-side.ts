import { MinHeap } from "@biconnect/graph/kernel";

/** Stands for the edge of a step that only goes back along the first path. */
export const NO_EDGE = -1;

/** The labels of Dijkstra's algorithm from one end of a pair of paths. */
export class Side {
  /** 1 at the source, whose search goes the way of the paths, and -1 at the target. */
  readonly direction: number;
  origin = 0;
  readonly distance: Float64Array;
  /** The node from which the search came to each, and the edge by which it left that node. */
  readonly previous: Int32Array;
  readonly via: Int32Array;
  /** At each node of the first path, the path's edge that leads towards the origin. It is -1 elsewhere. */
  readonly edgeBack: Int32Array;
  readonly #reached: Int32Array;
  #reachedCount = 0;
  readonly #heap: MinHeap;
  /** The nodes that are no farther than the last one taken. Most steps of a second search cost 0, and skip the heap. */
  readonly #ties: Int32Array;
  #tieCount = 0;
  #tieDistance = 0;

  constructor(nodeCount: number, direction: number) {
    this.direction = direction;
    this.distance = new Float64Array(nodeCount).fill(Infinity);
    this.previous = new Int32Array(nodeCount);
    this.via = new Int32Array(nodeCount);
    this.edgeBack = new Int32Array(nodeCount).fill(-1);
    this.#reached = new Int32Array(nodeCount);
    this.#heap = new MinHeap(nodeCount);
    this.#ties = new Int32Array(nodeCount);
  }

  /** The nodes that have a distance, until the next restart. */
  get reached(): Int32Array {
    return this.#reached.subarray(0, this.#reachedCount);
  }

  /** The number of nodes that wait to be taken. */
  get waiting(): number {
    return this.#heap.size + this.#tieCount;
  }

  /** Every node that is nearer than this has been taken. */
  get radius(): number {
    return this.#tieCount > 0 ? this.#tieDistance : this.#heap.size > 0 ? this.#heap.minKey : Infinity;
  }

  /** Forgets all labels, and labels the origin. */
  restart(): void {
    while (this.#reachedCount > 0) this.distance[this.#reached[--this.#reachedCount]] = Infinity;
    this.#heap.clear();
    this.#tieCount = this.#tieDistance = 0;
    this.label(this.origin, 0, this.origin, NO_EDGE);
  }

  /** Gives a node a distance that is less than the one it has. */
  label(node: number, distance: number, previous: number, via: number): void {
    if (this.distance[node] === Infinity) this.#reached[this.#reachedCount++] = node;
    this.distance[node] = distance;
    this.previous[node] = previous;
    this.via[node] = via;
    if (distance === this.#tieDistance) this.#ties[this.#tieCount++] = node;
    else this.#heap.push(node, distance);
  }

  /** Takes a nearest node. It is -1 if that node was taken before, as a tie. */
  take(): number {
    if (this.#tieCount > 0) return this.#ties[--this.#tieCount];
    this.#tieDistance = this.#heap.minKey;
    const node = this.#heap.pop();
    return this.distance[node] === this.#tieDistance ? node : -1;
  }
}
