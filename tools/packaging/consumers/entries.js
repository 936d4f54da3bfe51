// Imports every entry of the package that a git URL installs, and uses two of them together.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const { exports } = JSON.parse(readFileSync("node_modules/biconnect/package.json", "utf8"));
for (const entry of Object.keys(exports).filter((name) => /^\.(\/\w+)?$/.test(name))) {
  assert.notDeepEqual(Object.keys(await import(`biconnect${entry.slice(1)}`)), [], entry);
}

const { prunerConformance } = await import("biconnect/testing");
const { pruneAsPublished } = await import("biconnect/prune/kernel");
for (const { run } of prunerConformance(pruneAsPublished, { numRuns: 3 })) await run();
