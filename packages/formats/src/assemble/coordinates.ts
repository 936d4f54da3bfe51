import { attributeNames, claim, findNames, get, isRecord } from "../attributes.js";
import type { Draft, DraftNode } from "../draft.js";
import { distance, fitsGlobe, isPoint, kindOfCrs, type Point, readShape } from "../geometry.js";
import { badFile, expected, show } from "../messages.js";
import { COST_NAMES, findDegrees, findPlanar, SHAPE_NAMES } from "../tables/column-names.js";
import { parseNumber, readNumbers } from "../text/numbers.js";
import type { CoordinateKind } from "../types.js";

/** What is wrong or unsure about the coordinates. It matters only if costs are taken from them. */
export interface CoordinateDoubts {
  error?: Error;
  note?: string;
}

/** Finds the position of each node and the shape of each link, and decides whether they lie on the globe. */
export function settleCoordinates(draft: Draft, wanted: CoordinateKind | undefined): CoordinateDoubts {
  const nodes = [...draft.nodes.values()];
  const doubts: CoordinateDoubts = {};
  const named = draft.metric ? undefined : readPositions(draft, nodes, wanted, doubts);
  readShapes(draft);
  const placed = nodes.filter((node) => node.position);
  if (placed.length === 0) {
    draft.coordinates = undefined;
    return doubts;
  }
  if (named && draft.crs !== undefined && kindOfCrs(draft.crs) !== named) draft.crs = undefined;
  const stated = wanted ?? named ?? draft.coordinates ?? (draft.crs === undefined ? undefined : kindOfCrs(draft.crs));
  const outside = placed.find((node) => !fitsGlobe(node.position as Point));
  draft.coordinates = outside ? "planar" : (stated ?? (lengthsFitGlobe(draft) ? "geographic" : "planar"));
  if (outside && stated === "geographic") {
    const [x, y] = outside.position as Point;
    const advice = "Check that the two are not swapped, or give --coordinates planar.";
    const error = badFile(
      `Node ${show(outside.id)} has longitude ${x} and latitude ${y}, which is off the globe. ${advice}`,
      outside.line,
    );
    if (wanted) throw error;
    doubts.error ??= error;
  } else if (!outside && stated === undefined) {
    doubts.note =
      "x and y were taken as positions in a plane. For longitude and latitude, give --coordinates geographic.";
  }
  return doubts;
}

/** Reads positions from node attributes. Returns "geographic" if their names say so. */
function readPositions(
  draft: Draft,
  nodes: DraftNode[],
  wanted: CoordinateKind | undefined,
  doubts: CoordinateDoubts,
): "geographic" | undefined {
  const names = attributeNames(nodes.map((node) => node.attributes));
  // A stated reference system speaks of x and y, as the links' shapes do.
  const planar = findPlanar(names);
  const degrees = planar && (draft.crs !== undefined || wanted === "planar") ? undefined : findDegrees(names);
  const axes = degrees ?? planar;
  if (!axes) {
    const [name] = findNames(names, [/^(pos|position|coordinates|coords)$/, ...SHAPE_NAMES, /^graphics$/]);
    for (const node of name === undefined ? [] : nodes) node.position ??= readPoint(node.attributes[name]);
    return undefined;
  }
  // Degrees never reach a thousand, so a mark among their digits is the decimal one.
  const columns = axes.map((name) => nodes.map((node) => get(node.attributes, name)));
  const open = draft.nodeDecimal !== "point" && draft.nodeDecimal !== "comma";
  const [xs, ys] = columns.map((column) => {
    const values = degrees ? column.map((value) => readDegrees(value, open)) : column;
    return readNumbers(values, degrees && open ? "point" : draft.nodeDecimal, (index) => nodes[index].line);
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

/** Reads forms such as 52,52 and 13°24′18″E. Any other value is returned as it is. */
function readDegrees(value: unknown, eitherMark: boolean): unknown {
  if (typeof value !== "string") return value;
  const text = eitherMark ? value.replace(",", ".") : value;
  const parts = /^([\d.]+) ?(?:° ?(?:([\d.]+) ?['′’] ?(?:([\d.]+) ?["″”] ?)?)?)?([NSEW])$/.exec(text);
  if (!parts) return Number.isNaN(parseNumber(text.replace("−", "-").replace("°", ""))) ? value : text;
  const degrees = parseNumber(parts[1]) + parseNumber(parts[2] ?? "0") / 60 + parseNumber(parts[3] ?? "0") / 3600;
  return "SW".includes(parts[4]) ? -degrees : degrees;
}

function readPoint(value: unknown): Point | undefined {
  const shape = readShape(value);
  if (shape) return shape.length === 1 ? shape[0] : undefined;
  let point: unknown;
  if (isRecord(value)) point = [value.x, value.y];
  else if (typeof value === "string")
    point = value
      .replace(/^[[(]|[\])!]$/g, "")
      .split(/, ?| /)
      .map(parseNumber);
  return isPoint(point) ? point : undefined;
}

function readShapes(draft: Draft): void {
  const [name] = findNames(attributeNames(draft.links.map((link) => link.attributes)), SHAPE_NAMES);
  for (const link of name === undefined ? [] : draft.links) {
    const shape = link.geometry ? undefined : readShape(link.attributes[name]);
    if (!shape || shape.length < 2) continue;
    link.geometry = shape;
    if (name === "geometry") link.attributes.geometry = shape;
  }
  for (const { geometry, from, to, attributes } of draft.links) {
    if (geometry || name === "geometry") claim(attributes, "geometry", geometry);
    if (!geometry) continue;
    from.position ??= geometry[0];
    to.position ??= geometry.at(-1);
  }
}

/** Whether most stated lengths are the great-circle distances, in kilometres or metres, between the links' ends. */
function lengthsFitGlobe(draft: Draft): boolean {
  const sample = draft.links.slice(0, 200);
  const [name] = findNames(attributeNames(sample.map((link) => link.attributes)), COST_NAMES);
  const fitting = sample.filter(({ from, to, attributes }) => {
    const [a, b, length] = [from.position, to.position, attributes[name]];
    const ratio = a && b && typeof length !== "object" ? Number(length) / distance(a, b, "geographic") : 0;
    return Math.abs(ratio - 1) < 0.02 || Math.abs(ratio / 1000 - 1) < 0.02;
  });
  return fitting.length > sample.length / 2;
}
