import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export { executablePath, findProgram, launch } from "../../report/test/chromium.js";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const BIN = join(ROOT, "packages/cli/bin/biconnect.js");

/** Runs the command in the repository's folder, to its end. */
export function biconnect(...args) {
  return spawnSync(process.execPath, [BIN, ...args], { cwd: ROOT, encoding: "utf8" });
}

/** Starts `biconnect ui`. `stop` interrupts it, and gives its exit status. */
export async function startUi(args = [], cwd = ROOT) {
  const child = spawn(process.execPath, [BIN, "ui", "--no-open", ...args], { cwd });
  const exit = once(child, "exit");
  const [printed] = await Promise.race([once(child.stdout, "data"), exit]);
  const stop = async () => {
    child.kill("SIGINT");
    return (await exit)[0];
  };
  return { address: String(printed).trim(), stop };
}
