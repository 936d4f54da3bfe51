import type { Answer } from "@biconnect/graph";
import { besideLongitude, metresBetween, type Point } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import type { Linework, Segment } from "../streets/linework.js";
import { findOverlaps, type SegmentPart } from "./overlaps.js";

/** An answer with the graph that it was made on. */
export interface PlanOnGraph {
  readonly graph: AbstractGraph;
  readonly answer: Pick<Answer, "edges" | "nodes" | "sites" | "root">;
  /** Tells the sites from the other nodes of an answer that lists none. Default: every node is one. */
  readonly isSite?: (node: string) => boolean;
}

/** A part of an edge, between two shares of its length. */
export interface EdgePart {
  readonly key: string;
  readonly from: number;
  readonly to: number;
}

/** A part of an edge of a plan, and the part of an edge of another graph that lies in the same place. */
export interface Match {
  readonly before: EdgePart;
  readonly after: EdgePart;
}

/** Two surveys of one street lie within this many metres. */
const SAME_STREET = 3;

/** Where the edges of a plan lie in `graph`: on maps by their shapes, and else by their keys or their ends. */
export function matchPlan({ graph: earlier, answer }: PlanOnGraph, graph: AbstractGraph): Match[] {
  const keys = answer.edges.map(({ key }) => key);
  const pairs = new Map<string, string>();
  const taken = new Set<string>();
  const pair = (key: string, other: string | undefined): void => {
    if (other === undefined) return;
    pairs.set(key, other);
    taken.add(other);
  };
  const between = (key: string): string[] => {
    const ends = earlier.extremities(key);
    const found = ends.every((end) => graph.hasNode(end)) ? graph.edges(...ends) : [];
    return found.filter((other) => !taken.has(other) && haveOneShape(shapeOf(earlier, key), shapeOf(graph, other)));
  };
  // Keys that count a table's rows shift when a row is added, so of parallel edges one with the same cost is preferred.
  const costOf = (of: AbstractGraph, key: string): unknown => of.getEdgeAttribute(key, "cost");
  for (const fits of [
    (key: string, other: string) => other === key && costOf(earlier, key) === costOf(graph, other),
    (key: string, other: string) => costOf(earlier, key) === costOf(graph, other),
    (key: string, other: string) => other === key,
    () => true,
  ]) {
    for (const key of keys) {
      if (!pairs.has(key))
        pair(
          key,
          between(key).find((other) => fits(key, other)),
        );
    }
  }
  const whole = [...pairs].map(([a, b]) => ({ before: { key: a, from: 0, to: 1 }, after: { key: b, from: 0, to: 1 } }));
  const rest = keys.filter((key) => !pairs.has(key) && shapeOf(earlier, key));
  if (rest.length === 0) return whole;
  const free = graph.filterEdges((key, { shape }) => Array.isArray(shape) && !taken.has(key));
  return free.length === 0 ? whole : [...whole, ...matchShapes(earlier, rest, graph, free)];
}

/** For each edge of `graph` that a plan covers, the share of it that is covered. This is what `revise` takes. */
export function coveredShares(plan: PlanOnGraph, graph: AbstractGraph): Map<string, number> {
  const shares = new Map<string, number>();
  for (const { after } of matchPlan(plan, graph)) {
    shares.set(after.key, (shares.get(after.key) ?? 0) + Math.abs(after.to - after.from));
  }
  for (const [key, share] of shares) shares.set(key, roundShare(share, graph.getEdgeAttribute(key, "metres")));
  return shares;
}

/** A share of an edge, without the centimetres that matching loses at its ends and bends. */
export function roundShare(share: number, metres = 0): number {
  return (1 - share) * metres < 0.05 ? 1 : share;
}

/** The points of an edge of a map. */
export function shapeOf(graph: AbstractGraph, key: string): Point[] | undefined {
  const shape: unknown = graph.getEdgeAttribute(key, "shape");
  return Array.isArray(shape) ? shape : undefined;
}

function haveOneShape(a: Point[] | undefined, b: Point[] | undefined): boolean {
  return (
    a?.length === b?.length &&
    (a ?? []).every(([x, y], at) => Math.abs(x - (b as Point[])[at][0]) + Math.abs(y - (b as Point[])[at][1]) < 1e-8)
  );
}

function matchShapes(earlier: AbstractGraph, keys: string[], graph: AbstractGraph, others: string[]): Match[] {
  const [[longitude]] = shapeOf(graph, others[0]) as Point[];
  const [before, after] = [new EdgeLinework(earlier, keys, longitude), new EdgeLinework(graph, others, longitude)];
  return findOverlaps(before, after, SAME_STREET, (a, b) => before.isDrop(a) === after.isDrop(b)).map(
    ({ first, second }) => ({ before: before.partOfEdge(first), after: after.partOfEdge(second) }),
  );
}

/** The shapes of some edges as linework, in which a line's number is its place among the keys. */
class EdgeLinework implements Linework {
  readonly points: Point[] = [];
  readonly segments: Segment[] = [];
  readonly #graph: AbstractGraph;
  readonly #keys: string[];
  /** The share of its edge that lies before each vertex. */
  readonly #shares: number[] = [];

  constructor(graph: AbstractGraph, keys: string[], longitude: number) {
    this.#graph = graph;
    this.#keys = keys;
    keys.forEach((key, line) => {
      const shape = shapeOf(graph, key) as Point[];
      let metres = 0;
      const along = shape.map((point, at) => (metres += at > 0 ? metresBetween(shape[at - 1], point) : 0));
      shape.forEach((point, at) => {
        const to = this.points.push(besideLongitude(point, longitude)) - 1;
        this.#shares.push(along[at] / metres);
        if (at > 0) this.segments.push({ from: to - 1, to, line });
      });
    });
  }

  isDrop(segment: number): boolean {
    return this.#graph.getEdgeAttribute(this.#keys[this.segments[segment].line], "drop") === true;
  }

  partOfEdge(part: SegmentPart): EdgePart {
    const { from, to, line } = this.segments[part.segment];
    const shareAt = (fraction: number): number =>
      this.#shares[from] + fraction * (this.#shares[to] - this.#shares[from]);
    return { key: this.#keys[line], from: shareAt(part.from), to: shareAt(part.to) };
  }
}
