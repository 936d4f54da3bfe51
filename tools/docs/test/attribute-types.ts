// Compiled by types.test.js, and never run. Each line that must fail reads an attribute that the graph lacks.
import { lowerBound } from "@biconnect/bounds";
import { lowDensityCycle, minimalSubgraph, minimumDensityCycle } from "@biconnect/cycles";
import { exact } from "@biconnect/exact";
import { disjointPairs, disjointPaths, disjointPathsToSet, maxFlow } from "@biconnect/flow";
import { audit, shortestPath, verifyAnswer } from "@biconnect/graph";
import { denseSubgraph, iterativeRounding } from "@biconnect/lp";
import { mergeClusters, prune } from "@biconnect/prune";
import { renderFrontierHtml, renderHtml, renderSvg } from "@biconnect/report";
import { scheduleRings } from "@biconnect/rings";
import { search } from "@biconnect/search";
import {
  bestCycle,
  frontier,
  inspect,
  minimumDensityNontrivialCycle,
  revise,
  routes,
  solve,
  verify,
} from "@biconnect/solver";
import { problemCase } from "@biconnect/testing";
import { UndirectedGraph } from "graphology";

const graph = new UndirectedGraph<{ homes: number }, { km: number }>();
const answer = await solve(graph, { cost: (_, edge) => edge.km, weight: (_, node) => node.homes });
const curve = await frontier(graph, { length: (_, edge) => edge.km, maxSpur: (_, node) => node.homes });
routes(graph, answer, "a");
await revise(graph, [], { cost: (_, edge) => edge.km });
// A graph with no types takes any callback.
await solve(new UndirectedGraph(), { cost: (_, edge) => edge.anything });

// @ts-expect-error
solve(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
solve(graph, { existing: (_, edge) => edge.kms });
// @ts-expect-error
solve(graph, { length: (_, edge) => edge.kms });
// @ts-expect-error
solve(graph, { risk: (_, edge) => edge.kms });
// @ts-expect-error
solve(graph, { drop: (_, edge) => edge.kms });
// @ts-expect-error
solve(graph, { weight: (_, node) => node.home });
// @ts-expect-error
solve(graph, { maxSpur: (_, node) => node.home });
// @ts-expect-error
frontier(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
inspect(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
bestCycle(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
minimumDensityNontrivialCycle(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
lowerBound(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
exact(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
search(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
lowDensityCycle(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
minimumDensityCycle(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
minimalSubgraph(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
iterativeRounding(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
problemCase(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
verify(graph, [], { cost: (_, edge) => edge.kms });
// @ts-expect-error
verifyAnswer(graph, answer, { cost: (_, edge) => edge.kms });
// @ts-expect-error
shortestPath(graph, "a", "b", { cost: (_, edge) => edge.kms });
// @ts-expect-error
disjointPaths(graph, "a", "b", { cost: (_, edge) => edge.kms });
// @ts-expect-error
disjointPathsToSet(graph, "a", ["b"], { cost: (_, edge) => edge.kms });
// @ts-expect-error
disjointPairs(graph, "a", { cost: (_, edge) => edge.kms });
// @ts-expect-error
denseSubgraph(graph, { root: "a", cost: (_, edge) => edge.kms });
// @ts-expect-error
prune(graph, { root: "a", k: 1, cost: (_, edge) => edge.kms });
// @ts-expect-error
mergeClusters(graph, { k: 1, cost: (_, edge) => edge.kms });
// @ts-expect-error
renderSvg(graph, answer, { cost: (_, edge) => edge.kms });
// @ts-expect-error
renderHtml(graph, answer, { cost: (_, edge) => edge.kms });
// @ts-expect-error
renderFrontierHtml(graph, curve, { cost: (_, edge) => edge.kms });
// @ts-expect-error
maxFlow(graph, "a", "b", { capacity: (_, edge) => edge.kms });
// @ts-expect-error
audit(graph, { cost: (_, edge) => edge.kms });
// @ts-expect-error
revise(graph, [], { cost: (_, edge) => edge.kms });
// @ts-expect-error
scheduleRings(graph, [], { cost: (_, edge) => edge.kms });
