import { badFile } from "@biconnect/formats/kernel";
import { audit } from "@biconnect/graph";
import { copyGraph } from "@biconnect/graph/kernel";
import type { OpenProject } from "../open/open.js";
import { baseName } from "../schema/files.js";
import { defaultNotes } from "../wording/notes.js";
import { type AuditResult, describeWeakPoint } from "../wording/weak-points.js";

/** Judges the network of a project that was opened `asDrawn`, under the project's rules. */
export async function auditProject(opened: OpenProject): Promise<AuditResult> {
  const { graph, map, names, question, project } = opened;
  if (opened.listsNoLinks) throw badFile(`${baseName(project.network)} has no lines and no links, only sites.`);
  const gap = map && (await import("@biconnect/maps")).GAP_MARK;
  // A site of no weight is judged like any other.
  const weightless = map?.sites.filter(({ id }) => graph.hasNode(id) && !graph.getNodeAttribute(id, "weight")) ?? [];
  const required = [...(question.required ?? []), ...weightless.map(({ id }) => id)];
  const found = await names.rewording(() => audit(graph, { ...question, required, gap }));
  return {
    ...found,
    weakPoints: found.weakPoints.map((point) => ({ ...point, description: describeWeakPoint(opened, point) })),
    ...(map?.facts.drawing && { drawing: map.facts.drawing }),
    notes: [...opened.notes, ...defaultNotes(opened), ...found.notes],
  };
}

/** A project whose network is no more than the links of one of its answers. Sites that those do not reach stay. */
export function withOnlyPlan(opened: OpenProject, edges: readonly string[]): OpenProject {
  const { graph: whole, map, question } = opened;
  if (edges.length === 0) throw badFile("The plan builds nothing, so it has no network to audit.");
  const kept = new Set(edges);
  const graph = copyGraph(
    whole,
    whole.filterEdges((key) => kept.has(key)),
  );
  const isJunction = (node: string): boolean => graph.degree(node) === 0 && !graph.hasNodeAttribute(node, "label");
  for (const node of map ? graph.filterNodes(isJunction) : []) graph.dropNode(node);
  const has = (name: unknown): boolean => graph.someEdge((_, attributes) => attributes[name as string] !== undefined);
  const { forbidden, risk } = question;
  return {
    ...opened,
    graph,
    question: {
      ...question,
      existing: undefined,
      forbidden: forbidden?.filter((key) => kept.has(key)),
      risk: has(risk) ? risk : undefined,
    },
  };
}
