import { resolveNode } from "@biconnect/formats";
import { InputError } from "@biconnect/graph";
import { describeRoutes, readingNotes, readSaved, restoreAnswer } from "@biconnect/project";
import { routes } from "@biconnect/solver";
import { ExitStatus } from "../errors.js";
import { STANDARD_INPUT } from "../files/inputs.js";
import { openAnswer } from "../load.js";
import type { Session } from "../session.js";

/** `biconnect routes [FILE] ANSWER SITE [OTHER]`. */
export async function routesCommand(session: Session, path: string, ...operands: string[]): Promise<number> {
  const isAnswer = await readSaved(await session.inputs.read(path === "-" ? STANDARD_INPUT : path));
  const [answerPath, site, other, extra] = isAnswer ? [undefined, ...operands] : operands;
  if (site === undefined || extra !== undefined) {
    throw new InputError("bad-option", "routes takes a plan, or a network and an answer, and then one site or two.");
  }
  const stored = await openAnswer(session, { path, answerPath });
  const { opened, answer } = await restoreAnswer(stored);
  const { graph, names, map } = opened;
  const from = resolveNode(graph, site, "The site");
  const to = other === undefined ? undefined : resolveNode(graph, other, "The site");
  if (to === undefined && answer.root === null && !answer.hubs?.length && answer.standIn === undefined) {
    throw new InputError(
      "bad-option",
      `The answer has no ${map ? "hub" : "root"}, so name a second site after "${site}".`,
    );
  }
  const paths = await names.rewording(() => routes(graph, answer, from, to));
  const notes = [...readingNotes(opened), ...stored.notes];
  const isStated = to === undefined || to === answer.standIn;
  const closestApproach = isStated ? answer.sites?.find(({ id }) => id === from)?.closestApproach : undefined;
  session.print({ schemaVersion: 1, from, to: paths[0].nodes.at(-1), paths, closestApproach, notes }, () =>
    describeRoutes(opened, answer, paths, closestApproach),
  );
  return ExitStatus.answered;
}
