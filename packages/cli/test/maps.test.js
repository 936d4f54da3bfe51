import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { biconnect, folder, inRepository, json } from "./harness.js";

/**
 * A square of streets with sides of about 111 m, on the equator, and a dead end. A and B are beside the square, and C
 * is at the dead end.
 *
 *     +--A--+
 *     |     +----C
 *     +--B--+
 */
function town(files = {}) {
  const nodes = [
    [0, 0],
    [0, 1],
    [0.5, 1],
    [1, 1],
    [1, 0],
    [0.5, 2],
  ].map(([lat, lon], id) => `<node id="${id + 1}" lat="${lat / 1000}" lon="${lon / 1000}"/>`);
  const tag = (key, value) => (value ? `<tag k="${key}" v="${value}"/>` : "");
  const schools = [
    [1.1, 0.5, "A"],
    [-0.1, 0.5, "B"],
    [0.5, 2.1, undefined],
  ].map(
    ([lat, lon, name], id) =>
      `<node id="${id + 11}" lat="${lat / 1000}" lon="${lon / 1000}">${tag("amenity", "school")}${tag("name", name)}</node>`,
  );
  const ways = Object.entries({ "South Road": "1234", "North Road": "451", "Blind Lane": "36" }).map(
    ([name, refs], id) =>
      `<way id="${id + 1}">${[...refs].map((ref) => `<nd ref="${ref}"/>`).join("")}${tag("highway", "residential")}${tag("name", name)}</way>`,
  );
  const place = folder({
    "town.osm": `<osm version="0.6">${[...nodes, ...schools, ...ways].join("")}</osm>`,
    ...files,
  });
  return { ...place, map: place.path("town.osm"), asked: [place.path("town.osm"), "--sites", "amenity=school"] };
}

test("the summary of a map gives whole metres by street, with the drops and the total, and no default rules", async () => {
  const { stdout } = await biconnect("solve", ...town().asked);
  expect(stdout).toMatch(/^Optimal: cost 588 serves 3 of 3 sites\. 2 of them are protected\.\n/);
  expect(stdout).toContain("Unprotected   Unnamed school (spur of 111 m)");
  expect(stdout).toMatch(
    /street +role +metres\n(.*Road +ring +222\n){2}Blind Lane +spur +111\nto 3 sites +drop +33\.?\d*\ntotal +588\n/,
  );
  expect(stdout).not.toMatch(/spurs only|node|vertex|link/);
});

test("with rates the table has costs, which sum to the answer's", async () => {
  const { asked, path } = town({ "rates.csv": "attribute,value,rate\ndrop,*,10\n*,*,100\n" });
  const { stdout } = await biconnect(
    "solve",
    ...asked,
    "--rates",
    path("rates.csv"),
    "--hub",
    "A",
    "--max-ring",
    "1km",
  );
  const costs = [...stdout.matchAll(/ [\d,]+ +([\d,]+)$/gm)].map(([, cost]) => Number(cost.replace(",", "")));
  const sum = costs.pop();
  expect(costs).toHaveLength(4);
  expect(Math.abs(costs.reduce((a, b) => a + b) - sum)).toBeLessThanOrEqual(2);
  expect(stdout).toContain(`cost ${sum.toLocaleString("en")} serves`);
  expect(stdout).toContain("Rules         rings at most 1000 m long;");
});

test("routes between two sites share their drops and spurs, and nothing else", async () => {
  const { asked, map, path } = town();
  await biconnect("solve", ...asked, "-o", path("plan.json"));
  const routes = (...sites) => biconnect("routes", map, path("plan.json"), ...sites);
  expect((await routes("A", "B")).stdout).toContain("They share only the drops.");
  expect((await routes("A", "node/13")).stdout).toContain("one unprotected route from Blind Lane / South Road on.");
  expect((await routes("node/13", "A")).stdout).toContain("one unprotected route as far as Blind Lane / South Road.");
  const { paths } = await json("routes", map, path("plan.json"), "A", "node/13");
  expect(paths.map(({ nodes }) => [nodes[0], nodes.at(-1)])).toEqual(Array(2).fill(["node/11", "node/13"]));
  expect(paths[0].edges.filter((edge) => paths[1].edges.includes(edge))).toEqual([
    "drop/node/11",
    "way/3@0-111",
    "drop/node/13",
  ]);
});

