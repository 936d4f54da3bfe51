import type { AbstractGraph } from "graphology-types";
import { EQUATORIAL_RADIUS } from "../geometry/earth.js";
import type { Point } from "../geometry/point.js";
import { readCourse, readPosition } from "../graphology/coordinates.js";
import { InputError, quote } from "../problem/errors.js";
import type { Problem } from "../problem/problem.js";
import type { Shapes } from "./separation-data.js";
import { distanceBetween, fromDegrees, ontoEarth, pointBetween, toDegrees, type Vector } from "./space.js";

/** A straight segment runs below the curved ground. It is divided until that depth is this share of the separation. */
export const MOST_DEPTH = 1e-3;
/** However small the separation, no segment is divided into pieces shorter than this many metres. */
const SHORTEST_PIECE = 500;

/** The point with the number `index` in a list of coordinates. */
export function pointAt(coordinates: Float64Array, index: number): Vector {
  return [coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]];
}

/** A point in the caller's coordinates. Degrees are rounded to about a centimetre. */
export function toCoordinates({ isOnEarth }: Shapes, point: Vector): [number, number] {
  const [x, y] = isOnEarth ? toDegrees(point) : point;
  const round = (value: number): number => Number(isOnEarth ? value.toFixed(7) : value.toPrecision(12)) + 0;
  return [round(x), round(y)];
}

/**
 * Reads the nodes' `x` and `y`, and the edges' `shape` or `geometry`. An edge with neither is straight. They are degrees
 * if the graph's attribute `coordinates` is "geographic".
 */
export function readShapes(input: AbstractGraph, problem: Problem, separation: number): Shapes {
  const { graph, nodeKeys, edgeKeys, instance } = problem;
  const isOnEarth = input.getAttribute("coordinates") === "geographic";
  const toSpace = (point: Point): Vector => (isOnEarth ? fromDegrees(point[0], point[1]) : [point[0], point[1], 0]);
  const positions = nodeKeys.map((key) => {
    const position = readPosition(input.getNodeAttributes(key));
    return position && toSpace(position);
  });
  const lines = edgeKeys.map((key, edge) => {
    const line = readCourse(input.getEdgeAttributes(key))?.map(toSpace) ?? [];
    const source = graph.source[edge];
    const target = graph.target[edge];
    if (runsBackwards(line, positions[source], positions[target])) line.reverse();
    positions[source] ??= line[0];
    positions[target] ??= line.at(-1);
    return line;
  });
  const positionOf = (node: number): Vector => positions[node] ?? refuseUnplaced(nodeKeys[node], positions);

  const longest = isOnEarth
    ? Math.max(SHORTEST_PIECE, Math.sqrt(8 * EQUATORIAL_RADIUS * MOST_DEPTH * separation))
    : Infinity;
  const points: number[] = [];
  const firstPoint = new Int32Array(instance.graph.edgeCount + 1);
  for (let edge = 0; edge < instance.graph.edgeCount; edge++) {
    // The edge that dual homing adds at a hub is a point there.
    const hub = instance.graph.target[edge];
    const source = graph.source[edge] ?? hub;
    const target = graph.target[edge] ?? hub;
    if (instance.graph.source[edge] !== instance.graph.target[edge]) {
      appendLine(points, [positionOf(source), ...(lines[edge] ?? []), positionOf(target)], longest);
    }
    firstPoint[edge + 1] = points.length / 3;
  }
  const nodePoints = new Float64Array(3 * positions.length).map(
    (_, at) => positions[Math.floor(at / 3)]?.[at % 3] ?? 0,
  );
  return { isOnEarth, nodePoints, points: new Float64Array(points), firstPoint };
}

function runsBackwards(line: Vector[], source: Vector | undefined, target: Vector | undefined): boolean {
  if (line.length === 0) return false;
  const nearerToStart = (end: Vector | undefined): number =>
    end ? distanceBetween(end, line[line.length - 1]) - distanceBetween(end, line[0]) : 0;
  return nearerToStart(target) > nearerToStart(source);
}

function refuseUnplaced(key: string, positions: (Vector | undefined)[]): never {
  const found = positions.some(Boolean) ? `the node ${quote(key)} has none` : "this network has none";
  const message = `\`separation\` needs the links' shapes or the nodes' coordinates, and ${found}.`;
  throw new InputError("conflicting-options", message);
}

/** Appends at least two points. Repeated ones are left out, and a segment over `longest` is divided along the ground. */
function appendLine(points: number[], line: Vector[], longest: number): void {
  const start = points.push(line[0][0], line[0][1], line[0][2]);
  for (let at = 1; at < line.length; at++) {
    const length = distanceBetween(line[at - 1], line[at]);
    const pieces = Math.ceil(length / longest);
    for (let piece = 1; piece < pieces; piece++) {
      points.push(...ontoEarth(pointBetween(line[at - 1], line[at], piece / pieces)));
    }
    if (length > 0) points.push(line[at][0], line[at][1], line[at][2]);
  }
  if (points.length === start) points.push(...line[0]);
}
