import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { useBrowser } from "./browser.js";
import { executablePath } from "./harness.js";

const lines = (...paths) =>
  JSON.stringify({
    type: "FeatureCollection",
    features: paths.map((coordinates) => ({
      type: "Feature",
      properties: {},
      geometry: { type: "LineString", coordinates },
    })),
  });

/** Three sides of the block, which reach all its schools. */
const HORSESHOE = [
  [10.01, 50],
  [10, 50],
  [10, 50.01],
  [10.01, 50.01],
];
const MAP = "streets.geojson --sites schools.csv --hub-at 50,10";

describe.skipIf(!executablePath)("networks that exist", { timeout: 90_000 }, () => {
  const { open, pick, use, status, region, button, textOf, download, path, write, runCopiedCommand } = useBrowser();

  test("a drawing is audited as the command audits it, and a near miss can be joined", async () => {
    const page = await open();
    await page.getByRole("radio", { name: "Audit one that exists" }).check();
    await status().toMatch(/protected/);
    await pick(["theirs.geojson", lines([...HORSESHOE, [10.01, 50.00003]])], "schools.csv");
    await status().toBe("0 of 3 sites are protected; 3 are on one route.");
    await textOf(region("Near misses")).toMatch(/3\.3 m from a line.*may be protected/);
    await button("Show A").click();
    expect(await runCopiedCommand()).toBe("0 of 3 sites are protected; 3 are on one route.");
    expect(readFileSync(path(await download("Download HTML report")), "utf8")).toContain(
      "Near misses that decide a verdict",
    );
    await button("The lines do meet: join ends within 4 m").click();
    await status().toBe("All 3 sites are protected.");
    await page.reload();
    await status().toBe("All 3 sites are protected.");
  });

  test("what is built is audited over its streets, and then repaired", async () => {
    write("built.geojson", lines(HORSESHOE));
    const page = await open(`${MAP} --built built.geojson`);
    await status().toMatch(/^Optimal: cost 1,112 serves 3 of 3/);
    await page.getByRole("radio", { name: "Audit one that exists" }).check();
    await textOf(region("Single points of failure")).toMatch(/556 m of line: cuts off 2 sites/);
    await page.getByRole("radio", { name: "Plan a network" }).check();
    await button("Build on this plan").click();
    await status().toMatch(/^Optimal: cost 0 serves 3 of 3/);
  });

  test("a revision keeps close to the pinned plan, and the changes can be handed on", async () => {
    write("detour.csv", "source,target,cost\nh,a,1\na,b,1\nb,h,1\nb,c,1\nc,h,2\na,d,1\nd,b,1\n");
    const page = await open("detour.csv --hub h --terminals a,b --forbid 2");
    await status().toMatch(/^Optimal: cost 5 /);
    await button("Pin this plan").click();
    await page.getByRole("list", { name: "Forbidden" }).getByRole("button").click();
    await status().toMatch(/^Optimal: cost 3 /);
    await textOf(region("Plan")).toMatch(/Kept: cost 2\.\s+Added: cost 1\.\s+Removed: cost 3\./);
    expect(readFileSync(path(await download("Download the changes")), "utf8")).toContain("The cost goes from 5 to 3");
    await page.getByLabel("Revise the pinned plan").check();
    await status().toMatch(/^Revised: cost 5 /);
    await use("Forbid", "a – b");
    await status().toMatch(/^Revised: cost 6 /);
    await download("Download pinned.json");
    expect(await runCopiedCommand()).toMatch(/^Revised: cost 6 /);
  });
});
