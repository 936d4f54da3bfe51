import { copyFileSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { grid } from "../../../packages/solver/test/support.js";
import { petersen } from "../consumers/petersen.js";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find(existsSync);
if (!executablePath) console.warn("Skipped the test of solve() in a browser: there is no Chromium on the PATH.");

describe.skipIf(!executablePath)("in a page bundled by Vite", () => {
  let outDir;
  let server;
  let browser;

  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), "biconnect-page-"));
    const root = fileURLToPath(new URL("page", import.meta.url));
    const config = { root, configFile: false, logLevel: "error", build: { outDir, emptyOutDir: true } };
    await build(config);
    server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
    rmSync(outDir, { recursive: true });
  });

  async function solveInPage(options, wasmUrl) {
    const page = await browser.newPage();
    const fetched = [];
    page.on("request", (request) => fetched.push(new URL(request.url()).pathname));
    await page.goto(server.resolvedUrls.local[0]);
    const question = { graph: petersen().export(), options, wasmUrl };
    const answer = await page.evaluate((given) => globalThis.solveInPage(given), question);
    await page.close();
    return { answer, wasm: [...new Set(fetched.filter((path) => path.endsWith(".wasm")))] };
  }

  test("solve() proves an optimum, with the WebAssembly that Vite emitted by itself", async () => {
    const { answer, wasm } = await solveInPage({ threads: 4 });
    expect(answer).toMatchObject({ status: "optimal", cost: 11, notes: [] });
    expect(wasm).toEqual([expect.stringMatching(/^\/assets\/highs-.+\.wasm$/)]);
  });

  test.each([
    ["shares the proof", false, []],
    ["is reported if its script is missing", true, [expect.stringMatching(/worker thread was lost/)]],
  ])("a worker from configureWorkers %s", async (_, isMissing, notes) => {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    const question = { graph: grid(20).export(), options: { k: 200, timeLimit: 90 }, isMissing };
    const answer = await page.evaluate((given) => globalThis.solveWithWorker(given), question);
    await page.close();
    expect(answer).toMatchObject({ status: "feasible", hasHelped: !isMissing, notes });
  });

  test("search fetches no WebAssembly", async () => {
    const { answer, wasm } = await solveInPage({ algorithm: "search", workLimit: 2e6 });
    expect(answer.cost).toBe(11);
    expect(wasm).toEqual([]);
  });

  test("configureHighs says where the WebAssembly is", async () => {
    const emitted = readdirSync(join(outDir, "assets")).find((name) => name.endsWith(".wasm"));
    copyFileSync(join(outDir, "assets", emitted), join(outDir, "moved.wasm"));
    const { answer, wasm } = await solveInPage({}, "/moved.wasm");
    expect(answer).toMatchObject({ status: "optimal", cost: 11 });
    expect(wasm).toEqual(["/moved.wasm"]);
  });

  test("without the WebAssembly there is still a network, and a note", async () => {
    const { answer } = await solveInPage({ workLimit: 5e6 }, "/missing.wasm");
    expect(answer.cost).toBe(11);
    expect(answer.notes.join(" ")).toMatch(/HiGHS/);
  });
});
