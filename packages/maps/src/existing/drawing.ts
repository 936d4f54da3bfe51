// From the lines of a network that exists, as somebody drew them, to joined lines.

import { badFile } from "@biconnect/formats/kernel";
import { metresAlong, type Point } from "@biconnect/graph/kernel";
import type { ChosenLayer } from "../crs/to-wgs84.js";
import { toPlace } from "../geometry/place.js";
import { joinNamedEnds } from "../source/named-ends.js";
import { type Line, priceLines } from "../source/pricing.js";
import type { Site } from "../source/site.js";
import { withTags } from "../source/street-kinds.js";
import { DEFAULT_SNAP, joinLines, meetingTest, snapEnds } from "../streets/join.js";
import { type Linework, LineworkEdit, SAME_PLACE, type Segment } from "../streets/linework.js";
import type { PairTest } from "../streets/meetings.js";
import { Streets } from "../streets/streets.js";
import type { Mending, SourceOptions } from "../types.js";
import { removeCopies } from "./copies.js";
import { findGaps, findOpenEnds, type Gap } from "./gaps.js";
import { isPlanDrop, isPlanLink, meetAtEnds, type PlanPoint } from "./own-plans.js";

/** An end that is this many metres at most from a line or from a site may have been meant to reach it. */
export const NEAR_MISS = 10;

/** Lines that exist. */
export interface Drawing {
  readonly lines: Line[];
  /** What is certainly there. */
  readonly solid: Streets;
  /** A segment across each near miss, from its loose end, the narrowest first. Each has a line of its own. */
  readonly gaps: Segment[];
  /** The ends that were snapped to other lines, and the stretches that were left out as copies. */
  readonly snapped: Mending[];
  readonly copies: Mending[];
}

/** The drawing that an audit judges. Where it is a plan of ours, it has that plan's sites and hubs. */
export interface AuditedDrawing {
  readonly drawing: Drawing;
  readonly planPoints: readonly PlanPoint[];
  /** The streets that a picture shows under it. */
  readonly backdrop: Point[][];
}

/** Joins the lines of some layers, all of which count, and finds where they nearly join. */
export function tidyDrawing(layers: readonly ChosenLayer[], sites: readonly Site[], options: SourceOptions): Drawing {
  const { streets, snap = DEFAULT_SNAP, joinCrossings = false, length, decimal } = options;
  const isOwn = ({ lines }: ChosenLayer): boolean => lines.some(({ attributes }) => isPlanLink(attributes));
  const drawn = meetAtEnds(layers).map((layer) => (isOwn(layer) ? layer : joinNamedEnds(withTags(layer), sites)));
  const { lines } = priceLines(drawn, undefined, undefined, { streets, length, decimal }, []);
  const joined = joinLines(lines, 0, joinCrossings);
  if (joined.segments.length === 0) throw badFile(`The lines of ${layers[0].file} have no length.`);
  const isWay = ({ nodes, attributes }: Line): boolean => nodes !== undefined && !isPlanLink(attributes);
  // The ways of OpenStreetMap say where they meet.
  if (lines.every(isWay)) return { lines, solid: new Streets(joined), gaps: [], snapped: [], copies: [] };

  const mayMeet = meetingTest(lines);
  const { linework, copies } = removeCopies(joined, mayMeet);
  const gapsIn = (streets: Streets, reach: number, test: PairTest): Gap[] =>
    findGaps(streets, findOpenEnds(streets, lines), reach, test);
  const snapped = gapsIn(new Streets(linework), snap, mayMeet).filter(({ foot }) => foot.metres >= SAME_PLACE);
  const ended = new Streets(snapEnds(linework, lines, snap));
  const solid = close(ended, gapsIn(ended, snap, mayMeet));
  // A plan of ours may have been edited, so its links too may have been meant to meet.
  const areLevel = meetingTest(lines.map((line) => ({ ...line, nodes: undefined })));
  const mayMiss: PairTest = (a, b, point) =>
    !isPlanDrop(lines[a.line]) && !isPlanDrop(lines[b.line]) && areLevel(a, b, point);
  const mending = (point: Point, metres: number): Mending => ({ ...toPlace(point), metres });
  return {
    ...bridge(lines, solid, gapsIn(solid, NEAR_MISS, mayMiss)),
    snapped: snapped.map(({ end, foot }) => mending(linework.points[end], foot.metres)),
    copies: copies.map((shape) => mending(shape[shape.length >> 1], metresAlong(shape))),
  };
}

/** The solid lines and the gaps together. The solid segments keep their numbers. */
export function withGaps({ solid: { linework }, gaps }: Drawing): Linework {
  return { points: linework.points, segments: [...linework.segments, ...gaps] };
}

/** The lines with each end moved across its gap. */
function close(streets: Streets, gaps: Gap[]): Streets {
  if (gaps.length === 0) return streets;
  const edit = new LineworkEdit(streets.linework);
  for (const { end, foot } of gaps) edit.merge(edit.cut(foot.segment, foot.fraction), end);
  return new Streets(edit.result());
}

function bridge(lines: Line[], solid: Streets, gaps: Gap[]): Pick<Drawing, "lines" | "solid" | "gaps"> {
  if (gaps.length === 0) return { lines, solid, gaps: [] };
  const edit = new LineworkEdit(solid.linework);
  const across = gaps.map(({ end, foot }, index) => ({
    from: end,
    to: edit.cut(foot.segment, foot.fraction),
    line: lines.length + index,
  }));
  const linework = edit.result();
  const added = gaps.map(({ last }, index): Line => {
    const line = lines[solid.linework.segments[last].line];
    const points = [across[index].from, across[index].to].map((vertex) => linework.points[vertex]);
    return { ...line, id: `${line.id}/gap`, attributes: {}, points, nodes: undefined, level: undefined, isGap: true };
  });
  return { lines: [...lines, ...added], solid: new Streets(linework), gaps: across };
}