test("a street is forbidden by its name or its id", async () => {
  const { asked } = town();
  for (const street of ["Blind Lane", "way/3"]) {
    const { exit, largestK } = await json("solve", ...asked, "--forbid", street);
    expect([exit, largestK]).toEqual([3, 2]);
  }
  expect((await biconnect("solve", ...asked, "--forbid", "Blind Lame")).stderr).toMatch(/Did you mean "Blind Lane"/);
});

test("a bare word for the sites, and a format that is not read, are answered with what to give", async () => {
  const { map, path } = town({ "roads.fgb": "fgb\x03fgb\0" });
  expect((await biconnect("solve", map, "--sites", "school")).stderr).toContain("amenity=school");
  expect((await biconnect("solve", path("roads.fgb"), "--sites", "a=b")).stderr).toContain("Convert the file");
});

test("the summary and the picture tell of a duct, an area, a lead-in, a long drop and the sites' own cost", async () => {
  const collection = (type, coordinates, properties = {}) =>
    JSON.stringify({ features: [{ type: "Feature", properties, geometry: { type, coordinates } }] });
  const points = (text) =>
    text.split(",").map((point) =>
      point
        .trim()
        .split(" ")
        .map((angle) => angle / 1000),
    );
  const { asked, path } = town({
    "duct.geojson": collection("LineString", points("0 0, 1 0")),
    "areas.geojson": collection("Polygon", [points("-0.2 0.4, 0.2 0.4, 0.2 0.6, -0.2 0.6")], { name: "Old Town" }),
    "more.csv": "name,lat,lon\nFarm,0.0025,0.0008\n",
    "rates.csv": "attribute,value,rate\nlayer,duct,1\narea,Old Town,9\nsite,*,1000\n*,*,5\n",
  });
  const files = Object.entries({
    lines: "duct.geojson",
    areas: "areas.geojson",
    sites: "more.csv",
    rates: "rates.csv",
  });
  const flags = [...files.flatMap(([flag, name]) => [`--${flag}`, path(name)]), "--hub-at=0.0008,-0.0003"];
  const { stdout } = await biconnect("solve", ...asked, ...flags, "--separation", "0", "-o", path("plan.svg"));
  expect(stdout).toMatch(/serves 4 of 4 sites\. 2 of them are protected/);
  expect(stdout).toMatch(/More lines +111 m of 111 m joined to the streets, 111 m used\nLead-in +33 m from Hub/);
  expect(stdout).toMatch(/Farm \(drop of 166 m\)/);
  expect(stdout).toMatch(/at 4 sites +site +4,000/);
  const picture = readFileSync(path("plan.svg"), "utf8");
  for (const kind of ["inDuct", "priced", "leadIn", "longDrop", "onLongDrop"])
    expect(picture).toContain(`class="${kind}"`);
});

test("a divided avenue is no second route by default, and the summary, the picture and verify say where", async () => {
  const { path, read } = folder();
  const asked = [
    inRepository("examples/town.osm"),
    "--sites=amenity=hospital",
    "--hub-at=50.0095,10.023",
    "--threads=1",
  ];
  const { stdout } = await biconnect("solve", ...asked, "-o", path("plan.svg"));
  expect(stdout).toMatch(/Closest +\d+ m apart on Airfield Avenue and Farm Lane/);
  expect(stdout).toMatch(/Routes meet +on Airfield Avenue at [\d.,]+ for Airfield Hospital/);
  expect(read("plan.svg")).toContain("Routes would meet here");
  for (const off of ["--connectivity=edge", "--separation=0"]) {
    const plain = await biconnect("solve", ...asked, off, "-o", path(`${off.slice(2, 5)}.json`));
    expect(plain.stdout).toMatch(/Protected +County Hospital; Airfield Hospital/);
  }
  expect((await json("verify", path("sep.json"))).valid).toBe(true);
  const { faults } = await json("verify", path("sep.json"), "--separation=20");
  expect(faults.join()).toMatch(/Hospital.* (as protected, and it is not|has no two routes that stay apart)/);
});
