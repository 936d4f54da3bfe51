// A plan that this program wrote says more than its shapes do: which lines are drops, and which sites it left out.
import type { Point } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import type { ChosenLayer } from "../crs/to-wgs84.js";
import type { LineFeature, SiteFeature } from "../read/layer.js";

/** A site or a hub of a plan of ours. */
export interface PlanPoint {
  readonly point: Point;
  readonly id: string;
  readonly isHub: boolean;
  readonly isServed: boolean;
}

/** Whether these are the attributes of a link of a plan of ours. */
export function isPlanLink({ role, key, source }: Attributes): boolean {
  return ["ring", "spur", "drop"].includes(role) && key !== undefined && source !== undefined;
}

/** Whether a line is the drop of a plan of ours. */
export function isPlanDrop({ attributes }: Pick<LineFeature, "attributes">): boolean {
  return isPlanLink(attributes) && attributes.role === "drop";
}

/**
 * Gives the links of a plan nodes, as the ways of OpenStreetMap have, so that they meet each other at their ends alone.
 * One may pass over another at a shared vertex, and a drop may cross a ring or end beside one.
 */
export function meetAtEnds(layers: readonly ChosenLayer[]): ChosenLayer[] {
  const ends = new Map<string, number>();
  // OpenStreetMap's own ids are whole numbers.
  let last = 0.5;
  const nodeAt = (point: Point, index: number, { length }: readonly Point[]): number => {
    if (index > 0 && index < length - 1) return ++last;
    const place = point.map((angle) => angle.toFixed(7)).join();
    if (!ends.has(place)) ends.set(place, ++last);
    return ends.get(place) as number;
  };
  const withNodes = (line: LineFeature): LineFeature =>
    isPlanLink(line.attributes) ? { ...line, nodes: line.points.map(nodeAt) } : line;
  return layers.map((layer) => ({ ...layer, lines: layer.lines.map(withNodes) }));
}

/** Whether a point of a plan's layer marks a hub. A site that is a hub has such a point beside its own. */
export function isHubPoint(layer: ChosenLayer, { attributes }: SiteFeature): boolean {
  return attributes.served === undefined && (attributes.kind === "hub" || layer.name === "hubs");
}

/** The sites and the hubs among the points of a plan. */
export function readPlanPoints(layers: readonly ChosenLayer[]): PlanPoint[] {
  return layers.flatMap((layer) =>
    layer.sites.flatMap((site) => {
      const { id, served } = site.attributes;
      const isHub = isHubPoint(layer, site);
      if (!isHub && served === undefined) return [];
      return { point: site.point, id: String(id), isHub, isServed: !/^(0|false)$/i.test(String(served)) };
    }),
  );
}
