import { saveProject, writeOutput } from "@biconnect/project";
import type { Work } from "../work/work.js";
import { toFault } from "./faults.js";
import { open, toBytes } from "./files.js";
import type { Fault } from "./protocol.js";

/** The file that the command's `-o` would write. With no answer, that can only be the zip of the question. */
export async function writeJob(work: Work, format: string): Promise<Blob | Fault> {
  const { project, files, answer } = work;
  try {
    const content = answer
      ? await writeOutput(await open(work), answer, format)
      : await saveProject({ project, files: await toBytes(files) });
    return new Blob([content as BlobPart]);
  } catch (error) {
    return toFault(error);
  }
}
