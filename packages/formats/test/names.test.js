import { describe, expect, test } from "vitest";
import { readAnswer, readNetwork, readNodeList, resolveNode } from "../src/index.js";

const labels = ["München", "Washington, DC", "Springfield", "Springfield", "0"];
const links = [
  [0, 1, 9],
  [0, 1, 1],
  [1, 0, 2],
  [1, 2, 5],
];
const { graph } = await readNetwork(JSON.stringify({ nodes: labels.map((name, id) => ({ id, name })), links }));

describe("a node's name", () => {
  test("is its id first, and then its label, however the accents were typed", () => {
    expect(["0", "Washington, DC", "Mu\u0308nchen"].map((name) => resolveNode(graph, name))).toEqual(["0", "1", "0"]);
  });

  test.each(["Munchen", "münchen", "Mnüchen", "Muenchen"])("mistyped as %s gets a suggestion", (name) => {
    expect(() => resolveNode(graph, name, "The root")).toThrow(/^The root .* Did you mean "München"\?$/);
  });

  test("like no other gets none", () => {
    expect(() => resolveNode(graph, "Oslo")).toThrow(/of a node\.$/);
  });

  test("that is the label of two nodes lists their ids", () => {
    expect(() => resolveNode(graph, "Springfield")).toThrow(/label of 2 nodes.*"2", "3"/);
  });
});

describe("a list of nodes", () => {
  test.each([
    "München,Washington, DC,3",
    'München;"Washington, DC";3;',
    "\uFEFFname\r\n# sites\r\nMünchen\r\n\r\nWashington, DC\r\n3\r\n0",
    "0 1 3",
  ])("%j names three", async (list) => {
    expect(await readNodeList(list, graph)).toEqual(["0", "1", "3"]);
  });

  test("gives the line of an unknown name", async () => {
    await expect(readNodeList("0\nOslo", graph, { name: "t.txt", role: "The terminal" })).rejects.toThrow(
      /^t.txt, line 2: The terminal "Oslo"/,
    );
  });

  test("is not empty", async () => {
    await expect(readNodeList("\n", graph)).rejects.toThrow(/empty/);
  });
});

describe("an answer's edges", () => {
  const read = (edges) => readAnswer(JSON.stringify({ schemaVersion: 1, edges }), graph);

  test.each([
    ["go by key", [{ key: "0", source: 1, target: 0 }, 3], ["0", "3"]],
    ["go by their ends when the key is another program's", [{ key: "0", source: 1, target: 2 }], ["3"]],
    [
      "take the cheapest parallel edges in turn",
      [
        [0, 1],
        ["Washington, DC", "München"],
      ],
      ["1", "2"],
    ],
    [
      "take the parallel edge of the stated cost",
      [[0, 1], { source: 0, target: 1, cost: 1 }, [0, 1, 9]],
      ["2", "1", "0"],
    ],
    ["leave an edge to the entry that has its key", [[0, 1], { key: "1" }], ["2", "1"]],
    [
      "repeat an edge that is listed too often",
      [
        [1, 2],
        [2, 1],
      ],
      ["3", "3"],
    ],
  ])("%s", async (_, edges, keys) => {
    expect((await read(edges)).edges).toEqual(keys);
  });

  test("that the graph lacks are faults", async () => {
    expect(
      await read([
        [0, 2],
        [0, "nowhere"],
      ]),
    ).toMatchObject({
      edges: [],
      faults: ['The graph has no edge between "0" and "2".', 'The graph has no edge between "0" and "nowhere".'],
    });
  });

  test.each([
    ['{"schemaVersion": 2, "edges": []}', /"schemaVersion" 1, but found 2/],
    ['{"cost": 3}', /a list of "edges"/],
    ['{"edges": [], "cost": "3"}', /as "cost"/],
    ['{"edges": [\n{"source": 1}]}', /^Line 2: .*"target"/],
  ])("in %j are refused", async (text, message) => {
    await expect(readAnswer(text, graph)).rejects.toThrow(message);
  });
});
