import { InputError } from "@biconnect/graph";
import {
  defaultNotes,
  describeCurve,
  describeEmptyCurve,
  FRONTIER_FORMATS,
  findings,
  frontierProject,
} from "@biconnect/project";
import { inspect } from "@biconnect/solver";
import { deliver } from "../deliver.js";
import { ExitStatus } from "../errors.js";
import { planOutputs } from "../files/outputs.js";
import { open } from "../load.js";
import { loadAlgorithm, supervise } from "../method.js";
import type { Session } from "../session.js";

/** `biconnect frontier FILE`. */
export async function frontierCommand(session: Session, path: string): Promise<number> {
  const { csv, all, from, to, step } = session.flags;
  const sweep = session.flags.sweep === "max-ring" ? "maxRing" : "k";
  if (session.changes[sweep] !== undefined) {
    const advice =
      sweep === "k" ? "k is what is swept, unless --sweep max-ring is given" : "--max-ring is what is swept";
    throw new InputError("conflicting-options", `${advice}. Give its range with --from, --to and --step.`);
  }
  const algorithm = await loadAlgorithm(session);
  const opened = await open(session, path);
  const outputs = await planOutputs(session, opened, FRONTIER_FORMATS);
  session.note([...(csv ? [`Costs are ${opened.costSource}.`] : []), ...defaultNotes(opened)]);

  const result = await supervise(session, opened, (controls) =>
    frontierProject(opened, { ...controls, algorithm, sweep, from, to, step }),
  );
  const { points } = result;
  session.note(findings(opened, result));
  const written = await deliver(session, outputs, { opened, result, saved: opened.saved }, () =>
    points.length > 0
      ? describeCurve(opened, result, all)
      : describeEmptyCurve(opened, result, inspect(opened.graph, opened.question).obstacles, all),
  );
  if (!written) return ExitStatus.badInput;
  if (points.length === 0) return ExitStatus.infeasible;
  return points.some(({ cost }) => cost !== null) ? ExitStatus.answered : ExitStatus.stopped;
}
