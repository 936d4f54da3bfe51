import {
  buildGraph,
  type CompactGraph,
  createRandom,
  findComponents,
  groupBy,
  type Point,
  subgraph,
} from "@biconnect/graph/kernel";
import { boundingBox } from "../scene.js";
import { choosePivots, pivotScaling } from "./pivots.js";
import { reduceStress } from "./stress.js";

type MovablePoint = [x: number, y: number];

/** The spring terms that one layout may evaluate. A count rather than a time, so that the layout is repeatable. */
const WORK = 4e7;
const MOST_SWEEPS = 150;
const COMPONENT_GAP = 2;

/** A drawing of a graph that has no coordinates, in which distances follow those along its edges. */
export function layOut(input: CompactGraph): Point[] {
  const graph = buildGraph(input.nodeCount, input.source, input.target, edgeLengths(input));
  const pivotCount = Math.max(24, Math.floor(WORK / MOST_SWEEPS / (graph.nodeCount + graph.edgeCount / 10)));
  const termCount = graph.nodeCount * Math.min(pivotCount, graph.nodeCount) + 2 * graph.edgeCount;
  const sweeps = Math.min(MOST_SWEEPS, Math.ceil(WORK / termCount));
  const random = createRandom(1);
  const points = Array.from({ length: graph.nodeCount }, (): MovablePoint => [0, 0]);
  const groups: MovablePoint[][] = [];
  for (const edges of componentEdges(graph)) {
    const part = subgraph(graph, edges);
    const pivots = choosePivots(part.graph, Math.min(pivotCount, part.nodes.length));
    const [x, y] = pivotScaling(pivots, random);
    reduceStress(part.graph, pivots, x, y, sweeps);
    groups.push(Array.from(part.nodes, (node, local) => (points[node] = [x[local], y[local]])));
  }
  points.forEach((point, node) => {
    if (graph.firstArc[node] === graph.firstArc[node + 1]) groups.push([point]);
  });
  pack(groups);
  return points;
}

/**
 * Costs are often lengths, and then show the true shape. They are held near their median so that none hides the rest.
 */
function edgeLengths({ cost, edgeCount }: CompactGraph): Float64Array {
  const positive = cost.filter((value) => value > 0).sort();
  const median = positive[positive.length >> 1] ?? 1;
  const spread = edgeCount < 1000 ? 1.6 : 8;
  return cost.map((value) => Math.min(spread, Math.max(1 / spread, value / median)));
}

function componentEdges(graph: CompactGraph): Iterable<number[]> {
  const { source, target } = graph;
  const componentOf = findComponents(graph);
  const edges = [...source.keys()].filter((edge) => source[edge] !== target[edge]);
  return groupBy(edges, (edge) => componentOf[source[edge]]).values();
}

/** Moves the groups onto shelves, tallest first. */
function pack(groups: MovablePoint[][]): void {
  const items = groups.map((points) => {
    const { left, top, right, bottom } = boundingBox(points);
    return { points, left, top, width: right - left + COMPONENT_GAP, height: bottom - top + COMPONENT_GAP };
  });
  const area = items.reduce((sum, { width, height }) => sum + width * height, 0);
  const shelfWidth = items.reduce((most, { width }) => Math.max(most, width), Math.sqrt(1.5 * area));
  let x = 0;
  let y = 0;
  let shelfHeight = 0;
  for (const { points, left, top, width, height } of items.sort((a, b) => b.height - a.height)) {
    if (x + width > shelfWidth) [x, y, shelfHeight] = [0, y + shelfHeight, 0];
    for (const point of points) {
      point[0] += x - left;
      point[1] = top - point[1] - y;
    }
    x += width;
    shelfHeight = Math.max(shelfHeight, height);
  }
}
