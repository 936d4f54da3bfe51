import { InputError } from "@biconnect/graph";
import { compileProblem, describeAnswer } from "@biconnect/graph/kernel";
import { bruteForceOptimum, problems } from "@biconnect/testing";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { historyChart } from "../src/chart.js";
import { renderFrontierSvg, renderHtml, renderSvg } from "../src/index.js";
import {
  answerWith,
  BOTH_RINGS,
  bowTie,
  cityBlock,
  HOSTILE_NAMES,
  makeGraph,
  noAnswer,
  ring,
  twoHubs,
} from "./fixtures.js";

/** Parses strictly, and so throws on anything that is not well-formed XML. */
function parse(svg) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ ...attributes, name, text: "" }));
  parser.on("text", (text) => {
    if (text.trim()) elements.at(-1).text += text;
  });
  parser.write(svg).close();
  const layer = (kind) => elements.filter((element) => element.class === kind);
  return {
    elements,
    layer,
    texts: elements.filter(({ name }) => name === "text").map(({ text }) => text),
    marks: (kind) => layer(kind)[0]?.d.match(/M/g).length ?? 0,
  };
}

test("new, existing and candidate links, served and unserved sites and the root are each drawn once", () => {
  const graph = bowTie();
  const { marks, texts } = parse(
    renderSvg(graph, answerWith(graph, BOTH_RINGS, { k: 4, root: "Hub", existing: "built" })),
  );
  expect(["new", "existing", "candidate", "served", "unserved", "root"].map(marks)).toEqual([5, 1, 1, 4, 1, 1]);
  expect(texts).toEqual(
    expect.arrayContaining(["22", "4 of 5", "New link", "Existing link", "Root", ...graph.nodes()]),
  );
  expect(texts).not.toContain("Link with no way round");
});

test("kinds of link and of node differ in more than colour", () => {
  const graph = bowTie();
  graph.setEdgeAttribute("6", "built", true);
  const options = { existing: "built", required: ["North"] };
  const { layer } = parse(
    renderSvg(graph, answerWith(graph, ["0", "1", "2"], { ...options, k: 2, root: "Hub" }), options),
  );
  const line = (kind) =>
    layer(kind)
      .map((path) => `${path["stroke-width"]} ${path["stroke-dasharray"]}`)
      .join();
  const shape = (kind) => layer(kind)[0].d.match(/m[^M]*/)[0];
  expect(new Set(["new", "existing", "unused", "candidate"].map(line)).size).toBe(4);
  expect(new Set(["root", "required", "served", "unserved"].map(shape)).size).toBe(4);
});

test("under rules, hubs, rings, spurs and their sites each have their own line or shape, and the rules are stated", () => {
  const { graph, answer } = twoHubs();
  const { marks, layer, texts } = parse(renderSvg(graph, answer));
  expect(["hub", "ring", "spur", "served", "onSpur", "new"].map(marks)).toEqual([2, 2, 1, 1, 1, 0]);
  expect(["ring", "spur"].map((kind) => "stroke-dasharray" in layer(kind)[0])).toEqual([false, true]);
  expect(new Set(["hub", "served", "onSpur"].map((kind) => layer(kind)[0].d.match(/m[^M]*/)[0])).size).toBe(3);
  expect(texts[texts.indexOf("Longest ring") + 1]).toBe("42 km");
  expect(texts.join(" ")).toMatch(/Rules: .*different hubs.*50 km.*5 km/);
});

test("an obstacle under a rule is told in the rule's words", () => {
  const { graph, rules } = twoHubs();
  const obstacles = [{ cause: "max-ring", least: 42, sites: ["Mid"] }];
  const { texts } = parse(renderSvg(graph, { ...noAnswer(graph, { ...rules, maxRing: 10 }), obstacles }));
  expect(texts.join(" ")).toMatch(/Mid needs a ring of length 42/);
});

test("a map shows streets, built drops, site names, a true scale bar and the credit, and no junction", () => {
  const { graph, answer } = cityBlock();
  const { marks, layer, texts } = parse(renderSvg(graph, answer, { coordinates: "geographic" }));
  expect(["street", "ring", "drop", "served", "junction", "other"].map(marks)).toEqual([1, 4, 2, 2, 0, 0]);
  expect(texts).toEqual(expect.arrayContaining(["Ash School", "Oak School", "© The <Town> Survey", "444 m"]));
  expect(texts).not.toContain("a");
  const [from, , to] = layer("ring")[0].d.match(/[\d.]+/g);
  const bar = Number(layer("scale")[0].d.match(/H([\d.]+)/)[1]);
  const metres = Number.parseFloat(texts.findLast((text) => /^\d+ m$/.test(text)));
  expect((metres * (to - from)) / bar).toBeCloseTo(111.3, 0);
});

