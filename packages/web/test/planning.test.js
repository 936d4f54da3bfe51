import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { TRIANGLES, useBrowser } from "./browser.js";
import { biconnect, executablePath, ROOT } from "./harness.js";

const WITH_HUB = "links.csv --nodes nodes.csv --hub h";
const ON_BLOCK = "streets.geojson --sites schools.csv";
const WORKER_SCRIPT = /assets\/main-[^/]+\.js$/;

describe.skipIf(!executablePath)("in Chromium", () => {
  const { open, pick, path, use, download, runCopiedCommand, textOf, status, region, button, chips } = useBrowser();
  const hasFocus = (locator) => locator.evaluate((element) => element.contains(document.activeElement));

  test("it opens on an example, whose slider works by keyboard, and a dropped file gives the command's answer", async () => {
    const page = await open();
    await status().toMatch(/^(Optimal|Feasible): cost \d+ serves \d+ of 48 sites/);
    await page.getByRole("slider").press("Home");
    await status().toMatch(/^Optimal: cost \d+ serves [1-3] of 48 sites/);
    expect(await page.getByLabel("Sites to serve").inputValue()).toBe("1");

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
    expect(await region("Advice").innerText()).toMatch(/Naples.*Palermo/);
    await page.getByLabel("Sites to serve").fill("4");
    await status().toBe(biconnect("solve", links, "-k", "4", "--threads", "1").stdout.split("\n")[0]);
    expect(biconnect("verify", links, path(await download("Download JSON")), "-k", "4").status).toBe(0);
  });

  test("a capacity and a price for cable change the rings, and one can be picked out", async () => {
    const page = await open(`${WITH_HUB} --length unit`);
    await page.getByLabel("Ring capacity").fill("2");
    await page.getByLabel("Cable rate").fill("2");
    await page.getByLabel("Cable rate").press("Enter");
    await status().toMatch(/^Optimal: cost 19 /);
    await region("Rings").getByRole("button", { name: /R2/ }).click();
    await textOf(region("Routes and failures")).toMatch(/Ring R2.*shares links with R1/s);
  });

  test("each rule, tool and objective changes the plan, and the copied command asks the same question", async () => {
    const page = await open(WITH_HUB);
    await page.getByLabel("Shared ducts").selectOption("duct");
    await status().toBe("Optimal: cost 7 serves 3 of 3 sites.");
    await use("Fail", "north");
    await textOf(region("Routes and failures")).toMatch(/north has failed\s+Still connected to h: 3 of 3/);
    await page.getByLabel("Shared ducts").selectOption("Not set");
    await page.getByLabel("Spurs").selectOption("Any length");
    await page.getByLabel("Sites to serve").fill("1");
    await status().toMatch(/^Optimal: cost 1 serves 1 of 3 sites/);
    await use("Require", "a");
    await use("Forbid", "a-h");
    await status().toMatch(/^Optimal: cost 3 serves 3 of 3 sites/);
    expect(await runCopiedCommand()).toBe(await page.getByRole("status").innerText());
    await use("Show routes", "a");
    await textOf(region("Routes and failures")).toContain("a → b → c → h");
    await button("Remove a").click();
    await expect.poll(() => hasFocus(region("Rules"))).toBe(true);
    await page.getByRole("radio", { name: "Budget" }).check();
    await page.getByLabel("Most to spend").fill("2");
    await status().toMatch(/^Optimal: cost 2 serves 2 of 3 sites/);
    await page.getByRole("radio", { name: "Quota" }).check();
    await status().toMatch(/^Optimal: cost 1 serves 1 of 3 sites/);
  });

  test("a pinned plan is compared with the next, and a curve asks the question at hand", async () => {
    const page = await open(WITH_HUB);
    await status().toMatch(/^Optimal/);
    await button("Pin this plan").click();
    await page.getByLabel("Length counts").selectOption("unit");
    await page.getByLabel("Longest ring").fill("3");
    await textOf(region("Plan")).toMatch(
      /Cost\s+4\s+7[\s\S]*costs 3 \(75%\) more than the pinned one[\s\S]*“Longest ring”: not set → 3/,
    );
    await button("Cost against k").click();
    await page.getByLabel("Point of the curve").selectOption("k = 2: cost 5");
    await status().toBe("Optimal: cost 5 serves 2 of 3 sites.");
    expect(readFileSync(path(await download("Curve as CSV")), "utf8")).toMatch(/^2,.*\b5\b/m);
    await page.getByRole("radio", { name: "Budget" }).check();
    await button("Cost against ring limit").click();
    await textOf(region("Trade-offs").getByRole("alert")).toMatch(/not for a budget.*“Sites to serve”/);
    await button("Go back to it").click();
    await status().toBe("Optimal: cost 4 serves 3 of 3 sites.");
  });

  test("a map asks for its sites, takes one hub at a double click, and downloads in every format", async () => {
    const page = await open(WITH_HUB);
    await pick(["town.osm", readFileSync(join(ROOT, "examples/town.osm"))]);
    await button("amenity=clinic").click();
    await status().toMatch(/^Optimal: cost [\d,]{4}/);
    await page.getByRole("radio", { name: "Place hub" }).check();
    await page.getByRole("application").dblclick();
    await chips("Hubs").toMatch(/^Hub[^×]*×$/);
    await status().toMatch(/^Optimal/);
    expect(await runCopiedCommand()).toBe(await page.getByRole("status").innerText());
    expect(biconnect("verify", path(await download("Download JSON")))).toMatchObject({ status: 0 });
    const starts = {
      "HTML report": "<!doctype",
      "SVG picture": "<svg",
      GeoPackage: "SQLite",
      "XLSX bill": "PK",
      KML: "<?xml",
      GeoJSON: "{",
    };
    for (const [name, start] of Object.entries(starts))
      expect(readFileSync(path(await download(`Download ${name}`)), "latin1").slice(0, start.length)).toBe(start);
  });

  test("only columns that can be a weight are offered, and a full quota stays full when a site becomes a hub", async () => {
    const page = await open(`${ON_BLOCK} -k 3`);
    await status().toMatch(/^Optimal: cost 3,6\d\d serves 3 of 3 sites/);
    await use("Place hub", "Ash");
    await status().toMatch(/^Optimal: cost 3,6\d\d serves 2 of 2 sites/);
    const weight = page.getByLabel("Weight of a site");
    expect(await weight.getByRole("option").allInnerTexts()).toEqual(["Not set", "pupils"]);
    await weight.press("ArrowDown");
    await status().toMatch(/weight 25 of 25/);
    expect(await hasFocus(weight)).toBe(true);
  });

  test("a length takes a unit, and advice names the field, is in sight, and applies at a press", async () => {
    const page = await open(`${ON_BLOCK} --hub ash`);
    const ring = page.getByLabel("Longest ring");
    await ring.pressSequentially("5 miles");
    await textOf(page.getByRole("alert")).toMatch(/^Expected a length/);
    await status().toMatch(/^Optimal/);
    await ring.fill("5km");
    await textOf(region("Download")).toContain("--max-ring 5km");
    await status().toMatch(/^Optimal/);
    await ring.fill("2km");
    await status().toMatch(/^Infeasible/);
    expect(await region("Advice").innerText()).not.toMatch(/--|`/);
    const advice = page.getByRole("button", { name: /“Longest ring” to 3,?6[\d.]+ m/ });
    const { y, height } = await advice.boundingBox();
    expect(y > 0 && y + height < 200).toBe(true);
    await advice.click();
    await status().toMatch(/^Optimal/);
  });

  test("a street fails whole, a dig cuts what it meets, and with no plan a route keeps off a forbidden street", async () => {
    const page = await open(`${ON_BLOCK} --rates tariff.csv --hub ash`);
    const findings = () => textOf(region("Routes and failures"));
    await status().toMatch(/^Optimal/);
    await use("Fail", "West Street");
    await findings().toMatch(/All of West Street has failed\s+.*Cut off: Elm\./);
    await use("Dig", "Oak");
    await findings().toMatch(/A dig 20 m across cuts .*South Street.*\s+.*Cut off: Oak\./);
    await page.keyboard.press("Escape");
    await use("Forbid", "East Street");
    await page.getByLabel("Spurs").selectOption("Up to a length");
    await status().toMatch(/^Infeasible/);
    await use("Show routes", "Oak");
    await findings().toMatch(/length 1\.83 km · cost 18,2\d\d\s+South Street → West Street → North Street/);
  });

  test("a bad setting gets an error that names its field, and names stay text", async () => {
    const page = await open(WITH_HUB);
    const name = "<img src=x onerror=alert(1)>";
    await pick(["<i>.csv", TRIANGLES["links.csv"].replace(/\ba,/g, `${name},`)]);
    await status().toMatch(/^Optimal.*4 of 4/);
    await page.getByLabel("Dual homing").check();
    await textOf(page.getByRole("alert")).toMatch(/^[^`]*[hH]ub[^`]*$/);
    await use("Require", "<img");
    await chips("Required").toContain(name);
    expect(await page.locator("img, b, i").count()).toBe(0);
  });

  test("Stop keeps the best plan, Solve again its bound, and a pin comes back as it was", async () => {
    const page = await open("grid.csv -k 450");
    const readFigures = async () =>
      (await region("Plan").innerText())
        .match(/Cost\s+([\d,]+)\s+Lower bound\s+([\d,.]+)/)
        .slice(1)
        .map((text) => Number(text.replaceAll(",", "")));
    await textOf(page.getByRole("main")).toMatch(/no network costs less than \d{4}/);
    await button("Stop").dblclick();
    await expect.poll(() => region("Plan").locator("pre").textContent(), { timeout: 30_000 }).toMatch(/^Feasible/);
    expect(await page.getByRole("main").innerText()).toContain("Stopped.");
    const [cost, bound] = await readFigures();
    await button("Solve again").click();
    await textOf(page.getByRole("main")).toContain("Searching");
    const [nextCost, nextBound] = await readFigures();
    expect([nextCost <= cost, nextBound >= bound]).toEqual([true, true]);

    await button("Pin this plan").click();
    const pinned = await page.getByRole("row", { name: /^Cost/ }).getByRole("cell").first().innerText();
    await page.getByLabel("Sites to serve").fill("900");
    await status().toMatch(/900 of 900/);
    await button("Go back to it").click();
    await textOf(page.getByRole("main")).toMatch(
      new RegExp(`^Feasible: cost ${pinned.replace(",", ",?")} .*\\s+Stopped\\.`),
    );
  });

  test("a curve marks what is not proved, and stays when it is stopped", async () => {
    await open("grid.csv -k 450");
    await status().toMatch(/^Feasible/);
    await button("Stop").click();
    await button("Cost against k").click();
    await textOf(region("Trade-offs")).toMatch(/This is a draft[\s\S]*k = \d+: cost [\d,]+, not proved/);
    await button("Stop the curve").click();
    await textOf(region("Trade-offs")).not.toContain("draft");
    expect(await region("Trade-offs").innerText()).toMatch(/k = \d+: cost \d/);
  });

  test("a run starts further threads as the field Threads allows", async () => {
    const page = await open("grid.csv --threads 1");
    await status().toMatch(/900 of 900/);
    const [worker] = page.workers();
    await worker.evaluate(() => {
      self.threads = { started: 0, hasHeard: false };
      self.Worker = class extends Worker {
        constructor(...given) {
          super(...given);
          self.threads.started++;
          this.addEventListener("message", () => Object.assign(self.threads, { hasHeard: true }));
        }
      };
    });
    const threads = () => worker.evaluate(() => self.threads);
    await page.getByLabel("Sites to serve").fill("400");
    await status().toMatch(/serves 4\d\d of 900/);
    expect(await threads()).toEqual({ started: 0, hasHeard: false });
    await page.getByText("More settings").click();
    await page.getByLabel("Threads").fill("2");
    await expect.poll(threads, { timeout: 30_000 }).toEqual({ started: 1, hasHeard: true });
  });

  test("a worker that dies is reported and replaced, even if it was slow to get its lock", async () => {
    const page = await open("grid.csv");
    await status().toMatch(/900 of 900/);
    const slowLock = `const ask = navigator.locks.request.bind(navigator.locks);
      navigator.locks.request = (...args) => new Promise((go) => setTimeout(go, 1000)).then(() => ask(...args));`;
    await page.context().route(WORKER_SCRIPT, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: slowLock + (await response.text()) });
    });
    const deaths = { 400: () => void setTimeout(() => Reflect.get(null)), 500: () => self.close() };
    for (const [k, die] of Object.entries(deaths)) {
      // Only a plan for a new quota shows that the present worker is at work.
      await page.getByLabel("Sites to serve").fill(k);
      await status().toMatch(new RegExp(`^Feasible: cost \\d+ serves ${k[0]}\\d\\d of 900`));
      await Promise.allSettled(page.workers().map((worker) => worker.evaluate(die)));
      await textOf(page.getByRole("alert")).toMatch(/stopped unexpectedly/);
    }
    await button("Solve again").click();
    await textOf(page.getByRole("main")).toContain("Searching");
  });

  test("at a tablet's widths nothing scrolls sideways, and the map keeps a third of the screen", async () => {
    const page = await open(WITH_HUB);
    await status().toMatch(/^Optimal/);
    for (const [width, height] of [
      [768, 1024],
      [1024, 700],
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
