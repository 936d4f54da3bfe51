import { describe, expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { readEdges, refusal } from "./support.js";

const CLEAN = ["a-b:1234.5", "a-c:3", "b-c:0.25"];
const LINKS = "source,target,cost\na,b,1234.5\nb,c,0.25\nc,a,3\n";

describe("a table as people save it", () => {
  test.each([
    ["with no header", "a,b,1234.5\nb,c,0.25\nc,a,3"],
    ["with semicolons and decimal commas", "Von;Nach;Kosten\na;b;1.234,5\nb;c;0,25\nc;a;3"],
    ["with semicolons and no header", "a;b;1234,5\nb;c;0,25\nc;a;3,0"],
    ["with blanks and decimal commas", "a b 1234,5\nb c 0,25\nc a 3,0"],
    ["with Excel's sep line", "sep=|\nu|v|w\na|b|1234.5\nb|c|0.25\nc|a|3"],
    ["with a title, empty rows and totals", `Plan 2024,,\nBudget,500,\n,,\n${LINKS}\n,,\nTotal,,1237.75`],
    ["with a margin and trailing delimiters", ",From,To,Cost,\n,a,b,1234.5,\n,b,c,0.25,\n,c,a,3,"],
    ["with other names in another order", "Link ID,DIST_KM,ToNode,FromNode\n1,1234.5,b,a\n2,.25,c,b\n3,3e0,a,c"],
    ["with unknown names for the ends", "Here,There,Price\na,b,1234.5\nb,c,0.25\nc,a,3"],
    ["with the header a,b over nodes a and b", LINKS.replace("source,target", "a,b")],
    ["with padding and quotes", 'from , to , cost\n a , "b" , "1,234.50"\nb,\u00a0c,0.25\nc,a,3'],
    ["with currency", "from;to;cost\na;b;1\u202f234,50 €\nb;c;0,25 €\nc;a;3 €"],
    ["with a row of units", LINKS.replace("\n", "\n-,-,km\n")],
    [
      "with comments and a repeated header",
      `# made today, by us, 1\n${LINKS.replace("b,c", "source,target,cost\n#end\nb,c")}`,
    ],
    ["with its header in a comment", "# cost source target\n1234.5 a b\n0.25 b c\n3 c a"],
  ])("%s gives the clean answer", async (_, text) => {
    expect(await readEdges(text)).toEqual(CLEAN);
  });

  test.each([
    ["s,t,1\nt,x,2", ["s-t:1", "t-x:2"]],
    ["x,y,0\nu,v,3", ["u-v:3", "x-y:0"]],
    ["source,sink,5\nsink,a,1", ["a-sink:1", "sink-source:5"]],
    ["New York,San Jose,3\nSan Jose,Rio,4", ["New York-San Jose:3", "Rio-San Jose:4"]],
    ['"New York" Rio 3', ["New York-Rio:3"]],
    ["from,to,cost\n#1,#2,3\nTotal,#2,4", ["#1-#2:3", "#2-Total:4"]],
    ['from,to,cost\n007,7,1\n="007",1.10,2', ["007-1.10:2", "007-7:1"]],
  ])("no link of %j is lost or renamed", async (text, edges) => {
    expect(await readEdges(text)).toEqual(edges);
  });

  test("a first row a,b is a link when a and b are nodes", async () => {
    expect(await readEdges("a,b\nb,c\nc,a", { cost: "unit" })).toEqual(["a-b:1", "a-c:1", "b-c:1"]);
  });

  test.each(["from_node,to_node,from_x,from_y,to_x,to_y", "node1,node2,x1,y1,x2,y2", "Site A,Site B,X A,Y A,X B,Y B"])(
    "the columns %s place the ends",
    async (header) => {
      expect(await readEdges(`${header}\np,q,0,0,3,4\nq,r,3,4,3,5`)).toEqual(["p-q:5", "q-r:1"]);
      expect(await refusal(`${header}\np,q,0,0,3,4\nq,r,3,9,3,5`)).toMatch(/^Line 3: "q" has y 9 here, but 4/);
    },
  );

  test("a row that is commented out is mentioned", async () => {
    expect((await readNetwork(`${LINKS}# a,d,1`)).notes).toEqual([
      "Line 5 looks like data, but was skipped as a comment.",
    ]);
  });

  test("a code page is guessed and reported, and a flag settles it", async () => {
    const mixed = Buffer.concat([Buffer.from("from,to,cost\nKöln,Bonn,1\n"), Buffer.from("K\xf6ln,Ulm,2", "latin1")]);
    expect(await refusal(mixed)).toMatch(/^Line 3: This line is not UTF-8/);
    const bytes = Buffer.from("from,to,cost\nZ\xfcrich,\x8aibenik,1", "latin1");
    const { graph, notes } = await readNetwork(bytes);
    expect(graph.nodes()).toEqual(["Zürich", "Šibenik"]);
    expect(notes[0]).toMatch(/windows-1252.*"Zürich".*`encoding`/);
    expect((await readNetwork(bytes, { encoding: "windows-1251" })).graph.nodes()).toEqual(["Zьrich", "Љibenik"]);
  });

  test("names that differ only in case are pointed out", async () => {
    expect((await readNetwork("Bern,Rome,1\nrome,Oslo,1")).notes).toEqual([
      '"Rome" and "rome" are taken as different nodes.',
    ]);
  });
});

describe("an ambiguous table names the flag that settles it", () => {
  test.each([
    ["from;to;cost\na;b;1.200\nb;c;950", /^Line 2: .*`decimal`/, { decimal: "comma" }, ["a-b:1200", "b-c:950"]],
    ['from,to,cost\na,b,"1,200"', /^Line 2: .*`decimal`/, { decimal: "point" }, ["a-b:1200"]],
    ["from\tto\tcost\na\tb\t1.200\nb\tc\t950", /`decimal`/, { decimal: "point" }, ["a-b:1.2", "b-c:950"]],
    ["from,to,capacity\na,b,7", /"capacity".*`cost`/, { cost: "Capacity" }, ["a-b:7"]],
    ["from,to,length_km,length_mi\na,b,8,5", /`cost`/, { cost: "length_mi" }, ["a-b:5"]],
    ["a,b,1,5\nb,c,2,5", /`cost`/, { cost: "4" }, ["a-b:5", "b-c:5"]],
    ["1 10 20\n2 30 40\n3 50 60", /`header: false`/, { header: false }, ["1-10:20", "2-30:40", "3-50:60"]],
    ["nr,here,there,cost\n1,a,b,7", /`sourceColumn`/, { sourceColumn: "here", targetColumn: "3" }, ["a-b:7"]],
    ["a:b:7", /`delimiter`/, { delimiter: ":" }, ["a-b:7"]],
  ])("%j", async (text, message, options, edges) => {
    expect(await refusal(text)).toMatch(message);
    expect(await readEdges(text, options)).toEqual(edges);
  });

  test("another column can settle the decimal mark", async () => {
    expect(await readEdges("from;to;cost;km\na;b;1.200;0,5")).toEqual(["a-b:1200"]);
  });
});

describe("a broken table is refused at its line", () => {
  test.each([
    [`${LINKS}a,d,1,5`, /^Line 5: Expected 3 cells/],
    [`${LINKS}a,d,`, /^Line 5: .*no cost/],
    [`${LINKS}a,d,-1`, /^Line 5: .*the cost -1/],
    [`${LINKS}a,d,0x10`, /^Line 5: .*the cost "0x10"/],
    [`${LINKS}a,,1`, /^Line 5: Expected the other end/],
    [`${LINKS}d,#N/A,1`, /^Line 5: .*#N\/A/],
    [`${LINKS}#a,b,1`, /^Line 5: .*data or a comment/],
    [`${LINKS}"two\nlines",d,1\n"a,d,1`, /^Line 7: Expected a closing quote/],
    ["from;to;cost\na;b;1.5\nb;c;2,5", /^Line 3: .*decimal point.*decimal comma/],
    ["from,to,cost\na,b,3 km\nb,c,900 m", /^Line 3: .*one unit/],
    ["from,to,to,cost\na,b,c,2", /^Line 1: Two columns/],
    ["site,east,north\np,1,2\nq,3,4", /^Line 1: Expected columns such as/],
  ])("%j", async (text, message) => {
    expect(await refusal(text)).toMatch(message);
  });
});

describe("a node table", () => {
  test("gives labels, weights and coordinates", async () => {
    const nodes =
      "Sites\nName;Code;Lat;Lon;People\nAlpha;a;0;0;1.200\nBeta;b;1,5;0;3\nGamma;c;0°30′N;1°W;\nTotal;;;;1.203";
    const { graph, coordinates } = await readNetwork(LINKS, { nodes, weight: "people" });
    expect(coordinates).toBe("geographic");
    expect(graph.mapNodes((id, { label, weight, x, y }) => [id, label, weight, x, y])).toEqual([
      ["a", "Alpha", 1200, 0, 0],
      ["b", "Beta", 3, 0, 1.5],
      ["c", "Gamma", undefined, -1, 0.5],
    ]);
  });

  test("marks terminals, and may name nodes by label", async () => {
    const text = 'graph [ node [ id 0 label "p" ] node [ id 1 label "q" ] edge [ source 0 target 1 cost 1 ] ]';
    const { graph } = await readNetwork(text, { nodes: "name,terminal\nq,yes\np,no" });
    expect(graph.mapNodes((_, { weight }) => weight)).toEqual([0, 1]);
  });

  test("keeps a node that no link reaches, and suggests what was meant", async () => {
    const { graph, notes } = await readNetwork("Paris,Rome,1", { nodes: "id,weight\nRome,1\nPariss,2" });
    expect(graph.getNodeAttribute("Pariss", "weight")).toBe(2);
    expect(notes[0]).toMatch(/no link reaches: "Pariss". Did you mean "Paris"/);
  });

  test.each([
    ["id,weight\na,1\na,2", /^n.csv, line 3: .*twice/],
    ["id,weight\np,1", /^n.csv: .*`idColumn`/],
    ["a,1\nb,2", /^n.csv, line 1: Expected a header/],
    ["id,weight\na,1\nb,-2", /^n.csv, line 3: Node "b" has the weight -2/],
    ["id;weight\na;1\nb;1.200", /^n.csv, line 3: .*`decimal`/],
  ])("%j is refused under its own name", async (nodes, message) => {
    expect(await refusal(LINKS, { name: "l.csv", nodes, nodesName: "n.csv" })).toMatch(message);
  });
});
