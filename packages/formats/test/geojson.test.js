import { expect, test } from "vitest";
import { readNetwork, resolveNode, writeAnswer } from "../src/index.js";
import { edgesOf, readEdges, refusal, wholeAnswer } from "./support.js";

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
  expect(notes[0]).toMatch(/"LENGTH" disagrees/);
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
  expect(await refusal(collection(line("500000 4000000, 500003 4000004")))).toMatch(/--coordinates planar/);
});

test("the answer keeps the original geometry and properties", async () => {
  const network = await readNetwork(
    collection(line("8 50 120, 8.1 50.1 130", { STREET: "Elm", source: "survey", cost: 2 })),
  );
  const { features } = JSON.parse(writeAnswer(network, wholeAnswer(network.graph), "geojson"));
  const properties = { key: "0", source: "v1", target: "v2", cost: 2, STREET: "Elm", original_source: "survey" };
  expect(features).toEqual([line("8 50 120, 8.1 50.1 130", properties)]);
});
