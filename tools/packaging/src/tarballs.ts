import { join } from "node:path";
import { run } from "./run.js";
import { type Package, ROOT } from "./workspace.js";

/** Packs built packages into `folder`, and gives the path of each one's tarball. */
export function packPackages(packages: Package[], folder: string): string[] {
  const filters = packages.flatMap(({ manifest }) => ["--filter", manifest.name]);
  // Node runs pnpm's own file, since on Windows `npx` and `pnpm` are scripts that need a shell.
  run(ROOT, process.execPath, "node_modules/pnpm/bin/pnpm.cjs", ...filters, "pack", "--pack-destination", folder);
  return packages.map(({ id, manifest }) => join(folder, `biconnect-${id}-${manifest.version}.tgz`));
}
