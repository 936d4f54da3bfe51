import type { NetworkFile } from "@biconnect/formats";
import { type Answer, verify } from "@biconnect/graph";
import { compileProblem, edgeIds } from "@biconnect/graph/kernel";
import { isValidNetwork } from "@biconnect/testing";
import type { Case, ReferenceCase } from "./data.js";

/** Up to this size a network is also tested by trying every failure, which shares no code with the verifier. */
const MOST_EDGES_FOR_EVERY_FAILURE = 600;
const TOLERANCE = 1e-9;

/** Whether `a` is above `b` by more than rounding. */
export function exceeds(a: number, b: number): boolean {
  return a - b > TOLERANCE * Math.abs(b);
}

/** What is wrong with an answer, by the graph and by what is known of the case; undefined when nothing is. */
export function checkAnswer(
  graph: NetworkFile["graph"],
  item: Case | ReferenceCase,
  { value, bound, status, edges }: Answer,
): string | undefined {
  if ("best" in item) {
    if (bound === null || exceeds(bound, item.best)) return `the bound is above ${item.best}, a known network's cost.`;
    if (item.proved && value !== null && exceeds(item.best, value)) return `${value} is below the proved ${item.best}.`;
  }
  if (value === null || bound === null) return undefined;
  const keys = edges.map((edge) => edge.key);
  const verdict = verify(graph, keys, item.question);
  if (!verdict.valid) return verdict.faults[0];
  if (exceeds(verdict.value, value) || exceeds(value, verdict.value)) return `${value} should be ${verdict.value}.`;
  const [low, high] = item.question.budget === undefined ? [bound, value] : [value, bound];
  if (exceeds(low, high)) return `the bound ${bound} is on the wrong side of ${value}.`;
  if (status === "optimal" && exceeds(high, low)) return `${value} is called optimal with the bound ${bound}.`;
  if (keys.length > MOST_EDGES_FOR_EVERY_FAILURE) return undefined;
  const problem = compileProblem(graph, item.question);
  return isValidNetwork(problem.instance, edgeIds(problem, keys)) ? undefined : "a single failure splits the network.";
}
