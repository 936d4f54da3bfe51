import { type DensityOptions, type KeyedCycle, lowDensityCycle, minimumDensityCycle } from "@biconnect/cycles";
import { amount, count, describeGuarantee, field } from "@biconnect/formats/text";
import { InputError } from "@biconnect/graph";
import { total } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { ExitStatus } from "../errors.js";
import { sitesByJoint } from "../map/drops.js";
import { startLimits } from "../method.js";
import { loadNetwork, readingNotes } from "../network.js";
import { readSetting } from "../question.js";
import type { Session } from "../session.js";

/** `biconnect cycle FILE`. */
export async function cycleCommand(session: Session, path: string): Promise<number> {
  const { method = "auto", timeLimit } = session.flags;
  if (timeLimit !== undefined && method !== "lp") {
    throw new InputError("conflicting-options", `--time-limit is for --method lp. --method ${method} runs to its end.`);
  }
  const network = await loadNetwork(session, path);
  const { names } = network;
  const { terminals } = await readSetting(session, network);
  // No cycle runs along a drop, so on a map a site counts at the point where it joins the streets.
  const joints = network.map && sitesByJoint(network, terminals);
  const weightAt = (node: string): number =>
    total(joints?.get(node)?.map((site) => network.graph.getNodeAttribute(site, "weight") ?? 1) ?? []);
  const cycle = await names.rewording(() =>
    find(session, network.graph, joints ? { weight: weightAt } : { terminals }),
  );
  const notes = readingNotes(network);
  if (!cycle) {
    const reason = `No cycle passes through ${method === "exact" ? "a terminal" : "two terminals"}.`;
    const nothing = { nodes: [], edges: [], cost: null, weight: null, density: null };
    const result = { schemaVersion: 1, status: "infeasible", method, ...nothing, notes: [...notes, reason] };
    session.print(result, () => [`Infeasible. ${reason}`]);
    return ExitStatus.infeasible;
  }
  const { nodes, edges, cost, weight, density, bound, guarantee } = cycle;
  const status = method === "exact" ? "optimal" : "feasible";
  const sites = joints && nodes.flatMap((node) => joints.get(node) ?? []);
  const size = network.map?.measure(cycle) ?? `${count(edges.length, "link")}: cost ${amount(cost)}`;
  session.print({ schemaVersion: 1, status, method, ...cycle, sites, notes }, () => [
    `A cycle of ${size}, weight ${amount(weight)}, density ${names.cost(density)}.`,
    "",
    ...field("Costs", network.costSource),
    ...field("Proof", bound === undefined ? undefined : `no such cycle has a density below ${amount(bound)}`),
    ...field("Guarantee", describeGuarantee(guarantee)),
    ...field("Sites", sites?.map(names.of)),
    ...field("Cycle", network.map?.streetsAlong(cycle) ?? [...nodes, nodes[0]].map(names.of), " –"),
  ]);
  return ExitStatus.answered;
}

/** A cycle, with a proved bound on the least density where the method gives one. */
async function find(
  session: Session,
  graph: AbstractGraph,
  options: DensityOptions,
): Promise<(KeyedCycle & { bound?: number; guarantee?: number }) | null> {
  const { method } = session.flags;
  if (method === "exact") return minimumDensityCycle(graph, options);
  if (method !== "lp") return lowDensityCycle(graph, { ...options, method });
  const { minimumDensityNontrivialCycle } = await import("@biconnect/solver");
  return minimumDensityNontrivialCycle(graph, { ...options, ...startLimits(session) });
}