test("on a map, a word that most names start with is left out and said once, and a long name takes two lines", () => {
  const names = [...Array(12).keys()].map((index) => `Bibliothèque de ${"ABCDEFGHIJKL"[index]}ville`);
  names[0] = "Höhere Lehranstalt für Tourismus";
  const at = (index) => ({ x: Math.cos(index / 2) / 100, y: Math.sin(index / 2) / 100 });
  const graph = ring([...names.keys()], (index) => ({ ...at(index), label: names[index] }));
  graph.updateEachEdgeAttributes((_, attributes) => ({ ...attributes, shape: [] }));
  const { texts } = parse(renderSvg(graph, answerWith(graph, graph.edges()), { coordinates: "geographic" }));
  const expected = ["Bville", "Höhere Lehranstalt", "für Tourismus", "Names are shown without “Bibliothèque”."];
  expect(texts).toEqual(expect.arrayContaining(expected));
});

test("on a map, a name with no room beside its site stands away at the end of a leader", () => {
  const at = (index) => (index < 9 ? { x: index / 8000, y: (index % 3) / 8000 } : { x: (index - 9.5) / 50, y: 0.004 });
  const names = [...Array(11).keys()].map((index) => `School ${index}`);
  const graph = ring([...names.keys()], (index) => ({ ...at(index), label: names[index] }));
  graph.updateEachEdgeAttributes((_, attributes) => ({ ...attributes, shape: [] }));
  const { texts, marks } = parse(renderSvg(graph, answerWith(graph, graph.edges()), { coordinates: "geographic" }));
  expect(marks("leader")).toBeGreaterThan(1);
  expect(names.filter((name) => texts.includes(name)).length).toBeGreaterThanOrEqual(9);
});

test("a frontier that sweeps the ring limit is drawn against that limit", () => {
  const { graph, rules } = twoHubs();
  const points = [42, 60].map((maxRing) => answerWith(graph, graph.edges(), { ...rules, maxRing }));
  const { elements, texts } = parse(renderFrontierSvg({ sweep: "maxRing", points, largestK: 2, notes: [] }));
  const [near, far] = elements.filter(({ name }) => name === "circle").map(({ cx }) => Number(cx));
  expect(near).toBeLessThan(far);
  expect(texts).toEqual(expect.arrayContaining(["Cost against the longest ring", "Longest ring (km)"]));
});

test("an infeasible answer marks its obstacles and names them", () => {
  const graph = bowTie();
  const obstacles = [
    { cause: "cut-vertex", node: "Hub", sites: ["North", "South"] },
    { cause: "bridge", edge: { key: "6", source: "East", target: "Far" }, sites: ["Far"] },
  ];
  const { marks, texts } = parse(renderSvg(graph, { ...noAnswer(graph), largestK: 3, obstacles }));
  expect(["cut", "bridge", "stranded", "new"].map(marks)).toEqual([1, 1, 3, 0]);
  expect(texts).toContain("If Hub fails, it cuts off North and South.");
  expect(texts).toContain("If the link East – Far fails, it cuts off Far.");
  expect(texts[texts.indexOf("Largest possible k") + 1]).toBe("3");
});

test("any answer gives the same well-formed picture twice, with each of its links, and leaves the graph alone", () => {
  fc.assert(
    fc.property(problems({ maxEdges: 9 }), ({ graph, options, instance }) => {
      const best = bruteForceOptimum(instance);
      const outcome = { edges: best?.edges, bound: best?.score ?? Infinity, algorithm: "brute force", seconds: 0 };
      const answer = describeAnswer(compileProblem(graph, options), outcome);
      const before = JSON.stringify(graph.export());
      const svg = renderSvg(graph, answer, options);
      const { marks } = parse(svg);
      expect(marks("existing")).toBe(answer.edges.filter((edge) => edge.existing).length);
      expect(marks("new") + marks("existing")).toBe(answer.edges.length);
      expect(svg).not.toMatch(/NaN|Infinity|undefined|null/);
      expect(renderSvg(graph, answer, options)).toBe(svg);
      expect(JSON.stringify(graph.export())).toBe(before);
    }),
  );
});

test("a misspelt option is refused, and the solver's options are not", () => {
  const { graph, rules, answer } = twoHubs();
  expect(() => renderSvg(graph, answer, { ...rules, timeLimit: 1, titel: "Plan" })).toThrow(/"titel".*"title"/);
});

