import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readMap } from "../src/index.js";
import { at, file, line, mapOf, polygon, ringCount, SQUARE, site, sum, toolTest, workshop } from "./support.js";

const streetMetres = (map) => Math.round(map.facts.streetMetres);

describe("OpenStreetMap's tags", () => {
  /** Whether a line of 100 m with these tags is read, beside a block of residential street. */
  async function isRead(tags, rates, key = "highway") {
    const lines = [line(SQUARE, { [key]: "residential" }), line("0 0, -100 0", tags)];
    return streetMetres(await mapOf(lines, undefined, { rates: rates && [...rates, "*,*,1"] })) === 500;
  }

  test.each([
    [{ highway: "service" }, true],
    [{ highway: "service", tunnel: "building_passage" }, true],
    [{ highway: "service", tunnel: "no", access: "yes", layer: "0" }, true],
    [{ highway: "primary", tunnel: "yes", layer: "-2" }, true],
    [{ highway: ["service", "residential"] }, true],
    [{ highway: "footway" }, false],
    [{ highway: "['footway', 'service']" }, false],
    [{ waterway: "river" }, false],
    [{ highway: "pedestrian", area: "yes" }, false],
    [{ highway: "service", service: "parking_aisle" }, false],
    [{ highway: "service", service: "drive-through" }, false],
    [{ highway: "residential", access: "private" }, false],
    [{ highway: "service", tunnel: "yes" }, false],
    [{ highway: "service", layer: -1 }, false],
    [{ highway: "service", other_tags: '"note"=>"a \\"b\\"","service"=>"driveway"' }, false],
    [{ tags: { highway: "service" } }, true],
  ])("make %j a street: %s", async (tags, expected) => expect(await isRead(tags)).toBe(expected));

  test.each([
    [{ fclass: "track_grade2", bridge: "F", tunnel: "F", layer: 0 }, true],
    [{ fclass: "service", bridge: "F", tunnel: "T", layer: 0 }, false],
    [{ fclass: "cycleway" }, false],
  ])("in Geofabrik's spelling make %j a street: %s", async (tags, expected) => {
    expect(await isRead(tags, undefined, "fclass")).toBe(expected);
  });

  test("are found under names in capitals, and other maps' uses of those names choose nothing", async () => {
    expect(await isRead({ HIGHWAY: "footway" }, undefined, "HIGHWAY")).toBe(false);
    const lines = [line(SQUARE, { highway: "I-95", fclass: 3 }), line("0 0, -100 0", { access: "private" })];
    expect(streetMetres(await mapOf(lines))).toBe(500);
  });

  test.each([
    [{ highway: "service", service: "driveway" }, "service,driveway,5", true],
    [{ highway: "service", service: "driveway" }, "highway,service,5", false],
    [{ highway: "service", service: "driveway", access: "private" }, "service,driveway,5", false],
    [{ highway: "residential", access: "private" }, "access,private,5", true],
    [{ highway: "service", tunnel: "yes", layer: "-1" }, "layer,-1,5", true],
    [{ highway: "service", tunnel: "yes" }, "layer,*,5", false],
    [{ highway: "footway" }, "highway,footway,5", true],
    [{ highway: "primary", layer: -1 }, "layer,-1,no", false],
    [{ highway: "primary", bridge: "T" }, "bridge,yes,no", false],
    [{ highway: "primary", bridge: "F" }, "bridge,*,no", true],
  ])("%j with the rate %s is a street: %s", async (tags, row, expected) => {
    expect(await isRead(tags, [row])).toBe(expected);
  });

  test("leave a file with no street, and the error says how to admit its lines", async () => {
    await expect(mapOf([line(SQUARE, { highway: "path" })])).rejects.toThrow(/no public streets.*highway,path,30/);
  });

  test("make a polygon its outline, unless it is a square to walk on", async () => {
    const roundabout = polygon(SQUARE, { highway: "residential" });
    const plaza = polygon("0 0, -50 0, -50 -50, 0 0", { highway: "pedestrian", area: "yes" });
    const map = await mapOf([roundabout, plaza]);
    expect([streetMetres(map), ringCount(map)]).toEqual([400, 1]);
  });

  toolTest("give the same streets after GDAL or osmium has exported them", async () => {
    const ways = ["highway=footway", "highway=service service=driveway", "highway=service tunnel=yes", "highway=track"];
    const nodes = [
      [0, 0],
      [100, 0],
      [0, 100],
      [-80, 0],
    ].map(at);
    const tags = (text) => text.replace(/(\w+)=(\w+)/g, '<tag k="$1" v="$2"/>');
    const way = (id, refs, text) =>
      `<way id="${id}">${refs.map((ref) => `<nd ref="${ref}"/>`).join("")}${tags(text)}</way>`;
    const xml = [
      ...nodes.map(
        ([lon, lat], id) => `<node id="${id + 1}" lon="${lon}" lat="${lat}">${tags(id ? "" : "amenity=school")}</node>`,
      ),
      way(1, [1, 2, 3, 1], "highway=residential"),
      ...ways.map((text, index) => way(index + 2, [index === 3 ? 1 : 2 + (index % 2), 4], text)),
    ];
    const { run, read } = workshop([file("a.osm", `<osm version="0.6">${xml.join("\n")}</osm>`)]);
    run("ogr2ogr a.gpkg a.osm");
    run("osmium export a.osm -o a.geojson");
    for (const options of [{ streets: "a.osm" }, { streets: "a.gpkg", layer: "lines" }, { streets: "a.geojson" }]) {
      expect(streetMetres(await read({ ...options, sites: "amenity=school" }))).toBe(421);
    }
  });
});

