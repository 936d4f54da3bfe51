import { compileProblem } from "@biconnect/graph/kernel";
import { graphFrom, problemsWithRules, runs, servedNodes } from "@biconnect/testing";
import { alg, Graph } from "@dagrejs/graphlib";
import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { audit } from "../src/index.js";

const ROOT = "the hubs";
const withHubs = problemsWithRules({ maxEdges: 14, rules: ["hubs", "dualHoming", "risk", "maxRing"] });
const idsWhere = ({ sites }, passes) => sites.filter(passes).map(({ id }) => id);
const points = ({ weakPoints }) => weakPoints.map(({ kind, sites, node }) => `${kind} ${node ?? ""}:${sites.join("")}`);

/** The nodes that reach a hub after a failure, by graphlib. */
function reached(graph, { hubs, forbidden = [] }, { edges = [], node } = {}) {
  const left = new Graph({ directed: false });
  left.setNode(ROOT);
  for (const hub of hubs) left.setEdge(ROOT, hub);
  graph.forEachEdge((key, _, a, b) => void (![...edges, ...forbidden].includes(key) && left.setEdge(a, b)));
  if (node !== undefined) left.removeNode(node);
  return alg.components(left).find((part) => part.includes(ROOT));
}

test("each weak point cuts off exactly its sites, and every failure that cuts off a site is one", () => {
  fc.assert(
    fc.property(withHubs, ({ graph, options }) => {
      const found = audit(graph, options);
      const connected = idsWhere(found, ({ id }) => reached(graph, options).includes(id));
      expect(idsWhere(found, (site) => site.connected)).toEqual(connected);
      const cutOff = (failure) =>
        connected.filter((id) => id !== failure.node && !reached(graph, options, failure).includes(id));
      for (const { kind, sites, weight, edges, node } of found.weakPoints) {
        const failures = kind === "link" ? edges.map((edge) => ({ edges: [edge] })) : [{ edges, node }];
        for (const failure of failures) expect(cutOff(failure)).toEqual(sites);
        const weights = found.sites.filter(({ id }) => sites.includes(id)).map((site) => site.weight);
        expect(weight / weights.reduce((a, b) => a + b) || 1).toBeCloseTo(1, 9);
      }
      const mayFail = (node) => options.connectivity !== "edge" && (options.dualHoming || !options.hubs.includes(node));
      const failures = [
        ...graph.mapEdges((edge) => ({ edges: [edge] })),
        ...graph.filterNodes(mayFail).map((node) => ({ node })),
      ];
      const lists = found.weakPoints.map(({ sites }) => sites);
      for (const sites of failures.map(cutOff)) if (sites.length > 0) expect(lists).toContainEqual(sites);
      const weights = found.weakPoints.map(({ weight }) => weight);
      expect(weights).toEqual(weights.toSorted((a, b) => b - a));
    }),
    { numRuns: runs(400) },
  );
});

test("a site is protected exactly when the definitions say so, and else a weak point or a rule says why", () => {
  fc.assert(
    fc.property(problemsWithRules({ rules: ["hubs", "dualHoming", "risk", "maxRing"] }), ({ graph, options }) => {
      const { instance, nodeKeys, edgeKeys } = compileProblem(graph, options);
      const { source, target } = instance.graph;
      const usable = [...source.keys()].filter((edge) => source[edge] !== target[edge]);
      fc.pre(instance.rules && edgeKeys.length > 0);
      const safe = servedNodes(instance, usable).map((node) => nodeKeys[node]);
      const found = audit(graph, options);
      for (const site of found.sites) {
        expect(site.protected).toBe(safe.includes(site.id));
        const isCut = found.weakPoints.some(({ sites }) => sites.includes(site.id));
        expect(isCut || site.objections !== undefined).toBe(site.connected && !site.protected);
      }
    }),
    { numRuns: runs(200) },
  );
});

