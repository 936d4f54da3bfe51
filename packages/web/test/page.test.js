import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRandom } from "@biconnect/graph/kernel";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { BIN, biconnect, executablePath, launch, ROOT, startUi } from "./harness.js";

if (!executablePath) console.warn("Skipped the tests of the page: Chromium was not found on the PATH.");

/** Two triangles that share h–b. The other two links at h lie in one duct. */
const LINKS = "source,target,cost,duct\nh,a,1,north\na,b,1,\nb,c,1,\nc,h,1,north\nh,b,3,\n";
const NODES = "id,x,y\nh,0,0\na,1,1\nb,2,0\nc,1,-1\n";

const WORKER_SCRIPT = /assets\/main-[^/]+\.js$/;

/** A street grid that takes far longer to prove than a test waits. */
function hardNetwork() {
  const random = createRandom(1);
  const link = (from, to) => `${from},${to},${1 + Math.floor(99 * random())}`;
  const rows = [...Array(900).keys()].flatMap((node) => [
    node % 30 > 0 && link(node - 1, node),
    node >= 30 && link(node - 30, node),
  ]);
  return `source,target,cost\n${rows.filter(Boolean).join("\n")}\n`;
}

describe.skipIf(!executablePath)("in Chromium", () => {
  const complaints = [];
  let folder;
  let ui;
  let browser;
  let page;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "biconnect-web-"));
    [ui, browser] = await Promise.all([startUi(), launch()]);
    page = await browser.newPage({
      viewport: { width: 1280, height: 800 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => complaints.push(message.text()));
    page
      .context()
      .on(
        "request",
        (request) => new URL(request.url()).origin === new URL(ui.address).origin || complaints.push(request.url()),
      );
    await page.goto(ui.address);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), ui?.stop()]);
    rmSync(folder, { recursive: true });
  });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));

  const textOf = (locator) => expect.poll(() => locator.innerText(), { timeout: 15_000, interval: 30 });
  const status = () => textOf(page.getByRole("status"));
  const region = (name) => page.getByRole("region", { name });
  const button = (name) => page.getByRole("button", { name, exact: true });

  /** Writes files to the test's folder, and picks them in the file input. */
  async function pick(files) {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    await page.getByLabel("Open files").setInputFiles(Object.keys(files).map((name) => join(folder, name)));
  }

  async function use(tool, name) {
    await page.getByRole("radio", { name: tool }).check();
    await page.getByRole("combobox", { name: "Find by name" }).fill(name);
    await page.keyboard.press("Enter");
  }

  async function download(name) {
    const [file] = await Promise.all([page.waitForEvent("download"), button(`Download ${name}`).click()]);
    await file.saveAs(join(folder, file.suggestedFilename()));
    return join(folder, file.suggestedFilename());
  }

  /** The first line that the copied command line prints, when a shell runs it among the picked files. */
  async function runCopiedCommand() {
    await button("Copy command line").click();
    const line = await page.evaluate(() => navigator.clipboard.readText());
    const script = `biconnect() { "${process.execPath}" "${BIN}" "$@" --threads 1 -q; }; ${line}`;
    return execFileSync("sh", ["-c", script], { cwd: folder, encoding: "utf8" }).split("\n")[0];
  }

  async function openTriangles() {
    await pick({ "links.csv": LINKS, "nodes.csv": NODES });
    await status().toBe("Optimal: cost 4 serves 4 of 4 sites.");
    await use("Place hub", "h");
    await status().toBe("Optimal: cost 4 serves 3 of 3 sites.");
  }

  async function openGrid() {
    await pick({ "grid.csv": hardNetwork() });
    await status().toMatch(/serves 900 of 900/);
  }

  test("it opens on an example with a plan, and the slider changes it by keyboard", async () => {
    await status().toMatch(/^(Optimal|Feasible): cost \d+ serves \d+ of 48 sites\.$/);
    await page.getByRole("slider").press("Home");
    await status().toMatch(/^Optimal: cost \d+ serves [1-3] of 48 sites\.$/);
    expect(await page.getByLabel("Sites to serve").inputValue()).toBe("1");
  });

  test("a dropped file gives the command's first line, and a download that verify accepts", async () => {
    const links = join(ROOT, "examples/europe-links.csv");
    const drop = (content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], "europe-links.csv"));
      document
        .querySelector("main")
        .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    };
    await page.evaluate(drop, readFileSync(links, "utf8"));
    await status().toMatch(/^Infeasible/);
    expect(await region("Plan").innerText()).toMatch(/Naples.*Palermo/);
    await page.getByLabel("Sites to serve").fill("4");
    await status().toBe(biconnect("solve", links, "-k", "4", "--threads", "1").stdout.split("\n")[0]);
    expect(biconnect("verify", links, await download("JSON"), "-k", "4").status).toBe(0);
  });

  test("each rule, tool and objective changes the plan, and the copied command asks the same question", async () => {
    await openTriangles();
    await page.getByLabel("Shared ducts").selectOption("duct");
    await status().toBe("Optimal: cost 7 serves 3 of 3 sites.");
    await use("Fail", "north");
    await textOf(region("Routes and failures")).toMatch(/north has failed\s+Still connected to h: 3 of 3/);
    await page.getByLabel("Shared ducts").selectOption("None");
    await page.getByLabel("Spurs").selectOption("Any length");
    await page.getByLabel("Sites to serve").fill("1");
    await status().toBe("Optimal: cost 1 serves 1 of 3 sites.");
    await use("Require", "a");
    await use("Forbid", "a-h");
    await status().toBe("Optimal: cost 3 serves 3 of 3 sites.");
    expect(await runCopiedCommand()).toBe("Optimal: cost 3 serves 3 of 3 sites.");
    await use("Show routes", "a");
    await textOf(region("Routes and failures")).toContain("a → b → c → h");
    await button("Remove a").click();
    await page.getByRole("radio", { name: "Budget" }).check();
    await page.getByLabel("Most to spend").fill("2");
    await status().toBe("Optimal: cost 2 serves 2 of 3 sites.");
  });

  test("a pinned plan is compared with the next, and a point of the curve asks its question", async () => {
    await openTriangles();
    await button("Pin this plan").click();
    await page.getByLabel("Length counts").selectOption("Links");
    await page.getByLabel("Longest ring").fill("3");
    await textOf(region("Plan")).toMatch(/Cost\s+4\s+7[\s\S]*costs 3 \(75%\) more than the pinned one/);
    await button("Cost against k").click();
    await page.getByLabel("Point of the curve").selectOption("k = 2: cost 5");
    await status().toBe("Optimal: cost 5 serves 2 of 3 sites.");
    await button("Go back to it").click();
    await status().toBe("Optimal: cost 4 serves 3 of 3 sites.");
  });

  test("a map asks for its sites, takes a hub at a click, and downloads in every format", async () => {
    await pick({ "town.osm": readFileSync(join(ROOT, "examples/town.osm")) });
    await button("amenity=clinic").click();
    await status().toMatch(/^Optimal/);
    await page.getByRole("radio", { name: "Place hub" }).check();
    await page.getByRole("application").click();
    await page.getByRole("list", { name: "Hubs" }).getByRole("listitem").getByText(/^Hub/).waitFor();
    await status().toMatch(/^Optimal/);
    expect(await runCopiedCommand()).toBe(await page.getByRole("status").innerText());
    expect(biconnect("verify", join(folder, "town.osm"), await download("JSON"))).toMatchObject({ status: 0 });
    const starts = {
      "HTML report": "<!doctype",
      "SVG picture": "<svg",
      GeoPackage: "SQLite",
      "XLSX bill": "PK",
      KML: "<?xml",
      GeoJSON: "{",
    };
    for (const [name, start] of Object.entries(starts))
      expect(readFileSync(await download(name), "latin1").slice(0, start.length)).toBe(start);
  });

  test("a table of sites joins a layer of streets, and a column becomes their weight by keyboard", async () => {
    const corners = [
      [10, 50],
      [10.01, 50],
      [10.01, 50.01],
      [10, 50.01],
      [10, 50],
    ];
    const features = corners.slice(1).map((end, index) => ({
      type: "Feature",
      properties: { name: `Street ${index}` },
      geometry: { type: "LineString", coordinates: [corners[index], end] },
    }));
    await pick({ "streets.geojson": JSON.stringify({ type: "FeatureCollection", features }) });
    await pick({ "schools.csv": 'name,lat,lon,pupils\n"Ash, North",50.01,10.005,300\nOak,50,10.005,20\n' });
    await status().toMatch(/^Optimal: cost 3,6\d\d serves 2 of 2 sites\.$/);
    const weight = page.getByLabel("Weight of a site");
    await weight.press("ArrowDown");
    await status().toMatch(/weight 320 of 320/);
    expect(await weight.evaluate((field) => field === document.activeElement)).toBe(true);
    await use("Place hub", "Ash");
    await use("Forbid", "Street 1");
    await status().toMatch(/^Optimal: cost 1,8\d\d serves 1 of 1 site/);
    expect(await runCopiedCommand()).toBe(await page.getByRole("status").innerText());
    await page.getByRole("button", { name: "Pin this plan" }).click();
    await weight.press("ArrowUp");
    await status().not.toMatch(/weight/);
    await page.getByRole("button", { name: "Go back to it" }).click();
    await status().toMatch(/^Optimal: cost 1,8\d\d serves 1 of 1 site.*weight 20/);
  });

  test("a bad file and a bad setting get the command's error beside their cause, and names stay text", async () => {
    await pick({ "bad.csv": "source,target,cost\na,b,1\nb,c,<b>dear</b>\n" });
    const { stderr } = biconnect("solve", join(folder, "bad.csv"));
    await textOf(region("Files").getByRole("alert")).toBe(stderr.slice(stderr.indexOf("bad.csv")).trim());
    const name = "<img src=x onerror=alert(1)>";
    await pick({ "<i>.csv": LINKS.replace(/\ba,/g, `${name},`) });
    await status().toMatch(/^Optimal/);
    await page.getByLabel("Dual homing").check();
    await textOf(region("Rules").getByRole("alert")).toMatch(/hub/);
    await use("Require", "<img");
    await textOf(page.getByRole("list", { name: "Required" })).toContain(name);
    expect(await page.locator("img, b, i").count()).toBe(0);
  });

  test("Stop keeps the best plan so far", async () => {
    await openGrid();
    await page.getByLabel("Sites to serve").fill("450");
    await status().toMatch(/^Feasible: cost \d+ serves 45\d of 900/);
    await button("Stop").click();
    await textOf(page.getByRole("main")).toMatch(/^Feasible.*\s+Stopped\. Proved: no network costs less than/);
    await button("Solve again").click();
    await textOf(page.getByRole("main")).toContain("Searching");
  });

  test("a worker that dies is reported and replaced, even if it was slow to get its lock", async () => {
    const slowLock = `const ask = navigator.locks.request.bind(navigator.locks);
      navigator.locks.request = (...args) => new Promise((go) => setTimeout(go, 2000)).then(() => ask(...args));`;
    await page.context().route(WORKER_SCRIPT, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: slowLock + (await response.text()) });
    });
    await openGrid();
    const deaths = { 400: () => void setTimeout(() => Reflect.get(null)), 500: () => self.close() };
    for (const [k, die] of Object.entries(deaths)) {
      // Only a plan for a new quota shows that the present worker is at work.
      await page.getByLabel("Sites to serve").fill(k);
      await status().toMatch(new RegExp(`^Feasible: cost \\d+ serves ${k[0]}\\d\\d of 900`));
      await Promise.allSettled(page.workers().map((worker) => worker.evaluate(die)));
      await textOf(page.getByRole("alert")).toMatch(/stopped unexpectedly/);
    }
    await page.context().unroute(WORKER_SCRIPT);
    await button("Solve again").click();
    await textOf(page.getByRole("main")).toContain("Searching");
    await openTriangles();
  });

  test("a curve that takes long to prove is shown as a draft meanwhile", async () => {
    await openGrid();
    await button("Cost against k").click();
    await textOf(region("Trade-offs")).toMatch(/This is a draft[\s\S]*k = \d+: cost \d/);
    await button("Cost against k").click();
    await textOf(region("Trade-offs")).not.toContain("draft");
  });

  test("at a tablet's widths nothing scrolls sideways, and the map keeps a third of the screen", async () => {
    await openTriangles();
    for (const [width, height] of [
      [768, 1024],
      [1024, 768],
    ]) {
      await page.setViewportSize({ width, height });
      const overflows = () =>
        [document.documentElement, ...document.querySelectorAll("aside")].map(
          (box) => box.scrollWidth - box.clientWidth,
        );
      expect(await page.evaluate(overflows)).toEqual([0, 0, 0]);
      const map = await page.getByRole("application").boundingBox();
      expect(map.width * map.height).toBeGreaterThan((width * height) / 3);
    }
  });
});
