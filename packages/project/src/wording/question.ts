import { describeRuleSettings, type OptionSpec, readRuleSettings } from "@biconnect/graph/kernel";
import type { OpenProject } from "../open/open.js";
import type { Question } from "../open/question.js";
import { field, shorten } from "./layout.js";
import { count } from "./numbers.js";
import { printable } from "./printable.js";
import { findSites, type Sites } from "./sites.js";

function describeObjective({ k, budget, prizes }: Question, { totalWeight, weighted }: Sites): string {
  if (prizes) return "the least sum of cost and weight left out";
  if (budget !== undefined) return `the most ${weighted ? "weight" : "sites"} for a cost of at most ${budget}`;
  if (k === undefined || k === totalWeight) return "the least cost that serves every site";
  if (k === 0) return "the least cost that serves the required nodes";
  return `the least cost that serves at least ${weighted ? `weight ${k}` : count(k, "site")}`;
}

/** The rules in words. A map's own defaults are left out, unless they are numbers. */
export function describeRules({ question, defaults, map }: OpenProject): string[] {
  const settings = readRuleSettings(question);
  const untold = Object.entries(settings).flatMap(([name, value]) =>
    map && typeof value === "string" && value === Object(defaults)[name] ? name : [],
  );
  const show = (value: number, option: OptionSpec): string => `${value} ${unitOf(option, { question, map })}`.trim();
  return describeRuleSettings(settings, show, untold).map(printable);
}

/** The unit of an option's numbers. It is empty where none is known. */
export function unitOf(
  { kind, unit = "" }: OptionSpec,
  { question, map }: Pick<OpenProject, "question" | "map">,
): string {
  const isLength = kind === "length" || kind === "node-length";
  return kind === "metres" || (isLength && map && question.length === "metres") ? "m" : unit;
}

/** The lines that say which failures count, which nodes are special, and what the rules are. */
export function describeSetting(opened: OpenProject, all?: boolean): string[] {
  const { question: setting, names } = opened;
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
    ...field("Rules", describeRules(opened), ";"),
  ];
}

/** The lines that say what was asked. */
export function describeQuestion(opened: OpenProject, all?: boolean): string[] {
  const { graph, question } = opened;
  return [
    ...field("Question", describeObjective(question, findSites(graph, question))),
    ...describeSetting(opened, all),
  ];
}
