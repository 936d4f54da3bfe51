import {
  compareProjects,
  findingFormats,
  recordChanges,
  summariseChanges,
  writeChangesOutput,
} from "@biconnect/project";
import { ExitStatus } from "../errors.js";
import { planOutputs, writeOutputs } from "../files/outputs.js";
import { loadPlan, readPlan } from "../plans.js";
import type { Session } from "../session.js";

/** `biconnect compare BEFORE AFTER`. */
export async function compareCommand(session: Session, earlier: string, later: string): Promise<number> {
  const { all, title } = session.flags;
  // A plan of release 0.1 names no files, so it is looked for in the network of the other.
  const network =
    (await readPlan(session, later)).project.network ?? (await readPlan(session, earlier)).project.network;
  const before = await loadPlan(session, earlier, { network });
  // The later plan is shown over its streets, and the earlier is found among them.
  const after = await loadPlan(session, later, { withNetwork: true, network });

  const outputs = await planOutputs(session, undefined, findingFormats(after.coordinates));
  const changes = await compareProjects(before, after);
  session.print(recordChanges(changes), () => summariseChanges(changes, all));
  const written = await writeOutputs(session, outputs, ({ format }) => writeChangesOutput(changes, format, title));
  return written ? ExitStatus.answered : ExitStatus.badInput;
}
