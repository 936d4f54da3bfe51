import { show } from "@biconnect/formats/kernel";
import { type Answer, InputError } from "@biconnect/graph";
import { besideLongitude, hubsOf, type Point, total } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { placeName } from "../network/place-name.js";
import type { BridgeOrTunnel } from "../streets/levels.js";
import type { StreetMap } from "../types.js";
import { ringStyle } from "./kml-styles.js";
import { makeBill } from "./quantities.js";
import { RING_FIELDS, type TracedRing, traceRings } from "./rings.js";

/** The fields of each kind of feature, in order, with their types as a GeoPackage names them. */
export const FIELDS = {
  links: {
    key: "TEXT",
    name: "TEXT",
    role: "TEXT",
    metres: "REAL",
    cost: "REAL",
    rate: "REAL",
    item: "TEXT",
    layer: "TEXT",
    existing: "BOOLEAN",
    groups: "TEXT",
    source: "TEXT",
    target: "TEXT",
    cables: "INTEGER",
  },
  sites: {
    id: "TEXT",
    name: "TEXT",
    weight: "REAL",
    served: "BOOLEAN",
    protected: "BOOLEAN",
    ringLength: "REAL",
    spurLength: "REAL",
    dropLength: "REAL",
    hub: "BOOLEAN",
    ring: "TEXT",
    closestApproach: "REAL",
    meeting: "TEXT",
  },
  hubs: { id: "TEXT", name: "TEXT" },
} as const;

/** A link, a site or a hub. `values` has every field of its kind, with null for those that do not apply. */
export interface PlanFeature {
  readonly values: Attributes;
  /** One point, or the shape of a link. */
  readonly points: Point[];
  /** The name of its style in KML. */
  readonly style: string;
}

/** A layer of a plan. */
export interface PlanLayer {
  readonly name: string;
  /** What GeoJSON calls one of its features. Default: the name without its last letter. */
  readonly kind?: string;
  readonly isLine?: boolean;
  readonly fields: Readonly<Record<string, "TEXT" | "REAL" | "INTEGER" | "BOOLEAN">>;
  readonly features: PlanFeature[];
}

/** What a file for a GIS holds. */
export interface LayerSet {
  readonly title: string;
  readonly layers: PlanLayer[];
  /** Facts about the whole, and the credit for the data. */
  readonly summary: Attributes;
}

/** An answer as the features that a GIS shows. */
export interface GisPlan extends LayerSet {
  readonly links: PlanFeature[];
  /** All sites, served or not. */
  readonly sites: PlanFeature[];
  readonly rings: TracedRing[];
  /** The rows of the bill of quantities, whose costs add up to the answer's. */
  readonly bill: Attributes[];
}

/** Joins an answer to its map. */
export function makeGisPlan({ graph, sites: all, costSource }: StreetMap, answer: Answer): GisPlan {
  const hubKeys = hubsOf(answer);
  const stranger =
    answer.edges.find(({ key }) => !graph.hasEdge(key))?.key ?? hubKeys.find((hub) => !graph.hasNode(hub));
  if (stranger !== undefined) {
    throw new InputError("unknown-edge", `The answer is for another map: this one has no ${show(stranger)}.`);
  }
  const links = answer.edges.map(({ key, cost, role = "ring", existing = false, groups, cables = null }) => {
    const { name, metres, rate, item, layer = null, shape } = graph.getEdgeAttributes(key);
    const [source, target] = graph.extremities(key);
    const price = existing ? { rate: 0, item: "existing" } : { rate, item };
    const called = role === "drop" ? placeName(graph, source) : (name ?? null);
    const rest = { layer, existing, groups: groups?.join(";") ?? null, source, target, cables };
    return feature({ key, name: called, role, metres, cost, ...price, ...rest }, shape, role);
  });
  const services = new Map(answer.sites?.map((service) => [service.id, service]));
  const sites = all.map(({ id, label, lon, lat, dropMetres }) => {
    const service = services.get(id);
    const hub = hubKeys.includes(id);
    const values = {
      id,
      name: label,
      weight: graph.getNodeAttribute(id, "weight"),
      served: hub || service !== undefined,
      protected: hub || service?.protected === true,
      ringLength: service?.ringLength ?? null,
      spurLength: service?.spurLength ?? null,
      dropLength: dropMetres,
      hub,
      ring: service?.ring ?? null,
      closestApproach: service?.closestApproach?.distance ?? null,
      meeting: service?.meeting?.place ?? null,
    };
    return feature(values, [[lon, lat]], values.protected ? "protected" : values.served ? "unprotected" : "unserved");
  });
  const hubs = hubKeys.map((id) => {
    const { x, y } = graph.getNodeAttributes(id);
    return feature({ id, name: placeName(graph, id) }, [[x, y]], "hub");
  });
  const layers: PlanLayer[] = [
    { name: "links", isLine: true, fields: FIELDS.links, features: links },
    { name: "sites", fields: FIELDS.sites, features: sites },
  ];
  if (hubs.length > 0) layers.push({ name: "hubs", fields: FIELDS.hubs, features: hubs });
  const rings = traceRings(graph, answer);
  if (rings.length > 0) {
    const features = rings.map(({ values, points }, index) => feature(values, points, ringStyle(index)));
    layers.push({ name: "rings", isLine: true, fields: RING_FIELDS, features });
  }
  const metresOn = (structure: BridgeOrTunnel): number =>
    total(
      links.map(({ values }) => (graph.getEdgeAttribute(values.key, "structure") === structure ? values.metres : 0)),
    );
  const { status, objective, cost, weight, bound, gap } = answer;
  const summary = {
    status,
    objective,
    cost,
    costs: costSource,
    weight,
    bound,
    gap,
    bridgeMetres: metresOn("bridge"),
    tunnelMetres: metresOn("tunnel"),
    credit: graph.getAttribute("credit"),
  };
  return { title: "plan", links, sites, rings, bill: makeBill(links, graph, answer), layers, summary };
}

/** A feature starts within ±180°, and stays in one piece if it crosses the date line. */
export function feature(values: Attributes, points: Point[], style: string): PlanFeature {
  const [start] = besideLongitude(points[0], 0);
  return { values, style, points: points.map((point) => besideLongitude(point, start)) };
}
