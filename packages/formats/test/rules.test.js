import { blocks } from "@biconnect/graph";
import { describe, expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { edgesOf, readEdges, refusal } from "./support.js";

const json = (nodes, links, rest) => JSON.stringify({ nodes, links, ...rest });
const arcs = (list) => `p sp 3 ${list.length}\n${list.map((arc) => `a ${arc}`).join("\n")}`;

describe("a two-way street is one edge", () => {
  test("opposite arcs are paired, and that is said", async () => {
    const network = await readNetwork(arcs(["1 2 5", "2 1 4", "2 3 1"]));
    expect(edgesOf(network)).toEqual(["1-2:4", "2-3:1"]);
    expect(network.notes[0]).toMatch(/Paired 2 opposite arcs.*costs differ/);
  });

  test("parallel streets stay distinct, and arcs of one cost pair first", async () => {
    expect(await readEdges(arcs(["1 2 5", "1 2 9", "2 1 9"]))).toEqual(["1-2:5", "1-2:9"]);
  });

  test("a table that lists every link both ways is paired, unless it is undirected", async () => {
    const text = "a,b,1\nb,a,1\nb,c,2\nc,b,2";
    expect(await readEdges(text)).toEqual(["a-b:1", "b-c:2"]);
    expect(await readEdges(text, { directed: false })).toHaveLength(4);
  });

  test("a stray opposite link in a table is parallel, and the flag is named", async () => {
    const text = "a,b,1\nb,a,2\nb,c,2";
    const { graph, notes } = await readNetwork(text);
    expect([graph.size, notes]).toEqual([3, [expect.stringContaining("`directed: true`")]]);
    expect(await readEdges(text, { directed: true })).toEqual(["a-b:1", "b-c:2"]);
  });

  test("a street exists if either direction does", async () => {
    const { graph } = await readNetwork("u,v,cost,built\np,q,1,no\nq,p,,yes", { directed: true, existing: "built" });
    expect(graph.mapEdges((_, { built }) => built)).toEqual(["yes"]);
  });
});

describe("costs", () => {
  test("follow the order cost, weight, length, and the source is stated", async () => {
    const network = await readNetwork("from,to,length,weight\na,b,1,2");
    expect([edgesOf(network), network.costSource]).toEqual([["a-b:2"], 'the attribute "weight"']);
  });

  test("come from great circles when there is no attribute", async () => {
    const { graph, costSource } = await readNetwork("name,lat,lon\npole,90,0\nquito,0,-78");
    expect(graph.getEdgeAttribute("0", "cost")).toBeCloseTo((Math.PI / 2) * 6371.0088, 6);
    expect(costSource).toMatch(/great-circle distances in km/);
  });

  test("are never invented, though a file opens without them on request", async () => {
    expect(await refusal("from,to\na,b")).toMatch(/`cost` unit/);
    const network = await readNetwork("from,to\na,b", { requireCosts: false });
    expect([edgesOf(network), network.costSource]).toEqual([["a-b:undefined"], undefined]);
  });

  test("may be missing on existing links alone", async () => {
    const text = (mark) => `from,to,cost,Built\na,b,1,no\nb,c,,${mark}`;
    const { graph } = await readNetwork(text("yes"), { existing: "built" });
    expect(graph.getEdgeAttributes("1")).toEqual({ Built: "yes", built: "yes" });
    expect(await refusal(text("no"), { existing: "built" })).toMatch(/^Line 3: .*no cost/);
  });

  test("that are all 0 get a notice", async () => {
    expect((await readNetwork("a,b,0\nb,c,0")).notes).toEqual([expect.stringMatching(/^Every link costs 0/)]);
  });
});

describe("coordinates", () => {
  const nodes = [
    { id: "w", lon: 179, lat: 0 },
    { id: "m", name: "Middle" },
    { id: "e", lon: -179, lat: 0 },
  ];
  const path = json(nodes, [
    ["w", "m"],
    ["m", "e"],
  ]);

  test("that are missing are named, with the flag that places them", async () => {
    expect(await refusal(path)).toMatch(/"m" \(Middle\).*`placeMissing`/);
  });

  test("are placed among the neighbours, across the date line too", async () => {
    const { graph } = await readNetwork(path, { placeMissing: true });
    expect(Math.abs(graph.getNodeAttribute("m", "x"))).toBeCloseTo(180);
    expect(graph.mapEdges((_, { cost }) => Math.round(cost))).toEqual([111, 111]);
  });

  test("off the globe are refused as a source of costs, until they are called planar", async () => {
    const text = "id,lon,lat\na,0,100\nb,3,104";
    expect(await refusal(text)).toMatch(/^Line 2: .*`coordinates` planar/);
    expect(await readEdges(text, { coordinates: "planar" })).toEqual(["a-b:5"]);
  });

  test.each([
    [111.2, "geographic"],
    [1, "planar"],
  ])("one unit apart under a length of %d are %s", async (dist, kind) => {
    const text = json(
      [
        { id: 0, pos: [0, 0] },
        { id: 1, pos: [0, 1] },
      ],
      [[0, 1, { dist }]],
    );
    expect((await readNetwork(text)).coordinates).toBe(kind);
  });

  test("in a stated projection match the links' shapes", async () => {
    const places = [
      { id: 0, x: 500, y: 0, lon: 9, lat: 1 },
      { id: 1, x: 503, y: 4, lon: 9, lat: 2 },
    ];
    const link = [0, 1, { geometry: "LINESTRING (500 0, 503 0, 503 4)" }];
    const network = await readNetwork(json(places, [link], { graph: { crs: "+proj=utm +zone=32 +datum=WGS84" } }));
    expect([network.coordinates, edgesOf(network)]).toEqual(["planar", ["0-1:7"]]);
  });
});

describe("the graph", () => {
  test("keeps an attribute that a normalised one displaces", async () => {
    const text = json(
      [{ id: "a", weight: 7, people: 2, x: "left" }, { id: "b" }],
      [["a", "b", { cost: 1, km: 2, geometry: "bent" }]],
    );
    const { graph } = await readNetwork(text, { cost: "km", weight: "people" });
    expect(graph.getNodeAttributes("a")).toEqual({ weight: 2, people: 2, original_weight: 7, original_x: "left" });
    expect(graph.getEdgeAttributes("0")).toEqual({ cost: 2, km: 2, original_cost: 1, original_geometry: "bent" });
  });

  test("has the file's edge keys if they are unique, and else their places", async () => {
    const keys = async (second) => (await readNetwork(`id,from,to,cost\nL7,a,b,1\n${second},b,c,1`)).graph.edges();
    expect(await keys("L2")).toEqual(["L7", "L2"]);
    expect(await keys("L7")).toEqual(["0", "1"]);
  });

  test("takes any name for a node or an attribute, and leaves Object alone", async () => {
    const names = ["__proto__", "constructor", "007", "7", "<b>", "=1+1"];
    const rows = names.map((name, i) => `${name},${names[(i + 1) % 6]},1,kept`);
    const { graph } = await readNetwork(`source,target,cost,__proto__\n${rows.join("\n")}`);
    expect(graph.nodes()).toEqual(names);
    expect(graph.neighbors("=1+1").sort()).toEqual(["<b>", "__proto__"]);
    expect(graph.edges("007", "constructor")).toEqual(["1"]);
    expect([graph.hasEdge("007", "constructor"), graph.hasEdge("7", "constructor")]).toEqual([true, false]);
    expect(Object.entries(graph.getEdgeAttributes("0"))).toContainEqual(["__proto__", "kept"]);
    expect(blocks(graph)).toHaveLength(1);
    expect([Object.keys(Object), Object.keys(Object.prototype)]).toEqual([[], []]);
  });
});
