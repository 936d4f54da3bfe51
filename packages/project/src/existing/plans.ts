import type { CoordinateKind } from "@biconnect/formats";
import { badFile } from "@biconnect/formats/kernel";
import type { Answer, AnswerEdge } from "@biconnect/graph";
import { admitInheritedNames, hubsOf, total } from "@biconnect/graph/kernel";
import type { PlanOnGraph } from "@biconnect/maps";
import { MultiUndirectedGraph } from "graphology";
import * as v from "valibot";
import { type Saved, statedQuestion } from "../saved/read.js";
import { readPoints, SHAPES } from "../saved/shapes.js";
import type { Changes } from "../schema/project.js";

/** A plan with the project that it answers. */
export interface StatedPlan extends PlanOnGraph {
  readonly name: string;
  readonly project: Changes;
  /** What the answer's own fields say of its question, defaults included. */
  readonly stated: Changes;
  /** The SHA-256 of each of its files. */
  readonly checksums: ReadonlyMap<string, string>;
  readonly hubs: readonly string[];
  readonly coordinates: CoordinateKind | undefined;
}

const AMOUNT = v.pipe(v.number(), v.minValue(0));
const PLAN = v.object({
  cost: AMOUNT,
  root: v.nullable(v.string()),
  hubs: v.optional(v.array(v.string())),
  nodes: v.array(v.string()),
  edges: v.array(
    v.looseObject({
      key: v.string(),
      source: v.string(),
      target: v.string(),
      cost: AMOUNT,
      length: v.optional(AMOUNT),
    }),
  ),
  sites: v.optional(v.array(v.looseObject({ id: v.string(), protected: v.boolean() }))),
  options: v.optional(v.object({ terminals: v.optional(v.array(v.string())), map: v.optional(v.unknown()) })),
  shapes: v.optional(SHAPES),
});

/**
 * A stored answer as it describes itself, which takes none of its files. Undefined where that is too little: for a plan
 * on a map that records no shapes, or a bare list of edges.
 */
export function recordedPlan({ file, fields, project, checksums }: Saved): StatedPlan | undefined {
  if (fields.cost === null || fields.points !== undefined) throw holdsNoPlan(file.name);
  const { success, output } = v.safeParse(PLAN, fields);
  if (!success || (output.options?.map !== undefined && !output.shapes)) return undefined;
  const { shapes, options, ...answer } = output;
  const graph = new MultiUndirectedGraph();
  for (const { source, target } of answer.edges) for (const end of [source, target]) graph.mergeNode(end);
  for (const { id } of answer.sites ?? []) graph.mergeNode(id);
  for (const node of answer.nodes) graph.mergeNode(node);
  for (const { id, name, lon, lat } of shapes?.sites ?? [])
    graph.mergeNode(id, { label: name, x: lon, y: lat, site: true });
  admitInheritedNames(graph);
  const links = new Map(shapes?.links.map((link) => [link.key, link]));
  for (const { key, source, target, cost, role } of answer.edges) {
    const { name, metres, wkt } = links.get(key) ?? {};
    if (graph.hasEdge(key) || (shapes && !wkt)) return undefined;
    const shape = wkt === undefined ? undefined : readPoints(wkt);
    graph.addEdgeWithKey(key, source, target, { cost, name, metres, shape, drop: role === "drop" || undefined });
    for (const [end, point] of [
      [source, shape?.[0]],
      [target, shape?.at(-1)],
    ] as const) {
      if (point && !graph.hasNodeAttribute(end, "x")) graph.mergeNodeAttributes(end, { x: point[0], y: point[1] });
    }
  }
  const terminals = options?.terminals && new Set(options.terminals);
  return {
    name: file.name,
    project,
    stated: statedQuestion(fields),
    checksums,
    graph,
    hubs: hubsOf(answer),
    coordinates: shapes && "geographic",
    answer: withAllCostsOnEdges(answer as Pick<Answer, keyof typeof answer>),
    isSite: terminals && ((node) => terminals.has(node)),
  };
}

/** The error for a file that should hold one plan. */
export function holdsNoPlan(name: string): Error {
  return badFile(`${name} holds no plan: it is a curve, or the answer to a question that no network meets.`);
}

/** An answer in which what no edge bears, as the cost of cable, is spread over the edges by the cable in each. */
export function withAllCostsOnEdges<Plan extends Pick<Answer, "cost" | "edges">>(answer: Plan): Plan {
  const { cost, edges } = answer;
  const cableIn = (edge: AnswerEdge): number => (edge.cables ?? 0) * (edge.length ?? 0);
  const [rest, cable] = [(cost ?? 0) - total(edges.map((edge) => edge.cost)), total(edges.map(cableIn))];
  if (cable === 0 || rest <= 0) return answer;
  return { ...answer, edges: edges.map((edge) => ({ ...edge, cost: edge.cost + (rest * cableIn(edge)) / cable })) };
}
