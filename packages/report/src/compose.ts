import { type Answer, InputError } from "@biconnect/graph";
import { compileProblem, type Point, quote } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { findCommonWord } from "./draw/site-names.js";
import { PlanMaker } from "./make-plan.js";
import type { ReportOptions } from "./options.js";
import { place } from "./place/place.js";
import { project } from "./place/projection.js";
import type { PageData } from "./plan.js";
import type { Placement, Polyline, Scene, SceneMap } from "./scene.js";
import { withVisibleControls } from "./text.js";

/** Numbers and places a graph, and puts answers to one problem on it in that numbering. */
export function compose(graph: AbstractGraph, answers: readonly Answer[], options: ReportOptions): PageData {
  const scene = makeScene(graph, options);
  const maker = new PlanMaker(graph, scene);
  const forbidden = [...(options.forbidden ?? [])];
  const plans = answers.map((answer) => maker.make(answer, forbidden));
  // An answer knows which of its links exist already, even if the options do not say.
  const existing = new Set(scene.existing);
  answers.forEach(({ edges }, index) => {
    for (const [at, edge] of edges.entries()) if (edge.existing) existing.add(plans[index].links[at]);
  });
  const cost = scene.cost.map((value, link) => (existing.has(link) ? 0 : value));
  return { scene: { ...scene, cost, existing: [...existing] }, plans };
}

/** Numbers the nodes and edges of a graph in its own order, and places them. */
export function makeScene(graph: AbstractGraph, options: ReportOptions): Scene {
  const { cost, terminals, weight, required, existing, coordinates = "planar" } = options;
  if (coordinates !== "planar" && coordinates !== "geographic") {
    throw new InputError("bad-option", `coordinates must be "geographic" or "planar", not ${quote(coordinates)}.`);
  }
  // Only the graph's side of the problem matters here, and the prize objective is the one that any graph admits.
  const problem = compileProblem(graph, { cost, terminals, weight, required, existing, prizes: true });
  const labels = problem.nodeKeys.map((key) => readName(graph.getNodeAttribute(key, "label"), key));
  const siteNames = problem.nodeKeys.flatMap((key, node) =>
    problem.instance.weight[node] > 0 ? labels[node] || withVisibleControls(key) : [],
  );
  const placement = place(graph, problem, coordinates === "geographic", options.basemap ?? true);
  return {
    ...placement,
    keys: problem.nodeKeys.map(withVisibleControls),
    labels,
    weight: Array.from(problem.instance.weight),
    required: marked(problem.instance.required),
    source: Array.from(problem.graph.source),
    target: Array.from(problem.graph.target),
    cost: Array.from(problem.graph.cost),
    existing: marked(problem.existing),
    map: readMap(graph, placement, siteNames),
  };
}

/** A graph is a map of streets if its edges have shapes, as those from `@biconnect/maps` do. */
function readMap(graph: AbstractGraph, { projection }: Placement, siteNames: string[]): SceneMap | undefined {
  if (!graph.someEdge((_, { shape }) => Array.isArray(shape))) return undefined;
  const links = graph.mapEdges((_, attributes) => attributes);
  const areas: { closed: boolean; rings: Point[][] }[] = graph.getAttribute("areas") ?? [];
  const outlines = (areClosed: boolean): Polyline[][] =>
    areas.flatMap(({ closed, rings }) =>
      projection && closed === areClosed
        ? [rings.map((ring) => ring.flatMap((point) => project(projection, point)))]
        : [],
    );
  return {
    ducts: [...links.keys()].filter((link) => links[link].extra === true),
    areas: { closed: outlines(true), priced: outlines(false) },
    names: links.map(({ name }) => readName(name)),
    drops: [...links.keys()].filter((link) => links[link].drop === true),
    commonWord: findCommonWord(siteNames),
    credit: readName(graph.getAttribute("credit")),
  };
}

function readName(name: unknown, key?: string): string {
  const text = typeof name === "string" || typeof name === "number" ? String(name).trim() : "";
  return text === key ? "" : withVisibleControls(text);
}

function marked(flags: Uint8Array): number[] {
  return [...flags.keys()].filter((index) => flags[index] === 1);
}
