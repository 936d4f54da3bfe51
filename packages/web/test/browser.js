import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRandom } from "@biconnect/graph/kernel";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { BIN, executablePath, launch, startUi } from "./harness.js";

if (!executablePath) console.warn("Skipped the tests of the page: Chromium was not found on the PATH.");

/** Two triangles that share h–b. The other two links at h lie in one duct. */
export const TRIANGLES = {
  "links.csv": "source,target,cost,duct\nh,a,1,north\na,b,1,\nb,c,1,\nc,h,1,north\nh,b,3,\n",
  "nodes.csv": "id,x,y\nh,0,0\na,1,1\nb,2,0\nc,1,-1\n",
};

const CORNERS = [
  [10, 50],
  [10.01, 50],
  [10.01, 50.01],
  [10, 50.01],
  [10, 50],
];

/** Four streets around a block of 3,655 m, with a school on each of three, and rates. */
export const BLOCK = {
  "streets.geojson": JSON.stringify({
    type: "FeatureCollection",
    features: ["South Street", "East Street", "North Street", "West Street"].map((name, side) => ({
      type: "Feature",
      properties: { name },
      geometry: { type: "LineString", coordinates: CORNERS.slice(side, side + 2) },
    })),
  }),
  "schools.csv":
    "id,name,lat,lon,pupils,depth\nash,Ash,50.01,10.005,300,-1\noak,Oak,50,10.005,20,2\nelm,Elm,50.005,10,5,3\n",
  "tariff.csv": "attribute,value,rate\n*,*,10\n",
};

/** A street grid that takes far longer to prove than a test waits. */
export function hardGrid() {
  const random = createRandom(1);
  const link = (from, to) => `${from},${to},${1 + Math.floor(99 * random())}`;
  const rows = [...Array(900).keys()].flatMap((node) => [
    node % 30 > 0 && link(node - 1, node),
    node >= 30 && link(node - 30, node),
  ]);
  return `source,target,cost\n${rows.filter(Boolean).join("\n")}\n`;
}

/** Runs Chromium for the tests of a file. Each opens the page with nothing kept, and nothing may go wrong on it. */
export function useBrowser() {
  const complaints = [];
  const servers = new Map();
  let folder;
  let browser;
  let page;
  let session;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "biconnect-web-"));
    browser = await launch();
    const context = await browser.newContext({
      permissions: ["clipboard-read", "clipboard-write"],
      reducedMotion: "reduce",
    });
    const isOwn = (url) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(url);
    context.on("weberror", (error) => complaints.push(error.error().message));
    context.on("console", (message) => complaints.push(message.text()));
    context.on("request", (request) => isOwn(request.url()) || complaints.push(request.url()));
    page = await context.newPage();
    session = await context.newCDPSession(page);
    for (const [name, content] of Object.entries({ ...TRIANGLES, ...BLOCK, "grid.csv": hardGrid() }))
      write(name, content);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), ...Array.from(servers.values(), (ui) => ui.stop())]);
    rmSync(folder, { recursive: true });
  });
  afterEach(async () => {
    await page.goto("about:blank");
    await page.context().unrouteAll();
    expect(complaints.splice(0)).toEqual([]);
  });

  const path = (name) => join(folder, name);
  const textOf = (locator) => expect.poll(() => locator.innerText(), { timeout: 30_000, interval: 100 });
  const button = (name) => page.getByRole("button", { name, exact: true });

  function write(name, content) {
    writeFileSync(path(name), content);
    return path(name);
  }

  /** The address of `biconnect ui` with these arguments, among the test's files. */
  async function serve(line) {
    if (!servers.has(line)) servers.set(line, await startUi(line.split(" ").filter(Boolean), folder));
    return servers.get(line).address;
  }

  return {
    path,
    write,
    serve,
    textOf,
    button,
    status: () => textOf(page.getByRole("status")),
    region: (name) => page.getByRole("region", { name }),
    chips: (name) => textOf(page.getByRole("list", { name })),

    async open(line = "") {
      const address = await serve(line);
      // A new window costs Chromium more than most tests do, so one is used throughout, and its storage is cleared.
      await page.goto("about:blank");
      await session.send("Storage.clearDataForOrigin", { origin: new URL(address).origin, storageTypes: "indexeddb" });
      await page.setViewportSize({ width: 1024, height: 700 });
      await page.goto(address);
      return page;
    },

    /** Picks files in the file input. Each is the name of one in the test's folder, or a name and its content. */
    pick: (...files) =>
      page
        .getByLabel("Open files")
        .setInputFiles(files.map((file) => (Array.isArray(file) ? write(...file) : path(file)))),

    async use(tool, name) {
      await page.getByRole("radio", { name: tool }).check();
      await page.getByRole("combobox", { name: "Find by name" }).fill(name);
      await page.keyboard.press("Enter");
    },

    /** Presses a button, and gives the name in the test's folder of what it downloads. */
    async download(name) {
      const [file] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
      await file.saveAs(path(file.suggestedFilename()));
      return file.suggestedFilename();
    },

    /** The first line that the copied command line prints, when a shell runs it among the test's files. */
    async runCopiedCommand() {
      await button("Copy command line").click();
      const line = await page.evaluate(() => navigator.clipboard.readText());
      const script = `biconnect() { "${process.execPath}" "${BIN}" "$@" --threads 1 -q; }; ${line}`;
      return execFileSync("sh", ["-c", script], { cwd: folder, encoding: "utf8" }).split("\n")[0];
    },
  };
}
