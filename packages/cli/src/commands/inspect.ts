import { amount, count, describeObstacles, field, shorten } from "@biconnect/formats/text";
import { inspect } from "@biconnect/solver";
import { ExitStatus } from "../errors.js";
import { loadNetwork, readingNotes } from "../network.js";
import { defaultNotes, readSetting } from "../question.js";
import type { Session } from "../session.js";
import { describeSetting } from "../text/sites.js";

/** `biconnect inspect FILE`. It needs no costs. */
export async function inspectCommand(session: Session, path: string): Promise<number> {
  const { all } = session.flags;
  const network = await loadNetwork(session, path, session.flags, false);
  if (network.map) return (await import("../map/inspect.js")).inspectMap(session, network, network.map);
  const { graph, names, format, costSource, coordinates, defaults } = network;
  const setting = await readSetting(session, network);
  const found = await names.rewording(() => inspect(graph, setting));
  const notes = [...defaultNotes(session, network, setting), ...found.notes];
  session.note(notes);
  const result = {
    schemaVersion: 1,
    format,
    costSource: costSource ?? null,
    coordinates: coordinates ?? null,
    root: setting.root ?? null,
    budget: defaults.budget ?? null,
    connectivity: setting.connectivity ?? "vertex",
    ...found,
    notes: [...readingNotes(network), ...notes],
  };
  const { terminalCount, totalWeight, largestBlock } = found;
  const size = (nodes: number, edges: number): string => `${count(nodes, "node")} and ${count(edges, "link")}`;
  const orNone = (items: string[]): string[] => (items.length > 0 ? items : ["none"]);
  session.print(result, () => [
    `${size(found.nodeCount, found.edgeCount)}, read as ${format}. The largest k that can be reached is ${found.largestK}.`,
    "",
    ...field("Sites", `${terminalCount}${totalWeight === terminalCount ? "" : `, of weight ${amount(totalWeight)}`}`),
    ...field("Costs", costSource ?? "none found"),
    ...field("Coordinates", coordinates ?? "none"),
    ...field("Budget", defaults.budget?.toString()),
    ...describeSetting(setting, names, all),
    ...field("Components", String(found.componentCount)),
    ...field("Blocks", `${found.blockCount}; the largest has ${size(largestBlock.nodeCount, largestBlock.edgeCount)}`),
    ...field("Cut vertices", orNone(shorten(found.cutVertices, all, names.of))),
    ...field("Bridges", orNone(shorten(found.bridges, all, names.link))),
    ...describeObstacles(found.obstacles, names, all),
  ]);
  return ExitStatus.answered;
}
