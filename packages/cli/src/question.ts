import { readNodeList, resolveNode } from "@biconnect/formats";
import type { Connectivity } from "@biconnect/graph";
import { inputName } from "./files/inputs.js";
import type { Network } from "./network.js";
import type { Session } from "./session.js";

/** Which nodes matter, and which failures. Nodes are ids. It can be passed to the library as it is. */
export interface Setting {
  readonly root?: string;
  readonly terminals?: string[];
  readonly required?: string[];
  readonly connectivity?: Connectivity;
  readonly existing?: string;
}

/** A setting with an objective. */
export interface Question extends Setting {
  readonly k?: number;
  readonly budget?: number;
  readonly prizes?: boolean;
}

/** The setting that the flags give, with the file's root as the default. */
export async function readSetting(session: Session, network: Network): Promise<Setting> {
  const { root, terminals, require, connectivity, existing } = session.flags;
  const named = typeof root === "string" ? resolveNode(network.graph, root, "The root") : undefined;
  return {
    root: root === undefined ? network.defaults.root : named,
    terminals: terminals && (await readNodes(session, network, terminals, "The terminal")),
    required: require && (await readNodes(session, network, require, "The required node")),
    connectivity,
    existing,
  };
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
