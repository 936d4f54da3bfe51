import { describe, expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { edgesOf, readEdges, readNotes, refusal } from "./support.js";

const PATH = ["a-b:3", "b-c:0.5"];
const graphml = (body, keys = "") =>
  `<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:o="urn:other"><key id="w" attr.name="weight" attr.type="double"/>${keys}<graph edgedefault="undirected">${body}</graph></graphml>`;
const NODES = '<node id="a"/><node id="b"/><node id="c"/>';
const edge = (source, target, weight, rest = "") =>
  `<edge source="${source}" target="${target}"><data key="w">${weight}</data>${rest}</edge>`;
const EDGES = edge("a", "b", 3) + edge("b", "c", 0.5);
const links = (a, b, c) => [
  { source: a, target: b, weight: 3 },
  { source: b, target: c, weight: 0.5 },
];
const ABC = [{ id: "a" }, { id: "b" }, { id: "c" }];

describe("what common tools write is read", () => {
  test.each([
    [
      "NumPy numbers in dictionaries",
      "a b {'weight': np.int64(3)}\nb c {'weight': np.float32(0.5), 'via': ['x', 'y']}",
    ],
    [
      "NumPy numbers in GML, which NetworkX writes in capitals",
      `graph [ node [ id "a" ] node [ id "b" ] node [ id "c" ]
        edge [ source "a" target "b" weight NP.FLOAT64(3.0) ] edge [ source "b" target "c" weight NP.FLOAT64(0.5) ] ]`,
    ],
    ["the numbers that pandas puts above columns", "0,1,2\na,b,3\nb,c,0.5"],
    ["the numbers that pandas puts above columns and before rows", ",0,1,2\n0,a,b,3\n1,b,c,0.5"],
    ["the numbers that R puts before rows", '"from" "to" "weight"\n"1" "a" "b" 3\n"2" "b" "c" 0.5'],
    [
      "a table in JSON, by columns",
      '{"u": {"0": "a", "1": "b"}, "v": {"0": "b", "1": "c"}, "cost": {"0": 3, "1": 0.5}}',
    ],
    [
      "a table in JSON, with its names apart",
      '{"columns": ["u", "v", "cost"], "data": [["a", "b", 3], ["b", "c", 0.5]]}',
    ],
    ["a matrix with the margins of pandas", "source,a,b,c,All\na,,3,,3\nb,3,,0.5,3.5\nc,,0.5,,0.5\nAll,3,3.5,0.5,7"],
    ["NumPy numbers alone", "a b np.int64(3)\nb c np.float64(0.5)"],
    [
      "dictionaries between commas",
      `a,b,{'weight': 3, 'by': "O'Hare, IL"}\nb,c,{'pos': (1, 2), 'weight': Decimal('0.5')}`,
    ],
    ["dictionaries after keys", "a b 0 {'weight': 3}\nb c 0 {'weight': 0.5}"],
    ["dictionaries under a header", `u,v,data\na,b,"{'weight': 3, 'x': None}"\nb,c,{'weight': 0.5}`],
    ["hexadecimal floats in a table", "a,b,0x1.8p+1\nb,c,0x1p-1"],
    ["hexadecimal floats in GraphML", graphml(NODES + edge("a", "b", "0x1.8p+1") + edge("b", "c", "0x1p-1"))],
    [
      "weights on the element in GraphML",
      graphml(`${NODES}<edge source="a" target="b" weight="3"/><edge source="b" target="c" weight=".5"/>`),
    ],
    ["links by index", JSON.stringify({ nodes: ABC, links: links(0, 1, 2) })],
    ["links by index from 1", JSON.stringify({ nodes: ABC, links: links(1, 2, 3) })],
    [
      "NetworkX's adjacency lists",
      JSON.stringify({
        nodes: ABC,
        adjacency: [
          [{ id: "b", weight: 3 }],
          [
            { id: "a", weight: 3 },
            { id: "c", weight: 0.5 },
          ],
          [{ id: "b", weight: 0.5 }],
        ],
      }),
    ],
    [
      "JSON Lines",
      links("a", "b", "c")
        .map((link) => JSON.stringify(link))
        .join("\n"),
    ],
    ["a Markdown table", "| from | to | cost |\n| --- | --- | ---: |\n| a | b | 3 |\n| b | c | 0.5 |"],
    ["ends as objects", JSON.stringify(links(...ABC))],
    [
      "the JSON Graph Format",
      JSON.stringify({ graph: { nodes: { a: {}, b: {}, c: {} }, edges: links("a", "b", "c") } }),
    ],
    [
      "Cytoscape's single list",
      JSON.stringify({ elements: [...ABC, ...links("a", "b", "c")].map((data) => ({ data })) }),
    ],
    ["the Open Fibre Data Standard", JSON.stringify({ networks: [{ nodes: ABC, spans: links("a", "b", "c") }] })],
    ["its flattened tables", "id,spans/0/start,spans/0/end,cost\nn,a,b,3\nn,b,c,0.5"],
    ["a join that repeats id", "id,source,target,cost,id\n1,a,b,3,70\n2,b,c,0.5,71"],
    ["coordinates after each end", "From,X,Y,To,X,Y\na,0,0,b,3,0\nb,3,0,c,3,0.5"],
  ])("%s", async (_, text) => {
    expect(await readEdges(text)).toEqual(PATH);
  });

  test.each([" ", ",", "\t"])("tuples as nodes, between %j", async (mark) => {
    expect(await readEdges("(0, 0)|(0, 1)|3\n(0, 1)|(1, 1)|4".replaceAll("|", mark))).toEqual([
      "(0, 0)-(0, 1):3",
      "(0, 1)-(1, 1):4",
    ]);
  });

  test("Pajek, with labels and arcs", async () => {
    const network = await readNetwork(
      '% plan\n*Vertices 3\n1 "New York" 0.1 0.2\n*Arcs\n1 2 3\n2 1 3\n*Edges\n2 3 0.5 c Blue',
    );
    expect([network.format, edgesOf(network)]).toEqual(["pajek", ["1-2:3", "2-3:0.5"]]);
    expect(network.graph.getNodeAttributes("1")).toEqual({ label: "New York", x: 0.1, y: 0.2 });
  });

  test("Matrix Market, whose line of sizes is no link", async () => {
    const text = "%%MatrixMarket matrix coordinate real general\n% made today\n3 3 3\n1 2 3\n2 1 3\n2 3 0.5";
    expect(await readEdges(text)).toEqual(["1-2:3", "2-3:0.5"]);
  });

  test("a TSPLIB matrix whose nodes have heights", async () => {
    const text =
      "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nNODE_COORD_SECTION\n1 0 0 9\n2 1 0 9\nEDGE_WEIGHT_SECTION\n7";
    expect(await readEdges(text)).toEqual(["1-2:7"]);
  });

  test("a format that is not read is refused by its name", async () => {
    expect(await refusal("strict graph G {\na -- b [weight=3];\n}")).toMatch(/DOT/);
  });
});

describe("a file that says that its links are directed has opposite ones paired", () => {
  const table = (name, value, back = 3) => `u,v,cost,${name}\na,b,3,${value}\nb,a,${back},${value}\nb,c,0.5,${value}`;

  test.each([
    table("Type", "Directed", 4),
    table("directed", "TRUE", 4),
    table("oneway", "yes", 4),
    table("oneway", "False"),
    table("reversed", "False", 4),
    table("bidirectional", "no", 4),
    'graph [ node [ id "a" ] node [ id "b" ] node [ id "c" ] edge [ source "a" target "b" cost 3 oneway 0 ] edge [ source "b" target "a" cost 3 ] edge [ source "b" target "c" cost 0.5 ] ]',
    "# Directed graph: roads\na b 3\nb a 4\nb c 0.5",
    "source,target,cost,reverse_cost\na,b,3,-1\nb,a,4,-1\nb,c,0.5,0.5",
    JSON.stringify({
      directed: true,
      elements: { edges: [...links("a", "b", "c"), { source: "b", target: "a", weight: 4 }] },
    }),
    'graph [ node [ id "a" ] node [ id "b" ] node [ id "c" ] edge [ source "a" target "b" value 3 directed 1 ] edge [ source "b" target "a" value 4 directed 1 ] edge [ source "b" target "c" value 0.5 ] ]',
  ])("%j", async (text) => {
    expect(await readEdges(text)).toEqual(PATH);
    expect(await readEdges(text, { directed: false })).toHaveLength(3);
  });

  test.each([table("Type", "Undirected"), table("Type", "fibre"), table("oneway", "no", 4)])(
    "but not %j",
    async (text) => {
      expect(await readEdges(text)).toHaveLength(3);
    },
  );
});

describe("no row vanishes and no node appears in silence", () => {
  test.each([
    "New York New Haven 3\nNew York Old Lyme 6\nNew Haven Old Lyme 4",
    "Rome Oslo 3\nRome San Marino 6\nOslo Bern 4",
    "Site 1 Site 2 3\nSite 2 Site 3 6",
    "Rome San Marino {'weight': 3}\nRome Oslo {'weight': 3}",
    "source target cost\nRome San Marino 3",
  ])("names with blanks between blanks are refused: %j", async (text) => {
    expect(await refusal(text)).toMatch(/blank/);
  });

  test("a word for the kind of each link is no part of a name", async () => {
    expect(await readEdges("a b duct 3\nb c pole 0.5\nc a duct 1")).toEqual(["a-b:3", "a-c:1", "b-c:0.5"]);
  });

  test.each(['from,to,cost\n"# 1",b,1\nb,c,2', "from,to,cost\n# 1,b,1\nb,c,2\nc,# 1,3", "# 1,b,1\nb,c,2\nc,# 1,3"])(
    "a name that starts with # is kept in %j",
    async (text) => {
      expect(await readEdges(text)).toContain("# 1-b:1");
    },
  );

  test.each(["from,to,cost\n# a,b,1\nb,c,2", "b,c,2\n% a,b,1", "b c 2\n#a b 1"])(
    "a row that is commented out in %j is mentioned",
    async (text) => {
      expect(await readNotes(text)).toMatch(/^Line 2 looks like data/);
    },
  );

  test.each(["Zurich.", "Zürich", "Zu rich", "Zuirch", "Zurch"])("%j beside Zurich is pointed out", async (slip) => {
    const rows = [
      ["Zurich", "Bern", 1],
      ["Bern", "Basel", 1],
      ["Basel", "Zurich", 1],
      [slip, "Bern", 1],
    ];
    const note = `"Zurich" and "${slip}" are taken as different nodes.`;
    expect(await readNotes(rows.join("\n"))).toBe(note);
    expect(await readNotes(JSON.stringify(rows))).toBe(note);
  });

  test("numbered names are not taken for slips", async () => {
    expect(await readNotes("hub1,hub2,1\nhub2,hub3,1\n1.5,15,1\n1-5,hub3,1")).toBe("");
  });

  test("a group in a diagram is no node", async () => {
    const { graph, notes } = await readNetwork(graphml(`<node id="box"><graph>${NODES}</graph></node>${EDGES}`));
    expect([graph.nodes(), notes]).toEqual([["a", "b", "c"], [expect.stringContaining('"box"')]]);
  });
});

describe("GraphML's structure", () => {
  test("leaves out the values of ports", async () => {
    const port = '<node id="a"><port name="p"><data key="w">40</data></port></node>';
    const { graph } = await readNetwork(graphml(NODES.replace('<node id="a"/>', port) + EDGES));
    expect(graph.getNodeAttributes("a")).toEqual({});
  });

  test.each([
    '<o:node id="ghost"/><o:edge source="a" target="c"/>',
    '<node xmlns="urn:other" id="ghost"/>',
    '<o:layout><node id="ghost"/></o:layout>',
    '<data key="drawing"><graph><node id="ghost"/></graph></data>',
  ])("does not include %s", async (extra) => {
    const network = await readNetwork(
      graphml(NODES + extra + edge("a", "b", 3, '<o:data key="w">9</o:data>') + edge("b", "c", 0.5)),
    );
    expect([network.graph.order, edgesOf(network)]).toEqual([3, PATH]);
  });

  test("may have a prefix", async () => {
    expect(
      await readEdges(
        graphml(NODES + EDGES)
          .replace(/<(\/?)/g, "<$1g:")
          .replace("xmlns=", "xmlns:g="),
      ),
    ).toEqual(PATH);
  });
});

test("a first row that may number the columns is a link with a note, unless it is said to be a header", async () => {
  const text = "0,1,2\n1,2,30\n2,0,40";
  expect(await readEdges(text)).toEqual(["0-1:2", "0-2:40", "1-2:30"]);
  expect(await readNotes(text)).toMatch(/Line 1 was read as a link.*`header: true`/);
  expect(await readEdges(text, { header: true })).toEqual(["0-2:40", "1-2:30"]);
  expect(await readNotes(text, { header: false })).toBe("");
});

describe("numbers that coordinates would hide are named, and can be chosen", () => {
  const nodes = "id,x,y\na,0,0\nb,9,0\nc,9,9";
  const labelled = (source, target, text) =>
    `<edge source="${source}" target="${target}"><data key="g"><o:EdgeLabel>fibre</o:EdgeLabel><o:EdgeLabel>${text}</o:EdgeLabel></data></edge>`;
  test.each([
    ["label2", graphml(NODES + labelled("a", "b", 3) + labelled("b", "c", 0.5))],
    [
      "metrics.cost",
      JSON.stringify(links("a", "b", "c").map(({ weight, ...ends }) => ({ ...ends, metrics: { cost: weight } }))),
    ],
    [
      "LabelGraphics.text",
      `graph [ node [ id "a" ] node [ id "b" ] node [ id "c" ]
        edge [ source "a" target "b" LabelGraphics [ text "3" ] ] edge [ source "b" target "c" LabelGraphics [ text "0.5" ] ] ]`,
    ],
  ])("in %s", async (cost, text) => {
    expect(await readNotes(text, { nodes })).toContain(`numbers in "${cost}"`);
    expect(await readEdges(text, { nodes, cost })).toEqual(PATH);
  });
});
