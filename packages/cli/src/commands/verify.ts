import { amount, count, field, findSites, shorten } from "@biconnect/formats/text";
import { ExitStatus } from "../errors.js";
import { readingNotes } from "../network.js";
import { defaultNotes } from "../question.js";
import type { Session } from "../session.js";
import { checkStoredAnswer, loadStoredAnswer } from "../stored-answer.js";
import { describeQuestion } from "../text/sites.js";

/** `biconnect verify FILE ANSWER`. Flags that ask a question leave the answer no say in what it is held to. */
export async function verifyCommand(session: Session, path: string, answerPath: string): Promise<number> {
  const { k, budget, prizes, root, hub, connectivity, all } = session.flags;
  const recall = (k ?? budget ?? prizes ?? root ?? hub ?? connectivity) === undefined;
  const stored = await loadStoredAnswer(session, path, answerPath, recall);
  const { network, question } = stored;
  const verdict = await checkStoredAnswer(stored);
  const origin = recall
    ? ["The question is the answer's own, since no flag asks one."]
    : defaultNotes(session, network, question);
  session.note(origin);
  session.print({ schemaVersion: 1, ...verdict, notes: [...readingNotes(network), ...origin] }, () => [
    verdict.valid
      ? `Valid: cost ${network.names.cost(verdict.cost)}, weight ${amount(verdict.weight)}, ${count(stored.edges.length, "link")}.`
      : `Not valid: ${count(verdict.faults.length, "fault")}.`,
    ...shorten(verdict.faults, all, String).map((fault) => `  ${fault}`),
    ...shorten(verdict.valid ? (verdict.unserved ?? []) : [], all, String).map((sentence) => `  ${sentence}`),
    "",
    ...describeQuestion(question, findSites(network.graph, question), network.names, all),
    ...field("Costs", network.costSource),
  ]);
  return verdict.valid ? ExitStatus.answered : ExitStatus.failed;
}
