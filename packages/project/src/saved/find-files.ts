import type { NamedBytes } from "@biconnect/maps";
import { baseName, filesOf } from "../schema/files.js";
import type { Project } from "../schema/project.js";
import type { Saved } from "./read.js";
import { checksum, filesIn } from "./record.js";

/**
 * The files of a stored answer's `project` under the names that it gives them, and the names of those that are missing.
 * Where there are no folders to look in, a file is known among `candidates` by its content, or else by its name alone.
 */
export function findSavedFiles(
  { checksums, files: zipped }: Saved,
  project: Project,
  candidates: readonly NamedBytes[],
): { files: readonly NamedBytes[]; missing: string[] } {
  if (zipped) return { files: zipped, missing: [] };
  const sums = candidates.map(({ bytes }) => checksum(bytes));
  const companions = filesIn(project, candidates).map(({ name }) => name);
  const names = [...new Set([...filesOf(project), ...checksums.keys(), ...companions])];
  const found = names.map(
    (name) =>
      candidates.find((_, index) => sums[index] === checksums.get(name)) ??
      candidates.find((file) => baseName(file.name) === baseName(name)),
  );
  return {
    files: names.flatMap((name, index) => (found[index] ? { name, bytes: found[index].bytes } : [])),
    missing: names.filter((_, index) => !found[index]).map(baseName),
  };
}
