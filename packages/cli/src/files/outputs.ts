import fs from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { InputError } from "@biconnect/graph";
import { type Content, checkFormat, findLoss, type OpenProject, type PathFinder } from "@biconnect/project";
import { describeError } from "../errors.js";
import type { Session } from "../session.js";
import { fileFault } from "./faults.js";
import { JOURNAL_ENDINGS } from "./inputs.js";
import { pathsFrom } from "./paths.js";
import { replaceFile, tryReplacing } from "./replace.js";

/** A file that is to be written. */
export interface Output {
  /** As the user gave it. */
  readonly path: string;
  /** Where the path leads, through any symbolic links. */
  readonly target: string;
  readonly format: string;
  /** How a project that is written here names its files. */
  readonly pathOf: PathFinder;
}

/**
 * Checks that each `-o` names one of `formats`, which by default are those of an answer, that it can be written, and
 * that nothing is lost by that. Call it once all inputs are read.
 */
export async function planOutputs(
  session: Session,
  opened: OpenProject | undefined,
  formats?: readonly string[],
): Promise<Output[]> {
  const outputs: Output[] = [];
  for (const path of session.flags.output ?? []) {
    const format = extname(path).slice(1).toLowerCase().replace(/^htm$/, "html");
    try {
      checkFormat(opened, format, formats);
    } catch (error) {
      throw error instanceof InputError ? fileFault("write", path, error.message) : error;
    }
    try {
      checkPresent(session, path);
      const target = follow(path);
      if (outputs.some((other) => other.target === target)) throw fileFault("write", path, "-o names it twice");
      const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
      const output = { path, target, format, pathOf: pathsFrom(dirname(isLink ? target : path)) };
      await checkNothingIsLost(output);
      await tryReplacing(target);
      outputs.push(output);
    } catch (error) {
      throw fileFault("write", path, error);
    }
  }
  return outputs;
}

/** Writes every output that can be written, and reports those that cannot. True if all were written. */
export async function writeOutputs(
  session: Session,
  outputs: readonly Output[],
  render: (output: Output) => Promise<Content>,
): Promise<boolean> {
  let complete = true;
  for (const output of outputs) {
    try {
      const content = await render(output);
      // A GIS may have opened the file while the solver ran.
      await checkNothingIsLost(output);
      await replaceFile(output.target, content);
      session.notice(`Wrote ${output.path}`);
    } catch (error) {
      session.host.err(`${describeError(fileFault("write", output.path, error))}\n`);
      complete = false;
    }
  }
  return complete;
}

function checkPresent({ inputs }: Session, path: string): void {
  const present = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  if (!present) return;
  if (inputs.includes(present)) throw fileFault("write", path, "it is an input, which is never overwritten");
  if (!present.isFile()) throw fileFault("write", path, present.isDirectory() ? "it is a folder" : "it is not a file");
  fs.accessSync(path, fs.constants.W_OK);
}

async function checkNothingIsLost({ path, target, format }: Output): Promise<void> {
  const journal = JOURNAL_ENDINGS.map((ending) => target + ending).find(fs.existsSync);
  if (journal) {
    const advice = "Close it there, or choose another name";
    throw fileFault("write", path, `${basename(journal)} shows that a program such as QGIS has it open. ${advice}`);
  }
  const loss = fs.existsSync(target) ? await findLoss(format, () => fs.readFileSync(target)) : undefined;
  if (loss) throw fileFault("write", path, `it holds ${loss}, which would be lost. Choose another name`);
}

/** The real path of a file that may not exist yet. */
function follow(path: string): string {
  if (!fs.existsSync(dirname(path))) throw fileFault("write", path, `there is no folder ${dirname(path)}`);
  const folder = fs.realpathSync.native(dirname(path));
  const place = join(folder, basename(path));
  const isLink = fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink) return place;
  return fs.existsSync(place) ? fs.realpathSync.native(place) : follow(resolve(folder, fs.readlinkSync(place)));
}
