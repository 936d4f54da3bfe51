import { fitsGlobe, type Point } from "@biconnect/graph/kernel";
import { attributeNames, findNames, get, isRecord, setReserved } from "../attributes.js";
import { isInGrads, isMercator, kindOfCrs } from "../geometry/crs.js";
import { distance, isPoint } from "../geometry/points.js";
import { joinPaths, pathsOf, readGeometry } from "../geometry/shapes.js";
import { badFile, expected, show } from "../messages.js";
import { type RawNetwork, type RawNode, showLink } from "../raw-network.js";
import { COST_NAMES, findDegrees, findPlanar, SHAPE_NAMES } from "../tables/column-names.js";
import { readDegrees } from "../text/degrees.js";
import { parseProgramNumber, readNumbers } from "../text/numbers.js";
import type { CoordinateKind } from "../types.js";

/** What is wrong or unsure about the coordinates. It matters only if costs are taken from them. */
export interface CoordinateDoubts {
  error?: Error;
  readonly notes: string[];
}

/** Finds the position of each node and the shape of each link, and decides whether they lie on the globe. */
export function settleCoordinates(
  raw: RawNetwork,
  linkNames: string[],
  wanted: CoordinateKind | undefined,
): CoordinateDoubts {
  const { nodes } = raw;
  const doubts: CoordinateDoubts = { notes: [] };
  const named = raw.metric ? undefined : readPositions(raw, nodes, wanted, doubts);
  readShapes(raw, linkNames, doubts);
  const placed = nodes.filter((node) => node.position);
  if (placed.length === 0) {
    raw.coordinates = undefined;
    return doubts;
  }
  if (named && raw.crs !== undefined && kindOfCrs(raw.crs) !== named) raw.crs = undefined;
  const stated = wanted ?? named ?? raw.coordinates ?? (raw.crs === undefined ? undefined : kindOfCrs(raw.crs));
  const outside = placed.find((node) => !fitsGlobe(node.position as Point));
  raw.coordinates = outside ? "planar" : (stated ?? (lengthsFitGlobe(raw) ? "geographic" : "planar"));
  if (outside && stated === "geographic") {
    const [x, y] = outside.position as Point;
    const advice = "Check that the two are not swapped, or give `coordinates` planar.";
    const error = badFile(
      `Node ${show(outside.id)} has longitude ${x} and latitude ${y}, which is off the globe. ${advice}`,
      outside.line,
    );
    if (wanted) throw error;
    doubts.error ??= error;
  } else if (raw.coordinates === "geographic" && isInGrads(raw.crs ?? "")) {
    doubts.error ??= badFile(`The coordinates of ${show(raw.crs)} are in grads. Reproject the file, or give \`cost\`.`);
  } else if (isMercator(raw.crs ?? "")) {
    doubts.notes.push(
      "Mercator's projection overstates distances away from the equator. Reproject the file for true ones.",
    );
  } else if (!outside && stated === undefined && raw.coordinates === "planar") {
    doubts.notes.push(
      "x and y were taken as positions in a plane. For longitude and latitude, give `coordinates` geographic.",
    );
  }
  return doubts;
}

