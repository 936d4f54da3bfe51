import { existsSync } from "node:fs";
import { InputError } from "@biconnect/graph";
import {
  changedFiles,
  filesOf,
  openSaved,
  type Project,
  planOf,
  readAnswerFile,
  recordedPlan,
  reopen,
  restoreAnswer,
  type Saved,
  type StatedPlan,
} from "@biconnect/project";
import { locateFiles } from "./files/paths.js";
import { readFiles } from "./load.js";
import type { Session } from "./session.js";

/** How to load a stored plan. */
interface PlanOptions {
  /** Its own files are opened too, if they are still what they were. */
  readonly withNetwork?: boolean;
  /** The network of a plan that does not name its files. */
  readonly network?: string;
}

/** The file of a stored plan, with its own files named by where they are now. */
export async function readPlan({ inputs }: Session, path: string, network?: string): Promise<Saved> {
  return locateFiles(await readAnswerFile(await inputs.read(inputs.name(path))), network && inputs.name(network));
}

/** A stored plan as it was made, whatever the flags say. */
export async function loadPlan(session: Session, path: string, options: PlanOptions = {}): Promise<StatedPlan> {
  const { inputs } = session;
  const { withNetwork, network } = options;
  const named = await readPlan(session, path);
  const isNamed = named.project.network !== undefined;
  const saved = isNamed ? named : await readPlan(session, path, network);
  const recorded = recordedPlan(saved);
  const isThere = isNamed && (saved.files !== undefined || filesOf(saved.project as Project).every(existsSync));
  if (recorded && !(withNetwork && isThere)) return recorded;
  if (!isNamed && network === undefined) {
    const advice = "Store it again, with: biconnect report NETWORK PLAN -o plan.json";
    throw new InputError(
      "bad-file",
      `${saved.file.name} says neither where its links lie nor which files it was made from. ${advice}`,
    );
  }
  const changes = isNamed ? {} : { network: inputs.name(network as string) };
  inputs.hold(saved.files ?? []);
  const files = await readFiles(session, reopen(saved, changes), changes);
  if (recorded && changedFiles(saved, files).length > 0) return recorded;
  const { opened, answer } = await restoreAnswer(await openSaved(saved, files, changes));
  return planOf(opened, answer, saved.file.name);
}
