/**
 * Nested clusters of sites, as a binary tree. Clusters below `siteCount` are the sites themselves, a parent has a
 * higher number than its children, and the last cluster holds all.
 *
 * A cluster grows a moat around itself from the time `start` to the time `end`. A network with sites both inside and
 * outside crosses that moat twice.
 */
export class MoatTree {
  readonly siteCount: number;
  /** The number of clusters so far. */
  size: number;
  readonly parent: Int32Array;
  readonly left: Int32Array;
  readonly right: Int32Array;
  /** The edge at which a cluster's children met; -1 if they never did. */
  readonly meetingEdge: Int32Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** 1 at a cluster that stopped because its funds ran out. */
  readonly spent: Uint8Array;

  constructor(siteCount: number) {
    const capacity = 2 * siteCount - 1;
    this.siteCount = this.size = siteCount;
    this.parent = new Int32Array(capacity).fill(-1);
    this.left = new Int32Array(capacity);
    this.right = new Int32Array(capacity);
    this.meetingEdge = new Int32Array(capacity);
    this.start = new Float64Array(capacity);
    this.end = new Float64Array(capacity);
    this.spent = new Uint8Array(capacity);
  }

  /** Adds the union of two clusters at the time `now`, and returns its number. */
  join(left: number, right: number, meetingEdge: number, now: number): number {
    const union = this.size++;
    this.parent[left] = this.parent[right] = union;
    this.left[union] = left;
    this.right[union] = right;
    this.meetingEdge[union] = meetingEdge;
    this.start[union] = this.end[union] = now;
    return union;
  }
}
