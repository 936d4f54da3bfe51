import { count, field, type Names, type Sites, shorten } from "@biconnect/formats/text";
import type { Question, Setting } from "../question.js";

function describeObjective({ k, budget, prizes }: Question, { totalWeight, weighted }: Sites): string {
  if (prizes) return "the least sum of cost and weight left out";
  if (budget !== undefined) return `the most ${weighted ? "weight" : "sites"} for a cost of at most ${budget}`;
  if (k === undefined || k === totalWeight) return "the least cost that serves every site";
  if (k === 0) return "the least cost that serves the required nodes";
  return `the least cost that serves at least ${weighted ? `weight ${k}` : count(k, "site")}`;
}

/** The lines that say which failures count, and which nodes are special. */
export function describeSetting({ root, required, connectivity }: Setting, names: Names, all?: boolean): string[] {
  const nodes = root === undefined ? "node" : "node but the root";
  return [
    ...field("Root", root === undefined ? undefined : names.of(root)),
    ...field("Required", shorten(required ?? [], all, names.of)),
    ...field("Failures", connectivity === "edge" ? "any one link" : `any one link, or any one ${nodes}`),
  ];
}

/** The lines that say what was asked. */
export function describeQuestion(question: Question, sites: Sites, names: Names, all?: boolean): string[] {
  return [...field("Question", describeObjective(question, sites)), ...describeSetting(question, names, all)];
}
