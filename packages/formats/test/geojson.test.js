import { describe, expect, test } from "vitest";
import { readNetwork, resolveNode, writeAnswer } from "../src/index.js";
import { edgesOf, readEdges, readNotes, refusal, wholeAnswer } from "./support.js";

const PLANAR = { coordinates: "planar" };
const positions = (text) => text.split(",").map((point) => point.trim().split(" ").map(Number));
const line = (text, properties) => ({
  type: "Feature",
  properties,
  geometry: { type: "LineString", coordinates: positions(text) },
});
const point = (text, properties) => ({
  type: "Feature",
  properties,
  geometry: { type: "Point", coordinates: positions(text)[0] },
});
const collection = (...features) => JSON.stringify({ type: "FeatureCollection", features });

test("lines meet at inner vertices", async () => {
  const { graph } = await readNetwork(collection(line("0 1, 1 1, 2 1"), line("1 0, 1 1, 1 2")));
  expect([graph.order, graph.degree("v2")]).toEqual([5, 4]);
});

test("a line's cost is shared among its segments by length", async () => {
  expect(await readEdges(collection(line("0 0, 1 0, 1 0, 4 0", { cost: 8 })), PLANAR)).toEqual(["v1-v2:2", "v2-v3:6"]);
});

test.each(["0 0, 3 4", "3 4, 0 0"])("a stretch that is drawn again as %s is one edge", async (again) => {
  expect(await readEdges(collection(line("0 0, 3 4"), line(again)), PLANAR)).toEqual(["v1-v2:5"]);
});

test("lengths that contradict the shapes are passed over, and that is said", async () => {
  const lines = Array.from({ length: 40 }, (_, i) => line(`0 ${i}, 1 ${i}, 2 ${i}`, { LENGTH: 1 + i * i }));
  const { graph, notes } = await readNetwork(collection(...lines), PLANAR);
  expect(new Set(graph.mapEdges((_, { cost }) => cost))).toEqual(new Set([1]));
  expect(notes[1]).toMatch(/"LENGTH" disagrees/);
});

test("a line that names its ends is one link", async () => {
  const text = collection(line("0 0, 3 0, 3 4", { from: "a", to: "b" }), line("3 4, 0 0", { from: "b", to: "a" }));
  expect(await readEdges(text, PLANAR)).toEqual(["a-b:5", "a-b:7"]);
});

test("the names of cross streets are not taken for nodes", async () => {
  const text = collection(line("0 0, 1 0", { from: "Elm", to: "Oak" }), line("0 1, 1 1", { from: "Elm", to: "Oak" }));
  expect((await readNetwork(text)).graph.nodes()).toEqual(["v1", "v2", "v3", "v4"]);
});

test("points name the vertices under them, and one off the lines is reported", async () => {
  const text = collection(line("0 0, 3 4, 3 5"), point("3 4", { name: "Mill" }), point("9 9", { name: "Farm" }));
  const network = await readNetwork(text, { ...PLANAR, weight: "point" });
  expect(edgesOf(network)).toEqual(["Mill-v1:5", "Mill-v2:1"]);
  expect(network.graph.filterNodes((_, { weight }) => weight === 1)).toEqual(["Mill", "Farm"]);
  expect(network.notes[0]).toMatch(/"Farm"/);
});

test("a vertex can be named by its coordinates, to the decimals given", async () => {
  const { graph } = await readNetwork(collection(line("-80.25353 43.55207, -80.25259 43.55277")));
  expect(resolveNode(graph, "-80.2526,43.5528")).toBe("v2");
  expect(() => resolveNode(graph, "-80.2530,43.5528")).toThrow(/is not/);
});

test("projected coordinates with no stated system are refused", async () => {
  expect(await refusal(collection(line("500000 4000000, 500003 4000004")))).toMatch(/`coordinates` planar/);
});

test("the answer keeps the original geometry and properties", async () => {
  const network = await readNetwork(
    collection(line("8 50 120, 8.1 50.1 130", { STREET: "Elm", source: "survey", cost: 2 })),
  );
  const { features } = JSON.parse(writeAnswer(network, wholeAnswer(network.graph), "geojson"));
  const properties = { key: "0", source: "v1", target: "v2", cost: 2, STREET: "Elm", original_source: "survey" };
  expect(features).toEqual([line("8 50 120, 8.1 50.1 130", properties)]);
});

test("vertices that count as sites get a note that names `sites`", async () => {
  expect(await readNotes(collection(line("0 0, 1 1")))).toMatch(/`sites`/);
  expect(await readNotes('WKT,name\n"LINESTRING (0 0, 1 1)",Elm')).toMatch(/`sites`/);
  expect(await readNotes(collection(line("0 0, 1 1", { source: "a", target: "b" })))).toBe("");
});

