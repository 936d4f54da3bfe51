import { resolveNode } from "@biconnect/formats";
import { InputError } from "@biconnect/graph";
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
  const to = other === undefined ? answer.root : resolveNode(graph, other, "The site");
  if (to === null) throw new InputError("bad-option", `The answer has no root, so name a second site after "${site}".`);
  const paths = await names.rewording(() => routes(graph, answer, from, to));

  const inner = new Set(paths[0].nodes.slice(1, -1));
  const shared = paths[1].nodes.filter((node) => inner.has(node));
  const overlap =
    shared.length === 0 ? "no link and no other node" : `no link, but both pass ${shared.map(names.of).join(", ")}`;
  session.print({ schemaVersion: 1, from, to, paths, notes: readingNotes(stored.network) }, () => [
    `Two routes from ${names.of(from)} to ${names.of(to)}. They share ${overlap}.`,
    ...describePaths(paths, "Route", names),
  ]);
  return ExitStatus.answered;
}