test("a near miss never protects a site, and connects all that it can", () => {
  fc.assert(
    fc.property(withHubs, fc.array(fc.boolean(), { minLength: 14, maxLength: 14 }), ({ graph, options }, marks) => {
      const gaps = graph.edges().filter((_, index) => marks[index]);
      const found = audit(graph, { ...options, gap: (edge) => gaps.includes(edge) });
      const without = audit(graph, { ...options, forbidden: [...(options.forbidden ?? []), ...gaps] });
      const closed = audit(graph, options);
      const safe = (result) => idsWhere(result, (site) => site.protected);
      expect(safe(found)).toEqual(safe(without));
      expect(idsWhere(found, (site) => site.connected)).toEqual(idsWhere(closed, (site) => site.connected));
      const hopeful = new Set(found.nearMisses.flatMap(({ wouldProtect }) => wouldProtect));
      for (const id of hopeful) expect(safe(closed)).toContain(id);
      const gained = safe(closed).filter((id) => !safe(found).includes(id));
      expect([...hopeful].sort()).toEqual(gained.sort());
    }),
    { numRuns: runs(300) },
  );
});

test("a run is one weak point, and ends where a site or a branch changes what is cut off", () => {
  const graph = graphFrom("ha1 ab1 bh1 bc1 cd1 de1 ef1 eg1");
  const found = audit(graph, { hubs: ["h"], terminals: ["a", "d", "f", "g"] });
  expect(points(found).slice(0, 2)).toEqual(["link :dfg", "link :fg"]);
  expect(points(found).slice(2).sort()).toEqual(["link :f", "link :g"]);
  expect(found.weakPoints[0].edges).toHaveLength(2);
});

test("a ring on a ring hangs from a junction, which matters only if nodes fail", () => {
  const graph = graphFrom("ha1 ab1 bh1 bc1 cd1 db1");
  expect(points(audit(graph, { hubs: ["h"] }))).toEqual(["junction b:cd"]);
  expect(points(audit(graph, { hubs: ["h"], connectivity: "edge" }))).toEqual([]);
});

test("under dual homing a ring through one hub has that hub as its weak point", () => {
  const graph = graphFrom("ga1 ah1 hb1 bg1 gc1 cd1 dg1");
  expect(points(audit(graph, { hubs: ["g", "h"], dualHoming: true }))).toEqual(["hub g:cd"]);
  expect(points(audit(graph, { hubs: ["g", "h"] }))).toEqual([]);
});

test("with no hub, a failure cuts off what it parts from the ring, or else the lighter side", () => {
  expect(points(audit(graphFrom("ed1 dc1 ab1 bc1 ca1 xy1")))).toEqual(["link :de", "link :e"]);
  const star = audit(graphFrom("ab1 bc1 cd1 ce1 cf1"));
  expect(points(star).slice(0, 2)).toEqual(["junction c:def", "link :ab"]);
  expect(idsWhere(star, (site) => site.connected && !site.protected)).toHaveLength(6);
});

test("a drop and a lead-in within the limit are no weak points, and longer ones are", () => {
  const graph = graphFrom("hi1 ia1 ab1 bc1 ca1 sb1 tc1");
  const metres = { hi: 10, ia: 50, sb: 30, tc: 150 };
  graph.forEachEdge((edge, _, a, b) =>
    graph.mergeEdgeAttributes(edge, { metres: metres[a + b] ?? 200, drop: "hst".includes(a) }),
  );
  const question = { hubs: ["h"], terminals: ["s", "t"], drop: "drop", length: "metres" };
  const found = audit(graph, { ...question, maxDrop: 100 });
  expect(points(found)).toEqual(["link :t"]);
  expect(found.leadIns).toMatchObject([{ hub: "h", end: "a", length: 60 }]);
  expect(idsWhere(found, (site) => site.protected)).toEqual(["s"]);
  const strict = audit(graph, { ...question, maxDrop: 40 });
  expect(strict.weakPoints[0]).toMatchObject({ kind: "link", sites: ["s", "t"], length: 60 });
  expect(idsWhere(strict, (site) => site.protected)).toEqual([]);
});

test("a long chain of sites lists its worst weak points, and says so", () => {
  const graph = new MultiUndirectedGraph();
  for (let node = 0; node < 5000; node++) graph.mergeEdge(node, node + 1);
  const { weakPoints, notes } = audit(graph, { hubs: ["0"] });
  expect(weakPoints[0].sites).toHaveLength(5000);
  expect(notes).toEqual([`Of 5000 weak points, only the ${weakPoints.length} that cut off most are listed.`]);
});
