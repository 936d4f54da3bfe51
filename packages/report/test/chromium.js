import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

function onPath(name) {
  for (const folder of process.env.PATH?.split(delimiter) ?? []) {
    try {
      accessSync(join(folder, name), constants.X_OK);
      return join(folder, name);
    } catch {}
  }
}

/** Undefined where Chromium is not installed. */
export const executablePath = onPath("chromium") ?? onPath("chromium-browser") ?? onPath("google-chrome");

export function launch() {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Waits until the map shows a sharp picture of its present state. */
export function settled(page) {
  return page.waitForSelector('#map[aria-busy="false"]', { timeout: 100_000 });
}
