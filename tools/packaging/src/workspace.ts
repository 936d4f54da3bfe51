import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The fields of a package.json that these tools read. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly files: string[];
  readonly exports: Record<string, string | { types: string; default: string }>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly scripts?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

/** A published package. */
export interface Package {
  /** Its folder's name, which is also its name without the scope. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

/** The top of the repository. */
export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

/** The package.json in `folder`. */
export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Every package under packages/. */
export function listPackages(root = ROOT): Package[] {
  return readdirSync(join(root, "packages"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: id }) => ({ id, folder: join(root, "packages", id) }))
    .map((found) => ({ ...found, manifest: readManifest(found.folder) }));
}

/** The packages named by `ids`, and every sibling that they depend on, directly or through others. */
export function withSiblings(ids: string[]): Package[] {
  const packages = listPackages();
  const needed = new Set(packages.filter(({ id }) => ids.includes(id)));
  // A loop over a set also visits what is added to it on the way.
  for (const { manifest } of needed) {
    const names = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    for (const sibling of packages) if (names.includes(sibling.manifest.name)) needed.add(sibling);
  }
  return [...needed];
}
