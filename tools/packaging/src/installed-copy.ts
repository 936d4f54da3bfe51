import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { listPackages, type Manifest, type Package } from "./workspace.js";

/** Copies a built package to `target` as a user gets it, with nothing in it that leads back into the workspace. */
export function copyAsInstalled({ id, folder, manifest }: Package, target: string): void {
  for (const name of ["LICENSE", ...manifest.files])
    cpSync(join(folder, name), join(target, name), { recursive: true });
  writeFileSync(join(target, "package.json"), `${JSON.stringify(withVersions(manifest), null, 2)}\n`);
  writeFileSync(join(target, "README.md"), withoutOutwardLinks(readFileSync(join(folder, "README.md"), "utf8"), id));
}

/** The manifest with `workspace:*` as the sibling's version, and `workspace:^` as that version or a compatible one. */
function withVersions({ devDependencies: _development, scripts: _scripts, ...manifest }: Manifest): Manifest {
  const dependencies = { ...manifest.dependencies };
  for (const { name, version } of listPackages().map((sibling) => sibling.manifest)) {
    if (name in dependencies) dependencies[name] = dependencies[name] === "workspace:^" ? `^${version}` : version;
  }
  return { ...manifest, dependencies };
}

/** The README of the package `id`, in which each link to another file names that file's place in the repository. */
export function withoutOutwardLinks(readme: string, id: string): string {
  return readme.replace(/\[([^[\]]*)\]\((?!#|\w+:)([^)\s]+)\)/g, (_link, words: string, target: string) => {
    const path = posix.join("packages", id, target.replace(/#.*/, ""));
    return `${words} (\`${path}\` in the repository)`;
  });
}
