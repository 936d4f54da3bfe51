import type { Frontier } from "@biconnect/graph";
import { saveProject, writeOutput } from "@biconnect/project";
import type { Work } from "../work/work.js";
import { fileOrFault } from "./faults.js";
import { open, toBytes } from "./files.js";
import type { PageFault } from "./protocol.js";

/** The file that the command's `-o` would write for the answer, or for a curve. With neither, that can only be the zip of the question. */
export function writeJob(work: Work, format: string, curve?: Frontier): Promise<Blob | PageFault> {
  const { project, files } = work;
  const result = curve ?? work.answer;
  return fileOrFault(async () => {
    const content = result
      ? await writeOutput(await open(curve ? { project, files } : work), result, format)
      : await saveProject({ project, files: await toBytes(files) });
    return content;
  });
}
