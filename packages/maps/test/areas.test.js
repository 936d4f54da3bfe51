import { solve } from "@biconnect/solver";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readMap } from "../src/index.js";
import { makeGisPlan } from "../src/write/plan.js";
import { at, collection, file, line, mapOf, place, polygon, ringCount, SQUARE, site, sum } from "./support.js";

const box = (west, south, east, north) =>
  `${west} ${south}, ${east} ${south}, ${east} ${north}, ${west} ${north}, ${west} ${south}`;
const metresOf = (map, wanted) => sum(map, "metres", ({ item }) => item === wanted);

describe("an area", () => {
  test("has the rate of its row for exactly the metres inside it", () => {
    const side = fc.integer({ min: -30, max: 130 }).map((metres) => metres + 0.5);
    const span = fc.uniqueArray(side, { minLength: 2, maxLength: 2 }).map((ends) => ends.sort((a, b) => a - b));
    const property = fc.asyncProperty(span, span, async ([west, east], [south, north]) => {
      const areas = [polygon(box(west, south, east, north), { name: "Old Town" })];
      const map = await mapOf([SQUARE], undefined, { areas, rates: ["area,Old Town,9", "*,*,1"] });
      const overlap = (low, high) => Math.max(0, Math.min(high, 100) - Math.max(low, 0));
      const sides = (low, high) => [0, 100].filter((at) => low < at && at < high).length;
      const inside = overlap(west, east) * sides(south, north) + overlap(south, north) * sides(west, east);
      expect(metresOf(map, "area=Old Town")).toBeCloseTo(inside, 1);
      expect([ringCount(map), Math.round(map.facts.streetMetres)]).toEqual([1, 400]);
    });
    return fc.assert(property);
  });

  test("does not hold its holes, or a street along its border", async () => {
    const areas = [polygon([box(-10, -10, 110, 10), box(20, -5, 50, 5)]), polygon(box(0, 50, 100, 100))];
    const map = await mapOf([SQUARE], undefined, { areas, rates: ["area,*,9", "*,*,1"] });
    expect(metresOf(map, "area=*")).toBeCloseTo(70 + 10 + 10, 1);
  });

  test("cuts OpenStreetMap's ways too, and a way that is drawn twice stays one", async () => {
    const nodes = [
      [0, 0],
      [100, 0],
      [0, 100],
    ]
      .map(at)
      .map(([lon, lat], id) => `<node id="${id}" lon="${lon}" lat="${lat}"/>`);
    const way = (refs, id) =>
      `<way id="${id}">${refs.map((ref) => `<nd ref="${ref}"/>`).join("")}<tag k="highway" v="road"/></way>`;
    const files = [
      file(
        "a.osm",
        `<osm version="0.6">${[
          ...nodes,
          ...[
            [0, 1, 2, 0],
            [1, 0],
          ].map(way),
        ].join("")}</osm>`,
      ),
      collection("sites", [site([5, -5])]),
      collection("areas", [polygon(box(20, -5, 50, 5))]),
      file("rates.csv", "attribute,value,rate\narea,*,9\n*,*,1\n"),
    ];
    const map = await readMap(files, { streets: "a.osm", sites: "sites", areas: "areas", rates: "rates.csv" });
    expect([ringCount(map), Math.round(metresOf(map, "area=*"))]).toEqual([1, 30]);
  });

  test("shares the cost of a whole line by its metres, also where a part is closed", async () => {
    const map = await mapOf([line(SQUARE, { price: 800 })], undefined, {
      areas: [polygon(box(90, 20, 110, 70))],
      cost: "price",
    });
    expect(sum(map, "cost", ({ drop }) => !drop)).toBeCloseTo(700, 1);
  });

  test("whose name no area has gets a note", async () => {
    const areas = [polygon(box(-5, -5, 5, 5), { name: "Danube" })];
    const { notes } = await mapOf([SQUARE], undefined, { areas, rates: ["area,Danub,no", "*,*,1"] });
    expect(notes.join()).toMatch(/No line gets the rate for area=Danub\. Did you mean "Danube"/);
  });
});

describe("a closed area", () => {
  const RIVER = [polygon(box(40, -50, 60, 150), { name: "Danube" })];
  const STREETS = ["0 0, 30 0", line("30 0, 70 0", { bridge: "yes" }), "70 0, 100 0, 100 100, 0 100, 0 0"];
  const read = (rates) => mapOf(STREETS, [site([5, -5])], { areas: RIVER, rates });

  test.each([
    [undefined, 360],
    [["bridge,yes,5", "*,*,1"], 360],
    [["area,Danube,no", "*,*,1"], 360],
    [["bridge,yes,5", "area,Danube,no", "*,*,1"], 380],
  ])("under the rates %j leaves %d m of street", async (rates, metres) => {
    expect((await read(rates)).facts.streetMetres).toBeCloseTo(metres, 0);
  });

  test("keeps drops out", async () => {
    const areas = [polygon(box(5, 10, 15, 90))];
    expect((await mapOf([SQUARE], [site([20, 45])], { areas })).sites[0].dropMetres).toBeCloseTo(45, 1);
  });

  test("shuts in a site, which cannot be served, and a hub, which is an error", async () => {
    const areas = [polygon(box(10, 10, 90, 90))];
    const map = await mapOf([SQUARE], [site([50, -5]), site([50, 50], { name: "Isle" })], { areas });
    expect(map.notes.join()).toMatch(/No drop can reach "Isle"/);
    expect(await solve(map.graph, map.defaults)).toMatchObject({ status: "infeasible", largestK: 1 });
    await expect(mapOf([SQUARE], undefined, { areas, hubAt: [place([50, 50])] })).rejects.toThrow("closed area");
  });

  test("that is nowhere near the streets gets a note", async () => {
    const { notes } = await mapOf([SQUARE], undefined, { areas: [polygon(box(9000, 0, 9100, 50))] });
    expect(notes.join()).toMatch(/No area lies among the streets/);
  });

  test("must be a polygon", async () => {
    await expect(mapOf([SQUARE], undefined, { areas: [line(SQUARE)] })).rejects.toThrow("has no polygons");
  });
});

test("the row for sites is a cost of each served site but no hub, and a row of the bill", async () => {
  const sites = [site([50, -10]), site([50, 110]), site([-90, 50]), site([110, 50], { name: "Exchange" })];
  const map = await mapOf([SQUARE], sites, { rates: ["site,*,2500", "drop,*,2", "*,*,1"], hubs: ["Exchange"] });
  const answer = await solve(map.graph, { ...map.defaults, k: 2, threads: 1 });
  expect(answer.cost).toBeCloseTo(400 + 2 * 30 + 5000, 0);
  expect(makeGisPlan(map, answer).bill.map(({ item, rate, cost }) => [item, rate, Math.round(cost)])).toEqual([
    ["other streets", 1, 400],
    ["drop", 2, 60],
    ["site", 2500, 5000],
  ]);
});