test("names that look like markup stay text", () => {
  const graph = ring(HOSTILE_NAMES);
  const { texts, elements } = parse(renderSvg(graph, answerWith(graph, graph.edges()), { title: "</title><b>" }));
  expect(texts).toEqual(expect.arrayContaining(["</title><b>", ...HOSTILE_NAMES.filter((name) => name.length < 20)]));
  expect(elements.filter(({ name }) => name === "b" || name === "script")).toEqual([]);
});

test("any label and title, with control characters or half a surrogate pair, leave the documents whole", () => {
  const unit = fc.oneof(fc.constantFrom("\0", "\x1b", "\ud800", "\uffff", "]]>", "</script>", "<!--"), fc.string());
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const graph = ring(["a", "b", "c"], () => ({ label: text }));
      const answer = { ...answerWith(graph, graph.edges(), { root: "a" }), notes: [text], algorithm: text };
      const svg = renderSvg(graph, answer, { title: text });
      expect(svg.isWellFormed()).toBe(true);
      expect(parse(svg).marks("new")).toBe(3);
      expect(renderHtml(graph, answer, { title: text }).match(/<\/script|<!--/g)).toEqual(["</script", "</script"]);
    }),
  );
});

test("an answer to another graph, and an unknown kind of coordinates, are input errors", () => {
  const answer = answerWith(bowTie(), BOTH_RINGS, { k: 5, connectivity: "edge" });
  expect(() => renderSvg(ring(["a", "b", "c"]), answer)).toThrow(InputError);
  expect(() => renderSvg(bowTie(), answer, { coordinates: "polar" })).toThrow(/coordinates must be .* not "polar"/);
});

test("a graph with no links, or no nodes, still gives a picture", () => {
  for (const graph of [makeGraph([["a", {}]], []), makeGraph([], [])]) {
    const svg = renderSvg(graph, noAnswer(graph, { k: 1 }));
    expect(parse(svg).marks("unserved")).toBe(graph.order);
    expect(svg).not.toMatch(/NaN|Infinity/);
  }
});

test("the frontier's curve has a point for each k with a network, placed in proportion, and hollow if unproved", () => {
  const graph = bowTie();
  const options = { connectivity: "edge" };
  const points = [
    answerWith(graph, ["0", "1", "2"], { ...options, k: 1 }, 10),
    answerWith(graph, ["0", "1", "2"], { ...options, k: 2 }, 10),
    answerWith(graph, BOTH_RINGS, { ...options, k: 5 }, 20),
    noAnswer(graph, { ...options, k: 6 }),
  ];
  const { elements, layer } = parse(renderFrontierSvg({ points, largestK: 5, notes: [] }));
  const [one, two, five, ...rest] = elements.filter(({ name }) => name === "circle");
  const zero = Number(layer("grid")[0].d.match(/ ([\d.]+)H/)[1]);
  expect(rest).toEqual([]);
  expect((five.cx - two.cx) / (two.cx - one.cx)).toBeCloseTo(3, 1);
  expect((zero - five.cy) / (zero - one.cy)).toBeCloseTo(2.7, 1);
  expect([two.fill === one.fill, five.fill === one.fill]).toEqual([true, false]);
  expect(renderFrontierSvg({ points: [], largestK: 0, notes: [] })).not.toMatch(/NaN|Infinity/);
});

test("the history stays inside its chart at any scale", () => {
  const amount = fc.option(fc.oneof(fc.constant(0), fc.double({ min: 1e-9, max: 1e299, noNaN: true })));
  const steps = fc.array(fc.record({ value: amount, bound: amount }), { maxLength: 5 });
  fc.assert(
    fc.property(steps, fc.constantFrom(0, 0.001, 500), (values, pace) => {
      const history = [...values, { value: 5, bound: 5 }].map((step, index) => ({ ...step, seconds: index * pace }));
      const { layer } = parse(
        `<svg>${historyChart({ ...history.at(-1), objective: "quota", history }, 300, 300)}</svg>`,
      );
      for (const number of `${layer("value")[0].d} ${layer("bound")[0].d}`.split(/[MHV ]+/)) {
        expect(Math.abs(number - 150)).toBeLessThanOrEqual(150);
      }
    }),
  );
});

test("a network that is a speck among the candidates is shown close up, and the caption says so", () => {
  const graph = bowTie();
  const answer = answerWith(graph, ["0", "1", "2"], { k: 3 });
  expect(parse(renderSvg(graph, answer)).texts).toContain("Far");
  graph.setNodeAttribute("Far", "x", 1000);
  const { texts } = parse(renderSvg(graph, answer));
  expect(texts).toEqual(
    expect.arrayContaining(["North", "South", "Hub", "Only the area around the chosen links is shown."]),
  );
  expect(texts).not.toContain("Far");
});
