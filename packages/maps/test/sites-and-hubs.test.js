import { solve } from "@biconnect/solver";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readMap } from "../src/index.js";
import { at, collection, file, line, mapOf, place, polygon, SQUARE, site } from "./support.js";

const BLOCK = "0 0, 400 0, 400 400, 0 400, 0 0";
const joins = ({ sites }) => sites.map(({ dropMetres, deadEndMetres }) => [dropMetres, deadEndMetres].map(Math.round));
const plan = (map, options) => solve(map.graph, { ...map.defaults, separation: undefined, threads: 1, ...options });

describe("a site", () => {
  test("joins the main block if that is within the limit and at most 25 m farther than a dead end", () => {
    const numbers = [fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 140 }), fc.constantFrom(30, 100)];
    const property = fc.asyncProperty(...numbers, async (beside, inside, maxDrop) => {
      const toBlock = inside + 0.5;
      const map = await mapOf([BLOCK, "200 0, 200 200"], [site([200 + beside, toBlock])], { maxDrop });
      const isOnBlock = toBlock < beside || (toBlock <= maxDrop && toBlock <= beside + 25);
      expect(map.sites[0].dropMetres).toBeCloseTo(isOnBlock ? toBlock : beside, 1);
      expect(map.sites[0].deadEndMetres > 0).toBe(!isOnBlock);
    });
    return fc.assert(property);
  });

  test.each([
    [{ bridge: "yes" }, 200],
    [{ tunnel: "yes" }, 200],
    [{ tunnel: "building_passage" }, 5],
  ])("beside %j has a drop of %d m", async (tags, metres) => {
    const map = await mapOf([BLOCK, line("0 0, 400 400", tags)], [site([203.5, 196.5])]);
    expect(map.sites[0].dropMetres).toBeCloseTo(metres, -1);
  });

  test("on a drop over the limit is served, and is not protected", async () => {
    const sites = [site([50, -10], { name: "Near" }), site([200, 520], { name: "Far" })];
    const protection = async (options) =>
      (await plan(await mapOf([BLOCK], sites, options))).sites.map((one) => one.protected);
    expect([await protection({}), await protection({ maxDrop: 121 })]).toEqual([
      [true, false],
      [true, true],
    ]);
  });

  test("keeps off a forbidden street if another is within the limit", async () => {
    const streets = [BLOCK, line("60 0, 60 400", { name: "Mill Lane" }), line("300 0, 300 400", { name: "Ash Lane" })];
    const sites = [site([50, 200]), site([280, 200])];
    const map = await mapOf(streets, sites, { forbidden: ["Mill Lane", "Ash Lane"] });
    expect(joins(map).map(([drop]) => drop)).toEqual([50, 20]);
  });
});

describe("a site over 2 km from every street", () => {
  const streets = collection("streets", [
    line(BLOCK),
    site([50, -10], { amenity: "school", name: "Near" }),
    site([0, -2500], { amenity: "school", name: "Far" }),
  ]);
  const row = (name, point) => `${name},${at(point).join()}\n`;
  const files = [streets, file("sites.csv", `name,lon,lat\n${row("Near", [50, -10])}${row("Far", [0, -2500])}`)];
  const read = (options) => readMap(files, { streets: "streets", ...options });

  test("in a file is an error that names its row, unless the drop limit admits it", async () => {
    await expect(read({ sites: "sites.csv" })).rejects.toThrow(/sites.csv, line 3: .*"Far" is 2.5 km .*`maxDrop`/);
    expect((await read({ sites: "sites.csv", maxDrop: 2600 })).sites).toHaveLength(2);
  });

  test("with a tag is left out and listed, unless it is a hub", async () => {
    const { sites, notes } = await read({ sites: "amenity=school" });
    expect([sites.length, notes.join()]).toEqual([1, expect.stringMatching(/Left out 1 site.*"Far" \(2.5 km\)/)]);
    await expect(read({ sites: "amenity=school", hubs: ["Far"] })).rejects.toThrow('"Far" is 2.5 km');
  });
});

