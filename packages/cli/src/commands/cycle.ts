import { type DensityOptions, type KeyedCycle, lowDensityCycle, minimumDensityCycle } from "@biconnect/cycles";
import { InputError } from "@biconnect/graph";
import { total } from "@biconnect/graph/kernel";
import {
  amount,
  count,
  describeGuarantee,
  describeLength,
  field,
  type OpenProject,
  readingNotes,
  streetsAlong,
} from "@biconnect/project";
import { sitesByJoint } from "../drops.js";
import { ExitStatus } from "../errors.js";
import { open } from "../load.js";
import { startLimits } from "../method.js";
import type { Session } from "../session.js";

/** `biconnect cycle FILE`. */
export async function cycleCommand(session: Session, path: string): Promise<number> {
  const { method = "auto" } = session.flags;
  if (session.changes.timeLimit !== undefined && method !== "lp" && method !== "best") {
    const message = `--time-limit is for --method lp and best. --method ${method} runs to its end.`;
    throw new InputError("conflicting-options", message);
  }
  const network = await open(session, path);
  const { names, map } = network;
  const { terminals } = network.question;
  // No cycle runs along a drop, so on a map a site counts at the point where it joins the streets.
  const joints = map && sitesByJoint(network, terminals);
  const weightAt = (node: string): number =>
    total(joints?.get(node)?.map((site) => network.graph.getNodeAttribute(site, "weight") ?? 1) ?? []);
  const cycle = await names.rewording(() => find(session, network, joints ? { weight: weightAt } : { terminals }));
  const notes = readingNotes(network);
  if (!cycle) {
    const reason = `No cycle passes through ${method === "exact" ? "a terminal" : "two terminals"}.`;
    const nothing = { nodes: [], edges: [], cost: null, weight: null, density: null };
    const result = { schemaVersion: 1, status: "infeasible", method, ...nothing, notes: [...notes, reason] };
    session.print(result, () => [`Infeasible. ${reason}`]);
    return ExitStatus.infeasible;
  }
  const {
    nodes,
    edges,
    cost,
    weight,
    density,
    bound,
    guarantee,
    status = method === "exact" ? "optimal" : "feasible",
  } = cycle;
  const proof =
    status === "optimal"
      ? "no such cycle is less dense"
      : `no such cycle has a density below ${names.cost(bound ?? 0)}`;
  const sites = joints && nodes.flatMap((node) => joints.get(node) ?? []);
  const size = map ? describeLength(map, cycle, names) : `${count(edges.length, "link")}: cost ${amount(cost)}`;
  session.print({ schemaVersion: 1, status, method, ...cycle, sites, notes }, () => [
    `A cycle of ${size}, weight ${amount(weight)}, density ${names.cost(density)}.`,
    "",
    ...field("Costs", network.costSource),
    ...field("Proof", bound === undefined ? undefined : proof),
    ...field("Guarantee", describeGuarantee(guarantee)),
    ...field("Sites", sites?.map(names.of)),
    ...field("Cycle", map ? streetsAlong(map, edges, names) : [...nodes, nodes[0]].map(names.of), " –"),
  ]);
  return ExitStatus.answered;
}

/** A cycle, with a proved bound on the least density where the method gives one. */
async function find(
  session: Session,
  opened: OpenProject,
  options: DensityOptions,
): Promise<(KeyedCycle & { status?: "optimal" | "feasible"; bound?: number; guarantee?: number }) | null> {
  const { method } = session.flags;
  const { graph } = opened;
  if (method === "exact") return minimumDensityCycle(graph, options);
  if (method !== "lp" && method !== "best") return lowDensityCycle(graph, { ...options, method });
  const { bestCycle, minimumDensityNontrivialCycle } = await import("@biconnect/solver");
  const search = method === "best" ? bestCycle : minimumDensityNontrivialCycle;
  return search(graph, { ...options, ...startLimits(session, opened) });
}
