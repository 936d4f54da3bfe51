import { readNetwork } from "@biconnect/formats";
import { readTables } from "@biconnect/formats/kernel";
import { compileProblem, describeAnswer, edgeIds } from "@biconnect/graph/kernel";
import { runs } from "@biconnect/testing";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { PLAN_FORMATS, writePlan } from "../src/index.js";
import { at, line, mapOf, place, SQUARE, site, toolTest, workshop } from "./support.js";

const NAME = `=1+1 <b>"&'); DROP TABLE sites; ü`;

/** The answer that builds every edge but those that `leaves` picks. */
function answerOn(map, options = {}, leaves = () => false) {
  const problem = compileProblem(map.graph, { ...map.defaults, prizes: true, ...options });
  const edges = edgeIds(
    problem,
    map.graph.filterEdges((key) => !leaves(key)),
  );
  return describeAnswer(problem, { edges, bound: 0, algorithm: "test", seconds: 0 });
}

async function example() {
  const streets = [line(SQUARE, { name: NAME }), line("100 0, 200 0, 200 50")];
  const sites = [
    site([50, -10], { id: "007", name: NAME }),
    site([200, 70], { id: "b" }),
    site([50, 120], { id: "c" }),
  ];
  const map = await mapOf(streets, sites, { hubAt: [place([0, 50])], rates: ["drop,*,25", "*,*,60"] });
  return { map, answer: answerOn(map, {}, (key) => key === "drop/c") };
}

toolTest.each(["gpkg", "geojson", "kml"])(
  "GDAL finds the links and the sites of a .%s in their places",
  async (format) => {
    const { map, answer } = await example();
    const { run } = workshop([{ name: `plan.${format}`, bytes: await writePlan(map, answer, format) }]);
    const read = (layer) => {
      const choice = format === "geojson" ? ["-where", `kind='${layer.slice(0, -1)}'`] : [layer];
      return JSON.parse(run(`ogr2ogr -f GeoJSON -t_srs EPSG:4326 /vsistdout/ plan.${format}`, ...choice)).features;
    };
    const near = (point) => at(point).map((angle) => expect.closeTo(angle, 7));
    const links = read("links");
    const sumOf = (field, role) =>
      links.reduce((total, { properties }) => total + (properties.role === role ? properties[field] : 0), 0);
    expect(["ring", "spur", "drop"].map((role) => Math.round(sumOf("metres", role)))).toEqual([400, 150, 30]);
    expect(sumOf("cost", "ring") + sumOf("cost", "spur") + sumOf("cost", "drop")).toBeCloseTo(answer.cost, 6);
    expect(
      links.find(({ properties }) => properties.role === "spur").geometry.coordinates.map((point) => point.slice(0, 2)),
    ).toEqual(
      [
        [100, 0],
        [200, 0],
        [200, 50],
      ].map(near),
    );
    const sites = read("sites");
    expect(sites[0].properties.name ?? sites[0].properties.Name).toBe(NAME);
    expect(sites[0].geometry.coordinates.slice(0, 2)).toEqual(near([50, -10]));
    const [yes, no] = format === "kml" ? [1, 0] : [true, false];
    expect(sites.map(({ properties }) => properties)).toMatchObject([
      { id: "007", served: yes, protected: yes, ringLength: expect.closeTo(400, 1), spurLength: 0 },
      { id: "b", served: yes, protected: no, spurLength: expect.closeTo(150, 1) },
      { id: "c", served: no, protected: no },
    ]);
  },
);

toolTest("GDAL reads the bill, in which a name is text and no formula", async () => {
  const { map, answer } = await example();
  const bytes = await writePlan(map, answer, "xlsx");
  const { run } = workshop([{ name: "bill.xlsx", bytes }]);
  const rows = run("ogr2ogr -f CSV -lco STRING_QUOTING=IF_NEEDED /vsistdout/ bill.xlsx Bill").trim().split(/\r?\n/);
  expect(
    rows.map((row) =>
      row
        .split(",")
        .map((cell) => Math.round(cell) || cell)
        .join(),
    ),
  ).toEqual([
    "item,role,metres,rate,cost",
    "other streets,ring,400,60,24000",
    "other streets,spur,150,60,9000",
    "drop,drop,30,25,750",
  ]);
  expect(run("ogrinfo bill.xlsx Sites")).toContain(`name (String) = ${NAME}`);
  expect(
    Object.values(unzipSync(bytes))
      .map((member) => strFromU8(member))
      .join(),
  ).not.toMatch(/<f[ >]/);
});

test("each row of the bill is its metres at its rate, and the rows sum to the cost", () => {
  const rate = fc.integer({ min: 0, max: 9999 }).map((cents) => cents / 100);
  const kinds = fc.array(fc.record({ kind: fc.nat(2), built: fc.boolean() }), { minLength: 5, maxLength: 5 });
  return fc.assert(
    fc.asyncProperty(fc.tuple(rate, rate, rate), kinds, async ([first, other, drop], attributes) => {
      const paths = ["0 0, 100 0", "100 0, 100 100", "100 100, 0 100", "0 100, 0 0", "100 0, 170 -40"];
      const streets = paths.map((path, index) => line(path, attributes[index]));
      const rates = [`kind,0,${first}`, `drop,*,${drop}`, `*,*,${other}`];
      const map = await mapOf(streets, [site([50, -10]), site([180, -40])], { rates, existing: "built" });
      const answer = answerOn(map, { existing: "built" });
      const sheets = await readTables(await writePlan(map, answer, "xlsx"));
      for (const name of ["Bill", "Streets"]) {
        const { records } = sheets.find((sheet) => sheet.name === name);
        expect(records.reduce((total, { cost }) => total + cost, 0)).toBeCloseTo(answer.cost, 6);
        expect(records.reduce((total, { metres }) => total + metres, 0)).toBeCloseTo(500.62, 1);
        if (name === "Bill") for (const { metres, rate, cost } of records) expect(metres * rate).toBeCloseTo(cost, 6);
      }
    }),
    { numRuns: runs(25) },
  );
});

test.each(["csv", "graphml", "gml"])(
  "a plan as .%s opens as a network with the same cost and shapes",
  async (format) => {
    const { map, answer } = await example();
    const { graph } = await readNetwork(await writePlan(map, answer, format));
    expect(graph.reduceEdges((total, _, { cost }) => total + cost, 0)).toBeCloseTo(answer.cost, 6);
    expect(graph.everyEdge((_, { geometry }) => geometry.length >= 2)).toBe(true);
  },
);

test.each(PLAN_FORMATS)(
  "an answer with no network is written as .%s, and one for another map is not",
  async (format) => {
    const { map, answer } = await example();
    expect(
      (await writePlan(map, { ...answer, edges: [], nodes: [], sites: [], cost: null }, format)).length,
    ).toBeGreaterThan(0);
    await expect(writePlan(await mapOf([SQUARE]), answer, format)).rejects.toThrow("The answer is for another map");
  },
);
