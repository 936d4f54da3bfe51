import { get, joinGroups, put, setReserved, show } from "@biconnect/formats/kernel";
import { MultiUndirectedGraph } from "graphology";
import type { Attributes } from "graphology-types";
import { metresAlong, type Point } from "../geometry/earth.js";
import { UniqueKeys } from "../source/attributes.js";
import type { Line, Price } from "../source/pricing.js";
import type { Source } from "../source/read-source.js";
import { LineworkEdit } from "../streets/linework.js";
import { findStretches } from "../streets/stretches.js";
import type { Attachment } from "./attach.js";

/**
 * The graph of a map: an edge for each stretch between junctions, and for each drop. A junction's key is its position
 * and a stretch's is its line and where on it the stretch lies, so keys keep their meaning under other hubs or sites.
 */
export function buildGraph(
  source: Source,
  attachments: readonly Attachment[],
  risk: string | undefined,
  notes: string[],
): MultiUndirectedGraph {
  const graph = new MultiUndirectedGraph();
  graph.setAttribute("coordinates", "geographic");
  if (source.credit) graph.setAttribute("credit", source.credit);
  const edit = new LineworkEdit(source.streets.linework);
  const joints = attachments.map(({ foot }) => edit.cut(foot.segment, foot.fraction));
  const linework = edit.result();
  const { points } = linework;

  const nodeKeys = new UniqueKeys();
  const nodes = new Map<number, string>();
  attachments.forEach((attachment, index) => {
    const { id, isHub, point } = attachment;
    graph.addNode(nodeKeys.take(id), nodeAttributes(attachment, isHub ? points[joints[index]] : point));
    if (isHub && !nodes.has(joints[index])) nodes.set(joints[index], id);
  });
  const nodeAt = (vertex: number): string => {
    const [x, y] = points[vertex];
    if (!nodes.has(vertex))
      nodes.set(vertex, graph.addNode(nodeKeys.take(`${y.toFixed(7)},${x.toFixed(7)}`), { x, y }));
    return nodes.get(vertex) as string;
  };

  const edgeKeys = new UniqueKeys();
  const offsets = new Map<string, number>();
  for (const { line, vertices, repeats } of findStretches(linework, new Set(joints))) {
    const { id, attributes, measure } = source.lines[line];
    const shape = vertices.map((vertex) => points[vertex]);
    const edge = edgeAttributes(attributes, shape, source.lines[line], undefined);
    for (const other of repeats) takeOver(edge, source.lines[other], risk);
    if (measure) put(edge, measure.name, measure.perMetre * edge.metres);
    const offset = offsets.get(id) ?? 0;
    offsets.set(id, offset + edge.metres);
    const [from, to] = [vertices[0], vertices[vertices.length - 1]].map(nodeAt);
    graph.addEdgeWithKey(
      edgeKeys.take(`${id}@${Math.round(offset)}-${Math.round(offset + edge.metres)}`),
      from,
      to,
      edge,
    );
  }

  attachments.forEach(({ id, label, point, isHub }, index) => {
    const joint = nodeAt(joints[index]);
    if (joint === id) return;
    // A node has one key, so a second hub at one point hangs on the first, at no cost and no distance.
    if (isHub)
      notes.push(
        `The hubs ${show(graph.getNodeAttribute(joint, "label"))} and ${show(label)} join the streets at one point.`,
      );
    const shape = [isHub ? points[joints[index]] : point, points[joints[index]]];
    graph.addEdgeWithKey(
      edgeKeys.take(`drop/${id}`),
      id,
      joint,
      edgeAttributes({}, shape, source.drop, isHub ? undefined : true),
    );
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

function nodeAttributes({ label, site }: Attachment, [x, y]: Point): Attributes {
  return site ? withOurs(site.attributes, { label, x, y, weight: site.weight, site: true }) : { label, x, y };
}

function edgeAttributes(
  theirs: Attributes,
  shape: Point[],
  line: Price & Partial<Line>,
  drop: true | undefined,
): Attributes {
  const { name, layer, rate, item } = line;
  const metres = metresAlong(shape);
  return withOurs(theirs, { name, layer, cost: metres * rate, metres, rate, item, shape, drop });
}
