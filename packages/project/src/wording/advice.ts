import type { Answer } from "@biconnect/graph";
import type { OpenProject } from "../open/open.js";
import { timeLimitOf } from "../run.js";
import { optionsIn } from "../schema/options.js";
import type { Changes } from "../schema/project.js";
import { amount, count } from "./numbers.js";
import { unitOf } from "./question.js";
import { findSites } from "./sites.js";

/** A change to a project that would give it an answer, or that gives it a better chance of one. */
export interface Advice {
  /** The change as a command to the reader, with its unit, such as "Ask for 46 sites". */
  readonly text: string;
  readonly change: Changes;
}

/** How much longer the next run should be than one that found nothing. */
const PATIENCE = 4;

/** What to try when an answer has no network. Each piece of advice stands alone. */
export function advise(opened: OpenProject, answer: Answer): Advice[] {
  if (answer.status === "unknown") return adviseTime(opened, answer);
  return answer.status === "infeasible" ? [...adviseLimits(opened, answer), ...adviseQuota(opened, answer)] : [];
}

function adviseTime({ project }: OpenProject, { seconds }: Answer): Advice[] {
  if (project.workLimit !== undefined && project.timeLimit === undefined) {
    const workLimit = Math.max(1e8, PATIENCE * project.workLimit);
    return [{ text: `Raise the work limit to ${workLimit}`, change: { workLimit } }];
  }
  // A run that was interrupted, or that gave up early, did not lack time.
  if (seconds < timeLimitOf(project) / 2) return [];
  const timeLimit = Math.max(30, PATIENCE * timeLimitOf(project));
  return [{ text: `Raise the time limit to ${timeLimit} s`, change: { timeLimit } }];
}

function adviseLimits(opened: OpenProject, { leastLimits = {} }: Answer): Advice[] {
  return optionsIn("rules").flatMap((option) => {
    const least = leastLimits[option.name];
    if (least === undefined) return [];
    const value = `${least} ${unitOf(option, opened)}`.trim();
    return { text: `Raise “${option.label}” to ${value}`, change: { [option.name]: least } };
  });
}

function adviseQuota({ graph, question }: OpenProject, { objective, largestK, k = 0 }: Answer): Advice[] {
  if (objective !== "quota" || !largestK || largestK >= k) return [];
  const quota = findSites(graph, question).weighted ? `a weight of ${amount(largestK)}` : count(largestK, "site");
  return [{ text: `Ask for ${quota}`, change: { k: largestK } }];
}
