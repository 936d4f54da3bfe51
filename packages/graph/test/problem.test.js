import { MultiDirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { InputError, verify } from "../src/index.js";
import { compileProblem, describeAnswer, readLimits, Tracker } from "../src/kernel.js";
import { graphFrom } from "./graphs.js";

const bowTie = graphFrom("ab1 bc1 ca1 cd1 de1 ec1 ad10");
const bothTriangles = ["0", "1", "2", "3", "4", "5"];

describe("verify", () => {
  test("a cut vertex is a fault, unless it is the root or only links fail", () => {
    expect(verify(bowTie, bothTriangles).faults).toEqual([expect.stringMatching(/"c" is a cut vertex/)]);
    expect(verify(bowTie, bothTriangles, { root: "c" })).toMatchObject({ valid: true, cost: 6, weight: 4 });
    expect(verify(bowTie, bothTriangles, { connectivity: "edge" })).toMatchObject({ valid: true, weight: 5 });
  });

  test.each([
    [["0", "0"], { k: 2 }, /listed twice/],
    [["0"], { k: 2 }, /is a bridge/],
    [["0", "1", "2", "nope"], { k: 3 }, /no edge with the key "nope"/],
    [["0", "1", "2"], { k: 4 }, /weight 3, less than k = 4/],
    [["0", "1", "2"], { budget: 2.5 }, /costs 3, more than the budget of 2.5/],
    [["0", "1", "2"], { k: 3, root: "e" }, /root "e" is not in/],
    [["0", "1", "2"], { prizes: true, required: ["d"] }, /required node "d"/],
    [[], { k: 1 }, /no edges/],
  ])("%j with %j is refused with its reason", (edges, options, reason) => {
    expect(verify(bowTie, edges, options)).toMatchObject({
      valid: false,
      faults: expect.arrayContaining([expect.stringMatching(reason)]),
    });
  });

  test("the empty network answers prizes, at the value of all the weight", () => {
    expect(verify(bowTie, [], { prizes: true })).toMatchObject({ valid: true, value: 5 });
  });

  test("0.1 + 0.2 fits a budget of 0.3", () => {
    expect(verify(graphFrom("ab0.1 ab0.2"), ["0", "1"], { budget: 0.3 })).toMatchObject({ valid: true, cost: 0.3 });
  });

  test("two opposite arcs are one link, which cannot protect itself", () => {
    const street = new MultiDirectedGraph();
    street.mergeEdgeWithKey("there", "a", "b", { cost: 1 });
    street.mergeEdgeWithKey("back", "b", "a", { cost: 1 });
    street.mergeEdgeWithKey("other", "a", "b", { cost: 2 });
    expect(verify(street, ["there", "back"]).valid).toBe(false);
    expect(verify(street, ["back", "other"])).toMatchObject({ valid: true, cost: 3 });
  });

  test("an existing edge costs nothing and needs no cost", () => {
    const graph = graphFrom("ab5");
    graph.addEdgeWithKey("old", "a", "b", { built: "Yes" });
    expect(verify(graph, ["0", "old"], { existing: "built" })).toMatchObject({ valid: true, cost: 5 });
  });
});

describe("bad input", () => {
  test.each([undefined, { nodes: [], edges: [] }])("%j is no graph", (graph) => {
    expect(() => verify(graph, [])).toThrow(InputError);
  });

  test.each([-1, Number.NaN, Infinity, "3", undefined, null])("the cost %s is refused, naming the edge", (cost) => {
    const graph = graphFrom("ab1");
    graph.addEdgeWithKey("odd", "a", "b", { cost });
    expect(() => compileProblem(graph)).toThrow(InputError);
    expect(() => compileProblem(graph)).toThrow(/Edge "odd" \(a – b\)/);
  });

  test.each([
    [{ k: 0 }, "bad-option", /k must be/],
    [{ k: "3" }, "bad-option", /not "3"/],
    [{ budget: -1 }, "bad-option", /budget must be/],
    [{ k: 1, prizes: true }, "conflicting-options", /k and prizes/],
    [{ root: "z" }, "unknown-node", /root "z"/],
    [{ terminals: ["a", "z"] }, "unknown-node", /terminal "z"/],
    [{ required: "ab" }, "bad-option", /must be a list/],
    [{ weight: "size" }, "bad-weight", /"size"/],
    [{ weight: () => -1 }, "bad-weight", /Node "a"/],
    [{ existing: "built" }, "bad-option", /"built"/],
    [{ connectivity: "node" }, "bad-option", /"node"/],
  ])("%o gets a typed error", (options, code, message) => {
    expect(() => compileProblem(bowTie, options)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });

  test.each([{ timeLimit: -1 }, { gap: 5 }, { seed: 0.5 }, { workLimit: Number.NaN }])("%o is refused", (limits) => {
    expect(() => readLimits(limits)).toThrow(Object.keys(limits)[0]);
  });
});

describe("a run", () => {
  const problem = compileProblem(bowTie, { k: 3 });
  const outcome = { algorithm: "test", seconds: 0 };

  test("keeps only valid improvements, and stops when the bound meets the best", () => {
    const run = new Tracker(problem.instance);
    expect(
      [
        [0, 1],
        [2, 3, 6],
        [0, 1, 2],
        [2, 3, 6],
      ].map((edges) => run.offer(edges)),
    ).toEqual([false, true, true, false]);
    run.proveBound(2.9);
    expect(run.stopped).toBe(false);
    run.proveBound(3);
    expect(run.stopped).toBe(true);
  });

  test("is optimal only when its bound says so", () => {
    const status = (edges, bound) => describeAnswer(problem, { ...outcome, edges, bound }).status;
    expect([
      status([0, 1, 2], 3),
      status([0, 1, 2], 2.999999),
      status(undefined, 2),
      status(undefined, Infinity),
    ]).toEqual(["optimal", "feasible", "unknown", "infeasible"]);
  });

  test("never reports an invalid network or a bound above a reached value", () => {
    expect(() => describeAnswer(problem, { ...outcome, edges: [0, 1], bound: 0 })).toThrow(/invalid network/);
    expect(() => describeAnswer(problem, { ...outcome, edges: [0, 1, 2], bound: 4 })).toThrow(/stated the bound 4/);
  });
});
