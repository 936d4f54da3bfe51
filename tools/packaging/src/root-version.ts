// Gives the root, which a git URL installs, the version of the command. That moves whenever any package in it does.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, readManifest } from "./workspace.js";

const { version } = readManifest(join(ROOT, "packages/cli"));
writeFileSync(join(ROOT, "package.json"), `${JSON.stringify({ ...readManifest(ROOT), version }, null, 2)}\n`);
