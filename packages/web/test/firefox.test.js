// Playwright drives only its own build of Firefox, so the installed one is driven by Puppeteer, over WebDriver BiDi.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BLOCK } from "./browser.js";
import { biconnect, findProgram, startUi } from "./harness.js";

const executablePath = findProgram("firefox-esr", "firefox");
if (!executablePath) console.warn("Skipped the page's test in Firefox, which was not found on the PATH.");

describe.skipIf(!executablePath)("in Firefox", () => {
  const complaints = [];
  let folder;
  let ui;
  let browser;
  let page;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "biconnect-firefox-"));
    for (const [name, content] of Object.entries({ ...BLOCK, "empty.csv": "" }))
      writeFileSync(join(folder, name), content);
    const extraPrefsFirefox = { "browser.download.folderList": 2, "browser.download.dir": folder };
    ui = await startUi(["streets.geojson", "--sites", "schools.csv"], folder);
    browser = await puppeteer.launch({ browser: "firefox", executablePath, extraPrefsFirefox, timeout: 100_000 });
    [page] = await browser.pages();
    await page.setViewport({ width: 1024, height: 700 });
    page.on("pageerror", (error) => complaints.push(error.message));
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), ui?.stop()]);
    rmSync(folder, { recursive: true });
  });

  const poll = (read) => expect.poll(read, { timeout: 30_000, interval: 50 });
  const textOf = (selector) => poll(() => page.$eval(selector, (element) => element.textContent));
  const press = (text) => page.locator(`::-p-xpath(//*[self::button or self::label][.="${text}"])`).click();
  const pick = async (name) => (await page.$("[type=file]")).uploadFile(join(folder, name));

  test("a planner places a hub, adds files, digs, reloads, undoes and saves", async () => {
    await page.goto(ui.address);
    await textOf("[role=status]").toMatch(/^Optimal: cost 3,6\d\d serves 3 of 3/);
    await press("Place hub");
    await page.type("[role=combobox]", "Ash\n");
    await textOf("[role=status]").toMatch(/^Optimal: cost 3,6\d\d serves 2 of 2/);
    await press("Pin this plan");
    await pick("empty.csv");
    await textOf("[role=alert]").toContain("empty.csv");
    await pick("tariff.csv");
    await textOf("[role=status]").toMatch(/^Optimal: cost 36,\d{3} serves 2 of 2/);
    await press("Dig");
    await page.click("canvas");
    await textOf(".finding").toMatch(/cuts nothing of the networkStill connected to Ash: 2 of 2/);
    await page.waitForSelector('canvas[aria-busy="false"]');

    await page.reload();
    await textOf("[role=status]").toMatch(/^Optimal: cost 36,\d{3} serves 2 of 2/);
    await textOf("table").toMatch(/Cost3,6\d\d36,\d{3}/);
    await press("Undo");
    await textOf("[role=status]").toMatch(/^Optimal: cost 3,6\d\d serves 2 of 2/);
    await press("Save project");
    await poll(() => biconnect("verify", join(folder, "plan.zip")).status).toBe(0);
    expect(complaints).toEqual([]);
  });
});
