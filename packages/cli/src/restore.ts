import { type Answer, InputError, type Progress } from "@biconnect/graph";
import { compileProblem, describeAnswer, edgeIds, isAmount, Tracker, withHubEdges } from "@biconnect/graph/kernel";
import { inspect } from "@biconnect/solver";
import type { Question } from "./question.js";
import { checkStoredAnswer, holdsNoNetwork, type StoredAnswer } from "./stored-answer.js";

/**
 * A whole answer from a stored one, which may be no more than a list of edges. Its network and totals are verified.
 * Its bound, history and notes are taken on trust. An answer that states no objective is held to the weight it has.
 */
export async function restoreAnswer(stored: StoredAnswer): Promise<{ answer: Answer; question: Question }> {
  const { network, fields, stated } = stored;
  const hasNetwork = !holdsNoNetwork(stored);
  const question = hasNetwork ? await verifiedQuestion(stored) : stored.question;
  const problem = compileProblem(network.graph, question);
  const edges = hasNetwork ? withHubEdges(problem, edgeIds(problem, stored.edges)) : undefined;
  const tracker = new Tracker(problem.instance);
  if (edges) tracker.offer(edges);
  if (isAmount(fields.bound)) {
    const bound = question.budget === undefined ? fields.bound : 0 - fields.bound;
    tracker.proveBound(Math.min(bound, tracker.best?.score ?? Infinity));
  }
  const infeasible = !hasNetwork && stated.status === "infeasible";
  const answer = describeAnswer(problem, {
    edges,
    bound: infeasible ? Infinity : tracker.bound,
    algorithm: typeof fields.algorithm === "string" ? fields.algorithm : "unnamed",
    seconds: isAmount(fields.seconds) ? fields.seconds : 0,
    guarantee: isAmount(fields.guarantee) ? fields.guarantee : undefined,
    notes: listOf(fields.notes).filter((note) => typeof note === "string"),
  });
  if (isAmount(fields.claimedBound)) answer.claimedBound = fields.claimedBound;
  if (fields.history) answer.history = listOf(fields.history).filter(isProgress);
  if (!infeasible) return { answer, question };
  const { largestK, obstacles } = inspect(network.graph, question);
  return { answer: { ...answer, largestK, obstacles }, question };
}

async function verifiedQuestion(stored: StoredAnswer): Promise<Question> {
  let { question } = stored;
  if ((question.k ?? question.budget ?? question.prizes) === undefined) {
    const { weight } = await checkStoredAnswer(stored);
    question = { ...question, k: weight || undefined };
  }
  const { faults } = await checkStoredAnswer(stored, question);
  if (faults.length === 0) return question;
  throw new InputError("bad-file", `${stored.name} is no valid answer for this network. ${faults[0]}`);
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function isProgress(entry: unknown): entry is Progress {
  const { seconds, value, bound, gap } = Object(entry);
  return isAmount(seconds) && [value, bound, gap].every((number) => number === null || isAmount(number));
}
