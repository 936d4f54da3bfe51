import { expect, test } from "vitest";
import { readMap } from "../src/index.js";
import { file, line, mapOf, ringCount, SQUARE, sum } from "./support.js";

const STREETS = [
  line("0 0, 100 0", { highway: "trunk", surface: "gravel", price: 500 }),
  line("100 0, 100 100", { highway: "service", surface: "gravel", price: 700 }),
  line("100 100, 0 100, 0 0", { highway: "service", price: 1000 }),
];
const bill = ({ graph }) => [...new Set(graph.mapEdges((_, { item, rate }) => `${item} ${Math.round(rate)}`))];

test("the first row that matches gives the rate, and * gives that of the others", async () => {
  const map = await mapOf(STREETS, undefined, {
    rates: ["*,*,60", "highway,trunk,90", "surface,gravel,18", "drop,*,25"],
  });
  expect(bill(map)).toEqual(["highway=trunk 90", "surface=gravel 18", "other streets 60", "drop 25"]);
  expect(sum(map, "cost")).toBeCloseTo(9000 + 1800 + 12000 + 250, -1);
});

test("an excluded line is no street, so no site joins it", async () => {
  const map = await mapOf(STREETS, undefined, { rates: ["highway,trunk,no", "*,*,2"] });
  expect([map.facts.streetMetres, map.sites[0].dropMetres].map(Math.round)).toEqual([300, 51]);
  expect(map.notes.join()).toMatch(/Drops cost 2 a metre.*form no ring/);
});

test("a duct along a street is one stretch, at the lower rate", async () => {
  const map = await mapOf([SQUARE], undefined, {
    more: [line("20 0, 100 0, 100 40")],
    rates: ["layer,ducts,4", "*,*,60"],
  });
  expect(ringCount(map)).toBe(1);
  expect([4, 60].map((wanted) => Math.round(sum(map, "metres", ({ rate, drop }) => rate === wanted && !drop)))).toEqual(
    [120, 280],
  );
});

test("an existing line takes a stretch from a cheaper one, and needs no rate", async () => {
  const more = [line("0 0, 100 0", { built: "yes" })];
  const map = await mapOf([SQUARE], undefined, { more, existing: "built", rates: ["layer,streets,0", "drop,*,1"] });
  expect(sum(map, "metres", ({ built }) => built)).toBeCloseTo(100, 1);
});

test("the stretches of a line share its own cost and its own length", async () => {
  const map = await mapOf(STREETS, undefined, { cost: "price", length: "price", rates: ["drop,*,0"] });
  expect([sum(map, "cost"), sum(map, "price", ({ drop }) => !drop)].map(Math.round)).toEqual([2200, 2200]);
  expect(map.graph.getEdgeAttribute("streets/1@0-50", "cost")).toBeCloseTo(250, 1);
});

test("a row that prices no line gets a note", async () => {
  const { notes } = await mapOf(STREETS, undefined, { rates: ["surface,gravle,18", "*,*,1", "drop,*,1"] });
  expect(notes).toEqual(['rates.csv, line 2: No line gets the rate for surface=gravle. Did you mean "gravel"?']);
});

test("a row admits a kind of way, but a row for a surface admits nothing", async () => {
  const way = (id, tags) =>
    `<way id="${id}"><nd ref="1"/><nd ref="${id}"/>${tags.replace(/(\w+)=(\w+)/g, '<tag k="$1" v="$2"/>')}</way>`;
  const kinds = [
    "highway=service",
    "highway=path surface=gravel",
    "power=line",
    "highway=footway",
    "highway=service area=yes",
  ];
  const nodes = [1, 2, 3, 4, 5, 6].map((id) => `<node id="${id}" lat="50.00${id}" lon="10.00${id % 3}"/>`);
  const files = [
    file("a.osm", `<osm>${nodes.join("")}${kinds.map((tags, index) => way(index + 2, tags)).join("")}</osm>`),
    file("r.csv", "attribute;value;rate\nsurface;gravel;1,5\npower;*;2\nhighway;footway;3\n*;*;9\n"),
  ];
  const { graph } = await readMap(files, { streets: "a.osm", rates: "r.csv", requireSites: false });
  expect(graph.mapEdges((key, { rate }) => `${key} ${rate}`)).toEqual([
    "way/2@0-132 9",
    "way/4@0-334 2",
    "way/5@0-451 3",
  ]);
});

test.each([
  [["surface,gravel,18"], /The line "streets\/3" matches no row of rates.csv. Add a row such as \*,\*,60/],
  [["*,*,cheap"], /rates.csv, line 2: Expected a rate that is a number, at least 0, or "no", but found "cheap"/],
  [["*,*,1", "drop,*,no"], /line 3: Expected a rate that is a number, at least 0, but found "no"/],
  [["*,*,-1"], /line 2: Expected a rate/],
  [["*,gravel,1"], /line 2: Expected the value "\*" after \*/],
  [["*,*,no"], /rates.csv excludes every line/],
])("the rates %j are refused", (rates, message) =>
  expect(mapOf(STREETS, undefined, { rates })).rejects.toThrow(message),
);

test("a value matches whichever blanks and accents it is typed with", async () => {
  const map = await mapOf([line(SQUARE, { name: "Rue de l’École" })], undefined, {
    rates: ["name,Rue\u00a0de l’E\u0301cole,2", "*,*,60"],
  });
  expect(sum(map, "cost", ({ drop }) => !drop)).toBeCloseTo(800, 0);
});