describe("levels", () => {
  const BLOCK = "0 0, 50 0, 100 0, 100 50, 100 100, 50 100, 0 100, 0 50, 0 0";
  const [WHOLE, HALVES] = [["0 50, 50 50, 100 50"], ["0 50, 50 50", "50 50, 100 50"]];
  const ACROSS = [["50 0, 50 50, 50 100"], ["50 0, 50 50", "50 50, 50 100"]];
  /** A block with a cross in it has 4 rings if the cross is a junction, and 3 if it is a flyover. */
  const rings = async (over, tags, under = ACROSS[0], options = {}) =>
    ringCount(await mapOf([BLOCK, ...under, ...over.map((path) => line(path, tags))], undefined, options));

  test("keep lines apart at a shared vertex, however the lines are cut and in whichever direction", () => {
    const tags = fc.constantFrom({ bridge: "yes" }, { BRIDGE: "T" }, { tunnel: true }, { layer: 1 }, { layer: "-1" });
    const drawn = (choices) =>
      fc.tuple(fc.constantFrom(...choices), fc.boolean(), fc.boolean()).map(([paths, isReversed, isDoubled]) => {
        const turned = paths.map((path) => (isReversed ? path.split(",").reverse().join() : path));
        return isDoubled ? [...turned, ...paths] : turned;
      });
    const property = fc.asyncProperty(drawn([WHOLE, HALVES]), tags, drawn(ACROSS), fc.boolean(), async (...drawing) => {
      const [over, attributes, under, joinCrossings] = drawing;
      expect(await rings(over, attributes, under, { joinCrossings })).toBe(3);
    });
    return fc.assert(property);
  });

  test("keep lines apart where they merely cross, and then no note asks to join them", async () => {
    const lines = [BLOCK, "50 0, 50 100", line("0 50, 100 50", { bridge: "yes" })];
    expect(ringCount(await mapOf(lines, undefined, { joinCrossings: true }))).toBe(3);
    expect((await mapOf(lines)).notes).toEqual([]);
  });

  test.each([{ bridge: "no" }, { bridge: "F", layer: 0 }, { layer: "roads" }, { tunnel: "building_passage" }])(
    "%j is on the ground",
    async (tags) => expect(await rings(WHOLE, tags)).toBe(4),
  );

  test("a street that ends under a bridge does not join it, and one at the joint of two bridges does", async () => {
    expect(await rings(WHOLE, { bridge: "yes" }, ["50 0, 50 50"])).toBe(2);
    expect(await rings(WHOLE, { bridge: "yes" }, ["50 0, 50 49.8"])).toBe(2);
    expect(await rings(HALVES, { bridge: "yes" }, ["50 0, 50 50"])).toBe(3);
  });

  test("a bridge joins at its ends, also one that stops just short, and two that land together", async () => {
    expect(await rings(["0.2 50, 99.8 50"], { bridge: "yes" }, [])).toBe(2);
    expect(await rings(["0 50, 100 50", "0 50, 100 100"], { bridge: "yes" }, [])).toBe(3);
  });

  test("the levels of a line's ends say where it joins", async () => {
    const level = (path, F_ZLEV, T_ZLEV) => line(path, { F_ZLEV, T_ZLEV });
    const ground = [BLOCK, ...ACROSS[1]].map((path) => level(path, 0, 0));
    const cross = (height) => [...ground, level(HALVES[0], 0, height), level(HALVES[1], height, 0)];
    expect(ringCount(await mapOf(cross(0)))).toBe(4);
    for (const joinCrossings of [false, true])
      expect(ringCount(await mapOf(cross(1), undefined, { joinCrossings }))).toBe(3);
  });

  test("a duct that follows a street over a bridge is on that bridge, and only there", async () => {
    const streets = ["0 0, 40 0", line("40 0, 60 0", { bridge: "yes" }), "60 0, 100 0, 100 100, 0 100, 0 0"];
    const map = await mapOf(streets, undefined, { more: [line("0 0, 100 0")], rates: ["layer,ducts,1", "*,*,9"] });
    expect([streetMetres(map), Math.round(sum(map, "metres", ({ structure }) => structure))]).toEqual([400, 20]);
    expect(map.sites[0].dropMetres).toBeCloseTo(Math.hypot(10, 10), 1);
  });
});

