import type { Answer, Frontier } from "@biconnect/graph";
import { scaleLinear } from "d3-scale";
import { pathMarkup, tag, textMarkup } from "./draw/markup.js";
import { COLOURS, type Paint } from "./draw/styles.js";
import { VALUE_NAMES } from "./summary.js";
import { describeSweep } from "./sweep.js";
import { formatNumber, textWidth } from "./text.js";

/** A value and the bound on it, at one place along a chart. */
interface Sample {
  readonly at: number;
  readonly value: number | null;
  readonly bound: number | null;
}

/** Where numbers fall in a chart, and its axes as SVG. */
interface Frame {
  readonly toX: (at: number) => number;
  readonly toY: (amount: number) => number;
  readonly axes: string;
}

const VALUE_PAINT = { stroke: COLOURS.chosen, width: 2.2 };
const BOUND_PAINT = { stroke: COLOURS.first, width: 2, dash: [4, 5] };
const TEXT = { size: 11.5, colour: COLOURS.muted };

/** The content of an SVG that shows how the value and the bound moved during a run. Empty without a history. */
export function historyChart(answer: Answer, width: number, height: number): string {
  const steps = (answer.history ?? []).filter(({ value, bound }) => value !== null || bound !== null);
  if (steps.length === 0) return "";
  const end = Math.max(answer.seconds, steps[steps.length - 1].seconds);
  // A run starts from the trivial bound 0, which would flatten the part worth seeing if it were drawn.
  const samples = [...steps, { ...answer, seconds: end }].map(({ seconds, value, bound }) => ({
    at: seconds,
    value,
    bound: bound === 0 && answer.bound !== 0 ? null : bound,
  }));
  const { toX, toY, axes } = frame(samples, "Seconds", width, height, false);
  const staircase = (series: "value" | "bound", paint: Paint): string => {
    const corners = samples.flatMap(({ at, [series]: amount }) => (amount === null ? [] : [[toX(at), toY(amount)]]));
    const path = corners.map(([x, y], index) => (index === 0 ? `M${x} ${y}` : `H${x}V${y}`)).join("");
    return pathMarkup({ kind: series, path, paint });
  };
  const gaps = samples.slice(0, -1).map(({ at, value, bound }, index) => {
    if (value === null || bound === null) return "";
    return `M${toX(at)} ${toY(value)}H${toX(samples[index + 1].at)}V${toY(bound)}H${toX(at)}Z`;
  });
  const gapPaint = { stroke: "#e4edf8", width: 9 };
  return [
    pathMarkup({ kind: "gap", path: gaps.join(""), paint: { fill: gapPaint.stroke } }),
    axes,
    key([
      [VALUE_NAMES[answer.objective], VALUE_PAINT],
      ["Bound", BOUND_PAINT],
      ["Gap", gapPaint],
    ]),
    staircase("value", VALUE_PAINT),
    staircase("bound", BOUND_PAINT),
  ].join("");
}

/** The content of an SVG of a frontier. Each circle carries the index of its point in `data-point`. */
export function frontierChart(frontier: Frontier, width: number, height: number): string {
  const { points } = frontier;
  const { axis, positions, labels } = describeSweep(frontier);
  const samples = points.map(({ cost, bound }, index) => ({ at: positions[index], value: cost, bound }));
  const { toX, toY, axes } = frame(samples, axis, width, height, true);
  const line = (series: "value" | "bound", paint: Paint): string => {
    const corners = samples.flatMap(({ at, [series]: amount }) => (amount === null ? [] : `${toX(at)} ${toY(amount)}`));
    return corners.length > 0 ? pathMarkup({ kind: series, path: `M${corners.join("L")}`, paint }) : "";
  };
  const radius = Math.max(1.5, Math.min(4, width / points.length / 3));
  const dots = points.map(({ cost, status }, index) => {
    if (cost === null) return "";
    const fill = status === "optimal" ? COLOURS.chosen : COLOURS.paper;
    const tip = tag("title", {}, `${labels[index]}: cost ${formatNumber(cost)}`);
    return tag(
      "circle",
      { "data-point": index, cx: toX(positions[index]), cy: toY(cost), r: radius, fill, stroke: COLOURS.chosen },
      tip,
    );
  });
  const open = points.some(({ status }) => status === "feasible" || status === "unknown");
  const entries: [string, Paint][] = [[open ? "Cost (hollow: not proved)" : "Cost", VALUE_PAINT]];
  if (open) entries.push(["Lower bound", BOUND_PAINT]);
  return [axes, key(entries), open ? line("bound", BOUND_PAINT) : "", line("value", VALUE_PAINT), ...dots].join("");
}

function key(entries: [string, Paint][]): string {
  let x = 6;
  return entries
    .map(([text, paint]) => {
      const entry =
        pathMarkup({ kind: "sample", path: `M${x} 9h16`, paint }) + textMarkup({ ...TEXT, text, x: x + 25, y: 13 });
      x += 42 + textWidth(text, TEXT.size);
      return entry;
    })
    .join("");
}

function frame(samples: Sample[], name: string, width: number, height: number, fromZero: boolean): Frame {
  const amounts = Float64Array.from(samples.flatMap(({ value, bound }) => [value ?? [], bound ?? []].flat())).sort();
  const [lowest, highest] = [fromZero ? 0 : (amounts[0] ?? 0), amounts.at(-1) ?? 0];
  const rowCount = Math.max(3, height / 70);
  // A flat series still needs an axis with some height.
  const span = Math.max(highest - lowest, highest / 100) || 1;
  const vertical = scaleLinear()
    .domain([lowest, lowest + span])
    .nice(rowCount);
  const horizontal = scaleLinear().domain([0, samples.at(-1)?.at || 1]);
  const isWhole = fromZero && samples.every(({ at }) => Number.isInteger(at));
  const rows = vertical.ticks(rowCount);
  const columns = horizontal.ticks(Math.max(4, width / 100)).filter((tick) => !isWhole || Number.isInteger(tick));
  const widest = (list: number[]): number => Math.max(...list.map((tick) => textWidth(formatNumber(tick), TEXT.size)));
  const [left, right, top, bottom] = [widest(rows) + 10, width - widest(columns) / 2 - 4, 32, height - 36];
  const toX = horizontal.rangeRound([left, right]);
  const toY = vertical.rangeRound([bottom, top]);
  const grid = rows
    .map((tick) => `M${left} ${toY(tick)}H${right}`)
    .concat(columns.map((tick) => `M${toX(tick)} ${bottom}v4`));
  const text = (words: string, x: number, y: number, anchor: string): string =>
    textMarkup({ ...TEXT, text: words, x, y }, { "text-anchor": anchor });
  const axes = [
    pathMarkup({ kind: "grid", path: grid.join(""), paint: { stroke: COLOURS.rule, width: 1 } }),
    ...rows.map((tick) => text(formatNumber(tick), left - 7, toY(tick) + 4, "end")),
    ...columns.map((tick) => text(formatNumber(tick), toX(tick), bottom + 17, "middle")),
    text(name, (left + right) / 2, height - 4, "middle"),
  ];
  return { toX, toY, axes: axes.join("") };
}
