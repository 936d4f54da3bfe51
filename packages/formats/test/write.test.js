import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkAnswerFormat, readAnswer, readNetwork, writeAnswer, writeFrontier } from "../src/index.js";
import { wholeAnswer } from "./support.js";

const AWKWARD = [
  "__proto__",
  "constructor",
  "007",
  "7",
  "<b>",
  "=1+1",
  "'=1",
  "-5",
  "@a",
  "# b",
  "#7",
  "// c",

  "a,b;c",
  '"',
  "&amp;",
  "source",
  "Total",
  "Łódź 🙂",
  "two\nlines",
  " padded",
];
const text = fc
  .oneof(
    fc.constantFrom(...AWKWARD),
    fc.string({
      unit: fc.oneof(fc.constantFrom(..."\"',;=<&[]# a1"), fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 })),
      minLength: 1,
    }),
  )
  .filter((name) => name === name.trimEnd());
const amount = fc.oneof(fc.nat(3), fc.double({ min: 0, max: 1e30, noNaN: true }));
const degrees = fc.integer({ min: -9000, max: 9000 }).map((x) => x / 100);

const networks = fc
  .uniqueArray(fc.record({ id: text, label: text, weight: amount, lon: degrees, lat: degrees }), {
    minLength: 2,
    maxLength: 6,
    selector: (node) => node.id,
  })
  .chain((nodes) => {
    const end = fc.constantFrom(...nodes.map((node) => node.id));
    const link = fc.record({
      key: text,
      source: end,
      target: end,
      cost: amount,
      remark: text.map((remark) => `${remark}!`),
    });
    const links = fc.array(
      link.filter(({ source, target }) => source !== target),
      { minLength: 1 },
    );
    return links.map((list) => JSON.stringify({ directed: false, nodes, links: list }));
  });

const edgesOf = ({ graph }) =>
  graph.mapEdges((key, { cost, remark }, source, target) => [key, [source, target].sort(), cost, remark]);
const nodesOf = ({ graph }) => graph.mapNodes((id, { label, weight, x, y }) => [id, label, weight, x, y]);

describe("writing and then reading changes nothing", () => {
  test.each(["csv", "graphml", "gml", "geojson"])("in %s", async (format) => {
    await fc.assert(
      fc.asyncProperty(networks, async (file) => {
        const network = await readNetwork(file);
        const again = await readNetwork(
          new TextEncoder().encode(writeAnswer(network, wholeAnswer(network.graph), format)),
        );
        expect([again.format, edgesOf(again)]).toEqual([format, edgesOf(network)]);
        if (format !== "csv") expect([again.coordinates, nodesOf(again)]).toEqual(["geographic", nodesOf(network)]);
      }),
    );
  });

  test("in an answer's JSON", async () => {
    await fc.assert(
      fc.asyncProperty(networks, async (file) => {
        const network = await readNetwork(file);
        const { edges, faults, stated } = await readAnswer(
          writeAnswer(network, wholeAnswer(network.graph), "json"),
          network.graph,
        );
        expect([edges, faults, stated.nodes]).toEqual([network.graph.edges(), [], network.graph.nodes()]);
      }),
    );
  });

  test.each(["csv", "graphml", "gml", "geojson"])(
    "of a link's shape in %s, which runs from its source",
    async (format) => {
      const nodes = "id,x,y\na,0,0\nb,3,4";
      const network = await readNetwork('from,to,WKT\na,b,"LINESTRING (3 4, 3 0, 0 0)"', { nodes });
      const { graph, coordinates } = await readNetwork(writeAnswer(network, wholeAnswer(network.graph), format));
      expect(graph.getEdgeAttributes("0")).toMatchObject({
        cost: 7,
        geometry: [
          [0, 0],
          [3, 0],
          [3, 4],
        ],
      });
      expect(coordinates).toBe("planar");
    },
  );
});

