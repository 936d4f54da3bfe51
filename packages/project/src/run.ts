import { type Answer, editionOf, type Frontier, InputError } from "@biconnect/graph";
import { readLimits, relativeGap } from "@biconnect/graph/kernel";
import type { FrontierOptions, MethodOptions, SolveOptions } from "@biconnect/solver";
import type { OpenProject } from "./open/open.js";
import { readLength } from "./open/question.js";
import { defined, pick } from "./schema/members.js";
import { optionsIn } from "./schema/options.js";
import type { Project } from "./schema/project.js";
import { openingNotes, rewordNote } from "./wording/notes.js";

/** What a front end adds to a project's method. An `algorithm` or a limit here replaces the project's, and is not saved. */
export interface SolveControls
  extends MethodOptions,
    Pick<SolveOptions, "start" | "hint" | "onProgress" | "onNetwork"> {
  /** An answer to the very same question. The new one is no worse, and keeps the bound that this one proved. */
  readonly earlier?: Answer;
}

/** The range of a curve, and what a front end adds to the project's method. */
export interface FrontierControls extends MethodOptions, Pick<FrontierOptions, "sweep" | "onProgress"> {
  /** A ring limit may have a unit. */
  readonly from?: number | string;
  readonly to?: number | string;
  readonly step?: number | string;
}

/** The seconds that a project may take in all. */
export function timeLimitOf({ timeLimit, workLimit }: Project): number {
  return readLimits({ timeLimit, workLimit }).timeLimit ?? Infinity;
}

/** Answers a project's question. The answer's notes begin with what was assumed in opening it. */
export async function solveProject(opened: OpenProject, { earlier, ...controls }: SolveControls = {}): Promise<Answer> {
  const { graph, names, question } = opened;
  const { solve } = await import("@biconnect/solver");
  // What was proved under another edition of the rules says nothing of this question.
  const known = earlier && editionOf(earlier) === editionOf({}) ? earlier : undefined;
  const { onNetwork } = controls;
  const options: SolveOptions = {
    ...question,
    ...methodOf(opened),
    hint: earlier?.edges.map(({ key }) => key),
    ...(known?.status === "optimal" && { gap: 1 }),
    ...defined(controls),
    onNetwork: onNetwork && ((latest) => onNetwork(() => bestOf(known, latest()))),
  };
  const answer = await names.rewording(() => solve(graph, options));
  return {
    ...bestOf(known, answer),
    notes: [...openingNotes(opened), ...answer.notes.map((note) => rewordNote(opened, note))],
  };
}

/** The better plan of two answers to one question, with the better bound. */
function bestOf(earlier: Answer | undefined, answer: Answer): Answer {
  if (typeof earlier?.value !== "number" || answer.status === "optimal") return answer;
  const sign = answer.objective === "budget" ? -1 : 1;
  const isWorse = answer.value === null || sign * answer.value > sign * earlier.value;
  return isWorse ? withBoundOf(answer, earlier) : withBoundOf(earlier, answer);
}

function withBoundOf(earlier: Answer | undefined, answer: Answer): Answer {
  const { value, bound, objective } = answer;
  if (typeof earlier?.bound !== "number" || value === null || answer.status !== "feasible") return answer;
  const sign = objective === "budget" ? -1 : 1;
  if (bound !== null && sign * bound >= sign * earlier.bound) return answer;
  const gap = relativeGap(sign * value, sign * earlier.bound);
  return gap === 0 ? { ...answer, status: "optimal", bound: value, gap } : { ...answer, bound: earlier.bound, gap };
}

/** Cost against k, or against the ring limit at the project's k. What is swept replaces the project's own value. */
export async function frontierProject(opened: OpenProject, controls: FrontierControls = {}): Promise<Frontier> {
  const { graph, names, project } = opened;
  const { sweep = "k" } = controls;
  if (sweep !== "k" && (project.budget ?? project.prizes) !== undefined) {
    const message = "A curve of ring limits is for a number of sites, not for a budget or prizes. Give `k`.";
    throw new InputError("conflicting-options", message);
  }
  const [from, to, step] = [controls.from, controls.to, controls.step].map((value) => {
    if (typeof value !== "string") return value;
    if (sweep === "k") throw new InputError("bad-option", `${value} has a unit, but k is a number of sites.`);
    return Number(readLength(value, project, opened));
  });
  if (from !== undefined && to !== undefined && from > to) {
    throw new InputError("conflicting-options", `--from ${from} is above --to ${to}.`);
  }
  const { frontier } = await import("@biconnect/solver");
  const { budget: _budget, prizes: _prizes, [sweep]: _swept, ...setting } = opened.question;
  const options = { ...setting, ...methodOf(opened), ...defined(controls), from, to, step };
  const curve = await names.rewording(() => frontier(graph, options));
  const findings = new Set([curve, ...curve.points].flatMap(({ notes }) => notes));
  return { ...curve, notes: [...openingNotes(opened), ...[...findings].map((note) => rewordNote(opened, note))] };
}

/** The options of a project that say how to solve it. */
export function methodOf({ project }: OpenProject): MethodOptions {
  return pick(project, optionsIn("method"));
}
