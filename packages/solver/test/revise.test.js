import { verifyAnswer } from "@biconnect/graph";
import { compileProblem, withHubEdges } from "@biconnect/graph/kernel";
import { bruteForceOptimum, graphFrom, isValidNetwork, problems, problemsWithRules, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { revise, solve } from "../src/index.js";
import { grid, keysOf, quick } from "./support.js";

const shape = { maxEdges: 8, costs: ["ties", "zeros", "integers"] };
const cases = fc.oneof(problems(shape), problemsWithRules(shape));
const subsets = (items) =>
  Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, at) => (bits >> at) & 1));

test("a revision adds least, is then cheapest, and claims of every other network only what is so", async () => {
  await fc.assert(
    fc.asyncProperty(cases, fc.nat(255), async ({ graph, options }, bits) => {
      const problem = compileProblem(graph, options);
      const { instance, edgeKeys } = problem;
      const isEarlier = (edge) => (bits >> edge) & 1;
      const earlier = edgeKeys.filter((_, edge) => isEarlier(edge));
      const answer = await revise(graph, earlier, { ...options, ...quick });
      const best = bruteForceOptimum(instance);
      expect(answer.status === "infeasible").toBe(!best);
      if (!best) return;
      expect(verifyAnswer(graph, answer, options).faults).toEqual([]);
      const sign = answer.objective === "budget" ? -1 : 1;
      expect(sign * answer.bound).toBeLessThanOrEqual(best.score + 1e-9);
      if (answer.status === "optimal") expect(sign * answer.value).toBeCloseTo(best.score, 9);
      if (answer.objective === "budget") expect(answer.weight).toBe(best.weight);
      if (answer.objective !== "quota") return;

      const sum = (edges) => edges.reduce((cost, edge) => cost + problem.graph.cost[edge], 0);
      const [least] = subsets([...edgeKeys.keys()])
        .filter((edges) => isValidNetwork(instance, withHubEdges(problem, edges)))
        .map((edges) => ({ added: sum(edges.filter((edge) => !isEarlier(edge))), cost: sum(edges) }))
        .sort((a, b) => a.added - b.added || a.cost - b.cost);
      expect(answer.revision).toEqual({ status: "optimal", addedCost: least.added, addedBound: least.added });
      expect(answer.cost).toBe(least.cost);
    }),
    { numRuns: runs(60) },
  );
});

test("a dear plan that still serves is kept, billed in full, and not called optimal", async () => {
  const graph = graphFrom("ab1 bc1 ca1 ad5 dc5");
  const dear = graph.filterEdges((_, __, a, b) => a + b !== "ca");
  const answer = await revise(graph, dear, { ...quick, terminals: ["a", "b", "c"] });
  expect(answer).toMatchObject({
    status: "feasible",
    cost: 12,
    bound: 3,
    revision: { status: "optimal", addedCost: 0 },
  });
});

test("an edge that was covered in part adds the rest", async () => {
  const graph = graphFrom("ab1 bc1 ca10 ca3");
  const shares = new Map(graph.edges().map((key, index) => [key, [1, 1, 0.8, 0][index]]));
  expect(await revise(graph, shares, quick)).toMatchObject({ cost: 12, revision: { addedCost: 2 } });
  await expect(revise(graph, new Map([[graph.edges()[0], 2]]))).rejects.toThrow("must be from 0 to 1");
});

test("a revision that is stopped early states a bound on what is added, and no proof", async () => {
  const graph = grid(14);
  const terminals = graph.nodes().filter((node) => node % 5 === 0);
  const first = await solve(graph, { ...quick, terminals: terminals.slice(0, 10) });
  const { revision } = await revise(graph, keysOf(first), { threads: 1, workLimit: 1e5, terminals });
  expect(revision.status).toBe("feasible");
  expect(revision.addedBound).toBeLessThan(revision.addedCost);
});
