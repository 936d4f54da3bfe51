import { editionOf, verifyAnswer } from "@biconnect/graph";
import { compileProblem } from "@biconnect/graph/kernel";
import { bruteForceOptimum, graphFrom, multigraphs, problemsWithRules, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { frontier, routes, solve, verify } from "../src/index.js";
import { keysOf } from "./support.js";

/** A graph whose costs are metres, and in which the links of nodes with long names are drops. */
function streets(text) {
  const graph = graphFrom(text);
  graph.updateEachEdgeAttributes((_, { cost }, source) => ({ cost, metres: cost, drop: source.length > 1 }));
  return graph;
}

const ON_MAP = { drop: "drop", length: "metres", maxSpur: "needed", maxDrop: 10 };
const plan = (graph, options) => {
  const terminals = graph.filterNodes((node) => node.startsWith("site"));
  return solve(graph, { ...ON_MAP, terminals, threads: 1, workLimit: 1e9, ...options });
};
const RING = "ab100 bc100 ca100";

describe("needed spurs", () => {
  test("do not make up for a ring limit that is too short", async () => {
    const answer = await plan(streets(`${RING} cd7 site1-b:1 site2-d:1`), { hubs: ["a"], maxRing: 299 });
    expect(answer).toMatchObject({ status: "infeasible", largestK: 0 });
    expect(answer.notes.at(-1)).toMatch(/ring.* that would do is 300\.$/i);
  });

  test("did in the first edition, whose answers are still judged so", () => {
    const options = { hubs: ["a"], terminals: ["b"], maxRing: 299, maxSpur: "needed" };
    const judge = (answer) => verify(graphFrom(RING), ["0"], { ...options, edition: editionOf(answer) }).valid;
    expect([judge({ rules: {} }), judge({ rules: {}, edition: 2 }), judge({})]).toEqual([true, false, false]);
  });

  test.each([{}, { k: 1 }, { budget: 1000 }, { prizes: true }])("never make a tree: %o", async (objective) => {
    const graph = streets(`${RING} cd7 site1-d:1`);
    const answer = await plan(graph, { hubs: ["a"], ...objective });
    expect(answer).toMatchObject({ status: "infeasible", obstacles: [{ cause: "bridge", sites: ["site1"] }] });
    expect(await plan(graph, { hubs: ["a"], maxSpur: "any" })).toMatchObject({ cost: 108 });
  });

  test("never cost less under a shorter ring limit", async () => {
    const cases = problemsWithRules({ rules: ["maxRing"], objectives: ["quota"], maxEdges: 9, costs: ["integers"] });
    const property = fc.property(cases, ({ graph, options }) => {
      const costAt = (maxRing) =>
        bruteForceOptimum(compileProblem(graph, { ...options, maxRing, maxSpur: "needed" }).instance)?.cost ?? Infinity;
      expect(costAt(options.maxRing)).toBeGreaterThanOrEqual(costAt(2 * options.maxRing));
    });
    fc.assert(property, { numRuns: runs(60) });
  });

  test("leave a sweep of the ring limit to start where every ring fits", async () => {
    const graph = streets(`${RING} bd200 da200 site1-b:1 site2-d:1`);
    const question = { ...ON_MAP, hubs: ["a"], terminals: ["site1", "site2"], threads: 1 };
    const { points } = await frontier(graph, { ...question, sweep: "maxRing", from: 300, to: 600, step: 100 });
    expect(points.map(({ rules, cost }) => [rules.maxRing, cost])).toEqual([
      [500, 502],
      [600, 502],
    ]);
  });
});

test("a site that no ring can reach does not hide the least ring limit for the others", async () => {
  const answer = await solve(graphFrom(`${RING} cd1 e`), { hubs: ["a"], maxRing: 10 });
  expect(answer.notes.at(-1)).toMatch(/would do is 300\. Some sites are out of reach/);
});

describe("a long drop", () => {
  test("is served, and not protected", async () => {
    const { cost, sites } = await plan(streets(`${RING} site1-b:10 site2-c:11`), { hubs: ["a"] });
    expect(cost).toBe(321);
    expect(sites).toMatchObject([
      { id: "site1", protected: true, ringLength: 300 },
      { id: "site2", protected: false, ringLength: null, spurLength: 0, longDrop: 11 },
    ]);
  });

  test("at every site leaves no plan, and the advice gives the shortest", async () => {
    const answer = await plan(streets(`${RING} site1-b:12 site2-c:11`), {});
    expect(answer.obstacles.map(({ cause, least }) => [cause, least])).toEqual([
      ["max-drop", 11],
      ["max-drop", 12],
    ]);
    expect(answer.notes.at(-1)).toMatch(/drop.* that would do is 11\.$/i);
  });
});

describe("a lead-in", () => {
  test("is paid for once and stated, and the ring is measured from its end", async () => {
    const graph = streets(`${RING} ad6 hub-d:4 site1-b:1 site2-d:2`);
    const answer = await plan(graph, { hubs: ["hub"], maxRing: 300 });
    expect(answer).toMatchObject({ cost: 313, root: "hub", hubs: ["hub"] });
    expect(answer.leadIns).toEqual([{ hub: "hub", end: "a", edges: ["4", "3"], length: 10 }]);
    expect(answer.sites.map((site) => [site.id, site.protected, site.spurLength])).toEqual([
      ["site1", true, 0],
      ["site2", false, 6],
    ]);
    const without = keysOf(answer).filter((key) => key !== "4");
    expect(verify(graph, without, { ...ON_MAP, hubs: ["hub"], terminals: ["site1"] }).valid).toBe(false);
  });

  test("that is too long leaves no plan, and the advice gives its length and its end", async () => {
    const answer = await plan(streets(`${RING} ad7 hub-d:4 site1-b:1 site2-d:2`), { hubs: ["hub"] });
    expect(answer.status).toBe("infeasible");
    expect(answer.obstacles).toEqual([{ cause: "lead-in", least: 11, node: "a", sites: ["site1", "site2"] }]);
    expect(answer.notes.join(" ")).toMatch(/11 m to "a".* would do is 11\./);
  });

  test.each([{ budget: 5 }, { budget: 50 }, { prizes: true }])("is not built for nothing: %o", async (objective) => {
    const answer = await plan(streets(`${RING} hub-a:9 site1-b:1`), { hubs: ["hub"], ...objective });
    expect(answer).toMatchObject({ status: "optimal", cost: 0, edges: [] });
  });

  test("passes a turning circle that holds no site", async () => {
    const answer = await plan(streets(`${RING} ad3 de1 ef1 fd1 hub-e:2 site1-b:1`), { hubs: ["hub"] });
    expect(answer).toMatchObject({ cost: 307, leadIns: [{ end: "a", length: 6 }] });
  });

  test("begins where a forbidden street makes a dead end", async () => {
    const answer = await plan(streets(`${RING} ad3 db3 hub-d:2 site1-c:1`), { hubs: ["hub"], forbidden: ["4"] });
    expect(answer).toMatchObject({ cost: 306, leadIns: [{ end: "a", length: 5 }] });
  });

  test("of each of several hubs is its drop alone, and there is none under dual homing", async () => {
    const graph = streets("ab50 bc50 cd50 hub1-a:2 hub2-d:3 site1-b:1");
    const hubs = ["hub1", "hub2"];
    expect(await plan(graph, { hubs })).toMatchObject({ cost: 156, leadIns: [{ end: "a" }, { end: "d" }] });
    const dual = await plan(graph, { hubs, dualHoming: true });
    expect([dual.cost, dual.leadIns, dual.sites[0].protected]).toEqual([156, undefined, true]);
  });
});

test("with hubs and sites on drops, every plan is the optimum of brute force, and protects what it says", async () => {
  const ends = (most) =>
    fc.array(fc.tuple(fc.nat(99), fc.constantFrom(0, 2, 9, 11)), { minLength: 1, maxLength: most });
  const objectives = fc.constantFrom({}, { k: 1 }, { budget: 30 }, { prizes: true });
  const rules = fc.record(
    { dualHoming: fc.boolean(), maxRing: fc.nat(40), maxSpur: fc.constantFrom(0, 5, "any") },
    { requiredKeys: [] },
  );
  const graphs = multigraphs({ maxEdges: 7, costs: ["ties"] });
  const property = fc.asyncProperty(
    graphs,
    ends(2),
    ends(3),
    objectives,
    rules,
    async (drawn, hubs, sites, ...asked) => {
      const graph = drawn.graph.copy();
      const nodes = graph.nodes();
      graph.updateEachEdgeAttributes((_, { cost }) => ({ cost, metres: cost }));
      const join = (kind, list) =>
        list.map(([at, cost], index) => {
          graph.mergeEdgeWithKey(kind + index, kind + index, nodes[at % nodes.length], {
            cost,
            metres: cost,
            drop: true,
          });
          return kind + index;
        });
      const options = Object.assign({ ...ON_MAP, hubs: join("hub", hubs), terminals: join("site", sites) }, ...asked);
      options.dualHoming &&= hubs.length > 1;
      const { instance } = compileProblem(graph, options);
      let optimum = bruteForceOptimum(instance);
      // The instance requires the lead-ins, which the network that builds nothing does without.
      const nothing = options.prizes ? sites.length : options.budget && 0;
      if (!instance.unprotectable && nothing < (optimum?.score ?? Infinity)) optimum = { score: nothing };
      const answer = await solve(graph, { ...options, threads: 1, workLimit: 1e9 });
      expect(answer.status).toBe(optimum ? "optimal" : "infeasible");
      expect(answer.value).toBe(optimum ? Math.abs(optimum.score) : null);

      if (!optimum) return;
      expect(verifyAnswer(graph, answer, options).faults).toEqual([]);
      for (const { id } of answer.sites) {
        for (const { nodes } of routes(graph, answer, id)) expect(options.hubs).toContain(nodes.at(-1));
      }

      // A protected site survives the failure of any link but its drop and the lead-ins, which are all short.
      const leadIns = answer.leadIns ?? [];
      for (const { length } of leadIns) expect(length).toBeLessThanOrEqual(10);
      for (const { id } of answer.sites.filter((site) => site.protected)) {
        expect(graph.getEdgeAttribute(id, "metres")).toBeLessThanOrEqual(10);
        const shared = [id, ...leadIns.flatMap(({ edges }) => edges)];
        for (const failed of keysOf(answer).filter((key) => !shared.includes(key))) {
          const reached = new Set([id]);
          for (const node of reached) {
            for (const { key, source, target } of answer.edges)
              if (key !== failed && (source === node || target === node)) reached.add(source).add(target);
          }
          expect(options.hubs.some((hub) => reached.has(hub))).toBe(true);
        }
      }
    },
  );
  await fc.assert(property, { numRuns: runs(150) });
});
