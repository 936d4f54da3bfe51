import type { Answer, AnswerEdge, AnswerSite } from "@biconnect/graph";
import type { ComparedPlans } from "../existing/compare.js";
import type { OpenProject } from "../open/open.js";
import { toFlags } from "../schema/arguments.js";
import { advise } from "./advice.js";
import { describeOtherChanges, describeRevision } from "./changes.js";
import { describeHeadline, describeProof, servedSites } from "./headline.js";
import { field, sample, shorten, table } from "./layout.js";
import type { Names } from "./names.js";
import { findings } from "./notes.js";
import { amount, column, count, describeGuarantee } from "./numbers.js";
import { describeObstacles } from "./obstacles.js";
import { describeQuestion } from "./question.js";
import { describeCable, describeLongestRing, describeRings } from "./rings.js";
import { describeSeparation } from "./separation.js";
import { findSites } from "./sites.js";
import { describePlan } from "./streets.js";

/** Beyond this, ordering the links of which only a sample is shown would keep the user waiting after Ctrl-C. */
const MOST_LINKS_TO_ORDER = 5000;

/** An answer as lines for a terminal. Where it has no network, its notes are shown as the reason. */
export function summarise(opened: OpenProject, answer: Answer, all?: boolean, changes?: ComparedPlans): string[] {
  const { names, question } = opened;
  const claim = answer.claimedBound;
  const sites = findSites(opened.graph, question);
  const headline = describeHeadline(answer, sites, names.cost);
  const facts = [
    "",
    ...describeQuestion(opened, all),
    ...field("Costs", opened.costSource),
    ...field("Proof", describeProof(answer, names.cost)),
    ...describeRevision(opened, answer),
    ...(changes ? describeOtherChanges(changes, all) : []),
    // Beside a proved gap the factor is of interest only to those who asked for the paper's algorithm.
    ...field(
      "Guarantee",
      ["approx", "paper"].includes(answer.algorithm) ? describeGuarantee(answer.guarantee) : undefined,
    ),
    ...field("Claimed bound", claim === undefined ? claim : `${amount(claim)}, the algorithm's own word, unchecked`),
    ...field("Run", `${answer.algorithm}, ${answer.seconds.toFixed(2)} s`),
  ];
  if (answer.cost === null) {
    const obstacles = describeObstacles(answer.obstacles ?? [], names, all);
    const advice = advise(opened, answer).map(({ change }) => toFlags(change).join(" "));
    return [
      headline,
      ...findings(opened, answer),
      ...facts,
      ...obstacles,
      ...(advice.length > 0 ? ["", `Try ${advice.join(", or ")}.`] : []),
    ];
  }
  if (opened.map) return [headline, ...facts, ...describePlan(opened, opened.map, answer, all)];
  const served = servedSites(answer, sites);
  const counted = new Set([...served, answer.root, ...(answer.hubs ?? [])]);
  const passed = answer.nodes.filter((key) => !counted.has(key));
  const lists = [
    ...(answer.sites ? describeService(answer.sites, names, all) : field("Served", shorten(served, all, names.of))),
    ...field("Cable", describeCable(answer, names, amount)),
    ...describeSeparation(opened, answer, all),
    ...field("Via", shorten(passed, all, names.of)),
  ];
  const links = describeLinks(answer, names, question.existing !== undefined, all);
  return [headline, ...facts, ...lists, ...describeRings(answer, names, amount, all), ...links];
}

/** Which sites are protected, and which hang on spurs. */
function describeService(sites: AnswerSite[], names: Names, all?: boolean): string[] {
  const safe = sites.filter((site) => site.protected);
  const hanging = sites.filter((site) => !site.protected);

  return [
    ...field(
      "Protected",
      shorten(safe, all, ({ id }) => names.of(id)),
    ),
    ...field("Longest ring", describeLongestRing(sites, names, amount)),
    ...field(
      "On spurs",
      shorten(hanging, all, ({ id, spurLength }) => `${names.of(id)} (${amount(spurLength)})`),
    ),
  ];
}

function describeLinks(answer: Answer, names: Names, anyExisting: boolean, all?: boolean): string[] {
  const links = all || answer.edges.length <= MOST_LINKS_TO_ORDER ? inWalkingOrder(answer) : answer.edges;
  const fresh = links.filter((link) => !link.existing);
  const kept = links.filter((link) => link.existing);
  const shown = sample(fresh, all);
  const costs = column(shown.map(({ cost }) => cost));
  const cells = shown.map((link, index) => [names.link(link), costs[index], link.role === "spur" ? "spur" : ""]);
  const rows = table(cells, "lrl");
  const section = (heading: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : ["", heading, ...lines.map((line) => `  ${line}`)];
  const freshLines = shorten(fresh, all, (_, index) => rows[index]);
  return [
    ...(anyExisting && fresh.length === 0 && kept.length > 0 ? ["", "No new link is needed."] : []),
    ...section(`${count(fresh.length, anyExisting ? "new link" : "link")}:`, freshLines),
    ...section(
      `${count(kept.length, "existing link")}, at no cost${answer.cableCost ? " but their cable" : ""}:`,
      shorten(kept, all, names.link),
    ),
  ];
}

/** The links along walks from the hubs, each turned the way it is walked, so that a ring reads as a ring. */
function inWalkingOrder({ edges, nodes, root, hubs = [] }: Answer): AnswerEdge[] {
  const unwalked = new Map<string, Set<AnswerEdge>>(nodes.map((node) => [node, new Set()]));
  for (const edge of edges) for (const end of [edge.source, edge.target]) unwalked.get(end)?.add(edge);
  const ordered: AnswerEdge[] = [];
  for (const trail = [nodes[0], ...hubs.toReversed(), root ?? hubs[0] ?? nodes[0]]; trail.length > 0; ) {
    const source = trail[trail.length - 1];
    const [edge] = unwalked.get(source) ?? [];
    if (!edge) {
      trail.pop();
      continue;
    }
    const target = edge.source === source ? edge.target : edge.source;
    for (const end of [source, target]) unwalked.get(end)?.delete(edge);
    ordered.push({ ...edge, source, target });
    trail.push(target);
  }
  return ordered;
}
