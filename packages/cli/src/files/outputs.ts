import fs from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { describeError } from "../errors.js";
import type { Session } from "../session.js";
import { fileFault } from "./faults.js";

/** A file that is to be written. */
export interface Output<Format extends string> {
  /** As the user gave it. */
  readonly path: string;
  /** Where the path leads, through any symbolic links. */
  readonly target: string;
  readonly format: Format;
}

/** Checks that each `-o` names one of `formats`, can be written, and is no input. Call it once all inputs are read. */
export function planOutputs<Format extends string>(session: Session, formats: readonly Format[]): Output<Format>[] {
  const outputs: Output<Format>[] = [];
  for (const path of session.flags.output ?? []) {
    try {
      const ending = extname(path).slice(1).toLowerCase().replace(/^htm$/, "html");
      const format = formats.find((known) => known === ending);
      if (!format) throw fileFault("write", path, `its ending must be one of .${formats.join(", .")}`);
      const target = checkTarget(session, path);
      if (outputs.some((other) => other.target === target)) throw fileFault("write", path, "-o names it twice");
      outputs.push({ path, target, format });
    } catch (error) {
      throw fileFault("write", path, error);
    }
  }
  return outputs;
}

/** Writes every output that can be written, and reports those that cannot. True if all were written. */
export async function writeOutputs<Format extends string>(
  session: Session,
  outputs: readonly Output<Format>[],
  render: (format: Format) => Promise<Uint8Array | string>,
): Promise<boolean> {
  let complete = true;
  for (const { path, target, format } of outputs) {
    try {
      replaceFile(target, await render(format));
      session.notice(`Wrote ${path}`);
    } catch (error) {
      session.host.err(`${describeError(fileFault("write", path, error))}\n`);
      complete = false;
    }
  }
  return complete;
}

function checkTarget(session: Session, path: string): string {
  const present = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  if (present) {
    if (session.inputs.includes(present)) throw fileFault("write", path, "it is an input, which is never overwritten");
    if (!present.isFile())
      throw fileFault("write", path, present.isDirectory() ? "it is a folder" : "it is not a file");
    fs.accessSync(path, fs.constants.W_OK);
  }
  const target = follow(path);
  // Permission bits do not tell the whole story, so the first step of the write is tried for real.
  const probe = temporaryBeside(target);
  fs.writeFileSync(probe, "", { flag: "wx" });
  fs.rmSync(probe);
  return target;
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

function temporaryBeside(target: string): string {
  return join(dirname(target), `.biconnect-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** A reader sees the old file or the whole new one, never a part. The file keeps its permissions. */
function replaceFile(target: string, content: Uint8Array | string): void {
  const temporary = temporaryBeside(target);
  const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode;
  try {
    fs.writeFileSync(temporary, content, { flag: "wx", mode, flush: true });
    if (mode !== undefined) fs.chmodSync(temporary, mode);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
