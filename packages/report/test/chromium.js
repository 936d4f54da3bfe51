import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The path of the first of these programs that is installed. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find(existsSync);
}

/** Undefined where Chromium is not installed. */
export const executablePath = findProgram("chromium", "chromium-browser", "google-chrome");

export function launch() {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Waits until the map shows a sharp picture of its present state. */
export function settled(page) {
  return page.waitForSelector('#map[aria-busy="false"]', { timeout: 100_000 });
}
