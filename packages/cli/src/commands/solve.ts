import { readAnswer } from "@biconnect/formats";
import { type Answer, InputError } from "@biconnect/graph";
import {
  defaultNotes,
  findings,
  linksOf,
  type OpenProject,
  readAnswerFile,
  type Saved,
  solveProject,
  summarise,
} from "@biconnect/project";
import { deliver } from "../deliver.js";
import { ExitStatus } from "../errors.js";
import { planOutputs } from "../files/outputs.js";
import { open } from "../load.js";
import { loadAlgorithm, supervise } from "../method.js";
import type { Session } from "../session.js";

const STATUSES: Record<Answer["status"], number> = {
  optimal: ExitStatus.answered,
  feasible: ExitStatus.answered,
  infeasible: ExitStatus.infeasible,
  unknown: ExitStatus.stopped,
};

/** `biconnect solve FILE`. */
export async function solveCommand(session: Session, path: string): Promise<number> {
  const algorithm = await loadAlgorithm(session);
  const { inputs, flags } = session;
  const earlier =
    flags.start === undefined ? undefined : await readAnswerFile(await inputs.read(inputs.name(flags.start)));
  const opened = await open(session, path, earlier && { pairs: linksOf(earlier) });
  const start = earlier && (await findStart(earlier, opened));
  const hint = algorithm ? undefined : hintFrom(opened);
  const outputs = await planOutputs(session, opened);
  session.note(defaultNotes(opened));

  const before = session.seconds;
  const solved = await supervise(session, opened, (controls) =>
    solveProject(opened, { ...controls, algorithm, start, hint }),
  );
  const history = solved.history?.map((entry) => ({ ...entry, seconds: Number((before + entry.seconds).toFixed(3)) }));
  const result = { ...solved, history };
  // With no network to show, the notes are the result.
  if (result.cost !== null) session.note(findings(opened, result));
  const written = await deliver(session, outputs, { opened, result, saved: opened.saved }, () =>
    summarise(opened, result, flags.all),
  );
  return written ? STATUSES[result.status] : ExitStatus.badInput;
}

async function findStart({ file: { name, bytes } }: Saved, { graph, project }: OpenProject): Promise<string[]> {
  const { edges, faults } = await readAnswer(bytes, graph, { name, existing: project.existing });
  if (faults.length > 0) throw new InputError("bad-file", `${name}: ${faults[0]}`);
  return edges;
}

/** A plan that is solved again starts from its own links, unless the run is to be repeated exactly or is to test one algorithm. */
function hintFrom({ saved, project }: OpenProject & { saved?: Saved }): string[] | undefined {
  const { workLimit, algorithm = "auto" } = project;
  const edges = saved?.fields.edges;
  if (!Array.isArray(edges) || workLimit !== undefined || algorithm !== "auto") return undefined;
  return edges.map((edge) => String(edge?.key));
}
