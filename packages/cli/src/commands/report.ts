import {
  describeCurve,
  FRONTIER_FORMATS,
  findings,
  holdsFrontier,
  restoreAnswer,
  restoreFrontier,
  type Saved,
  summarise,
} from "@biconnect/project";
import { deliver } from "../deliver.js";
import { ExitStatus } from "../errors.js";
import { planOutputs } from "../files/outputs.js";
import { type LoadedProject, loadSaved, openAnswer, withTitle } from "../load.js";
import type { Session } from "../session.js";

type Source = LoadedProject & { saved: Saved };

/** `biconnect report [FILE] ANSWER`: what `solve` or `frontier` prints and writes, without solving again. */
export async function reportCommand(session: Session, path: string, answerPath?: string): Promise<number> {
  const source = await loadSaved(session, { path, answerPath });
  const written = await (holdsFrontier(source.saved) ? reportFrontier : reportAnswer)(session, source);
  return written ? ExitStatus.answered : ExitStatus.badInput;
}

async function reportAnswer(session: Session, source: Source): Promise<boolean> {
  const stored = await openAnswer(session, source);
  const outputs = await planOutputs(session, stored.opened);
  const { opened, answer } = await restoreAnswer(stored);
  return deliver(session, outputs, { opened, result: answer, saved: source.saved }, () =>
    summarise(opened, answer, session.flags.all),
  );
}

async function reportFrontier(session: Session, { saved, files, changes }: Source): Promise<boolean> {
  const { opened, frontier } = await restoreFrontier(saved, files, changes);
  const outputs = await planOutputs(session, opened, FRONTIER_FORMATS);
  session.note(findings(opened, frontier));
  return deliver(session, outputs, { opened: withTitle(session, opened), result: frontier, saved }, () =>
    describeCurve(opened, frontier, session.flags.all),
  );
}
