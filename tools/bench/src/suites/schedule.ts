import type { Profiler } from "node:inspector";
import { Session } from "node:inspector/promises";
import { fileURLToPath } from "node:url";
import { type AlgorithmName, solve } from "@biconnect/solver";
import { openNetwork, readReference } from "../data.js";
import type { Settings } from "../settings.js";
import { sum } from "../statistics.js";
import { fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod } from "../trial.js";

/** The functions in which the rings of an answer are chosen and stated. */
const SCHEDULING = ["chooseStructure", "findStructure", "describeStructure"];

/** The share of a solve that goes into its schedule of rings, by a profile of the reference cases that have a root. */
export async function schedule(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30, 1);
  const reference = fileURLToPath(new URL("../../../../docs/benchmarks/reference-auto.csv", import.meta.url));
  const table = new Table(["case", "rings", "s", "schedule, s", "share"]);
  const runs: { seconds: number; scheduling: number }[] = [];
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  for (const item of readReference(settings, reference).filter(({ question }) => question.root !== undefined)) {
    const { graph } = await openNetwork(item.path, item);
    await session.post("Profiler.start");
    const { rings, seconds } = await solve(graph, {
      ...item.question,
      ...method,
      algorithm: method.algorithm as AlgorithmName,
    });
    const share = shareOfScheduling((await session.post("Profiler.stop")).profile);
    runs.push({ seconds, scheduling: share * seconds });
    table.row([item.name, rings?.length, fixed(seconds, 3), fixed(share * seconds, 3), percent(share)]);
  }
  const share = sum(runs, (run) => run.scheduling) / sum(runs, (run) => run.seconds);
  summarise(`${describeMethod(method)}: the schedules take ${percent(share)} of the time`);
}

function shareOfScheduling({ nodes, samples = [] }: Profiler.Profile): number {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const inside = new Set(
    nodes.filter(({ callFrame }) => SCHEDULING.includes(callFrame.functionName)).map(({ id }) => id),
  );
  for (const id of inside) for (const child of byId.get(id)?.children ?? []) inside.add(child);
  return samples.filter((id) => inside.has(id)).length / (samples.length || 1);
}
