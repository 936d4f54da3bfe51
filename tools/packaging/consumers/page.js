// Starts the installed `biconnect ui`, and fetches the page with what it loads.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";

const command = spawn("node_modules/.bin/biconnect", ["ui", "--no-open"], { stdio: ["ignore", "pipe", "inherit"] });
try {
  const [printed] = await Promise.race([once(command.stdout, "data"), once(command, "exit")]);
  const address = String(printed).trim();
  const page = await (await fetch(address)).text();
  const linked = [...page.matchAll(/(?:src|href)="(\.\/[^"]+)"/g)].map(([, path]) => path);
  assert.ok(linked.some((path) => path.endsWith(".js")));
  for (const path of linked) assert.equal((await fetch(new URL(path, address))).status, 200, path);
} finally {
  command.kill();
}
