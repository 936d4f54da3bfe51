import { multigraphs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compose } from "../src/compose.js";
import { linkLines, unpack } from "../src/scene.js";
import { makeGraph, ring, streetGrid } from "./fixtures.js";

const GEOGRAPHIC = { coordinates: "geographic" };
const sceneOf = (graph, options = {}) => compose(graph, [], options).scene;
const ringAt = (...points) => ring([...points.keys()], (index) => ({ x: points[index]?.[0], y: points[index]?.[1] }));
const distance = ({ x, y }, a, b) => Math.hypot(x[a] - x[b], y[a] - y[b]);

test("planar coordinates keep their shape, with y up, whatever their unit", () => {
  for (const unit of [1e-12, 1, 4e307]) {
    const scene = sceneOf(ringAt([0, 0], [4 * unit, 0], [0, 3 * unit]));
    expect(distance(scene, 1, 2) / distance(scene, 0, 1)).toBeCloseTo(5 / 4, 5);
    expect(scene.y[2]).toBeLessThan(scene.y[0]);
  }
});

test("at 60° north a degree of longitude is drawn half as long as one of latitude", () => {
  const scene = sceneOf(ringAt([10, 60], [10.01, 60], [10, 60.01]), GEOGRAPHIC);
  expect(distance(scene, 0, 1) / distance(scene, 0, 2)).toBeCloseTo(0.5, 3);
});

test("a network across the antimeridian is drawn in one piece", () => {
  const scene = sceneOf(ringAt([175, -37], [-172, -14], [178, -18]), GEOGRAPHIC);
  expect((scene.x[1] - scene.x[0]) / (scene.x[2] - scene.x[0])).toBeCloseTo(13 / 3, 5);
  expect(scene.curves).toEqual({});
});

test("a link round the back of a world map leaves at one side and enters at the other", () => {
  const scene = sceneOf(ringAt([-150, 0], [-75, 40], [0, 50], [75, 20], [150, 30]), GEOGRAPHIC);
  const [out, back] = linkLines(scene, 4);
  expect([out[0], out[2], back[0], back[2]].map((x) => x / 1e6)).toEqual([150, 180, -180, -150]);
  expect(out[3]).toBe(back[1]);
});

function onLand({ basemap: { land, step }, x, y }, node) {
  let inside = false;
  for (const line of land.map((steps) => unpack(steps, step))) {
    for (let i = 2; i < line.length; i += 2) {
      const [ax, ay, bx, by] = line.slice(i - 2, i + 2);
      if (ay > y[node] !== by > y[node] && x[node] < ax + ((y[node] - ay) / (by - ay)) * (bx - ax)) inside = !inside;
    }
  }
  return inside;
}

test("the basemap lines up with the nodes on both sides of the antimeridian", () => {
  const [taupo, pacific, fairbanks, bering] = [
    [176, -39],
    [-170, 0],
    [-147.7, 64.8],
    [-178, 58],
  ];
  const scene = sceneOf(ringAt(taupo, pacific, fairbanks, bering), GEOGRAPHIC);
  expect([0, 1, 2, 3].map((node) => onLand(scene, node))).toEqual([true, false, true, false]);
});

test("there is no basemap under a town, a plane, impossible latitudes, or when it is turned off", () => {
  const country = ringAt([5, 50], [9, 50], [7, 53]);
  expect(sceneOf(country, GEOGRAPHIC).basemap).toBeDefined();
  expect(sceneOf(country).basemap).toBeUndefined();
  expect(sceneOf(country, { ...GEOGRAPHIC, basemap: false }).basemap).toBeUndefined();
  expect(sceneOf(ringAt([5, 50], [5.1, 50], [5, 50.1]), GEOGRAPHIC).basemap).toBeUndefined();
  expect(sceneOf(ringAt([5, 500], [9, 50], [7, 53]), GEOGRAPHIC).basemap).toBeUndefined();
});

test("a node with no coordinates goes between its neighbours, and the caption says so", () => {
  const scene = sceneOf(ringAt([0, 0], undefined, [10, 0], [5, 10]));
  expect(Math.max(distance(scene, 0, 1), distance(scene, 1, 2))).toBeLessThan(0.7 * distance(scene, 0, 2));
  expect(scene.caption).toContain("1 node with no coordinates");
});

test("a link follows its geometry, and parallel links without one are drawn apart", () => {
  const nodes = [
    ["a", { x: 0, y: 0 }],
    ["b", { x: 2, y: 0 }],
  ];
  const geometry = [
    [0, 0],
    [1, 3],
    [2, 0],
  ];
  const scene = sceneOf(
    makeGraph(nodes, [
      ["a", "b", { geometry }],
      ["a", "b"],
      ["b", "a"],
      ["a", "b", { geometry: "?" }],
    ]),
  );
  const reach = (link) =>
    linkLines(scene, link)[0]
      .filter((_, index) => index % 2)
      .reduce((sum, y) => sum + y);
  expect(linkLines(scene, 0)).toEqual([[0, 0, 5e6, -15e6, 1e7, 0]]);
  expect([1, 2, 3].map((link) => Math.sign(reach(link)))).toEqual([0, 1, -1]);
});

test("every node of any graph gets a place of its own, with no coordinates or with only two", () => {
  fc.assert(
    fc.property(multigraphs(), fc.boolean(), ({ graph }, partly) => {
      const copy = graph.copy();
      if (partly)
        for (const [x, node] of copy.nodes().slice(0, 2).entries()) copy.mergeNodeAttributes(node, { x, y: 0 });
      const { x, y } = sceneOf(copy);
      expect([...x, ...y].every(Number.isSafeInteger)).toBe(true);
      expect(new Set(x.map((value, node) => `${value} ${y[node]}`)).size).toBe(graph.order);
    }),
  );
});

test("the layout of a ring is round", () => {
  const scene = sceneOf(ring([...Array(40).keys()]));
  for (let node = 0; node < 20; node++) {
    expect(distance(scene, node, node + 20) / distance(scene, 0, 20)).toBeCloseTo(1, 1);
  }
});

test("the layout of a grid of 100,000 links folds fewer than one cell in a hundred", () => {
  const side = 225;
  const { x, y } = sceneOf(streetGrid(side, false).graph);
  const turns = [];
  for (let node = side; node < x.length; node++) {
    const [left, up] = [node - 1, node - side];
    if (node % side === 0) continue;
    turns.push(Math.sign((x[left] - x[node]) * (y[up] - y[node]) - (y[left] - y[node]) * (x[up] - x[node])));
  }
  expect(Math.abs(turns.reduce((sum, turn) => sum + turn)) / turns.length).toBeGreaterThan(0.98);
});
