import { openProject, solveProject } from "@biconnect/project";
import { runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { geojson, path, place } from "./towns.js";

const STEPS = [0, 200, 400, 600];
const GRID = STEPS.flatMap((a) => [STEPS.map((b) => [a, b]), STEPS.map((b) => [b, a])]);
const RING = path("0 0, 400 0, 400 400, 0 400, 0 0");

/** Solves for sites on a grid of streets, with a hub at its corner and some lines built. */
async function buildOn(lines, points, { streets = GRID, ...changes } = {}) {
  const files = [
    geojson(
      "streets.geojson",
      streets.map((shape) => [shape]),
    ),
    geojson(
      "sites.geojson",
      points.map((point) => [point]),
    ),
    geojson(
      "built.geojson",
      lines.map((shape) => [typeof shape === "string" ? path(shape) : shape]),
    ),
  ];
  const project = { network: files[0].name, sites: [files[1].name], built: [files[2].name], hubAt: [place([0, 0])] };
  const { cost, status, sites } = await solveProject(await openProject({ ...project, threads: 1, ...changes }, files));
  expect(status).toBe("optimal");
  return { cost: Math.round(cost), safe: sites.filter((site) => site.protected).length };
}

test("the cheapest repair closes the ring, and the sites keep their drops", async () => {
  const built = ["0 0, 400 0, 400 400", "300 0, 300 -40", "400 300, 430 310, 460 300"];
  expect(
    await buildOn(built, [
      [300, -40],
      [460, 300],
    ]),
  ).toEqual({ cost: 800, safe: 2 });
});

test("a site with no drop pays for one", async () => {
  expect(await buildOn([RING], [[300, -40]])).toEqual({ cost: 40, safe: 1 });
});

test("a line that was surveyed beside its street is joined by the side streets, and the street is no second route", async () => {
  const off = fc.integer({ min: -5, max: 5 });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(off, off), { minLength: 6, maxLength: 6 }), async (offsets) => {
      const shift = (points) => points.map(([x, y], index) => [x + offsets[index][0], y + offsets[index][1]]);
      const ring = shift([
        [0, 0],
        [400, 0],
        [400, 170],
        [400, 400],
        [90, 400],
        [0, 400],
      ]);
      const drop = [ring[2], [440, 170]];
      const closed = await buildOn(
        [[...ring, ring[0]], drop],
        [
          [440, 170],
          [600, 100],
        ],
      );
      expect(closed.safe).toBe(2);
      expect(Math.abs(closed.cost - 600)).toBeLessThan(25);
      const open = await buildOn([ring.slice(0, 4), drop], [[440, 170]], { separation: 0 });
      expect(Math.abs(open.cost - 600)).toBeLessThan(25);
    }),
    { numRuns: runs(5) },
  );
});

test("a line that ends a step past its corner leaves no stub as the spur of its site", async () => {
  const built = ["2 2, 402 2, 402 202", "402 202, 430 230"];
  const { cost, safe } = await buildOn(built, [[430, 230]]);
  expect([Math.round(cost / 50) * 50, safe]).toEqual([600, 1]);
});

test("lines that overshoot the corners of their streets meet there", async () => {
  const built = ["0 0, 405 0", "400 -5, 400 405", "405 400, 0 400", "0 400, 0 0"];
  expect(await buildOn(built, [[400, 100]])).toEqual({ cost: 0, safe: 1 });
});

test("a built line takes the place of one carriageway, and not of both", async () => {
  const streets = [path("0 0, 600 0"), path("0 0, 30 8, 570 8, 600 0")];
  expect(await buildOn(["0 0, 30 2, 570 2, 600 0"], [[600, 0]], { streets, separation: 0 })).toEqual({
    cost: 602,
    safe: 1,
  });
});

test("a line across country is free, and joins the streets that it crosses or ends beside", async () => {
  expect(await buildOn(["0 0, 150 80, 396 300"], [[400, 300]], { separation: 0 })).toEqual({ cost: 704, safe: 1 });
  const loop = "-50 100, 300 100, 300 300, -50 300, -50 100";
  expect((await buildOn([loop], [[300, 250]], { hubAt: [place([0, 200])], separation: 0 })).cost).toBe(200);
});

test("a near miss is closed at the price of its width", async () => {
  expect(await buildOn(["0 0, -300 0, -300 -300", "0 0, 0 -300, -296 -300"], [[-300, -100]])).toEqual({
    cost: 4,
    safe: 1,
  });
});

test("lines of another map are refused", async () => {
  await expect(buildOn(["9000 0, 9400 0"], [[300, 10]])).rejects.toThrow("The lines of `built` meet no street");
});
