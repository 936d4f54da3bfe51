import { readFileSync } from "node:fs";
import { bruteForceOptimum, graphFrom, isValidNetwork, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { MultiDirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { InputError, routes, solve, verify } from "../src/index.js";
import { grid, keysOf, quick, timeless } from "./support.js";

const near = (x) => 1e-10 * Math.abs(x);

/** Checks all that an answer states against brute force. A proof is demanded when `proves`. */
async function checkAgainstBruteForce({ graph, options, instance }, method, proves) {
  const before = graph.export();
  const answer = await solve(graph, { threads: 1, ...options, ...method });
  const optimum = bruteForceOptimum(instance);
  expect(graph.export()).toEqual(before);
  expect(answer.notes.join(" ")).not.toMatch(/failed/);
  if (!optimum) return expect(proves ? ["infeasible"] : ["infeasible", "unknown"]).toContain(answer.status);
  const sign = answer.objective === "budget" ? -1 : 1;
  expect(answer.bound).not.toBeNull();
  expect(sign * answer.bound).toBeLessThanOrEqual(optimum.score + near(optimum.score));
  if (proves) expect(answer.status).toBe("optimal");
  if (answer.status === "unknown") return expect(answer.objective).toBe("budget");
  expect(isValidNetwork(instance, keysOf(answer).map(Number))).toBe(true);
  if (answer.guarantee) expect(answer.cost).toBeLessThanOrEqual(answer.guarantee * optimum.cost);
  if (answer.status === "optimal") expect(sign * answer.value - optimum.score).toBeLessThanOrEqual(near(optimum.score));
  if (proves && answer.objective === "budget" && answer.weight === optimum.weight) {
    expect(answer.cost - optimum.cost).toBeLessThanOrEqual(near(optimum.cost));
  }
}

function property(cases, method, proves, count) {
  const holds = fc.asyncProperty(problems(cases), async (drawn) => {
    await checkAgainstBruteForce(drawn, method, proves);
  });
  return fc.assert(holds, { numRuns: runs(count) });
}

describe.each(["quota", "budget", "prize"])("%s, with or without root, required nodes and existing edges", (kind) => {
  const objectives = [kind];
  test.each(["auto", "exact"])("%s proves the optimum of brute force", (algorithm) =>
    property({ objectives }, { algorithm }, true, 100),
  );
  test("auto does so with costs from 1e-6 to 1e12 mixed", () =>
    property({ objectives, costs: ["mixed"] }, {}, true, 60));
  test("search gives a valid network and a true bound", () =>
    property({ objectives }, { algorithm: "search", workLimit: 1e5 }, false, 60));
});

test("approx gives a valid network within its guarantee, and a true bound", () =>
  property({}, { algorithm: "approx" }, false, 50));

describe("at the edge of a budget", () => {
  const terminals = ["a", "c"];

  test("a contracted ring that fits exactly is found, and one that is a last place too dear is not", () => {
    const costs = fc.array(fc.double({ min: 1e-3, max: 1e3, noNaN: true }), { minLength: 4, maxLength: 4 });
    const holds = fc.asyncProperty(fc.noBias(costs), async ([p, q, r, s]) => {
      const graph = graphFrom(`ab${p} bc${q} cd${r} da${s}`);
      const { cost } = verify(graph, graph.edges(), { terminals });
      for (const budget of [cost, cost * (1 - 8 * Number.EPSILON)]) {
        const fits = verify(graph, graph.edges(), { terminals, budget }).valid;
        const answer = await solve(graph, { threads: 1, terminals, budget });
        expect(answer).toMatchObject({ status: "optimal", weight: fits ? 2 : 0 });
      }
    });
    return fc.assert(holds, { numRuns: runs(30) });
  });
});

test.each(["auto", "exact", "search", "approx"])(
  "%s gives one answer for one seed and one work limit",
  async (algorithm) => {
    const options = { algorithm, k: 30, root: "0", threads: 1, workLimit: 8e6, seed: 5 };
    const first = await solve(grid(8), options);
    const stall = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
    expect(timeless(await solve(grid(8), { ...options, onProgress: stall }))).toEqual(timeless(first));
    expect(first.edges.length).toBeGreaterThan(30);
  },
);

test("existing edges are marked, cost nothing and appear only where needed", async () => {
  const graph = graphFrom("ab5* bc5* ca5* cd5* de5* ea1 bx5* xc5* a=1 b=1 d=1");
  const answer = await solve(graph, { ...quick, existing: "existing" });
  expect(answer).toMatchObject({ status: "optimal", cost: 1 });
  expect(answer.edges.filter(({ existing }) => !existing)).toEqual([{ key: "5", source: "e", target: "a", cost: 1 }]);
  expect(answer.edges).toHaveLength(answer.nodes.length);
});

test("two opposite arcs are one link, and a note says so", async () => {
  const graph = new MultiDirectedGraph();
  graph.mergeEdge("a", "b", { cost: 1 });
  graph.mergeEdge("b", "a", { cost: 1 });
  const { status, notes } = await solve(graph);
  expect(status).toBe("infeasible");
  expect(notes[0]).toMatch(/1 pair of opposite arcs/);
});

test("a gap counts the prizes that nobody can win", async () => {
  const graph = grid(12);
  graph.updateEachNodeAttributes(() => ({ weight: 60 }));
  graph.addNode("island", { weight: 1e9 });
  const answer = await solve(graph, { prizes: true, gap: 0.01, threads: 1 });
  expect(answer).toMatchObject({ status: "feasible", edges: [] });
  expect(answer.bound).toBeGreaterThanOrEqual(1e9);
});

test("progress never gets worse, and the history is a thinned copy that ends with the answer", async () => {
  const seen = [];
  const answer = await solve(grid(7), { k: 25, threads: 1, onProgress: (progress) => seen.push(progress) });
  const values = seen.flatMap(({ value }) => value ?? []);
  const bounds = seen.map(({ bound }) => bound);
  expect(values).toEqual(values.toSorted((a, b) => b - a));
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
  expect(seen).toEqual(expect.arrayContaining(answer.history));
  expect(answer.history.find(({ value }) => value !== null).value).toBe(values[0]);
  expect(answer.history.at(-1)).toMatchObject({ value: answer.cost, gap: 0 });
});

test("an error in onProgress stops the run and is thrown as it is", async () => {
  const error = new Error("mine");
  const onProgress = ({ value }) => {
    if (value !== null) throw error;
  };
  await expect(solve(grid(6), { algorithm: "search", threads: 1, timeLimit: Infinity, onProgress })).rejects.toBe(
    error,
  );
});

describe("stopping", () => {
  test.each(["auto", "exact", "search"])("an abort ends %s with the best network so far", async (algorithm) => {
    const controller = new AbortController();
    const onProgress = ({ value }) => value !== null && setTimeout(() => controller.abort());
    const options = { algorithm, k: 200, threads: 1, timeLimit: Infinity, signal: controller.signal, onProgress };
    expect((await solve(grid(25), options)).status).toBe("feasible");
  });

  test.each([{ timeLimit: 0 }, { signal: AbortSignal.abort() }])("%j gives no network, or the start", async (limit) => {
    const graph = graphFrom("ax1 xb1 ab9 ab8 bc1 ca1 a=1 b=1 c=1");
    expect(await solve(graph, limit)).toMatchObject({ status: "unknown", cost: null, edges: [] });
    expect((await solve(graph, { ...limit, start: ["2", "4", "5"] })).cost).toBeLessThanOrEqual(11);
  });
});

test.each([
  [{ k: -1 }, "bad-option", /k must be/],
  [{ k: 2, budget: 3 }, "conflicting-options", /k and budget/],
  [{ root: "z" }, "unknown-node", /"z"/],
  [{ algorithm: "fast" }, "bad-option", /"fast"/],
  [{ algorithm: { name: "mine" } }, "bad-option", /solve function/],
  [{ algorithm: null }, "bad-option", /algorithm must be/],
  [{ threads: 0 }, "bad-option", /threads/],
  [{ threads: 1.5 }, "bad-option", /threads/],
  [{ timeLimit: -1 }, "bad-option", /timeLimit/],
  [{ onProgress: true }, "bad-option", /onProgress/],
  [{ signal: new AbortController() }, "bad-option", /AbortSignal/],
  [{ start: "012" }, "bad-option", /list of edge keys/],
  [{ start: ["9"] }, "unknown-edge", /"9"/],
  [{ start: ["0", "1"] }, "bad-option", /is a bridge/],
])("%j is refused as %s", async (options, code, message) => {
  const error = await solve(graphFrom("ab1 bc1 ca1"), options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
});

test("an answer file of format version 1 still opens, and today's answer has all of its fields", async () => {
  const saved = JSON.parse(readFileSync(new URL("fixtures/answer-v1.json", import.meta.url), "utf8"));
  const graph = graphFrom("ab1* bc2 ca3 cd4 da5 de6");
  const options = { k: saved.k, root: saved.root, connectivity: saved.connectivity, existing: "existing" };
  expect(verify(graph, keysOf(saved), options)).toMatchObject({ valid: true, cost: saved.cost });
  expect(routes(graph, saved, "d").map(({ nodes }) => nodes.join(""))).toEqual(["da", "dcba"]);
  const today = await solve(graph, { ...options, start: keysOf(saved) });
  const { guarantee, ...fixed } = timeless(saved);
  expect(today).toMatchObject(fixed);
  expect(typeof today.guarantee).toBe(typeof guarantee);
  expect(Object.keys(today.history[0])).toEqual(expect.arrayContaining(Object.keys(saved.history[0])));
});

test("a tiny cost inside a dear chain does not end the run short of a proof", async () => {
  const graph = graphFrom("ca1 dc0.000006 bd900000 ba1 ab1 a=1 b=1 c=1 d=0");
  expect((await solve(graph, { prizes: true, required: ["c"], threads: 1 })).status).toBe("optimal");
});