test("CSV keeps formulas as text, and tells new links from existing ones", async () => {
  const network = await readNetwork("from,to,cost,@note\n=1+1,-7,2,+cmd\n-7,b,3,");
  const answer = wholeAnswer(network.graph);
  answer.edges[1] = { ...answer.edges[1], cost: 0, existing: true };
  expect(writeAnswer(network, answer, "csv").split("\n")).toEqual([
    "key,source,target,cost,'@note,existing,original_cost",
    "0,'=1+1,-7,2,'+cmd,false,",
    "1,-7,b,0,,true,3",
    "",
  ]);
});

test("GraphML stays well-formed with control characters in a name", async () => {
  const network = await readNetwork("a\x01,b,1");
  const { graph } = await readNetwork(writeAnswer(network, wholeAnswer(network.graph), "graphml"));
  expect(graph.nodes()).toEqual(["a␁", "b"]);
});

test("writing leaves the graph as it was", async () => {
  const network = await readNetwork("id,x,y\na,0,0\nb,1,1");
  const before = JSON.stringify(network.graph);
  for (const format of ["csv", "graphml", "gml", "geojson"])
    writeAnswer(network, { ...wholeAnswer(network.graph), root: "a" }, format);
  expect(JSON.stringify(network.graph)).toBe(before);
});

test("GeoJSON is refused beforehand for a network with no coordinates", async () => {
  const network = await readNetwork("a,b,1");
  expect(() => checkAnswerFormat(network, "geojson")).toThrow(/needs coordinates/);
});

test("a frontier has a row for each k, with blanks where there is no network", () => {
  const points = [
    { k: 2, status: "optimal", cost: 3.5, weight: 3, bound: 3.5, gap: 0, nodes: ["a", "b"], edges: [{}, {}] },
    { k: 4, status: "unknown", cost: null, weight: null, bound: 4, gap: null, nodes: [], edges: [] },
  ];
  expect(writeFrontier({ points }, "csv")).toBe(
    "k,cost,weight,bound,gap,status,nodes,edges\n2,3.5,3,3.5,0,optimal,2,2\n4,,,4,,unknown,0,0\n",
  );
});

describe("an answer under design rules", () => {
  async function write(format) {
    const network = await readNetwork("from,to,cost,role,from_x,from_y,to_x,to_y\nh,a,1,trunk,0,0,1,0\na,b,2,,1,0,2,0");
    const plain = wholeAnswer(network.graph);
    const edges = [
      { ...plain.edges[0], role: "ring", length: 5, groups: ["north", "7"] },
      { ...plain.edges[1], role: "spur", length: 6 },
    ];
    const sites = [
      { id: "a", protected: true, ringLength: 10, spurLength: 0 },
      { id: "b", protected: false, ringLength: null, spurLength: 6 },
    ];
    const text = writeAnswer(network, { ...plain, edges, sites, hubs: ["h"], rules: { maxSpur: 6 } }, format);
    return (await readNetwork(text)).graph;
  }

  test.each(["csv", "geojson", "graphml", "gml"])("has each link's role in %s", async (format) => {
    const graph = await write(format);
    expect(graph.getEdgeAttributes("0")).toMatchObject({
      role: "ring",
      length: 5,
      groups: "north;7",
      original_role: "trunk",
    });
    expect(graph.getEdgeAttributes("1")).toMatchObject({ role: "spur", length: 6 });
  });

  test.each(["geojson", "graphml", "gml"])("has each site's protection in %s", async (format) => {
    const rows = (await write(format)).mapNodes((_, node) => [
      Boolean(node.hub),
      Boolean(node.protected),
      node.ring_length,
      node.spur_length,
    ]);
    expect(rows).toEqual([
      [true, false, undefined, undefined],
      [false, true, 10, 0],
      [false, false, undefined, 6],
    ]);
  });

  test("has the protection of a link's ends in csv", async () => {
    expect((await write("csv")).getEdgeAttributes("1")).toMatchObject({
      source_protected: "true",
      source_ring_length: 10,
      target_protected: "false",
      target_spur_length: 6,
    });
  });
});
