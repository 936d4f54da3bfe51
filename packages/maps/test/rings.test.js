import { readTables } from "@biconnect/formats/kernel";
import { compileProblem, describeAnswer, edgeIds } from "@biconnect/graph/kernel";
import { expect, test } from "vitest";
import { readMap, writePlan } from "../src/index.js";
import { line, mapOf, place, site } from "./support.js";

/** Two rings around one block of 400 m, with cable at 2 for a metre. */
async function example() {
  const streets = ["0 0, 100 0", "100 0, 100 100", "100 100, 0 100", "0 100, 0 0"].map((points, side) =>
    line(points, { name: ["South", "East", "North", "West"][side] }),
  );
  const sites = [site([50, -10], { id: "a" }), site([110, 50], { id: "b" }), site([50, 110], { id: "c" })];
  const map = await mapOf(streets, sites, { hubAt: [place([0, 50])], rates: ["cable,*,2", "*,*,60"] });
  const problem = compileProblem(map.graph, { ...map.defaults, ringCapacity: 2 });
  const edges = edgeIds(problem, map.graph.edges());
  return { map, answer: describeAnswer(problem, { edges, bound: 0, algorithm: "test", seconds: 0 }) };
}

test("the bill has the cable of each ring and of each drop, and sums to the cost", async () => {
  const { map, answer } = await example();
  expect(map.notes.join()).not.toMatch(/No line gets/);
  const [{ records }] = await readTables(await writePlan(map, answer, "xlsx"), { sheet: "Bill" }, []);
  const cable = records.find(({ item }) => item === "cable");
  expect([cable.metres, cable.rate, cable.cost].map(Math.round)).toEqual([830, 2, 1660]);
  expect(records.reduce((sum, { cost }) => sum + Number(cost), 0)).toBeCloseTo(answer.cost, 6);
});

test("the schedule has each ring's streets and sites in order, with running metres", async () => {
  const { map, answer } = await example();
  const [{ records }] = await readTables(await writePlan(map, answer, "xlsx"), { sheet: "Schedule" }, []);
  for (const { id, sites } of answer.rings) {
    const rows = records.filter(({ ring }) => ring === id);
    const stops = rows.filter(({ kind }) => kind === "site");
    expect(stops.map((stop) => stop.id)).toEqual(sites);
    const isSouthFirst = rows[2].name === "South";
    const along = ({ id: stop }) => ({ a: isSouthFirst ? 100 : 300, b: 200, c: isSouthFirst ? 300 : 100 })[stop];
    expect(stops.map(({ runningMetres }) => Math.round(runningMetres))).toEqual(stops.map(along));
    expect(rows.filter(({ kind }) => kind === "street").every(({ cables }) => Number(cables) === 2)).toBe(true);
    expect([rows[0].kind, rows.at(-1).kind, Math.round(rows.at(-1).runningMetres)]).toEqual(["start", "end", 400]);
  }
});

test.each(["geojson", "gpkg", "kml"])(
  "the rings of a plan's .%s are no second trench when it is read again",
  async (format) => {
    const { map, answer } = await example();
    const bytes = Buffer.from(await writePlan(map, answer, format));
    const again = await readMap([{ name: `plan.${format}`, bytes }], { streets: `plan.${format}`, asDrawn: true });
    const metres = again.graph.reduceEdges((sum, _key, link) => sum + link.metres, 0);
    // The block is 400 m long, and the rest are drops.
    expect(Math.floor(metres / 400)).toBe(1);
  },
);

test("a ring in a GIS is one line from hub to hub", async () => {
  const { map, answer } = await example();
  const { features } = JSON.parse(await writePlan(map, answer, "geojson"));
  const rings = features.filter(({ properties }) => properties.kind === "ring");
  expect(rings.map(({ properties }) => [properties.id, Math.round(properties.metres)])).toEqual([
    ["R1", 400],
    ["R2", 400],
  ]);
  for (const { geometry } of rings) {
    expect(geometry.coordinates.at(-1)).toEqual(geometry.coordinates[0]);
    expect(new Set(geometry.coordinates.map(String)).size).toBe(geometry.coordinates.length - 1);
  }
});
