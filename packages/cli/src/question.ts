import { readNodeList, resolveNode } from "@biconnect/formats";
import { suggest } from "@biconnect/formats/kernel";
import { linkFinder } from "@biconnect/formats/text";
import { type Connectivity, InputError, type RuleSettings } from "@biconnect/graph";
import { quote } from "@biconnect/graph/kernel";
import { inputName } from "./files/inputs.js";
import type { Network } from "./network.js";
import { FLAGGED_RULES, type FlaggedRule, readLimit, ruleOption } from "./rule-flags.js";
import type { Session } from "./session.js";

/** Which nodes matter, which failures, and the rules. Nodes are ids. It can be passed to the library as it is. */
export interface Setting extends Readonly<RuleSettings> {
  readonly root?: string;
  readonly hubs?: readonly string[];
  readonly terminals?: string[];
  readonly required?: string[];
  readonly forbidden?: string[];
  readonly connectivity?: Connectivity;
  readonly existing?: string;
}

/** A setting with an objective. */
export interface Question extends Setting {
  readonly k?: number;
  readonly budget?: number;
  readonly prizes?: boolean;
}

/** The setting that the flags give, with the file's own as the default. */
export async function readSetting(session: Session, network: Network): Promise<Setting> {
  const { root, hub, terminals, connectivity, existing } = session.flags;
  const { root: ownRoot, budget: _budget, ...ownRules } = network.defaults;
  const named = typeof root === "string" && !ownRules.hubs ? resolveNode(network.graph, root, "The root") : undefined;
  return {
    ...ownRules,
    ...(await readRuleFlags(session, network)),
    root: root === undefined && hub === undefined ? ownRoot : named,
    terminals: terminals && (await readNodes(session, network, terminals, "The terminal")),
    connectivity,
    existing,
  };
}

/** The options of the rules whose flags are given. */
export async function readRuleFlags(session: Session, network: Network): Promise<Setting> {
  const options: Record<string, unknown> = {};
  for (const rule of FLAGGED_RULES) {
    const typed = Object(session.flags)[ruleOption(rule).attributeName()];
    if (typed !== undefined) options[rule.name] = await readRuleValue(session, network, rule, typed);
  }
  return options;
}

function readRuleValue(
  session: Session,
  network: Network,
  { name, option: flag }: FlaggedRule,
  typed: unknown,
): unknown {
  // A map has placed its hubs already, since a hub joins the streets in its own way.
  if (name === "hubs" && network.defaults.hubs) return network.defaults.hubs;
  switch (flag.kind) {
    case "nodes":
      return readNodes(session, network, typed as string[], name === "hubs" ? "The hub" : `The ${name} node`);
    case "edges":
      return (typed as string[]).flatMap((list) => readEdges(network, list, flag.flag.split(" ")[0]));
    case "metres":
    case "length":
    case "node-length":
      return readLimit(typed as string, network, session.flags.length);
    default:
      return typed;
  }
}

/** The edges that a list names by key or, on a map, by the name of their street or the id of their line. */
function readEdges({ graph, map }: Network, list: string, flag: string): string[] {
  const find = (wanted: string): string[] => {
    if (graph.hasEdge(wanted)) return [wanted];
    if (!map) return [];
    const keys = graph.edges();
    const found = linkFinder(keys)(wanted).map((place) => keys[place]);
    if (found.length > 0) return found;
    return graph.filterEdges((key, { name }) => name === wanted || key.startsWith(`${wanted}@`));
  };
  return (find(list).length > 0 ? [list] : list.split(",").map((item) => item.trim())).flatMap((item) => {
    const edges = find(item);
    if (edges.length > 0) return edges;
    const streets = map && new Set(graph.mapEdges((_, { name }) => name).filter((name) => name !== undefined));
    const fault = streets
      ? `no street has the name or id ${quote(item)}.${suggest(item, streets)}`
      : `no link has the key ${quote(item)}. An answer's JSON shows the keys.`;
    throw new InputError("unknown-edge", `${flag}: ${fault}`);
  });
}

/** The question that the flags ask. The file's budget holds unless a flag gives an objective. */
export async function readQuestion(session: Session, network: Network): Promise<Question> {
  const { k, budget, prizes } = session.flags;
  const objective = (k ?? budget ?? prizes) === undefined ? { budget: network.defaults.budget } : { budget, prizes };
  return { ...(await readSetting(session, network)), ...objective, k: k === "all" ? undefined : k };
}

/** What was taken from the file because no flag said otherwise, as sentences. */
export function defaultNotes({ flags }: Session, { names }: Network, { root, budget }: Question): string[] {
  const notes: string[] = [];
  if (root !== undefined && flags.root === undefined) {
    notes.push(`The root, ${names.of(root)}, is the file's. Change it with --root or --no-root.`);
  }
  if (budget !== undefined && flags.budget === undefined) {
    notes.push(`The budget, ${budget}, is the file's. Ask something else with --budget, -k or --prizes.`);
  }
  return notes;
}

async function readNodes(session: Session, { graph }: Network, lists: string[], role: string): Promise<string[]> {
  const found: string[][] = [];
  for (const list of lists) {
    const path = list.startsWith("@") && !graph.hasNode(list) ? list.slice(1) : undefined;
    const content = path === undefined ? list : await session.inputs.read(path);
    const options = { role, name: path && inputName(path), encoding: session.flags.encoding };
    found.push(await readNodeList(content, graph, options));
  }
  return [...new Set(found.flat())];
}
