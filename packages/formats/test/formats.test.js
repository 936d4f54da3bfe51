import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { SAMPLES, TRIANGLE } from "./samples.js";
import { edgesOf, readEdges, refusal } from "./support.js";

const sample = (name) => SAMPLES.find(([its]) => its === name)[2];
const weightsOf = ({ graph }) => graph.mapNodes((_, { weight }) => weight);

describe.each(SAMPLES)("%s", (_, format, text) => {
  test("is told by its content and gives the triangle", async () => {
    const network = await readNetwork(text);
    expect([network.format, edgesOf(network)]).toEqual([format, TRIANGLE]);
    expect(network.costSource).toMatch(/\w/);
    expect(await readEdges(text, { format })).toEqual(TRIANGLE);
  });

  test("gives the same with a byte-order mark, in UTF-16, with other line ends, and in gzip", async () => {
    const utf16 = () => Buffer.from(`\uFEFF${text}`, "utf16le");
    const saved = [Buffer.from(`\uFEFF${text}`), utf16(), utf16().swap16(), gzipSync(text)];
    saved.push(text.replaceAll("\n", "\r\n"), text.replaceAll("\n", "\r"), `\n\n${text}\n\n\x1a`);
    for (const input of saved) expect(await readEdges(input)).toEqual(TRIANGLE);
  });
});

describe("STP", () => {
  const withTerminals = (lines) => sample("STP").replace("EOF", `SECTION Terminals\n${lines}\nEND\nEOF`);

  test("gives terminals their weights, and may count the root among them", async () => {
    const network = await readNetwork(withTerminals("Terminals 3\nRootP 1\nTP 2 0.5\nT 3"));
    expect([weightsOf(network), network.defaults]).toEqual([[undefined, 0.5, 1], { root: "1" }]);
  });

  test("is refused where its counts show that lines are missing", async () => {
    expect(await refusal(withTerminals("Terminals 2\nT 3"))).toMatch(/Expected 2 terminals.* found 1/);
    expect(await refusal(sample("STP").replace("Edges 3", "Edges 4"))).toMatch(/^Line 8: Expected 4 edges/);
    expect(await refusal("SECTION Graph\nNodes 2\nE 1 2 1\n")).toMatch(/cut short/);
  });

  test("names the file and the line of a node that is out of range", async () => {
    expect(await refusal("SECTION Graph\nNodes 2\nE 1 7 1\nEND", { name: "a.stp" })).toBe(
      'a.stp, line 3: Expected a node number from 1 to 2, but found "7".',
    );
  });
});

