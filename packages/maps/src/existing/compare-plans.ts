import { type AnswerEdge, type Extent, InputError } from "@biconnect/graph";
import { between, metresAlong, metresBetween, type Point, total } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { compareSites, type SiteChanges } from "./compare-sites.js";
import { type EdgePart, type Match, matchPlan, type PlanOnGraph, roundShare, shapeOf } from "./match-plan.js";
import { remainder } from "./overlaps.js";

/** A link, or on a map a part of one, that two plans share or that only one has. */
export interface ChangedLink {
  change: "kept" | "added" | "removed";
  /** The key of its edge: in the earlier plan if it was removed, and else in the later. */
  key: string;
  length: number;
  cost: number;
  /** On a map, its points. */
  shape?: Point[];
}

/**
 * How a plan differs from an earlier one. `kept` and `added` sum to the later plan, and `kept` and `removed` to the
 * earlier. So what is kept counts at the lower of its two prices: a rise is added, and a fall is removed.
 */
export interface Comparison {
  kept: Extent;
  added: Extent;
  removed: Extent;
  /** The parts of the added and of the removed cost that are no links, but changes in the price of what is kept. */
  repriced: { added: number; removed: number };
  sites: SiteChanges;
  links: ChangedLink[];
}

/** Compares two plans by where their links lie. Throws an `InputError` if they are of different networks. */
export function comparePlans(before: PlanOnGraph, after: PlanOnGraph): Comparison {
  const matches = matchPlan(before, after.graph);
  if (!liesOn(before, matches) && !liesOn(after, matchPlan(after, before.graph))) {
    const reason = "most links of each plan lie on nothing in the other's network";
    throw new InputError("conflicting-options", `The two plans are of different networks: ${reason}.`);
  }
  const [earlier, later] = [before, after].map(({ answer }) => new Map(answer.edges.map((edge) => [edge.key, edge])));
  const shared = matches.filter((match) => later.has(match.after.key));
  const parts = (side: keyof Match): EdgePart[] => shared.map((match) => match[side]);
  const [old, fresh] = [split(before, parts("before")), split(after, parts("after"))];
  const costOf = (edges: typeof later, { key, from, to }: EdgePart): number =>
    Math.abs(to - from) * (edges.get(key) as AnswerEdge).cost;
  const falls = shared.map((match) => difference(costOf(earlier, match.before), costOf(later, match.after)));
  const [was, is] = [sum(old.covered), sum(fresh.covered)];
  // What two plans share is measured twice. Where all of one plan is kept, its own measure leaves nothing over.
  const lesser = (a: number, b: number): number =>
    difference(a, b) === 0 && old.rest.length === 0 ? a : Math.min(a, b);
  const kept = { length: lesser(was.length, is.length), cost: lesser(total([was.cost, -total(falls)]), is.cost) };
  const beyondKept = ({ covered, rest }: Split): Extent => {
    const { length, cost } = sum([...covered, ...rest]);
    const less = rest.length === 0 ? difference : (whole: number, part: number) => total([whole, -part]);
    return { length: less(length, kept.length), cost: less(cost, kept.cost) };
  };
  return {
    kept,
    added: beyondKept(fresh),
    removed: beyondKept(old),
    repriced: { added: difference(is.cost, kept.cost), removed: difference(was.cost, kept.cost) },
    sites: compareSites(before, after),
    links: [
      ...fresh.covered.map((link) => ({ change: "kept" as const, ...link })),
      ...fresh.rest.map((link) => ({ change: "added" as const, ...link })),
      ...old.rest.map((link) => ({ change: "removed" as const, ...link })),
    ],
  };
}

/** The links of a plan, cut into what some parts cover and the rest. */
interface Split {
  readonly covered: Omit<ChangedLink, "change">[];
  readonly rest: Omit<ChangedLink, "change">[];
}

function split({ graph, answer }: PlanOnGraph, parts: EdgePart[]): Split {
  const partsOf = new Map<string, [number, number][]>(answer.edges.map(({ key }) => [key, []]));
  for (const { key, from, to } of parts) partsOf.get(key)?.push([Math.min(from, to), Math.max(from, to)]);
  const result: Split = { covered: [], rest: [] };
  for (const edge of answer.edges) {
    const { key } = edge;
    const { length, cost } = extentOf(graph, edge);
    const shape = shapeOf(graph, key);
    const piece = ([from, to]: readonly [number, number]): Omit<ChangedLink, "change"> => ({
      key,
      length: (to - from) * length,
      cost: (to - from) * cost,
      ...(shape && { shape: cutShape(shape, from, to) }),
    });
    const isWhole = ([from, to]: readonly [number, number]): boolean => to - from === 1;
    const rest = remainder(partsOf.get(key) ?? []).filter(
      (gap) => isWhole(gap) || roundShare(1 - (gap[1] - gap[0]), length) < 1,
    );
    result.rest.push(...rest.map(piece));
    result.covered.push(...remainder(rest).map(piece));
  }
  return result;
}

/** Whether half of a plan or more was matched. A plan with no links says nothing against its network. */
function liesOn({ answer }: PlanOnGraph, matches: Match[]): boolean {
  return total(matches.map(({ before }) => Math.abs(before.to - before.from))) >= answer.edges.length / 2;
}

function extentOf(graph: AbstractGraph, { key, cost, length }: AnswerEdge): Extent {
  return { length: shapeOf(graph, key) ? graph.getEdgeAttribute(key, "metres") : (length ?? cost), cost };
}

function sum(extents: readonly Extent[]): Extent {
  return { length: total(extents.map(({ length }) => length)), cost: total(extents.map(({ cost }) => cost)) };
}

/** `whole` less `part`, with no trace of rounding where they are the same. */
function difference(whole: number, part: number): number {
  return whole - part < 1e-7 * whole ? 0 : total([whole, -part]);
}

/** The points of a shape between two shares of its length. */
function cutShape(shape: Point[], from: number, to: number): Point[] {
  if (to - from === 1) return shape;
  const [start, end] = [from, to].map((share) => share * metresAlong(shape));
  const points: Point[] = [];
  let reached = 0;
  for (let at = 1; at < shape.length; at++) {
    const metres = metresBetween(shape[at - 1], shape[at]);
    const pointAt = (along: number): Point => between(shape[at - 1], shape[at], (along - reached) / metres);
    if (metres > 0 && reached + metres > start && reached < end) {
      if (points.length === 0) points.push(pointAt(Math.max(start, reached)));
      points.push(pointAt(Math.min(end, reached + metres)));
    }
    reached += metres;
  }
  return points;
}
