import type { NetworkFile } from "@biconnect/formats";
import { type Answer, verify } from "@biconnect/graph";
import { compileProblem, edgeIds, withHubEdges } from "@biconnect/graph/kernel";
import { isValidNetwork } from "@biconnect/testing";
import type { Case, ReferenceCase } from "./data.js";

/** Up to this size a network is also tested by trying every failure, which shares no code with the verifier. */
const MOST_EDGES_FOR_EVERY_FAILURE = 600;
/** Under design rules that test lists every path, so it needs few edges and few independent cycles. */
const MOST_EDGES_FOR_EVERY_PATH = 100;
const MOST_CYCLES_FOR_EVERY_PATH = 8;
const TOLERANCE = 1e-9;
/** The solver saves what it can from an algorithm that goes wrong, and says so in one of these notes. */
const FAILURE_NOTES = [
  /^The algorithm .* (failed[:,]|offered only invalid networks|did not return|claimed a bound that this network beats)/,
  /so the run went on without its result/,
];

/** Whether `a` is above `b` by more than rounding. */
export function exceeds(a: number, b: number): boolean {
  return a - b > TOLERANCE * Math.abs(b);
}

/** What is wrong with an answer, by the graph and by what is known of the case; undefined when nothing is. */
export function checkAnswer(
  graph: NetworkFile["graph"],
  item: Case | ReferenceCase,
  { value, bound, status, edges, nodes, notes = [], claimedBound = 0 }: Answer,
): string | undefined {
  const failure = notes.find((note) => FAILURE_NOTES.some((pattern) => pattern.test(note)));
  if (failure) return failure;
  if ("best" in item) {
    if (exceeds(claimedBound, item.best)) return `the claimed bound is above ${item.best}, a known network's cost.`;
    if (exceeds(bound ?? Infinity, item.best)) return `the bound is above ${item.best}, a known network's cost.`;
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
  const isSmall = (): boolean =>
    keys.length <= MOST_EDGES_FOR_EVERY_PATH && keys.length - nodes.length < MOST_CYCLES_FOR_EVERY_PATH;
  if (problem.instance.rules && !isSmall()) return undefined;
  const isValid = isValidNetwork(problem.instance, withHubEdges(problem, edgeIds(problem, keys)));
  return isValid ? undefined : "the independent check finds the network invalid.";
}
