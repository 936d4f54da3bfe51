import { InputError } from "@biconnect/graph";
import {
  auditProject,
  findingFormats,
  type OpenProject,
  openProject,
  summariseAudit,
  withOnlyPlan,
  writeAuditOutput,
} from "@biconnect/project";
import { ExitStatus } from "../errors.js";
import { planOutputs, writeOutputs } from "../files/outputs.js";
import { loadProject, openAnswer, withTitle } from "../load.js";
import type { Session } from "../session.js";

/** `biconnect audit FILE`. Its exit status is 0 whatever it finds. */
export async function auditCommand(session: Session, path: string): Promise<number> {
  const opened = await openNetwork(session, path);
  const outputs = await planOutputs(session, opened, findingFormats(opened.coordinates));
  const audit = await auditProject(opened);
  session.note(audit.notes);
  session.print(audit, () => summariseAudit(opened, audit, session.flags.all));
  const written = await writeOutputs(session, outputs, ({ format }) => writeAuditOutput(opened, audit, format));
  return written ? ExitStatus.answered : ExitStatus.badInput;
}

/** A drawing or a table as it is, or the links of a stored plan. */
async function openNetwork(session: Session, path: string): Promise<OpenProject> {
  const loaded = await loadProject(session, { path });
  const { project, files, saved } = loaded;
  if (!saved) return withTitle(session, await openProject(project, files, { asDrawn: true }));
  const stored = await openAnswer(session, { ...loaded, saved });
  const [fault] = [...stored.faults, ...stored.edges.filter((key) => !stored.opened.graph.hasEdge(key))];
  if (fault === undefined) return { ...withOnlyPlan(stored.opened, stored.edges), notes: [] };
  const advice = "For other sites or hubs, audit the plan's GeoPackage, GeoJSON or KML.";
  throw new InputError("bad-file", `The links of ${saved.file.name} are not those of this network. ${advice}`);
}
