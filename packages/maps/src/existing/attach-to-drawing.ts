import { badFile } from "@biconnect/formats/kernel";
import { groupBy, metresBetween, type Point, showMetres } from "@biconnect/graph/kernel";
import { toPlace } from "../geometry/place.js";
import { type AttachedStreets, type Attachment, checkHubsApart, listAttachments } from "../network/attach.js";
import { ELSEWHERE, guessCause, hubPoint } from "../network/far-sites.js";
import type { Source } from "../source/read-source.js";
import { DEFAULT_SNAP } from "../streets/join.js";
import { longestBlock } from "../streets/main-block.js";
import type { HubOptions } from "../types.js";
import { type AuditedDrawing, NEAR_MISS } from "./drawing.js";
import { joinDrawing } from "./drawn-drops.js";
import type { PlanPoint } from "./own-plans.js";

/**
 * Joins each site and each hub to its nearest line. No drop is made up that is longer than the drop limit, and none
 * for a place that a plan of ours left out.
 */
export async function attachToDrawing(
  source: Source,
  { drawing, planPoints }: AuditedDrawing,
  options: HubOptions & { maxDrop: number },
  notes: string[],
): Promise<AttachedStreets> {
  const { streets, sites } = source;
  const { maxDrop } = options;
  const hasHubs = Boolean(options.hubs?.length || options.hubAt?.length);
  const hubOptions = hasHubs ? options : hubsOfPlan(planPoints, source);
  const places = await listAttachments(source, hubOptions, Infinity, notes);
  const joints = joinDrawing(
    drawing,
    places.map(({ point }) => point),
    maxDrop,
  );
  const reach = Math.max(ELSEWHERE, maxDrop);
  const least = (isHub: boolean): number =>
    joints.reduce(
      (found, { distance }, at) => (places[at].isHub === isHub ? Math.min(found, distance) : found),
      Infinity,
    );
  if (least(false) > reach && least(false) < Infinity) {
    const fault = `Every site is far from the lines of ${source.options.built?.[0] ?? source.options.streets}, the nearest by ${showMetres(least(false))}.`;
    throw badFile(`${fault} ${guessCause(sites, streets)}`);
  }
  if (least(true) > reach) for (const place of hubOptions.hubAt ?? []) hubPoint(place, streets, reach);

  const planned = groupBy(planPoints, ({ point }) => placeKey(point));
  const attachments = places.map((place, index): Attachment => {
    const { foot, route, distance } = joints[index];
    const marks = planned.get(placeKey(place.point))?.filter(({ isHub }) => isHub === place.isHub) ?? [];
    const mark = marks.find(({ id }) => id === place.id) ?? marks.at(0);
    const isJoined = mark ? mark.isServed && distance <= DEFAULT_SNAP : distance <= maxDrop;
    return isJoined ? { ...place, foot, route } : { ...place, foot: undefined };
  });
  checkHubsApart(
    attachments.filter(({ isHub }) => isHub),
    streets,
  );
  const offLines = attachments
    .map(({ id, foot }, index) => ({ id, metres: joints[index].distance, joined: foot !== undefined }))
    .filter(({ metres, joined }) => !joined || metres > NEAR_MISS);
  const { snapped, copies, solid } = drawing;
  const metres = solid.blocks.graph.cost.reduce((sum, length) => sum + length, 0);
  return { streets, main: longestBlock(streets.blocks), attachments, drawing: { metres, snapped, copies, offLines } };
}

function hubsOfPlan(planPoints: readonly PlanPoint[], { sites }: Source): HubOptions {
  const siteAt = ({ id, point }: PlanPoint): string | undefined => {
    const isSite = planPoints.some((other) => !other.isHub && other.id === id);
    const there = isSite ? sites.filter((site) => metresBetween(site.point, point) <= DEFAULT_SNAP) : [];
    return (there.find((site) => site.id === id) ?? there.at(0))?.id;
  };
  const hubs = planPoints.filter(({ isHub }) => isHub);
  return {
    hubs: hubs.flatMap((hub) => siteAt(hub) ?? []),
    hubAt: hubs.filter((hub) => siteAt(hub) === undefined).map(({ point }) => toPlace(point)),
  };
}

/** A place to about 10 cm, which survives every format that a plan is written in. */
function placeKey(point: Point): string {
  return point.map((angle) => (angle + 3e-8).toFixed(6)).join();
}
