import { get, joinGroups, put, setReserved } from "@biconnect/formats/kernel";
import { admitInheritedNames, metresAlong, type Point } from "@biconnect/graph/kernel";
import { MultiUndirectedGraph } from "graphology";
import type { Attributes } from "graphology-types";
import { isPlanLink } from "../existing/own-plans.js";
import { UniqueKeys } from "../source/attributes.js";
import type { Line, Price } from "../source/pricing.js";
import type { Source } from "../source/read-source.js";
import { type BridgeOrTunnel, structureOf } from "../streets/levels.js";
import { LineworkEdit, SAME_PLACE } from "../streets/linework.js";
import { findStretches } from "../streets/stretches.js";
import type { AttachedStreets, Attachment } from "./attach.js";

/** The attribute that marks the edges across near misses. */
export const GAP_MARK = "nearMiss";

/** The attribute that marks what is built: the user's own, if they name one. */
export function existingMark({ options }: Source): string {
  return options.existing ?? "alreadyBuilt";
}

/**
 * The graph of a map: an edge for each stretch between junctions, and for each drop. A junction's key is its position
 * and a stretch's is its line and where on it the stretch lies, so keys keep their meaning under other hubs or sites.
 */
export function buildMapGraph(
  source: Source,
  { streets, attachments }: Pick<AttachedStreets, "streets" | "attachments">,
  risk: string | undefined,
): MultiUndirectedGraph {
  const { lines } = source;
  const graph = new MultiUndirectedGraph();
  graph.setAttribute("coordinates", "geographic");
  if (source.credit) graph.setAttribute("credit", source.credit);
  if (source.audited?.backdrop.length) graph.setAttribute("backdrop", source.audited.backdrop);
  if (source.areas) graph.setAttribute("areas", source.areas);
  const edit = new LineworkEdit(streets.linework);
  const joints = attachments.map(({ foot }) => foot && edit.cut(foot.segment, foot.fraction));
  const linework = edit.result();
  const { points } = linework;

  const nodeKeys = new UniqueKeys();
  const nodes = new Array<string>(points.length);
  attachments.forEach((attachment, index) => {
    const { id, isHub, foot } = attachment;
    graph.addNode(nodeKeys.take(id), nodeAttributes(attachment));
    // A hub that is on the street is the junction there, and needs no drop.
    if (isHub && foot && foot.metres < SAME_PLACE) nodes[joints[index] as number] ??= id;
  });
  admitInheritedNames(graph);
  const nodeAt = (vertex: number): string => {
    if (nodes[vertex] === undefined) {
      const [x, y] = points[vertex];
      nodes[vertex] = graph.addNode(nodeKeys.take(`${y.toFixed(7)},${x.toFixed(7)}`), { x, y });
    }
    return nodes[vertex];
  };

  const edgeKeys = new UniqueKeys();
  const offsets = new Map<string, number>();
  const stretches = findStretches(linework, new Set(joints), (segment) => structureOf(lines, segment));
  for (const { line, vertices, repeats, structure } of stretches) {
    const { id, attributes, measure, isExtra, isBuilt, isGap } = lines[line];
    const shape = vertices.map((vertex) => points[vertex]);
    const edge = edgeAttributes(attributes, shape, lines[line], { structure, extra: isExtra || undefined });
    if (isBuilt) put(edge, existingMark(source), true);
    if (isGap) put(edge, GAP_MARK, true);
    // A plan of ours has its risk groups under one name, whatever their attribute was called.
    if (risk !== undefined && isPlanLink(attributes)) put(edge, risk, get(edge, risk) ?? attributes.groups ?? "");
    for (const other of repeats) takeOver(edge, lines[other], risk);
    if (measure) put(edge, measure.name, measure.perMetre * edge.metres);
    const offset = offsets.get(id) ?? 0;
    offsets.set(id, offset + edge.metres);
    graph.addEdgeWithKey(
      edgeKeys.take(`${id}@${Math.round(offset)}-${Math.round(offset + edge.metres)}`),
      nodeAt(vertices[0]),
      nodeAt(vertices[vertices.length - 1]),
      edge,
    );
  }

  attachments.forEach(({ id, point, isHub, route = [point, point], isBuilt }, index) => {
    const vertex = joints[index];
    if (vertex === undefined || nodeAt(vertex) === id) return;
    const siteCost = (!isHub && !isBuilt && source.siteCost) || undefined;
    // Only in edition 1 could two hubs be at one point. The second then hung on the first, by no drop.
    const drop = !isHub || source.edition > 1 || undefined;
    const edge = edgeAttributes({}, [...route.slice(0, -1), points[vertex]], source.drop, { drop, siteCost });
    if (isBuilt) put(edge, existingMark(source), true);
    edge.cost += siteCost ?? 0;
    graph.addEdgeWithKey(edgeKeys.take(`drop/${id}`), id, nodeAt(vertex), edge);
  });
  return graph;
}

/** A stretch that several lines draw is in the risk groups of all, and has the name of any, as a duct has its street's. */
function takeOver(edge: Attributes, { name, attributes }: Line, risk: string | undefined): void {
  if (name !== undefined) edge.name ??= name;
  if (risk === undefined || get(attributes, risk) === undefined) return;
  put(edge, risk, joinGroups(get(edge, risk), attributes[risk]));
}

/** A copy of a feature's attributes with ours set. Those of the same names stay as `original_<name>`. */
function withOurs(theirs: Attributes, ours: Attributes): Attributes {
  // Adding to an object that spread syntax made is several times slower.
  const attributes: Attributes = {};
  for (const name in theirs) put(attributes, name, theirs[name]);
  for (const name in ours) setReserved(attributes, name, ours[name]);
  return attributes;
}

function nodeAttributes({ label, site, point: [x, y] }: Attachment): Attributes {
  return site ? withOurs(site.attributes, { label, x, y, weight: site.weight, site: true }) : { label, x, y };
}

/** The marks that an edge may have. Each is absent where it does not apply. */
interface Marks {
  readonly drop?: true;
  /** The part of a drop's cost that is for its site. */
  readonly siteCost?: number;
  readonly structure?: BridgeOrTunnel;
  readonly extra?: true;
}

function edgeAttributes(theirs: Attributes, shape: Point[], line: Price & Partial<Line>, marks: Marks): Attributes {
  const { name, layer, rate, item } = line;
  const { drop, siteCost, structure, extra } = marks;
  const metres = metresAlong(shape);
  const cost = metres * rate;
  return withOurs(theirs, { name, layer, cost, metres, rate, item, shape, drop, siteCost, structure, extra });
}
