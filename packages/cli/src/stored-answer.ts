import { type AnswerFile, readAnswer } from "@biconnect/formats";
import { InputError, type Verdict, verify } from "@biconnect/graph";
import { compileProblem, describeAnswer, edgeIds, readRuleSettings } from "@biconnect/graph/kernel";
import { inputName } from "./files/inputs.js";
import { loadNetwork, type Network } from "./network.js";
import { type Question, readQuestion, readRuleFlags } from "./question.js";
import { type RecordedOptions, recallOptions, recordOptions } from "./recorded-options.js";
import type { Session } from "./session.js";

/** An answer file with its network and its question. Nothing in it has been verified. */
export interface StoredAnswer extends AnswerFile {
  /** What messages call the file. */
  readonly name: string;
  readonly network: Network;
  readonly question: Question;
  /** The options under which it was read. */
  readonly options: RecordedOptions | undefined;
  /** All the fields of the file, of any type. */
  readonly fields: Record<string, unknown>;
}

/** Totals from other programs may have been added up in another order. */
const TOLERANCE = 1e-9;

/** Reads a network and an answer. With `recall`, the answer supplies every part of the question that no flag gives. */
export async function loadStoredAnswer(
  session: Session,
  networkPath: string,
  answerPath: string,
  recall: boolean,
): Promise<StoredAnswer> {
  const { flags } = session;
  const name = inputName(answerPath);
  const bytes = await session.inputs.read(answerPath);
  const fields = readFields(bytes);
  const recorded = recallOptions(recall ? fields.options : undefined);
  const { cost = recorded.cost, weight = recorded.weight, existing = recorded.existing } = flags;
  // A map cannot be read without its sites, so it is recalled for any question unless --sites describes it anew.
  const map = recall || flags.sites === undefined ? Object(fields.options).map : undefined;
  const reading = map ? (await import("./map/recall.js")).recallMapFlags(flags, map, [answerPath, networkPath]) : flags;
  // The reader treats the attributes that rules name in their own ways, so it is told the recorded rules too.
  const rules = readRuleSettings(recall ? fields.rules : undefined);
  const named = { length: rules.length, risk: rules.risk, maxSpur: rules.maxSpur };
  const network = await loadNetwork(session, networkPath, { ...named, ...reading, cost, weight, existing });
  const content = await readAnswer(bytes, network.graph, { name, existing });
  const asked = await readQuestion(session, network);
  const own = recall ? content.stated : {};
  const ownHubs = recall && (flags.root ?? flags.hub ?? flags.hubAt) === undefined;
  const hubs = ownHubs && Array.isArray(fields.hubs) ? fields.hubs.map(String) : asked.hubs;
  const question: Question = {
    ...asked,
    ...(recall && { ...rules, ...(await readRuleFlags(session, network)) }),
    ...(recall && { k: undefined, budget: undefined, ...statedObjective(own, asked, name) }),
    hubs,
    root: ownHubs && own.root !== undefined ? (own.root ?? undefined) : asked.root,
    forbidden: asked.forbidden ?? recorded.forbidden,
    terminals: asked.terminals ?? recorded.terminals,
    required: asked.required ?? recorded.required,
    connectivity: asked.connectivity ?? own.connectivity,
    existing,
  };
  const options = recordOptions({ cost, weight, existing }, question, network.map);
  return { ...content, name, network, fields, question, options };
}

/** The fields of a JSON object. A file that is none has none, and `readAnswer` says what is wrong with it. */
function readFields(bytes: Uint8Array): Record<string, unknown> {
  try {
    // PowerShell writes redirected output as UTF-16.
    return Object(JSON.parse(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes)));
  } catch {
    return {};
  }
}

function statedObjective({ objective, k, budget }: AnswerFile["stated"], asked: Question, name: string): Question {
  if (objective === "prize") return { prizes: true };
  if (objective === "quota" || (objective === undefined && k !== undefined)) return { k };
  if (objective === "budget" && (budget ?? asked.budget) === undefined) {
    throw new InputError("bad-file", `${name} answers a budget, but does not state it. Verify it with --budget.`);
  }
  return { budget: budget ?? asked.budget };
}

