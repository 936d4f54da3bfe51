import { buildGraph, decompose } from "@biconnect/graph/kernel";
import fc from "fast-check";
import { expect, test } from "vitest";
import { candidatePairs } from "../src/assemble/candidates.js";
import { distance } from "../src/geometry/points.js";
import { readNetwork } from "../src/index.js";
import { TSPLIB_METRICS } from "../src/readers/tsplib-metrics.js";

const between = (min, max) => fc.integer({ min, max });
const sites = (point) => fc.array(point, { minLength: 3, maxLength: 60, size: "max" });

test("the candidates are 2-connected, with coincident, collinear and nearly equal points too", () => {
  const awkward = fc.oneof(
    sites(fc.tuple(between(0, 3), between(0, 3))),
    sites(between(-40, 40).map((t) => [t / 10, (3 * t) / 10])),
    sites(fc.constant([5, 5])),
    sites(fc.tuple(between(0, 9), between(0, 2)).map(([x, y]) => [x * 1e-17, y])),
    sites(fc.tuple(fc.constantFrom(-180, 0, 90, 180), fc.constantFrom(-90, 0, 90))),
  );
  fc.assert(
    fc.property(awkward, fc.boolean(), (points, geographic) => {
      const pairs = candidatePairs(points, geographic);
      const [sources, targets] = [0, 1].map((end) => pairs.map((pair) => pair[end]));
      expect(decompose(buildGraph(points.length, sources, targets, sources)).blocks).toHaveLength(1);
      expect(new Set(pairs.flat()).size).toBe(points.length);
      expect(new Set(pairs.map(String)).size).toBe(pairs.length);
    }),
  );
});

test("every site in a plane is linked to its eight nearest", () => {
  const scattered = fc.uniqueArray(fc.tuple(between(0, 999), between(0, 999)), {
    minLength: 12,
    maxLength: 70,
    selector: String,
  });
  fc.assert(
    fc.property(scattered, (points) => {
      const linked = new Set(candidatePairs(points, false).flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));
      points.forEach((point, a) => {
        const gaps = points.map((other) => distance(point, other, "planar"));
        const ninth = gaps.toSorted((x, y) => x - y)[9];
        expect(gaps.filter((gap, b) => b !== a && gap < ninth - 1e-9 && !linked.has(`${a} ${b}`))).toEqual([]);
      });
    }),
  );
});

test("neighbours across the date line are linked", () => {
  const around = Array.from({ length: 180 }, (_, i) => [2 * i - 179, i % 7]);
  expect(candidatePairs(around, true)).toContainEqual([0, 179]);
});

test("500 sites get every pair, and 501 get neighbours and a note", async () => {
  const table = (size) =>
    `id,x,y\n${Array.from({ length: size }, (_, i) => `${i},${i % 23},${(i * i) % 509}`).join("\n")}`;
  expect((await readNetwork(table(500))).graph.size).toBe((500 * 499) / 2);
  const { graph, notes } = await readNetwork(table(501));
  expect(graph.size).toBeLessThan(10 * 501);
  expect(notes[0]).toMatch(/near neighbours/);
});

test("a question about many sites gains the links among its own, under keys that no other question changes", async () => {
  const rows = Array.from(
    { length: 600 },
    (_, site) => `s${site},${1000 + 3 * (site % 30)},${4 * Math.floor(site / 30)}`,
  );
  const { graph, graphFor } = await readNetwork(`id,x,y\n${rows.join("\n")}`, { name: "sites.csv" });
  const wider = await graphFor({ sites: ["s10", "s300"], hubs: ["s0"] });
  const [key] = wider.edges("s10", "s300");
  expect(wider.getEdgeAttribute(key, "cost")).toBe(50);
  expect([wider.size - graph.size, graph.hasEdge("s10", "s300")]).toEqual([3, false]);
  expect((await graphFor({ sites: [], pairs: [["s300", "s10"]] })).edges("s10", "s300")).toEqual([key]);
  expect(await graphFor({ sites: graph.nodes() })).toBe(graph);
});

test.each([...TSPLIB_METRICS.keys()])("no link costs less than the graph's anyPair says, under %s", async (type) => {
  const place = (site) => [(site * 7.31) % 60, (site * 3.77) % 80, ...(type.endsWith("3D") ? [site % 5] : [])];
  const rows = Array.from({ length: 501 }, (_, site) => `${site + 1} ${place(site).join(" ")}`);
  const text = `TYPE: TSP\nDIMENSION: 501\nEDGE_WEIGHT_TYPE: ${type}\nNODE_COORD_SECTION\n${rows.join("\n")}\nEOF`;
  const { graphFor } = await readNetwork(text, { name: "cities.tsp" });
  const graph = await graphFor({ sites: rows.slice(0, 40).map((_, site) => String(site + 1)) });
  const { isGeographic, scale, offset } = graph.getAttribute("anyPair");
  const apart = (a, b) =>
    distance([a.x, a.y], [b.x, b.y], isGeographic ? "geographic" : "planar") / (isGeographic ? 6371.0088 : 1);
  const tooCheap = graph.filterEdges((_, { cost }, _from, _to, a, b) => cost < scale * apart(a, b) + offset - 1e-9);
  expect(tooCheap).toEqual([]);
});
