// Reads new files before the page changes anything.
import type { NamedBytes } from "@biconnect/maps";
import {
  addFiles,
  changeProject,
  filesIn,
  findSavedFiles,
  openSaved,
  type ProjectFiles,
  readingOf,
  readSaved,
  reopen,
  restoreAnswer,
  type Saved,
} from "@biconnect/project";
import type { HeldFile, HeldProject } from "../work/work.js";
import { toFault } from "./faults.js";
import { open, toBytes, toHeld } from "./files.js";
import { type Draft, type DraftOutcome, plainFault } from "./protocol.js";

/** What `work` would become with a draft's files. A saved plan may find its files among those that are `known`. */
export async function draftJob(
  draft: Draft,
  work: (HeldProject & { isExample: boolean }) | undefined,
  known: readonly HeldFile[],
): Promise<DraftOutcome> {
  const { base = work, roles, changes = {} } = draft;
  try {
    const dropped = await toBytes(draft.dropped);
    const plans = await Promise.all(dropped.map(readSaved));
    const [saved, second] = plans.filter((plan) => plan !== undefined);
    const others = dropped.filter((_, index) => !plans[index]);
    if (second) return { refused: plainFault("Open one saved plan at a time.") };
    if (saved?.project.network !== undefined) return await trySaved(saved, [...others, ...(await toBytes(known))]);

    const current = base && { project: base.project, files: await toBytes(base.files) };
    const isStandIn = !draft.base && work?.isExample;
    const added =
      current && others.length === 0
        ? current
        : await addFiles(current, others, { roles, reading: changes, isStandIn });
    if ("unclear" in added) return { pending: added };
    const project = changeProject(added.project, changes);
    if (!saved) return await tryProject({ project, files: added.files }, work?.task);
    // A plan of release 0.1 does not name its network, and is taken to be about the one at hand.
    const { network, nodes } = project;
    const reading = saved.project.sites ? { network } : { ...readingOf(project), nodes };
    return await trySaved({ ...saved, project: { ...reading, ...saved.project } }, added.files);
  } catch (error) {
    return { refused: toFault(error) };
  }
}

/** Only the files are on trial. A question that no longer fits them is kept, and the page then says what is amiss. */
async function tryProject({ project, files: given }: ProjectFiles, task?: HeldProject["task"]): Promise<DraftOutcome> {
  const [all, files] = [given, filesIn(project, given)].map(toHeld);
  try {
    return { opened: { project: (await open({ project, files: all, task })).project, files } };
  } catch {
    return open({ project: readingOf(project), files: all, task }).then(
      () => ({ opened: { project, files } }),
      (error) => {
        // An error that names an option can be settled by it.
        const fault = toFault(error, project);
        return fault.options.length > 0 ? { pending: { fault, source: { project, files: all } } } : { refused: fault };
      },
    );
  }
}

async function trySaved(saved: Saved, candidates: readonly NamedBytes[]): Promise<DraftOutcome> {
  const project = reopen(saved);
  const { files, missing } = findSavedFiles(saved, project, candidates);
  if (missing.length > 0) {
    const message = `${saved.file.name} was made from files that the page does not have. Open these too: ${missing.join(", ")}.`;
    return { pending: { fault: plainFault(message) } };
  }
  if (saved.fields.edges === undefined) return tryProject({ project, files });
  try {
    const { opened, answer } = await restoreAnswer(await openSaved(saved, files));
    return { opened: { project: opened.project, files: toHeld(files), answer } };
  } catch (error) {
    const outcome = await tryProject({ project, files });
    const notice = `${toFault(error).message} Its question is solved anew.`;
    return "opened" in outcome ? { opened: { ...outcome.opened, notice } } : outcome;
  }
}
