import { planAnswerFiles, writeAnswerFiles } from "../answer-files.js";
import { ExitStatus } from "../errors.js";
import { restoreAnswer } from "../restore.js";
import type { Session } from "../session.js";
import { loadStoredAnswer } from "../stored-answer.js";
import { summarise } from "../text/summary.js";

/** `biconnect report FILE ANSWER`: what `solve` prints and writes, without solving again. */
export async function reportCommand(session: Session, path: string, answerPath: string): Promise<number> {
  const stored = await loadStoredAnswer(session, path, answerPath, true);
  const { network } = stored;
  const outputs = planAnswerFiles(session, network);
  const restored = await restoreAnswer(stored);
  const { question } = restored;
  const answer = { ...restored.answer, options: stored.options };
  session.print(answer, () => summarise(answer, network, question, session.flags.all));
  const written = await writeAnswerFiles(session, outputs, { network, setting: question, answer });
  return written ? ExitStatus.answered : ExitStatus.badInput;
}