describe("a site that is given twice", () => {
  const school = (name) => ({ amenity: "school", name });
  const GROUNDS = "10 10, 40 10, 40 40, 10 40, 10 10";
  const count = async (sites) => (await mapOf([SQUARE], sites)).sites.length;

  test("as a repeated row is one, with a note, and keeps its id", async () => {
    const [elm, oak] = [site([5, 5], { id: "e", name: "Elm" }), site([5, 5], { id: "o", name: "Oak" })];
    const { sites, notes } = await mapOf([SQUARE], [elm, oak, elm]);
    expect([sites.map(({ id }) => id), notes]).toEqual([["e", "o"], [expect.stringMatching(/given twice: "Elm"/)]]);
  });

  test("as a point in an area is one only if the tag and the name are the same", async () => {
    const area = polygon(GROUNDS, school("Elm"));
    expect(await count([area, site([20, 20], { ...school("Elm"), office: "yes" })])).toBe(1);
    expect(await count([area, site([20, 20], school("Oak"))])).toBe(2);
    expect(await count([area, site([60, 20], school("Elm"))])).toBe(2);
    expect(await count([area, site([20, 20], { amenity: "library", name: "Elm" })])).toBe(2);
  });

  test("as one element of OpenStreetMap in two exports is one, wherever each puts it", async () => {
    const files = [
      collection("streets", [line(SQUARE)]),
      collection("turbo", [site([5, 5], { "@id": "way/7" }), site([5, 9], { "@id": "node/7" })]),
      collection("gdal", [polygon(GROUNDS, { osm_way_id: "7" })]),
    ];
    expect((await readMap(files, { streets: "streets", sites: ["turbo", "gdal"] })).sites).toHaveLength(2);
  });

  test("by several tags and files is one, and all others count, each with the weight that its own file gives", async () => {
    const streets = collection("streets", [
      line(SQUARE),
      site([5, 5], { ...school("Elm"), shop: "books" }),
      site([9, 5], { shop: "books", name: "Quill" }),
    ]);
    const more = collection("more", [
      site([5, 5], { name: "Elm", weight: 7 }),
      site([50, 5], { name: "Oak", weight: 3 }),
    ]);
    const sites = ["amenity=school", "more", "shop=books", "more"];
    const { graph } = await readMap([streets, more], { streets: "streets", sites });
    const weights = graph.mapNodes((_, { label, weight }) => (label ? [[label, weight]] : [])).flat();
    expect(Object.fromEntries(weights)).toEqual({ Elm: 1, Quill: 1, Oak: 3 });
    expect(weights).toHaveLength(3);
  });
});

describe("a hub", () => {
  const VILLAGE = "2000 0, 2100 0, 2100 100, 2000 100, 2000 0";

  test("never moves, and its drop is paid for", async () => {
    const map = await mapOf([BLOCK], [site([50, -10])], { hubAt: [place([-30, 40])] });
    const { x, y } = map.graph.getNodeAttributes("hub-1");
    expect([x, y]).toEqual(at([-30, 40]));
    const answer = await plan(map);
    expect(answer.cost).toBeCloseTo(1640, 0);
    expect(answer.leadIns).toMatchObject([{ hub: "hub-1", edges: ["drop/hub-1"], length: expect.closeTo(30, 1) }]);
  });

  test.each([
    ["joined to", ["400 0, 2000 0"]],
    ["apart from", []],
  ])("serves its own village, which is %s the town", async (_, road) => {
    const map = await mapOf([BLOCK, VILLAGE, ...road], [site([2050, 110])], { hubAt: [place([2110, 50])] });
    expect(await plan(map)).toMatchObject({ cost: expect.closeTo(420, 0), sites: [{ protected: true }] });
  });

  test("passes over a car park that leads nowhere, and round a turning circle", async () => {
    const loop = "200 -50, 190 -70, 210 -70, 200 -50";
    const costWith = async (lines) =>
      (await plan(await mapOf([BLOCK, ...lines], [site([50, 410])], { hubAt: [place([200, -80])] }))).cost;
    expect(await costWith([loop])).toBeCloseTo(1610 + 80, 0);
    expect(await costWith([loop, "200 0, 200 -50"])).toBeCloseTo(1610 + 50 + Math.hypot(10, 20) + 10 + 10, 0);
  });

  test("at the end of too long a lane has no plan, and the advice gives the length of the lane", async () => {
    const map = await mapOf([BLOCK, "200 0, 200 -150"], [site([50, 410])], { hubAt: [place([200, -160])] });
    expect(await plan(map)).toMatchObject({ status: "infeasible", leastLimits: { maxDrop: expect.closeTo(160, 1) } });
  });

  test("at each end of one road makes that road the main block", async () => {
    const hubAt = [place([0, -10]), place([400, -10])];
    const map = await mapOf(["0 0, 400 0", "200 0, 200 100", VILLAGE], [site([210, 30])], { hubAt });
    expect([joins(map), Math.round(map.facts.mainBlockMetres)]).toEqual([[[30, 0]], 400]);
    expect(await plan(map, { dualHoming: true })).toMatchObject({ cost: expect.closeTo(450, 0) });
  });

  test("at the same point as another is an error", async () => {
    const hubAt = [place([-30, -30]), place([-9, -9])];
    await expect(mapOf([SQUARE], undefined, { hubAt })).rejects.toThrow(
      '"Hub 1" and "Hub 2" join the streets at one point',
    );
  });
});
