import { type Answer, InputError } from "@biconnect/graph";
import type { Point } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { attributeNames, setReserved } from "../attributes.js";
import { distance } from "../geometry/points.js";
import { show } from "../messages.js";
import type { NetworkFile } from "../types.js";

/** A node of an answer, with a copy of its attributes. */
export interface ChosenNode {
  readonly id: string;
  readonly attributes: Attributes;
}

/** An edge of an answer, with a copy of its attributes. Its shape runs from its source to its target. */
export interface ChosenEdge {
  readonly key: string;
  readonly source: string;
  readonly target: string;
  readonly attributes: Attributes;
  readonly geometry: Point[] | undefined;
}

/** An answer's network with all that its file said about it. */
export interface Chosen {
  /** The answer's status and totals. */
  readonly summary: Attributes;
  readonly nodes: ChosenNode[];
  readonly edges: ChosenEdge[];
  readonly hasRules: boolean;
}

/** Joins an answer to the attributes of its network. */
export function choose({ graph, coordinates, crs }: NetworkFile, answer: Answer): Chosen {
  const unknown =
    answer.edges.find((edge) => !graph.hasEdge(edge.key))?.key ?? answer.nodes.find((node) => !graph.hasNode(node));
  if (unknown !== undefined) {
    throw new InputError("unknown-edge", `The answer is for another network: this one has no ${show(unknown)}.`);
  }
  const sites = new Map(answer.sites?.map((site) => [site.id, site]));
  const hubs = new Set(answer.hubs);
  const nodes = answer.nodes.map((id) => {
    const attributes = { ...graph.getNodeAttributes(id) };
    if (id === answer.root) setReserved(attributes, "root", true);
    if (hubs.has(id)) setReserved(attributes, "hub", true);
    const site = sites.get(id);
    if (site)
      setAll(attributes, {
        protected: site.protected,
        ring_length: site.ringLength,
        spur_length: site.spurLength,
        ring: site.ring,
      });
    return { id, attributes };
  });
  const anyExisting = answer.edges.some((edge) => edge.existing);
  const directions = new Set<string>();
  const edges = answer.edges.map(({ key, cost, existing, role, length, groups, cables }) => {
    // Parallel edges all run one way, or they would be read back as the two directions of one link.
    const ends = graph.extremities(key);
    const [source, target] = directions.has(JSON.stringify(ends.toReversed())) ? ends.toReversed() : ends;
    directions.add(JSON.stringify([source, target]));
    const { geometry, ...attributes } = graph.getEdgeAttributes(key);
    setReserved(attributes, "cost", cost);
    if (anyExisting) setReserved(attributes, "existing", existing === true);
    setAll(attributes, { role, length, groups: groups?.join(";"), cables: answer.sites && cables });
    const { x, y } = graph.getNodeAttributes(source);
    const isBackward =
      geometry && distance(geometry.at(-1), [x, y], coordinates) < distance(geometry[0], [x, y], coordinates);
    return { key, source, target, attributes, geometry: isBackward ? geometry.toReversed() : geometry };
  });
  const { status, objective, connectivity, k, budget, cost, weight, value, bound, gap, algorithm } = answer;
  const system = crs ?? (coordinates === "geographic" ? "EPSG:4326" : undefined);
  const summary = {
    status,
    objective,
    connectivity,
    k,
    budget,
    cost,
    weight,
    value,
    bound,
    gap,
    algorithm,
    ...answer.rules,
    crs: system,
  };
  return { summary, nodes, edges, hasRules: answer.sites !== undefined };
}

function setAll(attributes: Attributes, values: Attributes): void {
  for (const name of attributeNames([values])) setReserved(attributes, name, values[name]);
}

/** An edge's attributes with its shape as well-known text, for formats that have no lists. */
export function withTextShape({ attributes, geometry }: ChosenEdge): Attributes {
  if (!geometry) return attributes;
  return { ...attributes, geometry: `LINESTRING (${geometry.map((point) => point.join(" ")).join(", ")})` };
}

/** An attribute's value as text. Lists and objects become JSON. */
export function asText(value: unknown): string {
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** Puts `own` first in a record, where attributes of the same names give way. */
export function leadWith(own: Attributes, attributes: Attributes): Attributes {
  const rest = { ...attributes };
  for (const name of attributeNames([own])) {
    // The id 7 and the id "7" are the same, and need no second attribute.
    if (asText(rest[name]) === asText(own[name])) delete rest[name];
    setReserved(rest, name, own[name]);
  }
  return { ...own, ...rest };
}
