import { linkFinder } from "@biconnect/formats/text";
import { metresBetween } from "@biconnect/graph/kernel";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildMap, placeName, readMap, readMapSource } from "../src/index.js";
import { collection, file, line, mapOf, place, ringCount, SQUARE, site, sum } from "./support.js";

test("metres are those of the geodesic on WGS 84", () => {
  // The lengths of one degree along the equator, and along a meridian from it.
  expect(metresBetween([0, 0], [1, 0])).toBeCloseTo(111319.491, 1);
  expect(metresBetween([0, 0], [0, 1])).toBeCloseTo(110574.389, 1);
});

describe("lines", () => {
  test("a stretch between junctions is one edge, with its shape from source to target", async () => {
    const { graph } = await mapOf([SQUARE, "100 100, 150 100, 150 150, 200 150"]);
    const [edge] = graph.filterEdges((key) => key.startsWith("streets/2"));
    const { shape, metres } = graph.getEdgeAttributes(edge);
    expect([shape.length, Math.round(metres)]).toEqual([4, 150]);
    const { x, y } = graph.getSourceAttributes(edge);
    expect(shape[0]).toEqual([x, y]);
  });

  test("a loop that meets the rest at one point is still a ring", async () => {
    const map = await mapOf(["-50 0, 0 0", SQUARE], [site([-50, 5])]);
    expect([map.graph.selfLoopCount, ringCount(map), Math.round(map.facts.mainBlockMetres)]).toEqual([0, 1, 400]);
  });

  test("crossing lines join only when asked, and a note counts them", async () => {
    const lines = [SQUARE, "50 -20, 50 120"];
    const apart = await mapOf(lines);
    expect([ringCount(apart), apart.facts.crossings.length]).toEqual([1, 2]);
    expect(apart.notes.join()).toMatch(/cross without joining in 2 places.*`joinCrossings`/);
    const joined = await mapOf(lines, undefined, { joinCrossings: true });
    expect([ringCount(joined), joined.facts.crossings, joined.notes]).toEqual([2, [], []]);
  });

  test("a line that stops just short of its own start closes", async () => {
    expect(ringCount(await mapOf(["0 0, 100 0, 100 100, 0 100, 0 0.3"]))).toBe(1);
  });

  test("four ends around one point make one junction", async () => {
    const spokes = ["50 0, 50 49.9", "50 100, 50 50.1", "0 50, 49.85 50", "100 50, 50.15 50"];
    const map = await mapOf([SQUARE, ...spokes]);
    expect([ringCount(map), map.facts.looseEnds]).toEqual([4, []]);
  });

  test("a dead end joins within the snap distance and not beyond, and makes no tiny ring", () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: -300, max: 300 }),
        fc.constantFrom(0.5, 2),
        fc.constantFrom(0.2, 30, 99.9),
        fc.boolean(),
        async (centimetres, snap, east, joinCrossings) => {
          const gap = centimetres / 100;
          fc.pre(Math.abs(Math.abs(gap) - snap) > 0.05 && (gap >= 0 || east === 30 || -gap < snap - 0.25));
          const sides = ["0 0, 0 100, 100 100, 100 0", "0 0, 100 0"];
          const stub = `50 100, ${east === 30 ? 30 : 50} 50, ${east} ${gap}`;
          fc.pre(east === 30 || Math.abs(gap) < snap);
          const map = await mapOf([...sides, stub], undefined, { snap, joinCrossings });
          const joins = Math.abs(gap) < snap || (gap < 0 && joinCrossings);
          expect(ringCount(map)).toBe(joins ? 2 : 1);
        },
      ),
    ));

  test("however a grid's streets are drawn and redrawn, each stretch counts once", () => {
    const index = fc.nat(4);
    const stroke = fc.record({
      across: fc.boolean(),
      row: index,
      ends: fc.uniqueArray(index, { minLength: 2, maxLength: 2 }),
      bend: fc.option(fc.integer({ min: 5, max: 95 })),
    });
    return fc.assert(
      fc.asyncProperty(fc.array(stroke, { minLength: 1, maxLength: 14 }), async (strokes) => {
        // The reference is the graph of the blocks' sides that the strokes cover.
        const sides = new Map();
        const lines = strokes.map(({ across, row, ends: [from, to], bend }) => {
          const point = (step) => (across ? [100 * step, 100 * row] : [100 * row, 100 * step]);
          for (let step = Math.min(from, to); step < Math.max(from, to); step++) {
            sides.set(`${point(step)} ${point(step + 1)}`, [`${point(step)}`, `${point(step + 1)}`]);
          }
          return line([from, ...(bend === null ? [] : [from + ((to - from) * bend) / 100]), to].map(point));
        });
        const map = await mapOf(lines, undefined, { joinCrossings: true });
        const filterEdges = (passes) => [...sides.values()].filter((ends) => passes("", {}, ...ends));
        expect(map.facts.streetMetres / sides.size).toBeCloseTo(100, 1);
        expect(ringCount(map)).toBe(ringCount({ graph: { filterEdges } }));
      }),
    );
  });

  test("a map across the date line is in one piece", async () => {
    const ring = "179.999 -17, -179.999 -17, -179.999 -17.001, 179.999 -17.001, 179.999 -17";
    const files = [file("a.csv", `WKT\n"LINESTRING (${ring})"\n`), file("b.csv", "lat,lon\n-16.9999,-180\n")];
    const { facts, sites } = await readMap(files, { streets: "a.csv", sites: "b.csv" });
    expect([Math.round(facts.mainBlockMetres), Math.round(sites[0].dropMetres)]).toEqual([647, 11]);
  });
});

