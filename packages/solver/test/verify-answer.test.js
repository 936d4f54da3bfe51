import { verifyAnswer } from "@biconnect/graph";
import { compileProblem, describeAnswer, statedRoutes } from "@biconnect/graph/kernel";
import { bruteForceOptimum, graphFrom, problemCase, problems, problemsWithRules } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../src/index.js";

const questions = fc.oneof(problems({ maxEdges: 9 }), problemsWithRules({ maxEdges: 9 }));

function bestAnswer({ graph, options, instance }) {
  const best = bruteForceOptimum(instance);
  fc.pre(best !== undefined && best !== null && best.edges.length > 0);
  const outcome = { edges: best.edges, bound: best.score, algorithm: "given", seconds: 0 };
  return describeAnswer(compileProblem(graph, options), outcome);
}

/** Each copy of `answer` in which one stated fact is false. */
function* forgeries(answer) {
  const forge = (change) => {
    const copy = structuredClone(answer);
    change(copy);
    return copy;
  };
  const other = (number) => 2 * (number ?? 0) + 1;
  for (const field of ["cost", "weight", "value", "gap"]) yield forge((copy) => (copy[field] = other(copy[field])));
  if (answer.nodes.length > 0) yield forge((copy) => copy.nodes.pop());
  if (answer.edges.length > 0) {
    yield forge(({ edges: [edge] }) => (edge.cost = other(edge.cost)));
    yield forge(({ edges: [edge] }) => (edge.existing = !edge.existing || false));
  }
  if (answer.rules && answer.edges.length > 0) {
    yield forge(({ edges: [edge] }) => (edge.role = edge.role === "ring" ? "spur" : "ring"));
    yield forge(({ edges: [edge] }) => (edge.length = other(edge.length)));
    yield forge(({ edges: [edge] }) => (edge.groups = ["no such duct"]));
  }
  for (const [index, site] of (answer.sites ?? []).entries()) {
    yield forge(({ sites }) => sites.splice(index, 1));
    yield forge(({ sites }) => sites.push(site));
    yield forge(({ sites }) => (sites[index].protected = !site.protected));
    yield forge(({ sites }) => (sites[index].ringLength = other(site.ringLength)));
    yield forge(({ sites }) => (sites[index].spurLength = other(site.spurLength)));
    yield forge(({ sites }) => (sites[index].ring = "R0"));
    if (site.spur) yield forge(({ sites }) => sites[index].spur.push("no such edge"));
  }
  for (const index of (answer.rings ?? []).keys()) {
    yield forge(({ rings }) => rings[index].edges.push(rings[index].edges[0]));
    yield forge(({ rings }) => rings.push({ ...rings[index], id: "R0" }));
    yield forge(({ rings }) => (rings[index].length = other(rings[index].length)));
    yield forge(({ rings }) => (rings[index].weight = other(rings[index].weight)));
  }
}

test("a true answer passes, and any one false statement in it is a fault", () => {
  fc.assert(
    fc.property(questions, (question) => {
      const answer = bestAnswer(question);
      expect(verifyAnswer(question.graph, answer, question.options).faults).toEqual([]);
      for (const forged of forgeries(answer)) {
        expect(verifyAnswer(question.graph, forged, question.options).valid, JSON.stringify(forged)).toBe(false);
      }
    }),
  );
});

test("a ring is a walk from hub to hub that passes each of its sites, or the end of the site's spur", () => {
  fc.assert(
    fc.property(questions, (question) => {
      const { graph } = question;
      const { rings = [], sites = [], hubs, root } = bestAnswer(question);
      const follow = (start, edges) =>
        edges.reduce(
          (at, edge) => at && graph.hasExtremity(edge, at[0]) && at.toSpliced(0, 0, graph.opposite(at[0], edge)),
          [start],
        );
      for (const ring of rings) {
        const walks = (hubs ?? [root]).map((hub) => follow(hub, ring.edges));
        const nodes = walks.find((walk) => walk && (hubs ?? [root]).includes(walk[0]));
        expect(new Set(ring.edges).size).toBe(ring.edges.length);
        for (const id of ring.sites) {
          expect(nodes).toContain(follow(id, sites.find((site) => site.id === id)?.spur ?? [])[0]);
        }
      }
      const members = rings.flatMap((ring) => ring.sites);
      expect(new Set(members).size).toBe(members.length);
      for (const site of sites.filter(({ ringLength }) => ringLength > 0)) expect(members).toContain(site.id);
    }),
  );
});

test("an answer of the first edition, which states no rings and no spurs, passes and gains some that pass", () => {
  fc.assert(
    fc.property(problemsWithRules({ maxEdges: 9 }), ({ graph, options }) => {
      const question = problemCase(graph, { ...options, edition: 1 });
      const { rings: _rings, ...answer } = bestAnswer(question);
      for (const edge of answer.edges) delete edge.cables;
      answer.sites &&= answer.sites.map(({ ring: _ring, spur: _spur, ...site }) => site);
      expect(verifyAnswer(question.graph, answer, question.options).faults).toEqual([]);
      const { rings, sites } = statedRoutes(question.graph, answer);
      const migrated = {
        ...answer,
        rings: rings?.map(({ id, edges, sites }) => ({ id, edges, sites })),
        sites: answer.sites?.map((site) => ({ ...site, spur: sites.find(({ id }) => id === site.id).spur })),
      };
      expect(verifyAnswer(question.graph, migrated, question.options).faults).toEqual([]);
    }),
  );
});

test("any valid rings pass, and a fault names the ring and what it lacks", () => {
  const graph = graphFrom("ha1 ab1 bc1 ch1 hb3");
  const faultsOf = (options, ...rings) => {
    const edges = graph.edges().map((key) => ({ key }));
    const stated = rings.map(([sites, keys], index) => ({ id: `R${index}`, sites: [...sites], edges: [...keys] }));
    return verifyAnswer(graph, { edges, rings: stated }, { root: "h", ...options }).faults;
  };
  expect(faultsOf({}, ["abc", "0123"])).toEqual([]);
  expect(faultsOf({}, ["ab", "014"], ["c", "423"])).toEqual([]);
  expect(faultsOf({ maxRing: 4 }, ["abc", "0123"], ["", "014"])).toEqual(['The ring "R1" is over the ring limit.']);
  expect(faultsOf({}, ["abc", "014"])).toEqual(['The ring "R0" does not pass its site "c".']);
  expect(faultsOf({}, ["abc", "012"])).toEqual(['The ring "R0" is no walk from a hub to a hub.']);
  expect(faultsOf({}, ["ab", "0123"])).toEqual(['The site "c" is on 0 rings, and not on one.']);
  expect(faultsOf({}, ["cba", "0123"])).toEqual([expect.stringMatching(/the sites \["c","b","a"\], but it is/)]);
});

test("with no separation, capacity or price for cable, a site's ringLength is that of its shortest ring", async () => {
  // The ring through c passes a and b too, but those have a shorter one.
  const graph = graphFrom("ha1 ab1 bd1 dh1 bc5 ch5");
  const lengths = async (options) =>
    Object.fromEntries(
      (await solve(graph, { hubs: ["h"], maxRing: 20, ...options })).sites.map((site) => [site.id, site.ringLength]),
    );
  expect(await lengths({})).toEqual({ a: 4, b: 4, c: 12, d: 4 });
});
