// Lays the built packages out under the root's dist/, so that the repository installs from a git URL as one package.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { copyAsInstalled } from "./installed-copy.js";
import { listPackages, ROOT } from "./workspace.js";

const stage = join(ROOT, "dist");
rmSync(stage, { recursive: true, force: true });

for (const found of listPackages()) {
  const { id, manifest } = found;
  // In a node_modules of their own the packages find each other, their workers and their conditions unchanged.
  copyAsInstalled(found, join(stage, "node_modules", manifest.name));
  // A target of `exports` may not pass through node_modules, so each is a file that forwards.
  for (const entry of ["", "/kernel"].filter((path) => `.${path}` in manifest.exports)) {
    const file = join(stage, id + entry);
    mkdirSync(dirname(file), { recursive: true });
    for (const ending of [".js", ".d.ts"]) writeFileSync(file + ending, `export * from "${manifest.name}${entry}";\n`);
  }
}
const command = '#!/usr/bin/env node\nimport "./node_modules/@biconnect/cli/bin/biconnect.js";\n';
writeFileSync(join(stage, "biconnect.js"), command, { mode: 0o755 });
