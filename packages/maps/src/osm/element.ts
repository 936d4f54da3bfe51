// An element as the XML and the JSON of OpenStreetMap both give it, in every form that Overpass can print.
import type { Point } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import type { Visitor } from "./scan.js";

/** A place. In a clipped geometry, one outside of the box has no numbers. */
interface Position {
  lat?: number;
  lon?: number;
}

/** A node, way or relation, with the names of the JSON form. */
export interface OsmElement extends Position {
  readonly type: string;
  readonly id: number;
  tags?: Attributes;
  nodes?: number[];
  /** The places of a way's nodes, from `out geom`. */
  geometry?: (Position | null)[];
  members?: OsmMember[];
  /** From `out center`. */
  center?: Position;
  /** From `out bb`. */
  bounds?: Record<"minlat" | "minlon" | "maxlat" | "maxlon", number>;
}

/** A member of a relation. `out geom` gives it its place or its shape. */
export interface OsmMember extends Position, Pick<OsmElement, "type" | "geometry"> {
  readonly ref: number;
  readonly role: string;
}

/** Below all ids that OpenStreetMap and its editors give. */
const FIRST_MADE_UP_ID = -(2 ** 52);

/** Shows the elements of one file to visitors. */
export class ElementReader {
  /** Ids for the nodes that `out geom` gives by their place alone. */
  readonly #idsByPlace = new Map<string, number>();

  /** Shows an element to a visitor, and with it the nodes whose places it holds. */
  visit(element: OsmElement, visitor: Visitor): void {
    const { type, id, tags, nodes, geometry = [], members = [] } = element;
    if (type === "node") {
      const point = pointOf(element);
      if (point) visitor.node?.(id, ...point, tags);
      else visitor.nodeWithNoPlace?.(id, tags);
    } else if (type === "way") {
      const ids = (): number[] => (nodes?.length ? nodes : this.#idsOf(geometry));
      if (visitor.node && geometry.length > 0) showNodes(ids(), geometry, visitor);
      visitor.way?.(id, tags ?? {}, ids, centreOf(element));
    } else if (type === "relation") {
      for (const { ref, geometry: shape, ...place } of visitor.node ? members : []) {
        showNodes(shape ? this.#idsOf(shape) : [ref], shape ?? [place], visitor);
      }
      const parts = () =>
        members.map(({ type, ref, role, geometry: shape }) => ({
          type,
          id: ref,
          role,
          nodes: shape && this.#idsOf(shape),
        }));
      visitor.relation?.(id, tags ?? {}, parts, centreOf(element));
    }
  }

  #idsOf(geometry: (Position | null)[]): number[] {
    return geometry.map((position) => {
      const place = String(pointOf(position));
      if (!this.#idsByPlace.has(place)) this.#idsByPlace.set(place, FIRST_MADE_UP_ID - this.#idsByPlace.size);
      return this.#idsByPlace.get(place) as number;
    });
  }
}

function showNodes(ids: number[], geometry: (Position | null)[], visitor: Visitor): void {
  ids.forEach((id, at) => {
    const point = pointOf(geometry[at]);
    if (point) visitor.node?.(id, ...point, undefined);
  });
}

function pointOf(position: Position | null | undefined): Point | undefined {
  const { lon, lat } = position ?? {};
  return typeof lon === "number" && typeof lat === "number" ? [lon, lat] : undefined;
}

function centreOf({ center, bounds }: OsmElement): Point | undefined {
  return pointOf(
    center ?? (bounds && { lon: (bounds.minlon + bounds.maxlon) / 2, lat: (bounds.minlat + bounds.maxlat) / 2 }),
  );
}
