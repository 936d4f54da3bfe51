import { readAnswer } from "@biconnect/formats";
import { type Answer, editionOf, InputError } from "@biconnect/graph";
import {
  type ComparedPlans,
  defaultNotes,
  findings,
  linkEndsOf,
  linksAlong,
  type OpenProject,
  readAnswerFile,
  recordedPlan,
  reviseProject,
  type Saved,
  type SolveControls,
  solveProject,
  summarise,
} from "@biconnect/project";
import { deliver } from "../deliver.js";
import { ExitStatus } from "../errors.js";
import { planOutputs } from "../files/outputs.js";
import { type Operands, open } from "../load.js";
import { loadAlgorithm, supervise } from "../method.js";
import { loadPlan } from "../plans.js";
import type { Session } from "../session.js";

const STATUSES: Record<Answer["status"], number> = {
  optimal: ExitStatus.answered,
  feasible: ExitStatus.answered,
  infeasible: ExitStatus.infeasible,
  unknown: ExitStatus.stopped,
};

/** `biconnect solve FILE`, or `biconnect solve [FILE] --revise PLAN`. */
export async function solveCommand(session: Session, path?: string): Promise<number> {
  const algorithm = await loadAlgorithm(session);
  const { inputs, flags } = session;
  const earlier =
    flags.start === undefined ? undefined : await readAnswerFile(await inputs.read(inputs.name(flags.start)));
  const revised = flags.revise === undefined ? undefined : await loadPlan(session, flags.revise, { network: path });
  const opened = await open(session, readOperands(path, flags.revise), earlier && { pairs: linkEndsOf(earlier) });
  const beginning = earlier
    ? await findStart(session, earlier, opened)
    : { hint: algorithm ? undefined : hintFrom(opened) };
  const outputs = await planOutputs(session, opened);
  session.note(defaultNotes(opened));

  const before = session.seconds;
  let changes: ComparedPlans | undefined;
  const solved = await supervise(session, opened, async (controls) => {
    if (!revised) return solveProject(opened, { ...controls, algorithm, ...beginning });
    const revision = await reviseProject(opened, revised, { ...controls, algorithm });
    changes = revision.changes;
    return revision.answer;
  });
  const history = solved.history?.map((entry) => ({ ...entry, seconds: Number((before + entry.seconds).toFixed(3)) }));
  const result = { ...solved, history };
  // With no network to show, the notes are the result.
  if (result.cost !== null) session.note(findings(opened, result));
  const written = await deliver(session, outputs, { opened, result, saved: opened.saved }, () =>
    summarise(opened, result, flags.all, changes),
  );
  return written ? STATUSES[result.status] : ExitStatus.badInput;
}

function readOperands(path: string | undefined, plan: string | undefined): Operands {
  if (plan !== undefined) return { path: path ?? plan, answerPath: path && plan, revises: true };
  if (path !== undefined) return { path };
  throw new InputError(
    "bad-option",
    `missing required argument 'file'. Give a file to solve, or a plan with --revise.`,
  );
}

/** The links to start from. Where sites or the rules for maps have changed them since, the search starts from where they lay. */
async function findStart(
  session: Session,
  earlier: Saved,
  opened: OpenProject,
): Promise<Pick<SolveControls, "start" | "hint">> {
  const { name, bytes } = earlier.file;
  if (opened.map && editionOf(earlier.fields) === 1) {
    return { hint: await linksAlong(await loadPlan(session, name, { network: opened.project.network }), opened) };
  }
  const { edges, faults } = await readAnswer(bytes, opened.graph, { name, existing: opened.project.existing });
  const isFound = faults.length === 0 && edges.every((key) => opened.graph.hasEdge(key));
  const plan = isFound || !opened.map ? undefined : recordedPlan(earlier);
  if (plan) return { hint: await linksAlong(plan, opened) };
  if (faults.length > 0) throw new InputError("bad-file", `${name}: ${faults[0]}`);
  return { start: edges };
}

/** A plan that is solved again starts from its own links, unless the run is to be repeated exactly or is to test one algorithm. */
function hintFrom({ saved, project }: OpenProject & { saved?: Saved }): string[] | undefined {
  const { workLimit, algorithm = "auto" } = project;
  const edges = saved?.fields.edges;
  if (!Array.isArray(edges) || workLimit !== undefined || algorithm !== "auto") return undefined;
  return edges.map((edge) => String(edge?.key));
}
