import { readFileSync } from "node:fs";
import { renderFrontierSvg } from "@biconnect/report";
import { describe, expect, test } from "vitest";
import { file, inRepository, json } from "./harness.js";

// The files in this folder were written by the first release, and must never be written again.
const fixture = (name) => inRepository(`packages/cli/test/fixtures/schema-1/${name}`);
const stored = (name) => JSON.parse(readFileSync(fixture(name), "utf8"));
const NETWORK = [fixture("links.csv"), "--nodes", fixture("sites.csv")];

describe("files of schemaVersion 1 from the first release", () => {
  test.each(["quota", "budget", "prize", "approx"])("the %s answer verifies, and opens whole", async (name) => {
    expect(await json("verify", ...NETWORK, fixture(`${name}.json`))).toMatchObject({ valid: true, exit: 0 });
    expect(await json("report", ...NETWORK, fixture(`${name}.json`))).toEqual({ ...stored(`${name}.json`), exit: 0 });
  });

  test("an infeasible answer opens whole", async () => {
    expect(await json("report", ...NETWORK, fixture("infeasible.json"))).toMatchObject(stored("infeasible.json"));
  });

  test("an answer gives its routes, and serves as a start", async () => {
    const { paths } = await json("routes", ...NETWORK, fixture("quota.json"), "d");
    expect(paths.map(({ nodes }) => nodes.join(""))).toEqual(["dca", "deba"]);
    const flags = ["-k", 3, "--root", "a", "--existing", "built", "--start", fixture("quota.json")];
    expect(await json("solve", ...NETWORK, ...flags, "--require", "d")).toMatchObject({ cost: 8.5, exit: 0 });
  });

  test("each point of a frontier verifies, and the frontier is drawn", async () => {
    const frontier = stored("frontier.json");
    expect(frontier.points.map(({ cost }) => cost)).toEqual([5.5, 5.5, 9.5, 9.5]);
    for (const point of frontier.points)
      expect(await json("verify", ...NETWORK, file(point))).toMatchObject({ exit: 0 });
    expect(renderFrontierSvg(frontier)).toContain("<svg");
  });
});
