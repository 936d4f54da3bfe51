import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { biconnect, file, folder, inRepository, json } from "./harness.js";

// Released versions wrote the files in these folders, which must never be written again: 86998dd those of schema-1, and
// aa7e425 those of release-0.1.
const fixture = (name) => inRepository(`packages/cli/test/fixtures/${name}`);
const stored = (name) => JSON.parse(readFileSync(fixture(name), "utf8"));

/** All that a stored answer or frontier says, but for the paths in its options, which lead from wherever it is printed. */
function content(name) {
  const { options: { map: _map, ...options } = {}, ...fields } = stored(name);
  return Object.keys(options).length > 0 ? { ...fields, options } : fields;
}

describe("files of 86998dd", () => {
  const NETWORK = [fixture("schema-1/links.csv"), "--nodes", fixture("schema-1/sites.csv")];

  test.each(["quota", "budget", "prize", "approx"])("the %s answer verifies, and opens whole", async (name) => {
    const path = `schema-1/${name}.json`;
    expect(await json("verify", ...NETWORK, fixture(path))).toMatchObject({ valid: true, exit: 0 });
    expect(await json("report", ...NETWORK, fixture(path))).toMatchObject({ ...content(path), exit: 0 });
  });

  test.each(["infeasible", "frontier"])("%s.json opens whole", async (name) => {
    const path = `schema-1/${name}.json`;
    expect(await json("report", ...NETWORK, fixture(path))).toMatchObject(content(path));
  });

  test("an answer gives its routes, and serves as a start", async () => {
    const { paths } = await json("routes", ...NETWORK, fixture("schema-1/quota.json"), "d");
    expect(paths.map(({ nodes }) => nodes.join(""))).toEqual(["dca", "deba"]);
    const flags = ["-k", 3, "--root", "a", "--existing", "built", "--start", fixture("schema-1/quota.json")];
    expect(await json("solve", ...NETWORK, ...flags, "--require", "d")).toMatchObject({ cost: 8.5, exit: 0 });
  });

  test("each point of a frontier verifies", async () => {
    const { points } = stored("schema-1/frontier.json");
    expect(points.map(({ cost }) => cost)).toEqual([5.5, 5.5, 9.5, 9.5]);
    for (const point of points) expect(await json("verify", ...NETWORK, file(point))).toMatchObject({ exit: 0 });
  });
});

describe("files of aa7e425", () => {
  const TOWN = fixture("release-0.1/town.osm");

  // The town has a private street, a hub on a dead end and a drop of 178 m, each of which is treated otherwise today.
  test.each([
    ["map-hub", TOWN],
    ["map-dual", TOWN],
    ["map-plain", TOWN],
    ["rules", fixture("release-0.1/links.csv")],
  ])(
    "%s verifies and draws with the links and hubs that it recorded, also once it is a project",
    async (name, network) => {
      const [path, out] = [`release-0.1/${name}.json`, folder()];
      expect(await json("verify", network, fixture(path))).toMatchObject({ valid: true, exit: 0 });
      const outputs = ["plan.json", "plan.zip", "plan.html"].flatMap((output) => ["-o", out.path(output)]);
      expect(await json("report", network, fixture(path), ...outputs)).toMatchObject({ ...content(path), exit: 0 });
      for (const project of ["plan.json", "plan.zip"]) {
        expect(await json("report", out.path(project))).toMatchObject({ ...content(path), exit: 0 });
      }
    },
  );

  test("a plan on a map gives its routes, and is held to a question that flags ask", async () => {
    const plan = fixture("release-0.1/map-dual.json");
    const { paths } = await json("routes", TOWN, plan, "Birch");
    expect(paths.map(({ nodes }) => nodes.at(-1)).sort()).toEqual(["hub-1", "hub-2"]);
    expect(await json("verify", TOWN, plan, "-k", 4, "--dual-homing")).toMatchObject({ valid: true });
    expect(await json("verify", TOWN, plan, "-k", 5, "--dual-homing")).toMatchObject({ valid: false });
  });

  test("a plan on a map is a start for today's question, and is compared in the network of a later plan", async () => {
    const [old, later] = [fixture("release-0.1/map-plain.json"), folder().path("plan.json")];
    const flags = ["--sites", "amenity=school", "-k", 3, "--threads", 1];
    const { cost } = await json("solve", TOWN, ...flags, "-o", later);
    const start = ["--start", fixture("release-0.1/map-hub.json")];
    expect(await json("solve", TOWN, ...flags, ...start)).toMatchObject({ cost: expect.closeTo(cost), exit: 0 });
    const { kept, added, removed } = await json("compare", old, later);
    expect(kept.cost + added.cost).toBeCloseTo(cost);
    expect(kept.cost + removed.cost).toBeCloseTo(stored("release-0.1/map-plain.json").cost);
    const { stdout } = await biconnect("compare", later, old);
    expect(stdout).toMatch(/^Differences +--max-drop: 100 → not set; --separation: 20 → not set$/m);
  });

  test("a sweep on a map opens whole, once it is told its sites", async () => {
    const path = "release-0.1/map-sweep.json";
    expect(await json("report", TOWN, fixture(path), "--sites", "amenity=school")).toMatchObject(content(path));
  });

  test("an answer alone says that it needs its network", async () => {
    const { status, stderr } = await biconnect("verify", fixture("release-0.1/rules.json"));
    expect([status, stderr]).toEqual([2, expect.stringContaining("Give the network's file before it")]);
  });
});