describe("lines that name their ends", () => {
  const TOWNS = { a: [0, 0], b: [5000, 0], c: [0, 5000] };
  const PATHS = { ab: "40 0, 4960 0", bc: "30 4970, 4970 30", ca: "0 4960, 0 40" };
  const towns = (ids) => ids.map((id) => site(TOWNS[id], { id, name: id.toUpperCase() }));
  const spans = (ends) => Object.entries(PATHS).map(([[from, to], path]) => line(path, ends(from, to)));

  test.each([
    (from, to) => ({ start: { id: from }, end: { id: to } }),
    (from, to) => ({ start: `{ "id": "${from}", "name": "A" }`, end: `{ "id": "${to}" }` }),
    (from, to) => ({ "start.id": from, "end.id": to }),
    (from, to) => ({ From: from.toUpperCase(), To: to.toUpperCase() }),
  ])("join at those sites, whichever way they are drawn", async (ends) => {
    const map = await mapOf(spans(ends), towns(["a", "b", "c"]));
    expect([ringCount(map), sum(map, "metres", ({ drop }) => drop)]).toEqual([1, 0]);
    expect(map.facts.streetMetres).toBeCloseTo(10_000 + Math.hypot(5000, 5000), -1);
  });

  test("join each other at a place that is no site", async () => {
    const map = await mapOf(
      spans((from, to) => ({ start: { id: from }, end: { id: to } })),
      towns(["a", "b"]),
    );
    expect(ringCount(map)).toBe(1);
  });

  test("join each other, and not the sites that have their ids by chance", async () => {
    const schools = ["a", "b", "c"].map((id, index) => site([2500 + index, -20], { id }));
    const map = await mapOf(
      spans((from, to) => ({ start: { id: from }, end: { id: to } })),
      schools,
    );
    expect([ringCount(map), Math.round(map.sites[0].dropMetres)]).toEqual([1, 20]);
  });

  test("are not streets whose junctions have the numbers of sites by chance", async () => {
    const streets = [line("0 0, 100 0", { from: 1, to: 2 }), line("100 0, 100 100, 0 100, 0 0", { from: 2, to: 1 })];
    expect(streetMetres(await mapOf(streets, [site([40, 110]), site([60, 110])]))).toBe(400);
  });
});

describe("a loose end of the further lines", () => {
  const withDuct = (path) => mapOf([SQUARE], undefined, { more: [line(path)], rates: ["layer,ducts,1", "*,*,50"] });

  test("joins a street within 10 m, by a trench at that street's rate", async () => {
    const map = await withDuct("9 50, 96 50");
    expect(ringCount(map)).toBe(2);
    expect(sum(map, "cost", ({ drop }) => !drop)).toBeCloseTo(87 + 413 * 50, -1);
    expect(sum(map, "metres", ({ extra }) => extra)).toBeCloseTo(87, 1);
    expect(map.facts).toMatchObject({ extraMetres: expect.closeTo(87, 1), joinedExtraMetres: expect.closeTo(87, 1) });
  });

  test("stays loose beyond that, and so does one of the streets themselves", async () => {
    expect((await withDuct("11 50, 89 50")).facts.joinedExtraMetres).toBe(0);
    expect(ringCount(await mapOf([SQUARE, "9 50, 96 50"]))).toBe(1);
  });
});

test("the first edition reads every line as it is drawn", async () => {
  const lines = [line(SQUARE, { highway: "residential" }), line("0 0, 100 100", { highway: "footway" })];
  const map = await mapOf(lines, undefined, { edition: 1 });
  expect([ringCount(map), map.defaults.maxDrop]).toEqual([2, undefined]);
  await expect(readMap([], { streets: "a", edition: 3 })).rejects.toThrow("must be 1 or 2");
});
