import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { copyAsInstalled } from "./installed-copy.js";
import { run } from "./run.js";
import { type Package, ROOT } from "./workspace.js";

/** Packs built packages into `folder`, and gives the path of each one's tarball. */
export function packPackages(packages: Package[], folder: string): string[] {
  const copies = mkdtempSync(join(tmpdir(), "biconnect-pack-"));
  try {
    for (const found of packages) copyAsInstalled(found, join(copies, found.id));
    writeFileSync(join(copies, "pnpm-workspace.yaml"), 'packages: ["*"]\n');
    mkdirSync(folder, { recursive: true });
    // Node runs pnpm's own file, since on Windows `npx` and `pnpm` are scripts that need a shell.
    const pnpm = join(ROOT, "node_modules/pnpm/bin/pnpm.cjs");
    run(copies, process.execPath, pnpm, "--recursive", "pack", "--pack-destination", folder);
  } finally {
    rmSync(copies, { recursive: true });
  }
  return packages.map(({ id, manifest }) => join(folder, `biconnect-${id}-${manifest.version}.tgz`));
}
