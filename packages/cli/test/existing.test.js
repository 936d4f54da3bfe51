import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { biconnect, EUROPE, file, folder, inRepository, json } from "./harness.js";
import { at, geojson, path } from "./towns.js";

const QUICK = ["--threads", 1, "--work-limit", 5e6];
const STEPS = [0, 200, 400];
const STREETS = STEPS.flatMap((a) => [
  [STEPS.map((b) => [a, b]), { name: `Avenue ${a}` }],
  [STEPS.map((b) => [b, a]), { name: `Street ${a}` }],
]);
const latLon = (point) => at(point).reverse().join();
const table = (...points) => `name,lat,lon\n${points.map(([name, ...point]) => `${name},${latLon(point)}\n`).join("")}`;
const HUB = ["--hub-at", latLon([0, 0])];

/** A folder with a grid of streets, one site and a plan for it, which is the block at the hub. */
async function planned(...flags) {
  const here = folder({ "streets.geojson": geojson("", STREETS).bytes, "sites.csv": table(["Mill", 100, 210]) });
  const map = [here.path("streets.geojson"), "--sites", here.path("sites.csv"), ...HUB, ...QUICK];
  const plan = await json("solve", ...map, ...flags, "-o", here.path("plan.json"));
  return { ...here, map, plan };
}

test("a table of links needs no costs, and its audit ends with status 0", async () => {
  const found = await json("audit", file("from,to\nh,a\na,b\nb,h\nb,c\nc,d\nx,y\n", "links.csv"), "--hub", "h");
  expect(found.exit).toBe(0);
  expect(found.sites.map((site) => `${site.id} ${+site.connected}${+site.protected}`).join()).toBe(
    "a 11,b 11,c 10,d 10,x 00,y 00",
  );
  expect(found.weakPoints).toMatchObject([
    { kind: "link", sites: ["c", "d"], weight: 2, at: null },
    { kind: "link", sites: ["d"], weight: 1 },
  ]);
});

