import { writeFrontier } from "@biconnect/formats";
import { column, count, describeObstacles, field, percent, table, toJson } from "@biconnect/formats/text";
import { type Frontier, InputError } from "@biconnect/graph";
import { frontier, inspect } from "@biconnect/solver";
import { pictureOptions } from "../answer-files.js";
import { ExitStatus } from "../errors.js";
import { planOutputs, writeOutputs } from "../files/outputs.js";
import { readAlgorithm, supervise } from "../method.js";
import { loadNetwork, type Network, readingNotes } from "../network.js";
import { defaultNotes, readSetting, type Setting } from "../question.js";
import type { Session } from "../session.js";
import { describeSetting } from "../text/sites.js";

/** `biconnect frontier FILE`. */
export async function frontierCommand(session: Session, path: string): Promise<number> {
  const { from, to, step, csv, all } = session.flags;
  if (from !== undefined && to !== undefined && from > to) {
    throw new InputError("conflicting-options", `--from ${from} is above --to ${to}.`);
  }
  const algorithm = await readAlgorithm(session);
  const network = await loadNetwork(session, path);
  const setting = await readSetting(session, network);
  const outputs = planOutputs(session, ["json", "csv", "svg", "html"]);
  const defaults = defaultNotes(session, network, setting);
  session.note(csv ? [`Costs are ${network.costSource}.`, ...defaults] : defaults);

  const { result, notes } = await supervise(session, algorithm, (method) =>
    network.names.rewording(() => frontier(network.graph, { ...setting, ...method, from, to, step })),
  );
  const findings = [...new Set([result, ...result.points].flatMap((part) => part.notes)), ...notes];
  const curve = { ...result, seconds: session.seconds, notes: [...readingNotes(network), ...defaults, ...findings] };
  session.note(findings);
  if (csv) session.host.out(writeFrontier(curve, "csv"));
  else session.print(curve, () => (curve.points.length > 0 ? tabulate : whyNot)(curve, network, setting, all));

  const written = await writeOutputs(session, outputs, async (format) => {
    if (format === "json") return toJson(curve);
    if (format === "csv") return writeFrontier(curve, format);
    const { renderFrontierHtml, renderFrontierSvg } = await import("@biconnect/report");
    const options = pictureOptions(network, setting);
    return format === "svg" ? renderFrontierSvg(curve, options) : renderFrontierHtml(network.graph, curve, options);
  });
  if (!written) return ExitStatus.badInput;
  if (curve.points.length === 0) return ExitStatus.infeasible;
  return curve.points.some(({ cost }) => cost !== null) ? ExitStatus.answered : ExitStatus.stopped;
}

function tabulate(
  { points, largestK, seconds }: Frontier,
  network: Network,
  setting: Setting,
  all?: boolean,
): string[] {
  const extras = points.map(({ cost }, index) => {
    const previous = points[index - 1]?.cost ?? null;
    return cost === null || previous === null ? null : cost - previous;
  });
  const columns = [
    points.map(({ k }) => String(k)),
    column(points.map(({ cost }) => cost)),
    column(extras),
    column(points.map(({ weight }) => weight)),
    column(points.map(({ bound }) => bound)),
    points.map(({ gap }) => (gap === null ? "-" : percent(gap))),
    points.map(({ status }) => status),
  ];
  const rows = points.map((_, row) => columns.map((cells) => cells[row]));
  const proved = points.filter(({ status }) => status === "optimal").length;
  return [
    `Cost against k: ${count(points.length, "point")}, ${proved} proved optimal. The largest k that can be reached is ${largestK}.`,
    "",
    ...describeSetting(setting, network.names, all),
    ...field("Costs", network.costSource),
    ...field("Run", `${points[0].algorithm}, ${seconds.toFixed(2)} s`),
    "",
    ...table([["k", "cost", "extra", "weight", "bound", "gap", "status"], ...rows], "rrrrrrl"),
  ];
}

function whyNot({ largestK }: Frontier, { graph, names }: Network, setting: Setting, all?: boolean): string[] {
  return [
    `Infeasible: no k in the range can be reached. The most is ${largestK}.`,
    ...describeObstacles(inspect(graph, setting).obstacles, names, all),
  ];
}