describe("TSPLIB", () => {
  const pair = (type, a, b) => `DIMENSION: 2\nEDGE_WEIGHT_TYPE: ${type}\nNODE_COORD_SECTION\n1 ${a}\n2 ${b}\nEOF`;

  test.each([
    ["EUC_2D", "0 0", "1 1", 1],
    ["CEIL_2D", "0 0", "1 1", 2],
    ["MAN_2D", "0 0", "3 4", 7],
    ["MAX_2D", "0 0", "3 4", 4],
    ["EUC_3D", "0 0 0", "2 3 6", 7],
    ["ATT", "0 0", "30 40", 16],
    // 1°50′ of the equator is 204.09 km, and would be 130 if 1.50 were rounded to 2.
    ["GEO", "0 0", "0 1.50", 205],
    ["GEO", "0 -1.50", "0 0", 205],
  ])("%s from %s to %s is %d", async (type, a, b, cost) => {
    expect(await readEdges(pair(type, a, b))).toEqual([`1-2:${cost}`]);
  });

  test.each([
    ["FULL_MATRIX", "0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0"],
    ["UPPER_ROW", "12 13 14 23 24 34"],
    ["LOWER_ROW", "12 13 23 14 24 34"],
    ["UPPER_DIAG_ROW", "0 12 13 14 0 23 24 0 34 0"],
    ["LOWER_DIAG_ROW", "0 12 0 13 23 0 14 24 34 0"],
    ["UPPER_COL", "12 13 23 14 24 34"],
    ["LOWER_COL", "12 13 14 23 24 34"],
    ["UPPER_DIAG_COL", "0 12 0 13 23 0 14 24 34 0"],
    ["LOWER_DIAG_COL", "0 12 13 14 0 23 24 0 34 0"],
  ])("%s puts each value between its two nodes", async (layout, values) => {
    const text = `DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${layout}\nEDGE_WEIGHT_SECTION\n${values}`;
    expect(await readEdges(text)).toEqual(["1-2:12", "1-3:13", "1-4:14", "2-3:23", "2-4:24", "3-4:34"]);
    expect(await refusal(`${text} 9`)).toMatch(/matrix values/);
  });

  test("OPLib brings scores, a root and a budget", async () => {
    const network = await readNetwork(
      `COST_LIMIT : 12\n${sample("TSPLIB")}NODE_SCORE_SECTION\n1 0\n2 7\n3 8\nDEPOT_SECTION\n2\n-1\nEOF`,
    );
    expect([weightsOf(network), network.defaults]).toEqual([[0, 7, 8], { budget: 12, root: "2" }]);
  });

  test("a node with one coordinate is refused at its line", async () => {
    expect(await refusal(pair("EUC_2D", "0", "1 1"))).toMatch(/^Line 4: Expected a node's number and 2 values/);
  });
});

describe("JSON", () => {
  test("long integer ids stay distinct", async () => {
    const text = '{"edges": [{"source": 9007199254740992, "target": 9007199254740993, "cost": 1}]}';
    expect(await readEdges(text)).toEqual(["9007199254740992-9007199254740993:1"]);
  });

  test("Python's NaN is a missing value", async () => {
    const link = (rest) => `{"links": [\n{"source": 1, "target": 2, ${rest}}]}`;
    expect(await readEdges(link('"cost": 1, "lanes": NaN'))).toEqual(["1-2:1"]);
    expect(await refusal(link('"cost": Infinity'))).toMatch(/^Line 2: .* has the cost "Infinity"/);
  });

  test.each([
    ['{"nodes": [1,\n2,\n]}', /^Line 3: Expected a value/],
    ['{"nodes": [\n{"id": 1}', /^Line 2: .*cut short/],
    ['{"nodes": [{"id": 1},\n{"id": "1"}], "links": []}', /^Line 2: The node id "1" is used twice/],
    ['{"nodes": ["Paris", "Rome"],\n"links": [["Rome", "Pariss", 1]]}', /^Line 2: .* Did you mean "Paris"\?/],
    ['{"vertices": [{"id": 1, "x": 0, "y": 0}]}', /"links" or "edges"/],
  ])("%j is refused with its cause", async (text, message) => {
    expect(await refusal(text)).toMatch(message);
  });
});

describe("GML", () => {
  test("strings keep brackets and resolve entities, and parallel edges need no declaration", async () => {
    const { graph } =
      await readNetwork(`graph [ node [ id 0 label "Myanmar [Burma] &amp; K&ouml;ln &#x141;&#243;d&#378; &yuml;" ]
      node [ id 1 label "a # b" pos 1 pos 2 ] edge [ source 0 target 1 cost 1 ] edge [ source 1 target 0 cost 1 ] ]`);
    expect(graph.getNodeAttribute("0", "label")).toBe("Myanmar [Burma] & Köln Łódź ÿ");
    expect(graph.getNodeAttributes("1")).toMatchObject({ label: "a # b", x: 1, y: 2 });
    expect(graph.size).toBe(2);
  });

  test("a block that is never closed is named", async () => {
    expect(await refusal("graph [\n node [\n id 1\n")).toMatch(/close the "node" of line 2/);
  });
});

describe("XML", () => {
  test("GraphML keys have scopes and defaults, and an edge may override the direction", async () => {
    const network = await readNetwork(`<graphml>
      <key id="a" for="node" attr.name="weight" attr.type="int"><default>2</default></key>
      <key id="b" for="edge" attr.name="weight"><default>9</default></key>
      <graph edgedefault="directed"><node id="p"><data key="a">0</data></node><node id="q"/>
      <edge source="p" target="q"/><edge source="q" target="p"/>
      <edge source="q" target="p" directed="false"><data key="b"><![CDATA[1.5]]></data></edge></graph></graphml>`);
    expect([weightsOf(network), edgesOf(network)]).toEqual([
      [0, 2],
      ["p-q:1.5", "p-q:9"],
    ]);
  });

  test("GEXF attributes go by class, and a weight that is left out is 1", async () => {
    const network = await readNetwork(`<gexf><graph>
      <attributes class="node"><attribute id="0" title="prize" type="float"/></attributes>
      <attributes class="edge"><attribute id="0" title="kind" type="string"/></attributes>
      <nodes><node id="p"><attvalues><attvalue for="0" value="4"/></attvalues></node><node id="q"/></nodes>
      <edges><edge source="p" target="q" weight="2.5"/><edge source="p" target="q"/></edges></graph></gexf>`);
    expect([weightsOf(network), edgesOf(network)]).toEqual([
      [4, undefined],
      ["p-q:1", "p-q:2.5"],
    ]);
  });

  test("a declared encoding is followed", async () => {
    const text = sample("GraphML").replace("?>", ' encoding="ISO-8859-2"?>').replaceAll('"3"', '"\xa3"');
    expect((await readNetwork(Buffer.from(text, "latin1"))).graph.nodes()).toEqual(["1", "2", "Ł"]);
  });

  test("a malformed document is refused at its line", async () => {
    expect(await refusal("\n<graphml>\n<graph>\n</graphml>")).toMatch(/^Line 4: The XML is malformed/);
  });

  test("SNDlib's set-up costs can be chosen in both of its formats", async () => {
    const options = { cost: "setup_cost" };
    const xml = sample("SNDlib's XML").replace("</target>", "</target><setupCost>8</setupCost>");
    const native = sample("native SNDlib").replace("0.00 ( 40", "8 ( 40");
    for (const text of [xml, native]) expect(await readEdges(text, options)).toEqual(["1-2:8", "1-3:0", "2-3:0"]);
  });
});