describe("sites and hubs", () => {
  const STREETS = [line(SQUARE, { name: "Ring Road" }), line("100 0, 300 0", { name: "Dead End" }), "300 30, 320 30"];
  const SITES = [site([300, 25], { name: "Far, End" }), site([50, -10], { name: "Near" })];

  test("a site joins the nearest street that is connected to the main block", async () => {
    const { sites, facts } = await mapOf(STREETS, SITES);
    expect(sites.map(({ dropMetres, deadEndMetres }) => [dropMetres, deadEndMetres].map(Math.round))).toEqual([
      [25, 200],
      [10, 0],
    ]);
    expect([facts.deadEndSites, Math.round(facts.detachedMetres)]).toEqual([["Far, End"], 20]);
  });

  test("the main block is the longest, not the one with the most junctions", async () => {
    const small = ["0 0, -10 0, -10 -10, 0 -10, 0 0", "-10 0, 0 -10", "-5 0, -5 -5", "-10 -5, -5 -5"];
    expect((await mapOf([...small, SQUARE])).facts.mainBlockMetres).toBeCloseTo(400, 1);
  });

  test("every site has one drop, as long as its distance from the streets", () => {
    const point = fc.tuple(fc.integer({ min: -60, max: 160 }), fc.constantFrom(-40, 0, 7, 50, 100, 130));
    return fc.assert(
      fc.asyncProperty(fc.uniqueArray(point, { minLength: 1, maxLength: 6, selector: String }), async (points) => {
        const map = await mapOf(
          [SQUARE],
          points.map((where) => site(where)),
        );
        points.forEach(([x, y], index) => {
          const [east, north] = [x, y].map((value) => Math.abs(value - 50) - 50);
          const expected =
            east > 0 || north > 0 ? Math.hypot(Math.max(0, east), Math.max(0, north)) : -Math.max(east, north);
          const drops = map.graph.mapEdges(String(index + 1), (_, attributes) => attributes);
          expect(drops).toMatchObject([{ drop: true, metres: expect.closeTo(expected, 1) }]);
        });
        expect(sum(map, "metres", ({ drop }) => !drop)).toBeCloseTo(400, 1);
        expect(ringCount(map)).toBe(1);
      }),
    );
  });

  test("a new hub changes the keys of no stretch but the one that it cuts", async () => {
    const files = [collection("a", STREETS.slice(0, 2)), collection("b", SITES)];
    const source = await readMapSource(files, { streets: "a", sites: "b" });
    const after = (await buildMap(source, { hubAt: [place([-30, 40])] })).graph;
    const before = (await buildMap(source)).graph;
    expect(after.edges().filter((key) => !before.hasEdge(key))).toEqual(["a/1@100-360", "a/1@360-400", "drop/hub-1"]);
    expect(before.edges().filter((key) => !after.hasEdge(key))).toEqual(["a/1@100-400"]);
  });

  test("a junction is named by its streets", async () => {
    const { graph } = await mapOf(STREETS, SITES);
    expect(graph.mapNodes((node) => placeName(graph, node))).toContain("Dead End / Ring Road");
  });

  test("sites keep their attributes, and those that clash with ours are renamed", async () => {
    const sites = [site([0, 5], { id: 0, pupils: "1,200.5", x: "a" }), site([0, 9], { id: 0, name: "B" })];
    const { graph, notes } = await mapOf([SQUARE], sites, { weight: "Pupils" });
    expect(graph.getNodeAttributes("1")).toMatchObject({
      label: "Site 1",
      weight: 1200.5,
      original_x: "a",
      site: true,
    });
    expect(graph.getNodeAttributes("2")).toMatchObject({ label: "B", weight: 0 });
    expect(notes).toEqual(['The weight is 0 for 1 site with no "pupils".']);
  });
});

test("a duct along part of a street takes over that street's name and risk groups", async () => {
  const streets = [line("0 0, 100 0", { name: "South", duct: "bridge" }), "100 0, 100 100, 0 100, 0 0"];
  const more = [line("20 0, 60 0", { duct: "old" })];
  const { graph } = await mapOf(streets, [site([50, 110])], { more, rates: ["layer,ducts,1", "*,*,9"], risk: "duct" });
  const along = graph.mapEdges((_, edge) => edge).filter(({ name }) => name === "South");
  expect(along.map(({ rate, duct }) => `${rate} ${duct}`).sort()).toEqual(["1 old;bridge", "9 bridge", "9 bridge"]);
});

test("the key of a link stands for the same stretch of street under any hubs", async () => {
  const [plain, cut] = await Promise.all(
    [[], [place([100, 30])]].map((hubAt) =>
      mapOf(["0 0, 100 0", "100 0, 100 100", "100 100, 0 100, 0 0"], undefined, { hubAt }),
    ),
  );
  const find = ({ graph }, key) => linkFinder(graph.edges())(key).map((index) => graph.edges()[index]);
  expect(find(cut, "streets/2@0-100")).toEqual(["streets/2@0-30", "streets/2@30-100"]);
  expect(find(plain, "streets/2@30-100")).toEqual(["streets/2@0-100"]);
  expect(find(cut, "streets/2@30-99")).toEqual(["streets/2@30-100"]);
});
