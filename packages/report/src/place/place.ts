import {
  type CompactGraph,
  count,
  type KeyedGraph,
  type Point,
  readCourse,
  readPosition,
} from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { boundingBox, type Placement, type Polyline, type Projection } from "../scene.js";
import { selectBasemap } from "./basemap.js";
import { fillIn } from "./fill-in.js";
import { layOut } from "./layout.js";
import { mercator, planar, project, UNITS_PER_DEGREE } from "./projection.js";

/** Positions for a graph: its own coordinates where it has them, and a layout where it has none. */
export function place(input: AbstractGraph, keyed: KeyedGraph, geographic: boolean, withBasemap: boolean): Placement {
  const { graph, nodeKeys, edgeKeys } = keyed;
  const given = nodeKeys.map((key) => readPosition(input.getNodeAttributes(key)));
  const known = given.filter((point) => point !== undefined);
  if (!known.some(([x, y]) => x !== known[0][0] || y !== known[0][1])) {
    const points = layOut(graph);
    const caption = "The network has no coordinates, so this is a layout and not a map.";
    const plane = planar(points);
    return {
      ...connect(
        graph,
        points.map((point) => project(plane, point)),
        () => undefined,
      ),
      caption,
    };
  }

  const onEarth = geographic && known.every(([x, y]) => Math.abs(x) <= 360 && Math.abs(y) <= 90);
  const projection = onEarth ? mercator(known) : planar(known);
  const toScene = (point: Point): Point => project(projection, point);
  const points = fillIn(
    graph,
    given.map((point) => point && toScene(point)),
  );
  const placement = connect(graph, points, (link) => {
    const attributes = input.getEdgeAttributes(edgeKeys[link]);
    const line = readCourse(attributes)?.map(toScene) ?? [points[graph.source[link]], points[graph.target[link]]];
    const pieces = splitAtSeam(line, projection);
    // A street is drawn as it lies even if it is straight, and is never bowed away from another.
    return line.length > 2 || pieces.length > 1 || Array.isArray(attributes.shape) ? pieces : undefined;
  });
  const missing = given.length - known.length;
  return {
    ...placement,
    projection,
    basemap: onEarth && withBasemap ? selectBasemap(placement.bounds) : undefined,
    caption: missing > 0 ? `The position of ${count(missing, "node")} with no coordinates is a guess.` : "",
  };
}

/** A link that goes the short way round the back of the globe leaves one side of the map and enters at the other. */
function splitAtSeam(points: Point[], projection: Projection): Polyline[] {
  if (!("west" in projection)) return [points.flat()];
  const [west, east] = [projection.west, projection.west + 360].map((side) => Math.round(side * UNITS_PER_DEGREE));
  const pieces: Polyline[] = [[...points[0]]];
  for (let i = 1; i < points.length; i++) {
    const [fromX, fromY] = points[i - 1];
    const [x, y] = points[i];
    if (Math.abs(x - fromX) > (east - west) / 2) {
      const [exit, entry] = x < fromX ? [east, west] : [west, east];
      const share = (exit - fromX) / (exit - fromX + x - entry) || 0;
      const crossing = Math.round(fromY + share * (y - fromY));
      pieces[pieces.length - 1].push(exit, crossing);
      pieces.push([entry, crossing]);
    }
    pieces[pieces.length - 1].push(x, y);
  }
  return pieces;
}

/** Gives each link its course. Straight links with the same ends are bowed apart, so that each can be seen. */
function connect(
  graph: CompactGraph,
  points: Point[],
  course: (link: number) => Polyline[] | undefined,
): Omit<Placement, "caption"> {
  const curves: Record<number, Polyline[]> = {};
  const straight = new Map<number, number>();
  for (let link = 0; link < graph.edgeCount; link++) {
    const low = Math.min(graph.source[link], graph.target[link]);
    const high = Math.max(graph.source[link], graph.target[link]);
    const pieces = course(link);
    if (pieces) curves[link] = pieces;
    else if (low !== high) {
      const earlier = straight.get(low * graph.nodeCount + high) ?? 0;
      straight.set(low * graph.nodeCount + high, earlier + 1);
      if (earlier > 0) curves[link] = [bow(points[low], points[high], earlier)];
    }
  }
  const bounds = boundingBox([...points, ...Object.values(curves).flat()]);
  return { x: points.map(([x]) => x), y: points.map(([, y]) => y), curves, bounds };
}

const BOW_STEPS = 12;

function bow([fromX, fromY]: Point, [toX, toY]: Point, rank: number): Polyline {
  const tier = Math.ceil(rank / 2);
  const height = ((rank % 2 === 1 ? 2.4 : -2.4) * tier) / (tier + 4);
  const line: Polyline = [];
  for (let step = 0; step <= BOW_STEPS; step++) {
    const along = step / BOW_STEPS;
    const aside = height * along * (1 - along);
    line.push(
      Math.round(fromX + along * (toX - fromX) - aside * (toY - fromY)),
      Math.round(fromY + along * (toY - fromY) + aside * (toX - fromX)),
    );
  }
  return line;
}
