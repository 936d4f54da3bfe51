import { defaultNotes, describeVerdict, readingNotes, verifySaved } from "@biconnect/project";
import { ExitStatus } from "../errors.js";
import { openAnswer } from "../load.js";
import type { Session } from "../session.js";

/** `biconnect verify PLAN`, or `verify FILE ANSWER`, in which flags that ask a question leave the answer no say. */
export async function verifyCommand(session: Session, path: string, answerPath?: string): Promise<number> {
  const stored = await openAnswer(session, { path, answerPath, distrust: true });
  const { opened, saved } = stored;
  const verdict = await verifySaved(stored);
  const isOwn = saved.stated !== undefined && answerPath !== undefined;
  const origin = isOwn ? ["The question is the answer's own, since no flag asks one."] : defaultNotes(opened);
  session.note(origin);
  const notes = [...readingNotes(opened), ...stored.notes, ...origin];
  session.print({ schemaVersion: 1, ...verdict, notes }, () => describeVerdict(stored, verdict, session.flags.all));
  return verdict.valid ? ExitStatus.answered : ExitStatus.failed;
}
