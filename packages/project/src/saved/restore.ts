import { type Answer, InputError, type Progress } from "@biconnect/graph";
import {
  compileProblem,
  describeAnswer,
  edgeIds,
  isAmount,
  numberStructure,
  type Outcome,
  type Problem,
  Tracker,
  withHubEdges,
} from "@biconnect/graph/kernel";
import * as v from "valibot";
import type { OpenProject } from "../open/open.js";
import { differences } from "../schema/differences.js";
import { renameFiles } from "../schema/files.js";
import type { Project } from "../schema/project.js";
import { isHeldToOwnRules, readClaims } from "./claims.js";
import type { StoredAnswer } from "./open.js";
import { checksum } from "./record.js";
import { holdsNoNetwork, verifySaved } from "./verify.js";

const EXTENT = v.optional(v.object({ length: v.number(), cost: v.number() }));
const REVISION = v.object({
  status: v.picklist(["optimal", "feasible"]),
  addedCost: v.number(),
  addedBound: v.number(),
  kept: EXTENT,
  added: EXTENT,
  removed: EXTENT,
});

const NOT_PROVED = "What was proved of this answer was for other files or another question, and is left out.";

/**
 * A whole answer from a stored one, which may be no more than a list of edges. Its network and totals are verified.
 * Its history and notes are taken on trust, and so is its proof while its files and its question are what they were.
 * An answer that states no objective is held to the weight it has.
 */
export async function restoreAnswer(stored: StoredAnswer): Promise<{ opened: OpenProject; answer: Answer }> {
  const { fields } = stored.saved;
  const isProved = stored.notes.length === 0 && isHeldToOwnRules(stored) && !asksOtherwise(stored);
  const hasNetwork = !holdsNoNetwork(stored);
  const { opened, value } = hasNetwork ? await verified(stored) : { opened: stored.opened, value: undefined };
  const { graph, question } = opened;
  const problem = compileProblem(graph, question);
  const edges = hasNetwork ? withHubEdges(problem, edgeIds(problem, stored.edges)) : undefined;
  // Scores fall as networks get better, so under a budget they are negative. A stated bound may be a rounding too high.
  const sign = question.budget === undefined ? 1 : -1;
  const tracker = new Tracker(problem.instance);
  if (isProved && isAmount(fields.bound)) {
    tracker.proveBound(Math.min(sign * fields.bound, value === undefined ? Infinity : sign * value));
  }
  const infeasible = isProved && !hasNetwork && stored.stated.status === "infeasible";
  const answer = describeAnswer(problem, {
    edges,
    structure: edges && statedStructure(problem, stored),
    bound: infeasible ? Infinity : tracker.bound,
    algorithm: typeof fields.algorithm === "string" ? fields.algorithm : "unnamed",
    seconds: isAmount(fields.seconds) ? fields.seconds : 0,
    guarantee: isProved && isAmount(fields.guarantee) ? fields.guarantee : undefined,
    notes: [
      ...listOf(fields.notes).filter((note) => typeof note === "string"),
      ...stored.notes,
      ...(isProved ? [] : [NOT_PROVED]),
    ],
  });
  if (isAmount(fields.claimedBound)) answer.claimedBound = fields.claimedBound;
  if (isProved && v.is(REVISION, fields.revision)) answer.revision = fields.revision;
  if (fields.history) answer.history = listOf(fields.history).filter(isProgress);
  if (!infeasible) return { opened, answer };
  const { inspect } = await import("@biconnect/solver");
  const { largestK, obstacles } = inspect(graph, question);
  const leastLimits = v.is(v.record(v.string(), v.number()), fields.leastLimits) ? fields.leastLimits : undefined;
  return { answer: { ...answer, largestK, obstacles, leastLimits }, opened };
}

/**
 * Whether the project asks something else than the recorded one did, so that the answer's proof does not hold for it.
 * The rules that the answer states in its own fields are left to `isHeldToOwnRules`. Files are compared by content.
 */
function asksOtherwise({ saved, opened: { project, files } }: StoredAnswer): boolean {
  if (saved.fields.project === undefined) return false;
  const sums = new Map(files.map(({ name, bytes }) => [name, checksum(bytes)]));
  const before = renameFiles(saved.project as Project, (name) => saved.checksums.get(name) ?? name);
  const after = renameFiles(project, (name) => sums.get(name) ?? name);
  return differences(before, after).some(({ option: { name, part }, before }) => {
    // A table of nodes that is added gives the labels and places for a picture.
    if (part === "method" || part === "table" || (name === "nodes" && before === undefined)) return false;
    return part === "goal" || !(name in (saved.stated ?? {}));
  });
}

async function verified(stored: StoredAnswer): Promise<{ opened: OpenProject; value: number }> {
  let { opened } = stored;
  const { question } = opened;
  if ((question.k ?? question.budget ?? question.prizes) === undefined) {
    const { weight } = await verifySaved(stored);
    opened = { ...opened, question: { ...question, k: weight || undefined } };
  }
  const { faults, value } = await verifySaved({ ...stored, opened });
  if (faults.length === 0) return { opened, value };
  const reasons = [...stored.notes, faults[0]].join(" ");
  throw new InputError("bad-file", `${stored.saved.file.name} is no valid answer for this network. ${reasons}`);
}

/** The rings and spurs that the answer was saved with, which may be one choice among many. */
function statedStructure(problem: Problem, stored: StoredAnswer): Outcome["structure"] {
  const { sites, rings } = readClaims(stored);
  const isWhole =
    problem.instance.root < 0 ? sites?.some(({ spur }) => spur) : rings && (sites || !problem.instance.rules);
  return isWhole ? numberStructure(problem, { sites, rings }, stored.edges) : undefined;
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function isProgress(entry: unknown): entry is Progress {
  const { seconds, value, bound, gap } = Object(entry);
  return isAmount(seconds) && [value, bound, gap].every((number) => number === null || isAmount(number));
}
