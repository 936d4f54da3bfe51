import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "@biconnect/graph";
import { quote } from "@biconnect/graph/kernel";
import type { NamedBytes } from "@biconnect/maps";
import { inputName } from "../files/inputs.js";
import type { Session } from "../session.js";

/** Whether the value of `--sites` is a path rather than `KEY=VALUE`. Throws if it seems to be neither. */
export function isPath(sites: string): boolean {
  if (existsSync(sites) || sites === "-") return true;
  if (/[=./\\]/.test(sites)) return !sites.includes("=");
  const advice = `Give a file, or KEY=VALUE such as amenity=${sites}.`;
  throw new InputError("bad-option", `--sites: there is no file ${quote(sites)}. ${advice}`);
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
