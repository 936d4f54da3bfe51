import { graphFrom } from "@biconnect/testing";
import { expect, test } from "vitest";
import { solve } from "../src/index.js";
import { grid } from "./support.js";

const everyEdge = ({ graph }) => [...graph.cost.keys()];
const ask = (method, options, graph = grid(8)) =>
  solve(graph, { k: 20, algorithm: { name: "mine", solve: method }, ...options });

test("its network is verified and trimmed, and the answer has a proved bound", async () => {
  const answer = await ask((instance, run) => run.offer(everyEdge(instance)));
  expect(answer).toMatchObject({ status: "feasible", algorithm: "mine", notes: [] });
  expect(answer.edges.length).toBeLessThan(grid(8).size);
  expect(answer.bound).toBeGreaterThan(0);
});

test("its bound and its guarantee are claims, on which status and gap do not rest", async () => {
  const answer = await ask((instance, run) => {
    run.offer(everyEdge(instance));
    run.proveBound(run.best.score);
    run.proveGuarantee(1);
    expect(run.stopped).toBe(true);
  });
  expect(answer.status).toBe("feasible");
  expect(answer.guarantee).toBeUndefined();
  expect(answer.claimedBound).toBeGreaterThan(answer.cost);
  expect(answer.notes).toEqual([expect.stringMatching(/unchecked/), expect.stringMatching(/claim is false/)]);
});

test("its claim that there is no answer does not make the problem infeasible", async () => {
  const answer = await ask((_, run) => run.proveBound(Infinity));
  expect(answer.status).toBe("unknown");
  expect(answer.notes.join(" ")).toMatch(/claims that there is no answer/);
});

test("a claimed bound is in the units of the value, under a budget and with prizes out of reach", async () => {
  const graph = graphFrom("ab1 bc1 ca1 cd1 ac1 a=5 b=5 c=5 d=7");
  const claim = (bound, options) => ask((_, run) => run.proveBound(bound), { k: undefined, ...options }, graph);
  expect((await claim(-15, { budget: 3 })).claimedBound).toBe(15);
  expect((await claim(3, { prizes: true })).claimedBound).toBe(10);
});

test("changing the instance or the best network changes no answer", async () => {
  const honest = await ask((instance, run) => run.offer(everyEdge(instance)));
  const vandal = await ask((instance, run) => {
    run.offer(everyEdge(instance));
    run.best.edges.fill(0);
    run.best.score = 0;
    instance.graph.cost.fill(0);
    instance.weight.fill(100);
    instance.objective.quota = 1;
    run.offer([0]);
  });
  expect(vandal).toMatchObject({ edges: honest.edges, bound: honest.bound, notes: [] });
});

test("if it throws, a note says so and its best network is kept", async () => {
  const answer = await ask((instance, run) => {
    run.offer(everyEdge(instance));
    throw new RangeError("off by one");
  });
  expect(answer).toMatchObject({ status: "feasible", notes: ['The algorithm "mine" failed: RangeError: off by one'] });
});

test("if it offers only invalid networks, a note gives the first fault in the caller's keys", async () => {
  const graph = graphFrom("ab1 cd1 de1 ec1");
  const answer = await ask((_, run) => run.offer([0]), { k: 2 }, graph);
  expect(answer.status).toBe("unknown");
  expect(answer.notes).toEqual([expect.stringMatching(/only invalid networks.*Edge "1" \(c – d\) is a bridge/)]);
  expect((await ask((_, run) => run.offer([7]), { k: 2 }, graph)).notes[0]).toMatch(/no edge number 7/);
  expect((await ask(() => {})).notes).toEqual(['The algorithm "mine" offered no network.']);
});

test.each([
  ["waits for ever", () => new Promise(() => {})],
  [
    "ignores the stop",
    async (_, run) => {
      for (;;) await run.pause();
    },
  ],
])("one that %s is left behind at the time limit", async (_, method) => {
  expect((await ask(method, { timeLimit: 0.3 })).notes[0]).toMatch(/left behind/);
});

test("its refusal is an input error", async () => {
  const algorithm = { name: "mine", refuses: () => "It needs a root.", solve() {} };
  await expect(solve(grid(3), { algorithm })).rejects.toMatchObject({
    name: "InputError",
    message: "It needs a root.",
  });
});
