import type { ProblemOptions } from "@biconnect/graph";
import type { Point } from "@biconnect/graph/kernel";
import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";
import type { AbstractGraph } from "graphology-types";
import type { ProblemCase } from "./cases.js";
import { ask, graphsAndDraws, type ProblemsOptions } from "./problems.js";

/** The choices that make a small map, and its rules. */
interface MapDraw {
  /** Which corners of a grid of three by three are junctions, and how far each is moved. */
  corners: number[];
  shifts: number[];
  streets: { kind: "straight" | "second carriageway" | "divided" | "hairpin"; from: number; to: number }[];
  costs: number[];
  sites: ("none" | "on the street" | "on a drop")[];
  hubs: number;
  dualHoming: boolean;
  ringLimit: number | undefined;
  maxSpur: number | "needed" | "any" | undefined;
  maxDrop: number | undefined;
  risk: boolean;
  separation: number;
  approach: number | undefined;
}

const BLOCK = 100;
/** The two carriageways of one road are this far apart. */
const MEDIAN = 9;

/**
 * Whole problems with a separation, on small maps in the plane, of up to 11 edges unless `maxEdges` is given. Their
 * streets cross without joining, have second carriageways, and bend back towards other streets.
 */
export function problemsOnMaps(options: ProblemsOptions = {}): fc.Arbitrary<ProblemCase> {
  const list = <T>(item: fc.Arbitrary<T>): fc.Arbitrary<T[]> => fc.array(item, { minLength: 12, maxLength: 12 });
  const kind = fc.constantFrom("straight", "straight", "straight", "second carriageway", "divided", "hairpin");
  const maps = fc.record<MapDraw>({
    corners: fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7, 8], { minLength: 3, maxLength: 6 }),
    shifts: list(fc.integer({ min: -30, max: 30 })),
    streets: list(fc.record({ kind, from: fc.nat(99), to: fc.nat(99) })),
    costs: list(fc.integer({ min: 0, max: 9 })),
    sites: list(fc.constantFrom("on the street", "on the street", "none", "on a drop")),
    hubs: fc.constantFrom(1, 1, 2, 0),
    dualHoming: fc.boolean(),
    ringLimit: fc.option(fc.integer({ min: 3, max: 9 }), { nil: undefined, freq: 2 }),
    maxSpur: fc.constantFrom<MapDraw["maxSpur"]>("needed", "needed", undefined, 130, "any"),
    maxDrop: fc.constantFrom(undefined, 100, 100, 10),
    risk: fc.nat(5).map((pick) => pick === 5),
    separation: fc.constantFrom(20.1, 20.1, 5.3, 43.7),
    approach: fc.constantFrom(undefined, undefined, 31.3, 120.7),
  });
  return fc.tuple(fc.noBias(maps), graphsAndDraws(options)).map(([map, [, draw]]) => {
    const graph = drawMap(map, options.maxEdges ?? 11);
    const problem = ask(graph, { ...draw, root: undefined }, chooseRules(graph, map));
    const print = (): string => `problemCase(Graph.from(${JSON.stringify(graph)}), ${JSON.stringify(problem.options)})`;
    return { ...problem, toString: print };
  });
}

function drawMap({ corners, shifts, streets, costs, sites }: MapDraw, maxEdges: number): AbstractGraph {
  const graph = new MultiUndirectedGraph();
  const addNode = ([x, y]: Point, weight: number): string => graph.addNode(`n${graph.order}`, { x, y, weight });
  const place = (node: string): Point => [graph.getNodeAttribute(node, "x"), graph.getNodeAttribute(node, "y")];
  const addEdge = (from: string, to: string, bends: Point[] = [], more = {}): void => {
    const shape = [place(from), ...bends, place(to)];
    const length = shape.slice(1).reduce((sum, [x, y], at) => sum + Math.hypot(x - shape[at][0], y - shape[at][1]), 0);
    const attributes = { cost: costs[graph.size % costs.length], metres: Math.round(length), shape, ...more };
    if (graph.size < maxEdges) graph.addEdgeWithKey(String(graph.size), from, to, attributes);
  };
  const junctions = corners.map((corner, index) => {
    const [x, y] = [BLOCK * (corner % 3) + shifts[index], BLOCK * Math.floor(corner / 3) + shifts[6 + index]];
    return addNode([x, y], Number(sites[index] === "on the street" || index === corners.length - 1));
  });
  junctions.forEach((junction, index) => {
    const [x, y] = place(junction);
    if (sites[index] === "on a drop") addEdge(addNode([x + 7, y + 11], 1), junction, [], { drop: true });
  });
  // The first streets make a path through all the junctions, and the rest close rings.
  streets.forEach(({ kind, ...picks }, index) => {
    const count = junctions.length;
    const from = index < count - 1 ? index : picks.from % count;
    const [start, end] = [
      junctions[from],
      junctions[(from + 1 + (index < count - 1 ? 0 : picks.to % (count - 1))) % count],
    ];
    const [[x0, y0], [x1, y1]] = [place(start), place(end)];
    const span = Math.hypot(x1 - x0, y1 - y0);
    const beside = (share: number, offset: number): Point => [
      x0 + share * (x1 - x0) - (offset * (y1 - y0)) / span,
      y0 + share * (y1 - y0) + (offset * (x1 - x0)) / span,
    ];
    const risk = picks.to % 3 === 0 ? { risk: "duct" } : {};
    addEdge(start, end, kind === "hairpin" ? [beside(0.45, 0), beside(0.5, 95), beside(0.55, 0)] : [], risk);
    if (kind === "second carriageway") addEdge(start, end, [beside(0.1, MEDIAN), beside(0.9, MEDIAN)]);
    if (kind !== "divided" || graph.size + 2 > maxEdges) return;
    const middle = addNode(beside(0.5, MEDIAN), picks.from % 2);
    addEdge(start, middle);
    addEdge(middle, end);
  });
  return graph;
}

function chooseRules(graph: AbstractGraph, draw: MapDraw): ProblemOptions {
  const { separation, approach, maxSpur, ringLimit } = draw;
  const hubs = graph.nodes().slice(0, draw.hubs);
  const has = (name: string): boolean => graph.someEdge((_edge, attributes) => attributes[name]);
  return {
    separation,
    approach,
    maxSpur,
    length: "metres",
    maxDrop: draw.maxDrop,
    ...(has("drop") && { drop: "drop" }),
    ...(hubs.length > 0 && { hubs, maxRing: ringLimit && ringLimit * BLOCK }),
    ...(hubs.length > 0 && draw.risk && has("risk") && { risk: "risk" }),
    ...(hubs.length > 1 && { dualHoming: draw.dualHoming }),
  };
}
