import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const BIN = join(ROOT, "packages/cli/bin/biconnect.js");

/** Undefined where Chromium is not installed. */
export const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find(existsSync);

export function launch() {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Runs the command in the repository's folder, to its end. */
export function biconnect(...args) {
  return spawnSync(process.execPath, [BIN, ...args], { cwd: ROOT, encoding: "utf8" });
}

/** Starts `biconnect ui`. `stop` interrupts it, and gives its exit status. */
export async function startUi(...args) {
  const child = spawn(process.execPath, [BIN, "ui", "--no-open", ...args], { cwd: ROOT });
  const exit = once(child, "exit");
  const [printed] = await Promise.race([once(child.stdout, "data"), exit]);
  const stop = async () => {
    child.kill("SIGINT");
    return (await exit)[0];
  };
  return { address: String(printed).trim(), stop };
}
