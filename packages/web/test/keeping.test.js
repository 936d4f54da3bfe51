// Nothing that a planner does by accident costs them anything.
import { cpSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BLOCK, useBrowser } from "./browser.js";
import { biconnect, executablePath, ROOT } from "./harness.js";

const ASKED = "streets.geojson --sites schools.csv --hub ash -k 1 --require oak";
const PLAN = /^Optimal: cost 3,6\d\d serves 1 of 2 sites/;
const PRICED = /^Optimal: cost 36,5\d\d serves 1 of 2 sites/;

describe.skipIf(!executablePath)("in Chromium", () => {
  const { open, serve, pick, path, write, use, download, runCopiedCommand, textOf, status, region, button, chips } =
    useBrowser();
  const command = () => textOf(region("Download").locator("code"));

  /** Opens a question with a pinned plan, and gives the page and the question's command line. */
  async function openPinned() {
    const page = await open(ASKED);
    await status().toMatch(PLAN);
    await button("Pin this plan").click();
    return { page, line: await region("Download").locator("code").innerText() };
  }

  /** Waits until the browser's store holds a step with this text. */
  function stored(page) {
    const readAll = async () => {
      const done = (request) =>
        new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
      const database = await done(indexedDB.open("biconnect"));
      return JSON.stringify(await done(database.transaction("work").objectStore("work").getAll()));
    };
    return expect.poll(() => page.evaluate(readAll), { timeout: 30_000, interval: 100 });
  }

  test("a reload keeps the files, the question, the plan, the pin and the steps to undo, until they are forgotten", async () => {
    const { page } = await openPinned();
    await pick("tariff.csv");
    await status().toMatch(PRICED);
    await stored(page).toMatch(/"cost":365\d\d/);
    await page.reload();
    await status().toMatch(PRICED);
    await textOf(region("Plan")).toMatch(/Pinned\s+Now/);
    await chips("Required").toContain("Oak");
    await page.keyboard.press("Control+z");
    await status().toMatch(PLAN);
    await button("Redo").click();
    await status().toMatch(PRICED);

    await button("Forget my work").click();
    await status().toMatch(/of 48 sites/);
    await stored(page).toBe("[]");
    await button("Undo").click();
    await status().toMatch(PRICED);
  });

  test("each tab keeps its own work, and a command that names files opens those", async () => {
    const { page } = await openPinned();
    const other = await page.context().newPage();
    await stored(page).toContain('"pin":{');
    await other.goto(page.url());
    await other.getByLabel("Open files").setInputFiles(path("tariff.csv"));
    await textOf(other.getByRole("status")).toMatch(PRICED);
    await stored(other).toMatch(/"cost":365\d\d/);
    await other.close();
    await page.reload();
    await status().toMatch(PLAN);
    await page.goto(await serve("links.csv"));
    await status().toMatch(/4 of 4 sites/);
  });

  test("a file that cannot be read changes nothing", async () => {
    const { page, line } = await openPinned();
    const town = readFileSync(join(ROOT, "examples/town.osm"));
    const bad = {
      "photo.png": readFileSync(join(ROOT, "docs/images/page.png")),
      "empty.csv": "",
      "cut.osm": town.subarray(0, town.length / 2),
      "typo.csv": "attribute,value,rate\n*,*,<b>dear</b>\n",
    };
    for (const file of Object.entries(bad)) {
      await pick(file);
      await textOf(region("Files").getByRole("alert")).toContain(file[0]);
    }
    await page.getByLabel("Use of schools.csv").selectOption("Rates");
    await textOf(region("Files").getByRole("alert")).toContain("schools.csv");
    expect(await page.getByLabel("Use of schools.csv").inputValue()).toBe("sites");
    await command().toBe(line);
    await status().toMatch(PLAN);
    expect(await region("Plan").innerText()).toContain("This is the pinned plan");
  });

  test("rates, more sites and new versions join the question, and lines are asked about", async () => {
    const { page, line } = await openPinned();
    await pick(["prices.csv", BLOCK["tariff.csv"]]);
    await status().toMatch(PRICED);
    await button("Pin this plan").click();
    await pick(["prices.csv", BLOCK["tariff.csv"].replace("10", "20")]);
    await textOf(region("Plan")).toMatch(/\(100%\) more than the pinned one[\s\S]*prices\.csv has changed/);
    await button("Remove prices.csv").click();
    await command().toBe(line);

    await pick(["clinics.csv", "Clinics of the town\n\nname,lat,lon\nEast Clinic,50.005,10.01\n"]);
    await status().toMatch(/serves \d of 3 sites/);
    expect(await runCopiedCommand()).toBe(await page.getByRole("status").innerText());
    await pick(["duct.csv", 'wkt\n"LINESTRING (10 50, 10.01 50.01)"\n']);
    await textOf(page.getByRole("dialog")).toContain("What is duct.csv for?");
    await button("More lines").click();
    await command().toMatch(/--sites schools.csv --sites clinics.csv\s+--lines duct.csv\s+-k 1[\s\S]*--require oak/);
  });

  test("a mistyped tag or system keeps the question and its controls, and sites that are gone are left out on request", async () => {
    const page = await open(`${join(ROOT, "examples/town.osm")} --sites amenity=clinic -k 2`);
    await status().toMatch(/^Optimal/);
    await use("Require", "Market Clinic");
    const type = async (label, text) => {
      await page.getByLabel(label, { exact: true }).fill(text);
      await page.keyboard.press("Enter");
    };
    await type("Tag of the sites", "amenity=clinik");
    await textOf(page.getByRole("alert")).toContain("clinik");
    await button("amenity=clinic").click();
    await status().toMatch(/^Optimal/);
    await chips("Required").toContain("Market Clinic");
    await page.getByText("How to read them").click();
    await type("Coordinate system", "EPSG:99999999");
    await textOf(page.getByRole("alert")).toContain("99999999");
    await button("Undo").click();
    await type("Tag of the sites", "amenity=school");
    await button("Leave out what these files do not have").click();
    await status().toMatch(/^Optimal/);
    expect(await page.getByLabel("Sites to serve").inputValue()).toBe("2");
  });

  test("a saved zip and a downloaded plan open on an empty page and in the command", async () => {
    await openPinned();
    const [zip, json] = [await download("Save project"), await download("Download JSON")];
    expect(biconnect("verify", path(zip)).status).toBe(0);
    await open(zip);
    await status().toMatch(PLAN);
    for (const name of [zip, json]) {
      const page = await open("links.csv");
      await pick(name);
      if (name === json) {
        await textOf(page.getByRole("dialog")).toContain("Open these too: streets.geojson, schools.csv.");
        await pick("streets.geojson", ["renamed.csv", BLOCK["schools.csv"]]);
      }
      await status().toMatch(PLAN);
      await chips("Required").toContain("Oak");
    }
  });

  test("ui opens a plan as it is, after its folder has moved", async () => {
    mkdirSync(path("old/data"), { recursive: true });
    cpSync(path("grid.csv"), path("old/data/grid.csv"));
    const { stdout } = biconnect(
      "solve",
      path("old/data/grid.csv"),
      "-k",
      "450",
      "--work-limit",
      "1e6",
      "--threads",
      "1",
      "-o",
      path("old/plan.json"),
    );
    renameSync(path("old"), path("new"));
    const page = await open("new/plan.json");
    await status().toBe(stdout.split("\n")[0]);
    await textOf(page.getByRole("main")).toContain("Stopped.");
  });

  test("a plan of release 0.1 opens on its network", async () => {
    const released = (name) => [name, readFileSync(join(ROOT, "packages/cli/test/fixtures/schema-1", name))];
    const [[, links], [, plan]] = [released("links.csv"), released("quota.json")];
    write("released.csv", links);
    await open("released.csv");
    await pick(["quota.json", plan], released("sites.csv"));
    await status().toMatch(new RegExp(`^Optimal: cost ${JSON.parse(plan).cost} `));
    await command().toContain(`-k ${JSON.parse(plan).k}`);
  });

  test("a map's plan of release 0.1 is shown by its own rules, until it is solved again", async () => {
    const [town, plan] = ["town.osm", "map-hub.json"].map((name) =>
      join(ROOT, "packages/cli/test/fixtures/release-0.1", name),
    );
    const page = await open(`${town} ${plan}`);
    const cost = Math.round(JSON.parse(readFileSync(plan)).cost).toLocaleString("en-US");
    await textOf(page.getByRole("main")).toMatch(
      new RegExp(`^Optimal: cost ${cost} .*\\s+.*An earlier release made this plan`),
    );
    await button("Solve again").click();
    await textOf(page.getByRole("main")).toMatch(/^(Optimal|Infeasible)(?![\s\S]*earlier release)/);
  });
});