/** Reads positions from node attributes. Returns "geographic" if their names say so. */
function readPositions(
  raw: RawNetwork,
  nodes: RawNode[],
  wanted: CoordinateKind | undefined,
  doubts: CoordinateDoubts,
): "geographic" | undefined {
  const names = attributeNames(nodes.map((node) => node.attributes));
  // A stated reference system speaks of x and y, as the links' shapes do.
  const planar = findPlanar(names);
  const degrees = planar && (raw.crs !== undefined || wanted === "planar") ? undefined : findDegrees(names);
  const axes = degrees ?? planar;
  if (!axes) {
    const [name] = findNames(names, [/^(pos|position|coordinates|coords)$/, ...SHAPE_NAMES, /^(graphics|location)$/]);
    for (const node of name === undefined ? [] : nodes) node.position ??= readPoint(raw, node.attributes[name]);
    return undefined;
  }
  const columns = axes.map((name) => nodes.map((node) => get(node.attributes, name)));
  const [xs, ys] = columns.map((column, axis) => {
    const values = degrees ? column.map((value) => readDegrees(value, axis)) : column;
    return readNumbers(values, degrees ? "point" : raw.nodeDecimal, (index) => nodes[index].line);
  });
  nodes.forEach((node, index) => {
    const position = [xs[index], ys[index]];
    if (isPoint(position)) {
      node.position = position;
      axes.forEach((name, axis) => {
        node.attributes[name] = position[axis];
      });
    } else {
      const axis = position.findIndex((value) => value !== undefined && !Number.isFinite(value));
      if (axis < 0) return;
      doubts.error ??= expected(
        `a number as ${show(axes[axis])} of node ${show(node.id)}`,
        columns[axis][index],
        node.line,
      );
    }
  });
  return degrees && "geographic";
}

/** Reads a point in WKT or GeoJSON, as an object with x and y, or as text such as "(3, 4)" or Graphviz's "3,4!". */
function readPoint(raw: RawNetwork, value: unknown): Point | undefined {
  const geometry = readGeometry(value);
  raw.crs ??= geometry?.crs;
  let point = geometry?.coordinates;
  if (!geometry && isRecord(value)) point = [value.x, value.y];
  else if (!geometry && typeof value === "string") {
    point = value
      .replace(/^[[(]|[\])!]$/g, "")
      .trim()
      .split(/, *| +/)
      .map(parseProgramNumber);
  }
  return isPoint(point) ? point : undefined;
}

function readShapes(raw: RawNetwork, names: string[], doubts: CoordinateDoubts): void {
  const [name] = findNames(names, SHAPE_NAMES);
  for (const link of name === undefined ? [] : raw.links) {
    const written = link.paths ? undefined : get(link.attributes, name);
    if (written === undefined) continue;
    const geometry = readGeometry(written);
    raw.crs ??= geometry?.crs;
    link.paths = pathsOf(geometry);
    if (link.paths && name === "geometry") link.attributes.geometry = undefined;
    if (!link.paths && doubts.notes.length === 0)
      doubts.notes.push(
        `The shape of ${showLink(link)} in ${show(name)} is no line in WKT or GeoJSON, and was not used.`,
      );
  }
  const kind = raw.coordinates ?? kindOfCrs(raw.crs ?? "");
  for (const { paths, from, to, attributes } of raw.links) {
    const line = paths && (paths.length === 1 ? paths[0] : joinPaths(paths, kind));
    if (line || name === "geometry") setReserved(attributes, "geometry", line);
    if (!line || (from.position && to.position)) continue;
    // A line may be drawn from its target to its source, which an end that is placed already shows.
    const [first, last] = [line[0], line[line.length - 1]];
    const isNearer = (end: Point | undefined, near: Point, far: Point): boolean =>
      end !== undefined && distance(end, near, kind) < distance(end, far, kind);
    const isBackward = isNearer(from.position, last, first) || isNearer(to.position, first, last);
    from.position ??= isBackward ? last : first;
    to.position ??= isBackward ? first : last;
  }
}

/** Whether most stated lengths are the great-circle distances, in kilometres or metres, between the links' ends. */
function lengthsFitGlobe(raw: RawNetwork): boolean {
  const sample = raw.links.slice(0, 200);
  const [name] = findNames(attributeNames(sample.map((link) => link.attributes)), COST_NAMES);
  const fitting = sample.filter(({ from, to, attributes }) => {
    const [a, b, length] = [from.position, to.position, attributes[name]];
    const ratio = a && b && typeof length !== "object" ? Number(length) / distance(a, b, "geographic") : 0;
    return Math.abs(ratio - 1) < 0.02 || Math.abs(ratio / 1000 - 1) < 0.02;
  });
  return fitting.length > sample.length / 2;
}
