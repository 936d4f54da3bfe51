// What the command says of a small town in which several rules meet. Every length can be read off the drawing.
import { expect, test } from "vitest";
import { biconnect, file, folder, json } from "./harness.js";
import { geojson, path, place } from "./towns.js";

/**
 * The hub X is 10 m from the end of a close of 60 m. A and B are 20 m from their streets, C is 10 m from a lane, and
 * D is 150 m from any street.
 *
 *          +-------+---B---+
 *     X----+       |       +-------C
 *          +---A---+-------+
 *                      D
 */
const STREETS = {
  South: "0 0, 300 0, 600 0",
  North: "0 300, 300 300, 600 300",
  West: "0 0, 0 150, 0 300",
  "Middle; Old Road": "300 0, 300 300",
  East: "600 0, 600 150, 600 300",
  Lane: "600 150, 900 150",
  Close: "0 150, -60 150",
};
const SITES = { X: "-70 150", A: "150 -20", B: "450 320", C: "890 160", D: "450 -150" };

const streets = Object.entries(STREETS).map(([name, line]) => [path(line), { name, duct: "one" }]);
const sites = Object.entries(SITES).map(([name, point]) => [path(point)[0], { id: name, name }]);
const town = folder({ "streets.geojson": geojson("", streets).bytes, "sites.geojson": geojson("", sites).bytes });
const ASKED = [town.path("streets.geojson"), "--sites", town.path("sites.geojson"), "--hub", "X", "--threads", 1];

async function planned(...flags) {
  const out = folder();
  const { stdout } = await biconnect("solve", ...ASKED, ...flags, "-o", out.path("p.json"), "-o", out.path("p.svg"));
  return { stdout, plan: out.path("p.json"), read: out.read };
}

test("routes tell a lead-in from a spur, and say that a long drop is no protection", async () => {
  const { plan } = await planned();
  const routes = async (site) => (await biconnect("routes", plan, site)).stdout;
  expect(await routes("B")).toContain("They share the hub's lead-in of 70 m.\nAt their closest");
  expect(await routes("C")).toContain("one unprotected route as far as East / Lane, and the hub's lead-in of 70 m.");
  expect(await routes("D")).toContain("Its drop of 150 m is over the drop limit, so it is not protected.");
});

test("cable is priced by the metre, and its drops are not counted as street", async () => {
  const { stdout, read } = await planned("--cable", 2);
  expect(stdout).toContain("cable at 2 for each metre");
  expect(read("p.svg")).toMatch(/Along streets<.*?>2\.15 km</s);
});

test("a sweep gives its ring limits in metres", async () => {
  const range = ["--sweep", "max-ring", "--from", "1km", "--to", "2km", "--step", 500];
  const { stdout, stderr } = await biconnect("frontier", ...ASKED, ...range);
  expect(stderr).toContain("The least ring limit that admits k = 4 is 1800 m.");
  expect(stdout).toMatch(/\n +1800 m +2,360 .*\n +2000 m +2,360 /);
});

test("where a rule protects no site, that rule is named, and not the sites' drops", async () => {
  const { obstacles, exit } = await json("solve", ...ASKED, "--risk", "duct");
  expect(exit).toBe(3);
  expect(obstacles.find(({ sites }) => sites.includes("A"))).toMatchObject({ cause: "risk", sites: ["A", "B"] });
});

test("a site that a closed street strands is told how far the next street is", async () => {
  const { stdout, stderr } = await biconnect("solve", ...ASKED, "--forbid", "North");
  expect(stderr).toContain(
    'Only a forbidden street leads to "B". To join the nearest other, raise --max-drop to 152 m.',
  );
  expect(stdout).toContain("If the drop of X fails");
});

test("verify refuses a plan that puts a link or a site elsewhere than the map does", async () => {
  const plan = JSON.parse((await planned()).read("p.json"));
  const faultsAfter = async (change) => {
    const copy = structuredClone(plan);
    change(copy.shapes);
    return (await json("verify", ...ASKED.slice(0, 1), file(copy), ...ASKED.slice(1, 3))).faults;
  };
  expect(await faultsAfter(() => {})).toEqual([]);
  const moved = ({ links }) => Object.assign(links[0], { wkt: "LINESTRING(10 50,10.1 50)" });
  expect(await faultsAfter(moved)).toEqual([expect.stringContaining("another course or length")]);
  expect(await faultsAfter(({ sites }) => sites[0].lat++)).toEqual([expect.stringContaining("another place")]);
});

test("a plan that builds nothing has nothing to audit", async () => {
  const { status, stderr } = await biconnect("audit", (await planned("--budget", 100)).plan);
  expect([status, stderr]).toEqual([2, expect.stringContaining("builds nothing")]);
});

test("sites that were snapped to a street, and lie millimetres off it, pass the audit of their plan", async () => {
  const snapped = [0, 0.005, 0.008, 0.011].map((off, index) => [[50 + 50 * index, off], { name: `S${index}` }]);
  const here = folder({ "sites.geojson": geojson("", snapped).bytes });
  const asked = [ASKED[0], "--sites", here.path("sites.geojson"), "--threads", 1];
  await biconnect("solve", ...asked, "-o", here.path("plan.kml"));
  expect((await biconnect("audit", here.path("plan.kml"))).stdout).toMatch(/^All 4 sites are protected/);
});

test("a street with two names is closed by either", async () => {
  // A's shortest ring takes the middle street. Without it the ring goes round the town.
  expect((await json("solve", ...ASKED, "-k", 1)).cost).toBeCloseTo(1290, 0);
  expect((await json("solve", ...ASKED, "-k", 1, "--forbid", "Old Road")).cost).toBeCloseTo(1890, 0);
});

test("a hub at a junction joins a built ring that was surveyed 2 m off it, and not the side street", async () => {
  const built = file(geojson("", [[path("2 -2, 602 -2, 602 298, 2 298, 2 -2")]]).bytes, "built.geojson");
  const { lat, lon } = place([300, 0.5]);
  const asked = [...ASKED.slice(0, 3), "--hub-at", `${lat},${lon}`, "--require", "A,B", "-k", 0, "--threads", 1];
  // Nothing is dug but the drops: 2.5 m for the hub, 18 m for A and 22 m for B.
  expect((await json("solve", ...asked, "--built", built)).cost).toBeCloseTo(42.5, 0);
});

test("a revision that no network meets gives its advice in metres", async () => {
  const { stdout } = await biconnect("solve", "--revise", (await planned()).plan, "--max-ring", 1500);
  expect(stdout).toContain("The least --max-ring that would do is 1800 m.");
});
