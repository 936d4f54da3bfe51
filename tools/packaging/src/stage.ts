// Lays the built packages out under the root's dist/, so that the repository installs from a git URL as one package.
import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listPackages, ROOT, readManifest } from "./workspace.js";

const stage = join(ROOT, "dist");
const { exports } = readManifest(ROOT);
rmSync(stage, { recursive: true, force: true });

for (const { id, folder, manifest } of listPackages()) {
  if (id === "testing") continue;
  // In a node_modules of their own the packages find each other, their workers and their conditions unchanged.
  for (const name of ["package.json", "LICENSE", ...manifest.files]) {
    if (!existsSync(join(folder, name))) continue;
    cpSync(join(folder, name), join(stage, "node_modules", manifest.name, name), { recursive: true });
  }
}

// A target of `exports` may not pass through node_modules, so each is a file that forwards.
for (const [subpath, target] of Object.entries(exports)) {
  if (typeof target === "string") continue;
  const source = subpath === "." || subpath === "./kernel" ? `solver${subpath.slice(1)}` : subpath.slice(2);
  const forward = `export * from "@biconnect/${source}";\n`;
  for (const file of Object.values(target)) writeFileSync(join(ROOT, file), forward);
}
const command = '#!/usr/bin/env node\nimport "./node_modules/@biconnect/cli/bin/biconnect.js";\n';
writeFileSync(join(stage, "biconnect.js"), command, { mode: 0o755 });
