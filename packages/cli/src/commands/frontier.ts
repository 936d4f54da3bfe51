import { writeFrontier } from "@biconnect/formats";
import { column, count, describeObstacles, field, percent, table, toJson } from "@biconnect/formats/text";
import { type Frontier, InputError } from "@biconnect/graph";
import { type FrontierOptions, frontier, inspect } from "@biconnect/solver";
import { pictureOptions } from "../answer-files.js";
import { ExitStatus } from "../errors.js";
import { planOutputs, writeOutputs } from "../files/outputs.js";
import type { Flags } from "../flags.js";
import { readAlgorithm, supervise } from "../method.js";
import { loadNetwork, type Network, readingNotes } from "../network.js";
import { defaultNotes, readSetting, type Setting } from "../question.js";
import { readLimit } from "../rule-flags.js";
import type { Session } from "../session.js";
import { describeSetting } from "../text/sites.js";

/** `biconnect frontier FILE`. */
export async function frontierCommand(session: Session, path: string): Promise<number> {
  const { csv, all } = session.flags;
  const algorithm = await readAlgorithm(session);
  const network = await loadNetwork(session, path);
  const setting = await readSetting(session, network);
  const range = readRange(session.flags, network, setting);
  const outputs = planOutputs(session, ["json", "csv", "svg", "html"]);
  const defaults = defaultNotes(session, network, setting);
  session.note(csv ? [`Costs are ${network.costSource}.`, ...defaults] : defaults);

  const { result, notes } = await supervise(session, algorithm, (method) =>
    network.names.rewording(() => frontier(network.graph, { ...setting, ...method, ...range })),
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

function readRange(flags: Flags, network: Network, setting: Setting): FrontierOptions {
  const sweepsRings = flags.sweep === "max-ring";
  const [from, to, step] = [flags.from, flags.to, flags.step].map((text) => {
    if (text === undefined) return undefined;
    const value = Number(sweepsRings ? readLimit(text, network, flags.length) : text);
    if (Number.isNaN(value)) throw new InputError("bad-option", `${text} has a unit, but k is a number of sites.`);
    return value;
  });
  if (from !== undefined && to !== undefined && from > to) {
    throw new InputError("conflicting-options", `--from ${from} is above --to ${to}.`);
  }
  if (sweepsRings ? setting.maxRing !== undefined : flags.k !== undefined) {
    const advice = sweepsRings ? "--max-ring is what is swept" : "k is what is swept, unless --sweep max-ring is given";
    throw new InputError("conflicting-options", `${advice}. Give its range with --from, --to and --step.`);
  }
  return { from, to, step, ...(sweepsRings && { sweep: "maxRing", k: flags.k === "all" ? undefined : flags.k }) };
}

function tabulate(
  { points, largestK, seconds, sweep }: Frontier,
  network: Network,
  setting: Setting,
  all?: boolean,
): string[] {
  const extras = points.map(({ cost }, index) => {
    // Each k is compared with the one before it, and each ring limit with the loosest.
    const previous = (sweep ? points.at(-1) : points[index - 1])?.cost ?? null;
    return cost === null || previous === null ? null : cost - previous;
  });
  const showCost = network.names.cost;
  const columns = [
    points.map(({ k, rules }) => String(sweep ? rules?.maxRing : k)),
    column(
      points.map(({ cost }) => cost),
      showCost,
    ),
    column(extras, showCost),
    column(points.map(({ weight }) => weight)),
    column(
      points.map(({ bound }) => bound),
      showCost,
    ),
    points.map(({ gap }) => (gap === null ? "-" : percent(gap))),
    points.map(({ status }) => status),
  ];
  const rows = points.map((_, row) => columns.map((cells) => cells[row]));
  const proved = points.filter(({ status }) => status === "optimal").length;
  const tally = `${count(points.length, "point")}, ${proved} proved optimal.`;
  return [
    sweep
      ? `Cost against the ring limit at k = ${points[0].k}: ${tally}`
      : `Cost against k: ${tally} The largest k that can be reached is ${largestK}.`,
    "",
    ...describeSetting(setting, network.names, all),
    ...field("Costs", network.costSource),
    ...field("Run", `${points[0].algorithm}, ${seconds.toFixed(2)} s`),
    "",
    ...table([[sweep ? "max ring" : "k", "cost", "extra", "weight", "bound", "gap", "status"], ...rows], "rrrrrrl"),
  ];
}

function whyNot({ largestK, sweep }: Frontier, { graph, names }: Network, setting: Setting, all?: boolean): string[] {
  return [
    sweep
      ? "Infeasible: no ring limit in the range will do."
      : `Infeasible: no k in the range can be reached. The most is ${largestK}.`,
    ...describeObstacles(inspect(graph, setting).obstacles, names, all),
  ];
}
