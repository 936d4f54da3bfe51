import { resolveNode } from "@biconnect/formats";
import { InputError, type Path } from "@biconnect/graph";
import { routes } from "@biconnect/solver";
import { ExitStatus } from "../errors.js";
import { type Network, readingNotes } from "../network.js";
import { restoreAnswer } from "../restore.js";
import type { Session } from "../session.js";
import { loadStoredAnswer } from "../stored-answer.js";
import { describePaths } from "../text/paths.js";

/** `biconnect routes FILE ANSWER SITE [OTHER]`. */
export async function routesCommand(
  session: Session,
  path: string,
  answerPath: string,
  site: string,
  other?: string,
): Promise<number> {
  const stored = await loadStoredAnswer(session, path, answerPath, true);
  const { graph, names } = stored.network;
  const { answer } = await restoreAnswer(stored);
  const from = resolveNode(graph, site, "The site");
  const to = other === undefined ? undefined : resolveNode(graph, other, "The site");
  if (to === undefined && answer.root === null && !answer.hubs?.length) {
    throw new InputError(
      "bad-option",
      `The answer has no ${stored.network.map ? "hub" : "root"}, so name a second site after "${site}".`,
    );
  }
  const paths = await names.rewording(() => routes(graph, answer, from, to));
  const ends = [...new Set(paths.map(({ nodes }) => nodes[nodes.length - 1]))];
  session.print({ schemaVersion: 1, from, to: ends[0], paths, notes: readingNotes(stored.network) }, () => [
    `Two routes from ${names.of(from)} to ${ends.map(names.of).join(" and ")}. They share ${describeOverlap(paths, stored.network)}.`,
    ...describePaths(paths, "Route", stored.network),
  ]);
  return ExitStatus.answered;
}

function describeOverlap([first, second]: [Path, Path], { names, graph, map }: Network): string {
  const isDrop = (edge: string): boolean => map !== undefined && graph.getEdgeAttribute(edge, "drop") === true;
  const drops = first.edges.filter((edge) => isDrop(edge) && second.edges.includes(edge));
  const differs = first.edges.map((edge) => !second.edges.includes(edge));
  if (!differs.includes(true)) return "all of one unprotected route";
  const [leaves, rejoins] = [differs.indexOf(true), differs.lastIndexOf(true) + 1];
  const spurs = [
    first.edges.slice(0, leaves).every(isDrop) ? [] : `as far as ${names.of(first.nodes[leaves])}`,
    first.edges.slice(rejoins).every(isDrop) ? [] : `from ${names.of(first.nodes[rejoins])} on`,
  ].flat();
  if (spurs.length > 0) return `one unprotected route ${spurs.join(", and ")}`;
  const joints = new Set(drops.map((drop) => graph.target(drop)));
  const inner = new Set(first.nodes.slice(1, -1));
  const shared = second.nodes.slice(0, -1).filter((node) => inner.has(node) && !joints.has(node));
  if (shared.length > 0) return `no ${map ? "street" : "link"}, but both pass ${shared.map(names.of).join(", ")}`;
  if (drops.length > 0) return drops.length === 1 ? "only the drop" : "only the drops";
  return map ? "no street and no junction" : "no link and no other node";
}
