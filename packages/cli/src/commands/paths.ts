import { disjointPaths, type Routes } from "@biconnect/flow";
import { resolveNode } from "@biconnect/formats";
import { count, describeFailure, describePaths, field, type OpenProject, readingNotes } from "@biconnect/project";
import { findDrop, withDrops } from "../drops.js";
import { ExitStatus } from "../errors.js";
import { open } from "../load.js";
import type { Session } from "../session.js";

/** `biconnect paths FILE FROM TO`. */
export async function pathsCommand(session: Session, path: string, source: string, target: string): Promise<number> {
  const { count: wanted = 2 } = session.flags;
  const network = await open(session, path);
  const { connectivity = "vertex" } = network.project;
  const { graph, names } = network;
  const from = resolveNode(graph, source, "The start");
  const to = resolveNode(graph, target, "The end");
  const [start, end] = [from, to].map((node) => findDrop(network, node));
  const find = (count: number): Routes | null => {
    const routes = disjointPaths(graph, start.joint, end.joint, { count, connectivity });
    return routes && withDrops(network, routes, start.drop, end.drop);
  };
  const found = await names.rewording(() => find(wanted));
  const question = { from, to, count: wanted, connectivity };
  const notes = readingNotes(network);
  const subject = `${count(wanted, network.map ? "separate path" : `${connectivity}-disjoint path`)} from ${names.of(from)} to ${names.of(to)}`;
  if (found) {
    session.print({ schemaVersion: 1, status: "optimal", ...question, ...found, notes }, () => [
      `Optimal: cost ${names.cost(found.cost)} for ${subject}.`,
      "",
      ...field("Costs", network.costSource),
      ...describePaths(found.paths, "Path", network),
    ]);
    return ExitStatus.answered;
  }

  let largestCount = 0;
  while (largestCount + 1 < wanted && find(largestCount + 1)) largestCount++;
  const reason = await whyNot(network, { from: start.joint, to: end.joint, connectivity }, largestCount);
  const result = { status: "infeasible", ...question, cost: null, paths: [], largestCount, notes: [...notes, reason] };
  session.print({ schemaVersion: 1, ...result }, () => [`Infeasible: the network does not have ${subject}.`, reason]);
  return ExitStatus.infeasible;
}

async function whyNot(
  { graph, names }: OpenProject,
  { from, to, connectivity }: { from: string; to: string; connectivity: "vertex" | "edge" },
  largestCount: number,
): Promise<string> {
  if (largestCount === 0) return "No route at all joins them.";
  if (largestCount > 1) return `The most is ${largestCount}.`;
  const { inspect } = await import("@biconnect/solver");
  const [obstacle] = inspect(graph, { root: from, terminals: [to], weight: () => 1, connectivity }).obstacles;
  return `Every route depends on ${describeFailure(obstacle, names)}.`;
}
