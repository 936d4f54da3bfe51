import { restoreAnswer, summarise } from "@biconnect/project";
import { deliver } from "../deliver.js";
import { ExitStatus } from "../errors.js";
import { planOutputs } from "../files/outputs.js";
import { openAnswer } from "../load.js";
import type { Session } from "../session.js";

/** `biconnect report [FILE] ANSWER`: what `solve` prints and writes, without solving again. */
export async function reportCommand(session: Session, path: string, answerPath?: string): Promise<number> {
  const stored = await openAnswer(session, { path, answerPath });
  const outputs = await planOutputs(session, stored.opened);
  const { opened, answer } = await restoreAnswer(stored);
  const written = await deliver(session, outputs, { opened, result: answer, saved: stored.saved }, () =>
    summarise(opened, answer, session.flags.all),
  );
  return written ? ExitStatus.answered : ExitStatus.badInput;
}
