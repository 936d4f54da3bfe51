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

/** The rules that every map has, which a planner need not be told. */
const MAP_RULES: Record<string, unknown> = { length: "metres", drop: "drop", maxSpur: "needed" };

function describeRules(setting: Setting, isMap: boolean): string[] {
  const given: Record<string, string | number | boolean> = { ...readRuleSettings(setting) };
  const unit = isMap && setting.length === "metres" ? " m" : "";
  return RULES.flatMap(({ name, describeSetting }) => {
    const value = given[name];
    if (value === undefined || !describeSetting || (isMap && value === MAP_RULES[name])) return [];
    const phrase = printable(describeSetting(value));
    return typeof value === "number" ? phrase.replace(String(value), value + unit) : phrase;
  });
}

/** The lines that say which failures count, which nodes are special, and what the rules are. */
export function describeSetting(setting: Setting, names: Names, all?: boolean): string[] {
  const { root, required = [], forbidden = [], connectivity, dualHoming } = setting;
  const hubs = [...new Set([...(root === undefined ? [] : [root]), ...(setting.hubs ?? [])])];
  const label = setting.hubs ? "Hub" : "Root";
  const spared = hubs.length > 1 ? "a hub" : `the ${label.toLowerCase()}`;
  const [link, node] = names.placeName ? ["stretch of street", "junction"] : ["link", "node"];
  const nodes = hubs.length === 0 || dualHoming ? node : `${node} but ${spared}`;
  return [
    ...field(hubs.length > 1 ? "Hubs" : label, shorten(hubs, all, names.of)),
    ...field("Required", shorten(required, all, names.of)),
    ...field("Forbidden", shorten([...new Set(forbidden.map(names.street))], all, printable)),
    ...field("Failures", connectivity === "edge" ? `any one ${link}` : `any one ${link}, or any one ${nodes}`),
    ...field("Rules", describeRules(setting, names.placeName !== undefined), ";"),
  ];
}

/** The lines that say what was asked. */
export function describeQuestion(question: Question, sites: Sites, names: Names, all?: boolean): string[] {
  return [...field("Question", describeObjective(question, sites)), ...describeSetting(question, names, all)];
}
