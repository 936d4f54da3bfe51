// Where sites and hubs join lines that exist, and which of those lines are their drops.
import { metresAlong, metresBetween, type Point } from "@biconnect/graph/kernel";
import type { Segment } from "../streets/linework.js";
import type { Foot } from "../streets/segment-index.js";
import { type Drawing, NEAR_MISS } from "./drawing.js";
import { isPlanDrop, isPlanLink } from "./own-plans.js";

/** How a point joins a drawing. */
export interface DrawnJoint {
  /** The end of its drop. The segments are numbered as `withGaps` has them, and the metres are those of the route. */
  readonly foot: Foot;
  /** The points of its drop, from the point itself to the foot. */
  readonly route: Point[];
  /** The metres from the point to the nearest line. */
  readonly distance: number;
  /** Whether the drop runs along a line that ends at a site or a hub. */
  readonly isDrawn: boolean;
}

/** The segments of one line between two junctions. */
interface LineRun {
  readonly first: number;
  readonly last: number;
}

/**
 * Joins each point to its nearest line. A line that ends at one of the points, and is at most `maxDrop` long, is a drop:
 * whatever joins it goes on to its other end, and there across a near miss. A plan of ours says which are its drops.
 */
export function joinDrawing(drawing: Drawing, places: readonly Point[], maxDrop: number): DrawnJoint[] {
  const { lines, solid, gaps } = drawing;
  const { points, segments } = solid.linework;
  const { firstArc, cost: metres } = solid.blocks.graph;
  const degree = (vertex: number): number => firstArc[vertex + 1] - firstArc[vertex];
  const gapAt = new Map([...gaps.entries()].reverse().map(([index, { from }]) => [from, index]));

  /** The run that holds a segment, if it may be a drop. */
  const shortRun = (segment: number): LineRun | undefined => {
    const line = lines[segments[segment].line];
    const limit = isPlanLink(line.attributes) ? (isPlanDrop(line) ? Infinity : -1) : maxDrop;
    const goesOn = (a?: Segment, b?: Segment): boolean =>
      a !== undefined && a.line === b?.line && a.to === b.from && degree(a.to) === 2;
    let [first, last, length] = [segment, segment, metres[segment]];
    while (length <= limit && goesOn(segments[first - 1], segments[first])) length += metres[--first];
    while (length <= limit && goesOn(segments[last], segments[last + 1])) length += metres[++last];
    return length <= limit ? { first, last } : undefined;
  };
  const feet = places.map((place) => solid.index.nearest(place));
  const runs = feet.map(({ segment }) => shortRun(segment));

  // For the first segment of each drop, whether its line is drawn from the site to the network.
  const startsAtTip = new Map<number, boolean>();
  runs.forEach((run, index) => {
    if (!run || startsAtTip.has(run.first)) return;
    const [start, end] = [segments[run.first].from, segments[run.last].to].map((vertex) =>
      degree(vertex) === 1 ? metresBetween(points[vertex], places[index]) : Infinity,
    );
    if (Math.min(start, end) <= NEAR_MISS) startsAtTip.set(run.first, start <= end);
  });

  const alongDrop = (foot: Foot, { first, last }: LineRun, isForward: boolean): [Omit<Foot, "metres">, Point[]] => {
    const vertices = isForward
      ? segments.slice(foot.segment, last + 1).map(({ to }) => to)
      : segments
          .slice(first, foot.segment + 1)
          .map(({ from }) => from)
          .reverse();
    const root = vertices[vertices.length - 1];
    const gap = degree(root) === 1 ? gapAt.get(root) : undefined;
    if (gap !== undefined) vertices.push(gaps[gap].to);
    const end =
      gap === undefined
        ? { segment: isForward ? last : first, fraction: Number(isForward) }
        : { segment: segments.length + gap, fraction: 1 };
    return [end, [solid.index.pointOf(foot), ...vertices.map((vertex) => points[vertex])]];
  };

  /** Rings that meet at a hub would hang from their junction, if the hub joined one of them a step away from it. */
  const atJunction = (place: Point, foot: Foot): [Omit<Foot, "metres">, Point[]] => {
    const [junction] = (foot.metres > NEAR_MISS ? [] : solid.index.within(place, NEAR_MISS))
      .flatMap(({ segment }) => [0, 1].map((fraction) => ({ segment, fraction })))
      .filter(
        ({ segment, fraction }) =>
          !isPlanLink(lines[segments[segment].line].attributes) &&
          degree(segments[segment][fraction ? "to" : "from"]) > 2,
      )
      .map((end) => ({ ...end, metres: metresBetween(place, solid.index.pointOf(end)) }))
      .filter((end) => end.metres <= Math.min(NEAR_MISS, maxDrop))
      .sort((a, b) => a.metres - b.metres);
    return [junction ?? foot, [solid.index.pointOf(junction ?? foot)]];
  };

  return places.map((place, index) => {
    const [foot, run] = [feet[index], runs[index]];
    const isForward = run && startsAtTip.get(run.first);
    const isDrawn = run !== undefined && isForward !== undefined;
    const [end, rest] = isDrawn ? alongDrop(foot, run, isForward) : atJunction(place, foot);
    const route = [place, ...rest];
    return { foot: { ...end, metres: metresAlong(route) }, route, distance: foot.metres, isDrawn };
  });
}