/** Whether the file says that it has no network, as opposed to the empty one. */
export function holdsNoNetwork({ stated, edges }: StoredAnswer): boolean {
  return edges.length === 0 && (stated.status === "infeasible" || stated.status === "unknown");
}

/** Verifies the network of an answer, and what the answer says about it. */
export async function checkStoredAnswer(stored: StoredAnswer, question = stored.question): Promise<Verdict> {
  const { graph, names } = stored.network;
  const verdict = await names.rewording(() => verify(graph, stored.edges, question));
  const faults = holdsNoNetwork(stored)
    ? [`The answer holds no network: its status is "${stored.stated.status}".`]
    : [...stored.faults, ...verdict.faults.map(names.reword), ...falseTotals(stored, verdict), ...falseNodes(stored)];
  const unserved = verdict.unserved?.map(names.reword);
  if (faults.length === 0) faults.push(...falseSites(stored, question));
  else faults.push(...(unserved ?? []).filter((sentence) => !faults.includes(sentence)));
  return { ...verdict, valid: faults.length === 0, faults, unserved };
}

/** What the answer's `sites` say of a valid network that is not so. */
function falseSites({ fields, edges, network: { graph, names } }: StoredAnswer, question: Question): string[] {
  if (!Array.isArray(fields.sites)) return [];
  const problem = compileProblem(graph, question);
  const outcome = { edges: edgeIds(problem, edges), bound: -Infinity, algorithm: "", seconds: 0 };
  const { sites } = describeAnswer(problem, outcome);
  const truth = new Map(sites?.map((site) => [site.id, site]));
  return (sites ? fields.sites : []).flatMap((entry) => {
    const claim = Object(entry);
    const site = truth.get(String(claim.id));
    if (site && (site.protected || claim.protected !== true)) return [];
    const name = graph.hasNode(claim.id) ? names.of(String(claim.id)) : claim.id;
    return [`The answer lists the site "${name}" as ${site ? "protected" : "served"}, and it is not.`];
  });
}

function falseTotals({ stated, fields, question }: StoredAnswer, verdict: Verdict): string[] {
  const isBudget = question.budget !== undefined;
  const objective = isBudget ? "budget" : question.prizes ? "prize" : "quota";
  const sameObjective = (stated.objective ?? objective) === objective;
  const differ = (a: number, b: number): boolean => Math.abs(a - b) > TOLERANCE * Math.max(a, b);
  const faults: string[] = [];
  for (const total of ["cost", "weight", "value"] as const) {
    const claim = stated[total];
    if (typeof claim !== "number" || (total === "value" && !sameObjective) || !differ(claim, verdict[total])) continue;
    faults.push(`The answer states the ${total} ${claim}, but its edges give ${verdict[total]}.`);
  }
  const { bound } = fields;
  if (typeof bound !== "number" || !sameObjective || faults.length > 0 || !differ(bound, verdict.value)) return faults;
  if (bound > verdict.value !== isBudget) return [`The answer states the bound ${bound}, which its own network beats.`];
  return stated.status === "optimal" ? [`The answer says that it is optimal, but its bound is only ${bound}.`] : [];
}

function falseNodes({ stated, edges, network: { graph, names } }: StoredAnswer): string[] {
  if (!stated.nodes) return [];
  const listed = new Set(stated.nodes);
  const touched = new Set(edges.flatMap((edge) => (graph.hasEdge(edge) ? graph.extremities(edge) : [])));
  const name = (node: string): string => (graph.hasNode(node) ? names.of(node) : node);
  const extra = stated.nodes.filter((node) => !touched.has(node));
  const missing = [...touched].filter((node) => !listed.has(node));
  return [
    ...extra.map((node) => `The answer lists the node "${name(node)}", which none of its edges touches.`),
    ...missing.map((node) => `The answer's edges touch the node "${name(node)}", which it does not list.`),
  ];
}