describe("a reference system", () => {
  const inSystem = (name) =>
    JSON.stringify({ ...JSON.parse(collection(line("10 60, 11 60"))), crs: { type: "name", properties: { name } } });

  test.each([
    ["urn:ogc:def:crs:EPSG::4979", "geographic"],
    ["http://www.opengis.net/def/crs/EPSG/0/9057", "geographic"],
    ["+init=epsg:6318", "geographic"],
    ["EPSG:4326+5773", "geographic"],
    ["EPSG:9518", "geographic"],
    ["ESRI:104199", "geographic"],
    ['COMPD_CS["x",GEOGCS["ETRS89"]]', "geographic"],
    ["urn:ogc:def:crs:EPSG:6.6:4647", "planar"],
    ["EPSG:4087", "planar"],
    ['PROJCS["x",GEOGCS["WGS 84",AUTHORITY["EPSG","4326"]]]', "planar"],
    ["+proj=utm +zone=32", "planar"],
  ])("%s is %s", async (name, kind) => {
    expect((await readNetwork(inSystem(name))).coordinates).toBe(kind);
  });

  test("that is unknown gets a note, and one in grads gives no distances", async () => {
    expect(await readNotes(inSystem("IGNF:RGF93G"))).toMatch(/"IGNF:RGF93G" is unknown/);
    expect(await refusal(inSystem("EPSG:4807"))).toMatch(/grads/);
  });

  test.each([
    ["EPSG:4284", "EPSG:4284"],
    ["EPSG:25832", "EPSG:25832"],
    ["urn:ogc:def:crs:OGC:1.3:CRS84", undefined],
  ])("%s is written as %s", async (name, written) => {
    const network = await readNetwork(inSystem(name));
    expect(JSON.parse(writeAnswer(network, wholeAnswer(network.graph), "geojson")).crs?.properties.name).toBe(written);
  });

  test("may be stated by extended WKT", async () => {
    const { coordinates, crs } = await readNetwork('from,to,geom\na,b,"SRID=4258;LINESTRING(10 60,11 60)"');
    expect([coordinates, crs]).toEqual(["geographic", "EPSG:4258"]);
  });
});

describe("a line of several parts", () => {
  const parts = (properties, ...texts) => ({
    type: "Feature",
    properties,
    geometry: { type: "MultiLineString", coordinates: texts.map(positions) },
  });

  test("is as long as its parts, whatever their order and direction", async () => {
    const inTable = 'source,target,WKT\na,b,"MULTILINESTRING Z ((3 4 1, 3 0 1), (0 0 1, 2 0 1))"';
    expect(await readEdges(inTable)).toEqual(["a-b:6"]);
    const { graph } = await readNetwork(
      collection(parts({ source: "a", target: "b" }, "0 0, 1 0", "3 0, 2 0", "1 0, 2 0")),
      PLANAR,
    );
    expect(graph.getEdgeAttributes("0")).toEqual({ cost: 3, geometry: positions("0 0, 1 0, 1 0, 2 0, 2 0, 3 0") });
  });

  test("stays joined at the antimeridian, and is written cut there", async () => {
    const cut = (properties) => collection(parts(properties, "179 0, 180 0", "-180 0, -179 0"));
    expect((await readNetwork(cut({}))).graph.degree("v2")).toBe(2);
    const network = await readNetwork(cut({ from: "a", to: "b" }));
    expect(network.graph.getEdgeAttribute("0", "cost")).toBeCloseTo(222.39, 2);
    const [{ geometry }] = JSON.parse(writeAnswer(network, wholeAnswer(network.graph), "geojson")).features;
    expect(geometry).toEqual(JSON.parse(cut({})).features[0].geometry);
  });
});

test("ends may be objects, which give the nodes their names and places", async () => {
  const site = (id, name, x) => ({ id, name, location: { type: "Point", coordinates: [x, 0] } });
  const { graph } = await readNetwork(
    collection(line("0.3 0, 0.9 0", { start: site("1", "Mill", 0), end: site("2", "Farm", 1) })),
  );
  expect(graph.mapNodes((id, { label, x }) => [id, label, x])).toEqual([
    ["1", "Mill", 0],
    ["2", "Farm", 1],
  ]);
});

test("lines that name their ends may be drawn backwards, and not quite meet", async () => {
  const text = collection(line("0 0, 30 0", { u: "a", v: "b" }), line("31 40, 31 0", { u: "b", v: "c" }));
  expect(await readEdges(text, PLANAR)).toEqual(["a-b:30", "b-c:40"]);
});

test("ends that the shapes contradict are mentioned, and flags can insist on them", async () => {
  const text = collection(line("0 0, 1 0", { from: "Elm", to: "Oak" }), line("0 1, 2 1", { from: "Elm", to: "Oak" }));
  expect(await readNotes(text)).toMatch(/not by "from" and "to".*`sourceColumn`/);
  expect(await readEdges(text, { ...PLANAR, sourceColumn: "from", targetColumn: "to" })).toEqual([
    "Elm-Oak:1",
    "Elm-Oak:2",
  ]);
});

test.each([
  [3857, true],
  [32633, false],
])("distances in EPSG:%d get a note about Mercator's projection: %s", async (code, isNoted) => {
  const geometry = {
    type: "LineString",
    coordinates: [
      [1e6, 6e6],
      [1e6, 7e6],
    ],
  };
  const crs = { type: "name", properties: { name: `EPSG:${code}` } };
  const { notes } = await readNetwork(JSON.stringify({ type: "Feature", crs, geometry, properties: {} }));
  expect(/overstates distances/.test(notes.join(" "))).toBe(isNoted);
});
