import { type Answer, InputError } from "@biconnect/graph";
import { compileProblem, edgeIds, nodeId, type Problem, quote } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import type { ReportOptions } from "./options.js";
import { place } from "./place/place.js";
import type { PageData, Plan } from "./scene.js";
import { printable } from "./text.js";

/** Numbers and places a graph, and puts answers to one problem on it in that numbering. */
export function compose(graph: AbstractGraph, answers: readonly Answer[], options: ReportOptions): PageData {
  const { cost, terminals, weight, required, existing, coordinates = "planar" } = options;
  if (coordinates !== "planar" && coordinates !== "geographic") {
    throw new InputError("bad-option", `coordinates must be "geographic" or "planar", not ${quote(coordinates)}.`);
  }
  const root = answers[0]?.root ?? undefined;
  // Only the graph's side of the problem matters here, and the prize objective is the one that any graph admits.
  const problem = compileProblem(graph, { cost, terminals, weight, required, existing, root, prizes: true });
  const builtKeys = answers.flatMap(({ edges }) => edges.filter((edge) => edge.existing).map((edge) => edge.key));
  const built = problem.existing.slice();
  for (const link of edgeIds(problem, builtKeys)) built[link] = 1;
  const scene = {
    ...place(graph, problem, coordinates === "geographic", options.basemap ?? true),
    keys: problem.nodeKeys.map(printable),
    labels: problem.nodeKeys.map((key) => readLabel(graph.getNodeAttribute(key, "label"), key)),
    weight: Array.from(problem.instance.weight),
    required: marked(problem.instance.required),
    source: Array.from(problem.graph.source),
    target: Array.from(problem.graph.target),
    cost: Array.from(problem.graph.cost, (value, link) => (built[link] ? 0 : value)),
    existing: marked(built),
  };
  return { scene, plans: toPlans(problem, answers) };
}

function readLabel(label: unknown, key: string): string {
  const text = typeof label === "string" || typeof label === "number" ? String(label).trim() : "";
  return text === key ? "" : printable(text);
}

function marked(flags: Uint8Array): number[] {
  return [...flags.keys()].filter((index) => flags[index] === 1);
}

function toPlans(problem: Problem, answers: readonly Answer[]): Plan[] {
  const named = answers.flatMap(({ edges, obstacles = [] }) => [
    ...edges,
    ...obstacles.flatMap(({ edge }) => edge ?? []),
  ]);
  const keys = named.map(({ key }) => key);
  const links = new Map(edgeIds(problem, keys).map((link, index) => [keys[index], link]));
  return answers.map(({ edges, connectivity, obstacles = [] }) => ({
    links: edges.map(({ key }) => links.get(key) as number),
    root: problem.instance.root,
    connectivity,
    barriers: obstacles.map(({ node, edge, sites }) => ({
      node: node === undefined ? undefined : nodeId(problem, node, "The cut vertex"),
      link: edge && links.get(edge.key),
      sites: sites.map((site) => nodeId(problem, site, "The site")),
    })),
  }));
}
