import { resolveNode } from "@biconnect/formats";
import type { Names } from "@biconnect/formats/text";
import { InputError, type Path } from "@biconnect/graph";
import { routes } from "@biconnect/solver";
import { ExitStatus } from "../errors.js";
import { readingNotes } from "../network.js";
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
    throw new InputError("bad-option", `The answer has no root, so name a second site after "${site}".`);
  }
  const paths = await names.rewording(() => routes(graph, answer, from, to));
  const ends = [...new Set(paths.map(({ nodes }) => nodes[nodes.length - 1]))];
  session.print({ schemaVersion: 1, from, to: ends[0], paths, notes: readingNotes(stored.network) }, () => [
    `Two routes from ${names.of(from)} to ${ends.map(names.of).join(" and ")}. They share ${describeOverlap(paths, names)}.`,
    ...describePaths(paths, "Route", stored.network),
  ]);
  return ExitStatus.answered;
}

function describeOverlap([first, second]: [Path, Path], names: Names): string {
  const spur = first.edges.filter((edge, index) => edge === second.edges[index]).length;
  if (spur > 0) return `one unprotected route as far as ${names.of(first.nodes[spur])}`;
  const inner = new Set(first.nodes.slice(1, -1));
  const shared = second.nodes.slice(0, -1).filter((node) => inner.has(node));
  return shared.length === 0
    ? "no link and no other node"
    : `no link, but both pass ${shared.map(names.of).join(", ")}`;
}