test("an audit is written in every format, with the users' text as text", async () => {
  const name = "=<script>Mill</script>";
  const lines = geojson("", [[path("0 0, 200 0, 200 200, 0 200, 0 0")], [path("200 200, 500 200"), { name }]]);
  const here = folder({ "theirs.geojson": lines.bytes, "sites.csv": table([name, 500, 200], ["Farm", 0, 100]) });
  const formats = ["html", "svg", "json", "csv", "gpkg", "geojson", "kml"];
  const outputs = formats.flatMap((format) => ["-o", here.path(`weak.${format}`)]);
  const { status, stdout } = await biconnect(
    "audit",
    here.path("theirs.geojson"),
    "--sites",
    here.path("sites.csv"),
    ...HUB,
    ...outputs,
  );
  expect([status, stdout.split("\n")[0]]).toEqual([0, "1 of 2 sites is protected; 1 is on one route."]);
  for (const format of ["html", "svg", "kml"]) expect(here.read(`weak.${format}`)).not.toContain("<script");
  expect(here.read("weak.html")).toMatch(/1 of 2 sites is protected.*Single points of failure.*300 m of.*<svg/s);
  expect(here.read("weak.csv")).not.toMatch(/,"?=/);
  const [point] = JSON.parse(here.read("weak.geojson")).features;
  expect(point.properties).toMatchObject({ kind: "weak_point", rank: 1, type: "link", sites: name });
  expect(point.geometry.coordinates).toEqual(at([350, 200]).map((angle) => expect.closeTo(angle, 6)));
  expect((await json("inspect", here.path("weak.gpkg"), "--layer", "weak_links")).map.streetMetres).toBeCloseTo(300, 0);
});

test("a plan's own GeoJSON and JSON are audited with no flags", async () => {
  const here = await planned();
  await biconnect("report", here.path("plan.json"), "-o", here.path("plan.geojson"));
  for (const name of ["plan.geojson", "plan.json"]) {
    expect(await json("audit", here.path(name))).toMatchObject({
      sites: [{ protected: true }],
      weakPoints: [],
      hubs: ["hub-1"],
    });
  }
});

test("a file of sites alone is no network to audit", async () => {
  const sites = file(table(["A", 0, 0], ["B", 50, 0], ["C", 0, 50]), "sites.csv");
  for (const flags of [[], ["--sites", sites]]) {
    const { status, stderr } = await biconnect("audit", sites, ...flags);
    expect([status, stderr]).toEqual([2, expect.stringContaining("has no lines")]);
  }
});

test("a plan is revised after its sites were edited in place, and compare agrees", async () => {
  const here = await planned();
  writeFileSync(here.path("sites.csv"), table(["Barn", 210, 100], ["Mill", 100, 210]));
  const revised = await json("solve", "--revise", here.path("plan.json"), "-o", here.path("new.json"));
  const changes = await json("compare", here.path("plan.json"), here.path("new.json"), "-o", here.path("changes.html"));
  expect(revised.revision).toMatchObject({ status: "optimal", kept: changes.kept, removed: { length: 0, cost: 0 } });
  expect([changes.kept.cost, changes.added.cost].map(Math.round)).toEqual([810, 10]);
  expect(changes).toMatchObject({
    sites: { gained: [{ name: "Barn" }], lost: [] },
    rules: [],
    changedFiles: ["sites.csv"],
  });
  expect(here.read("changes.html")).toContain("The cost goes from 810 to 820");
  expect((await json("compare", here.path("new.json"), here.path("plan.json"))).sites.lost).toMatchObject([
    { name: "Barn" },
  ]);
  expect((await biconnect("verify", here.path("new.json"))).status).toBe(0);
  expect((await json("report", here.path("new.json"))).revision).toEqual(revised.revision);
  expect((await json("solve", ...here.map, "--start", here.path("plan.json"))).cost).toBeCloseTo(820, 0);
});

test("a street that was closed stays so when another is", async () => {
  const here = await planned("--forbid", "Avenue 200");
  const revised = await json("solve", "--revise", here.path("plan.json"), "--forbid", "Street 400");
  expect(revised.project.forbidden).toEqual(["Avenue 200", "Street 400"]);
  expect(revised.revision.addedCost).toBe(0);
});

test("plans of a table are revised and compared, with the rules that differ", async () => {
  const here = folder();
  await biconnect("solve", EUROPE, "--terminals", "Paris,Milan,Vienna", ...QUICK, "-o", here.path("plan.json"));
  const flags = ["--terminals", "Paris,Milan,Berlin", "-o", here.path("new.json")];
  const revised = await json("solve", "--revise", here.path("plan.json"), ...flags);
  const { kept, added, removed, sites, rules } = await json("compare", here.path("plan.json"), here.path("new.json"));
  expect([kept.cost + added.cost, kept.cost + removed.cost]).toEqual([
    revised.cost,
    JSON.parse(here.read("plan.json")).cost,
  ]);
  expect([sites.gained, sites.lost, rules]).toMatchObject([
    [{ id: "Berlin" }],
    [{ id: "Vienna" }],
    [{ option: "terminals" }],
  ]);
});

test("plans of different networks, and an answer with no plan, are refused", async () => {
  const here = await planned();
  await biconnect("solve", EUROPE, "-k", 3, ...QUICK, "-o", here.path("europe.json"));
  await biconnect("solve", EUROPE, ...QUICK, "-o", here.path("none.json"));
  const fault = async (...args) => {
    const { status, stderr } = await biconnect(...args);
    return status === 2 && stderr;
  };
  expect(await fault("compare", here.path("plan.json"), here.path("europe.json"))).toContain("different networks");
  expect(await fault("compare", here.path("none.json"), here.path("europe.json"))).toContain("holds no plan");
  expect(await fault("solve", ...here.map, "--built", here.path("europe.json"))).toContain("does not say where");
  expect(await fault("solve", EUROPE, "-k", 3, "--revise", here.path("plan.json"))).toBeTruthy();
});

test("a project's zip counts as built for its plan, and not for the streets in it", async () => {
  const here = await planned();
  await biconnect("report", here.path("plan.json"), "-o", here.path("plan.zip"));
  writeFileSync(here.path("sites.csv"), table(["Mill", 100, 210], ["Barn", 410, 100]));
  expect((await json("solve", ...here.map, "--built", here.path("plan.zip"))).cost).toBeCloseTo(610, 0);
});

test("a plan of release 0.1 is revised on its network", async () => {
  const stored = (name) => inRepository(`packages/cli/test/fixtures/release-0.1/${name}`);
  const { revision, cost } = await json("solve", stored("town.osm"), "--revise", stored("map-plain.json"), ...QUICK);
  expect(revision.kept.cost + revision.added.cost).toBeCloseTo(cost, 3);
  expect(revision.kept.cost + revision.removed.cost).toBeCloseTo(
    JSON.parse(readFileSync(stored("map-plain.json"))).cost,
    3,
  );
});
