import { describe, expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { edgesOf, readEdges, readNotes, refusal } from "./support.js";

const NODES = [
  { id: "a", x: 0, y: 0 },
  { id: "b", x: 300, y: 0 },
  { id: "c", x: 300, y: 400 },
];
const drawn = (first, second) =>
  JSON.stringify({
    nodes: NODES,
    links: [
      ["a", "b", first],
      ["b", "c", second],
    ],
  });

describe("numbers on links are used or named", () => {
  test.each([
    [{ value: 7 }, { value: 2 }],
    [{ label: "7" }, { label: "2" }],
    [{ Label: "7 km" }, { Label: "2 km" }],
    [{ properties: { cost: 7 } }, { properties: { cost: 2 } }],
  ])("%j comes before the drawing's distances", async (first, second) => {
    expect(await readEdges(drawn(first, second))).toEqual(["a-b:7", "b-c:2"]);
  });

  test.each([
    ["label", { label: "1" }, { label: "2" }],
    ["label", { label: "7" }, { label: "river" }],
    ["metric", { id: 5, metric: 10 }, { id: 6, metric: 30 }],
  ])("%s is named when costs are distances", async (name, first, second) => {
    const network = await readNetwork(drawn(first, second));
    expect(edgesOf(network)).toEqual(["a-b:300", "b-c:400"]);
    expect(network.notes).toContain(
      `The links also have numbers in "${name}". For other costs, give \`cost\` ${name}.`,
    );
  });

  test("other numbers are named beside weights that are all 1", async () => {
    expect(await readNotes("Source,Target,Weight,Trench\na,b,1,70\nb,c,1,20")).toMatch(/`cost` Trench/);
  });

  test("an error that asks for `cost` lists the choices for a program too", async () => {
    const error = await readNetwork("from,to,metric\na,b,7", { name: "plan.csv" }).catch((thrown) => thrown);
    expect(error.choices).toEqual({ option: "cost", values: ["metric", "unit"] });
  });
});

describe("a cost for each direction", () => {
  test.each(["cost,reverse_cost", "cost,rcost", "length,length_rev"])(
    "in %s gives the cheaper open one",
    async (names) => {
      const network = await readNetwork(`source,target,${names}\na,b,1000000,4\nb,c,-1,5\nc,d,6,-1\nd,a,-1,-1`);
      expect(edgesOf(network)).toEqual(["a-b:4", "b-c:5", "c-d:6"]);
      expect(network.notes).toEqual([expect.stringMatching(/^Left out 1 link .*"d" – "a"/)]);
    },
  );

  test("in repeated columns is read where they agree, and needs a flag where they differ", async () => {
    const text = (west) =>
      `Node A,Node Z,Distance (km),Cable id,Distance (km),Cable id\na,b,3,e1,,w1\nb,c,4,e2,${west},w2`;
    expect(await readEdges(text(4))).toEqual(["a-b:3", "b-c:4"]);
    expect(await refusal(text(9))).toMatch(/"Distance \(km\)", "Distance \(km\) \(5\)".*`cost`/);
    expect(await readEdges(text(9), { cost: "Distance (km)" })).toEqual(["a-b:3", "b-c:4"]);
  });
});

describe("a column of units", () => {
  test.each([
    ["Length,Length unit", "m", "km"],
    ["distance,units", "miles", "km"],
    ["length,measured in", "ft", "m"],
    ["cost,currency", "CZK", "HUF"],
  ])("in %s is refused if it mixes %s and %s", async (names, first, second) => {
    const message = await refusal(`from,to,${names}\na,b,300,${first}\nb,c,2,${second}`);
    expect(message).toMatch(new RegExp(`^Line 3: "${names.split(",")[1]}".*one unit`));
  });

  test.each([
    ["original_currency", "USD", "EUR"],
    ["span,unit", "900,m", "1,km"],
  ])("in %s, which may belong to other numbers, gets a note", async (names, first, second) => {
    const network = await readNetwork(`from,to,cost,${names}\na,b,3,${first}\nb,c,2,${second}`);
    expect(edgesOf(network)).toEqual(["a-b:3", "b-c:2"]);
    expect(network.notes.join(" ")).toMatch(/"cost" was taken to be in one unit/);
  });

  test("with one unit in two spellings is stated", async () => {
    const { costSource } = await readNetwork("from,to,length,length_unit\na,b,3,m\nb,c,2,Meters");
    expect(costSource).toBe('the attribute "length", in m');
  });

  test.each(["length_unit", "unit"])("called %s matters only for the numbers that it belongs to", async (name) => {
    const text = `from,to,cost,length,${name}\na,b,1,3,m\nb,c,2,2,km`;
    expect(await readEdges(text)).toEqual(["a-b:1", "b-c:2"]);
    expect(await refusal(text, { length: "length" })).toMatch(/one unit/);
  });
});

describe("the attributes of design rules", () => {
  const values = ({ graph }, name) => graph.mapEdges((_, attributes) => attributes[name]);

  test("keep risk groups as they are written", async () => {
    const read = (a, b) => readNetwork(`from,to,cost,Duct\na,b,1,${a}\nb,c,1,${b}\nc,a,1,`, { risk: "duct" });
    expect(values(await read("1.10", "1.1"), "duct")).toEqual(["1.10", "1.1", undefined]);
    expect(values(await read("1;2;3", "2;4"), "duct")).toEqual(["1;2;3", "2;4", undefined]);
  });

  test("get a note if commas seem to divide risk groups", async () => {
    const notes = (other) => readNotes(`from,to,cost,duct\na,b,1,"d1, d2"\nb,c,1,${other}`, { risk: "duct" });
    expect(await notes("d2")).toMatch(/"d1, d2" and "d2" are two different risk groups/);
    expect(await notes("d3")).toBe("");
  });

  test("give numbers for lengths and spur limits, beside words and blanks", async () => {
    const nodes = "id;spur\na;2,5\nb;any\nc;";
    const network = await readNetwork("from;to;cost;km\na;b;1;1,5 km\nb;c;1;2 km", {
      nodes,
      length: "km",
      maxSpur: "spur",
    });
    expect(values(network, "km")).toEqual([1.5, 2]);
    expect(network.graph.mapNodes((_, { spur }) => spur)).toEqual([2.5, "any", undefined]);
  });

  test("share a line's length among its segments", async () => {
    const text = 'WKT,cost,km\n"LINESTRING (0 0, 1 0, 4 0)",8,20';
    expect(values(await readNetwork(text, { length: "km" }), "km")).toEqual([5, 15]);
  });

  test("survive the pairing of opposite arcs", async () => {
    const text = "from,to,cost,km,duct,owner\na,b,1,,north;rail,city\nb,a,1,7,rail;south,state";
    const { graph } = await readNetwork(text, { directed: true, risk: "duct" });
    expect(graph.getEdgeAttributes("0")).toEqual({
      cost: 1,
      km: 7,
      duct: "north;rail;south",
      owner: "city",
      opposite_owner: "state",
    });
  });
});
