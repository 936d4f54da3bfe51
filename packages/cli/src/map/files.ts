import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { NamedBytes } from "@biconnect/maps";
import { inputName } from "../files/inputs.js";
import type { Session } from "../session.js";

/** Whether the value of `--sites` is a path rather than `KEY=VALUE`. */
export function isPath(sites: string): boolean {
  return !sites.includes("=") || existsSync(sites);
}

/** Reads the files at `paths`, and the companions of each Shapefile. */
export async function readFiles({ inputs }: Session, paths: readonly string[]): Promise<NamedBytes[]> {
  const files: NamedBytes[] = [];
  for (const path of new Set(paths)) {
    files.push({ name: inputName(path), bytes: await inputs.read(path) });
    if (!/\.shp$/i.test(path)) continue;
    const stem = basename(path).slice(0, -4).toLowerCase();
    for (const entry of readdirSync(dirname(path))) {
      if (entry.slice(0, -4).toLowerCase() !== stem || !/\.(dbf|prj|cpg)$/i.test(entry)) continue;
      files.push({ name: path.slice(0, -4) + entry.slice(-4), bytes: await inputs.read(join(dirname(path), entry)) });
    }
  }
  return files;
}

/** Where a file that an answer names is now: at that path, or else in one of `folders`. */
export function locate(path: string, folders: readonly string[]): string {
  return [path, ...folders.map((folder) => join(folder, basename(path)))].find(existsSync) ?? path;
}
