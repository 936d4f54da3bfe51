import type { Verdict } from "@biconnect/graph";
import type { StoredAnswer } from "../saved/open.js";
import { field, shorten } from "./layout.js";
import { amount, count } from "./numbers.js";
import { describeQuestion } from "./question.js";

/** What the verifier found, and the question that it held the answer to, as lines for a terminal. */
export function describeVerdict({ opened, edges }: StoredAnswer, verdict: Verdict, all?: boolean): string[] {
  const { valid, cost, weight, faults, unserved = [] } = verdict;
  return [
    valid
      ? `Valid: cost ${opened.names.cost(cost)}, weight ${amount(weight)}, ${count(edges.length, "link")}.`
      : `Not valid: ${count(faults.length, "fault")}.`,
    ...shorten(valid ? unserved : faults, all, String).map((sentence) => `  ${sentence}`),
    "",
    ...describeQuestion(opened, all),
    ...field("Costs", opened.costSource),
  ];
}
