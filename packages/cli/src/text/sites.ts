import { count, field, type Names, printable, type Sites, shorten } from "@biconnect/formats/text";
import { RULES, readRuleSettings } from "@biconnect/graph/kernel";
import type { Question, Setting } from "../question.js";

function describeObjective({ k, budget, prizes }: Question, { totalWeight, weighted }: Sites): string {
  if (prizes) return "the least sum of cost and weight left out";
  if (budget !== undefined) return `the most ${weighted ? "weight" : "sites"} for a cost of at most ${budget}`;
  if (k === undefined || k === totalWeight) return "the least cost that serves every site";
  if (k === 0) return "the least cost that serves the required nodes";
  return `the least cost that serves at least ${weighted ? `weight ${k}` : count(k, "site")}`;
}

/** The lines that say which failures count, which nodes are special, and what the rules are. */
export function describeSetting(setting: Setting, names: Names, all?: boolean): string[] {
  const { root, required = [], forbidden = [], connectivity, dualHoming } = setting;
  const hubs = [...new Set([...(root === undefined ? [] : [root]), ...(setting.hubs ?? [])])];
  const label = setting.hubs ? "Hub" : "Root";
  const spared = hubs.length > 1 ? "a hub" : `the ${label.toLowerCase()}`;
  const nodes = hubs.length === 0 || dualHoming ? "node" : `node but ${spared}`;
  const given: Record<string, string | number | boolean> = { ...readRuleSettings(setting) };
  const rules = RULES.flatMap(({ name, describeSetting }) => (name in given && describeSetting?.(given[name])) || []);
  return [
    ...field(hubs.length > 1 ? "Hubs" : label, shorten(hubs, all, names.of)),
    ...field("Required", shorten(required, all, names.of)),
    ...field("Forbidden", shorten(forbidden, all, printable)),
    ...field("Failures", connectivity === "edge" ? "any one link" : `any one link, or any one ${nodes}`),
    ...field("Rules", rules.map(printable), ";"),
  ];
}

/** The lines that say what was asked. */
export function describeQuestion(question: Question, sites: Sites, names: Names, all?: boolean): string[] {
  return [...field("Question", describeObjective(question, sites)), ...describeSetting(question, names, all)];
}
