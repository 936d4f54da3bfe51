import { badFile, inFile, isWgs84, kindOfCrs, show } from "@biconnect/formats/kernel";
import { between, fitsGlobe, type Point } from "@biconnect/graph/kernel";
import { checkPointCount } from "../limits.js";
import type { Layer, LineFeature, SiteFeature, StatedSystem } from "../read/layer.js";
import type { Conversion, Shift } from "./projection.js";

/** Some of a layer's features, with the file that they came from. */
export interface ChosenLayer extends Pick<Layer, "name" | "within" | "system" | "credit"> {
  readonly file: string;
  /** The option that asked for it. Sites that a tag chose from the file of streets are `tagged`, and a drawing has its own `points`. */
  readonly role: "streets" | "lines" | "built" | "areas" | "sites" | "tagged" | "points";
  readonly lines: readonly LineFeature[];
  readonly sites: readonly SiteFeature[];
}

const SUCH_AS = "such as EPSG:25833";

/** A straight line in a projection is a curve in degrees. Over this many units the two stay within a few centimetres. */
const LONGEST_STEP = 1000;

function pointsOf({ lines, sites }: ChosenLayer): Point[] {
  return [...lines.flatMap(({ points }) => points), ...sites.map(({ point }) => point)];
}

/** Whether a selection leaves its system open: it states none, or one of degrees that its numbers cannot be. */
export function lacksSystem(selection: ChosenLayer): boolean {
  const { system } = selection;
  if (system.kind === "missing" || system.kind === "fixed") return system.kind === "missing";
  const isInPlane = system.kind === "stated" && kindOfCrs(system.text) !== "geographic";
  return !isInPlane && pointsOf(selection).some(([x, y]) => Math.max(Math.abs(x), Math.abs(y)) > 400);
}

/** The same features in degrees on WGS 84. What the user should know of their datums joins `notes`. */
export async function toWgs84(
  selections: ChosenLayer[],
  mayMixDatums: boolean,
  notes: string[],
): Promise<ChosenLayer[]> {
  const shifts = new Map<string, Shift>();
  const converted: { selection: ChosenLayer; shift?: Shift }[] = [];
  for (const selection of selections.filter(({ lines, sites }) => lines.length + sites.length > 0)) {
    converted.push(await inFile(selection.file, () => convertLayer(selection, shifts)));
  }
  for (const { selection, shift } of converted) {
    if (!shift?.remark) continue;
    const remark = `${selection.file}: ${shift.subject} ${shift.remark}`;
    const other = shift.isUnknown && !mayMixDatums && converted.find((layer) => layer.shift !== shift)?.selection;
    const advice = "Convert the file in a GIS, or give `crs` a code or a PROJ string with +towgs84.";
    if (other)
      throw badFile(
        `${remark} ${other.file} is in another datum, so the two may lie some hundred metres apart. ${advice}`,
      );
    notes.push(
      shift.isUnknown ? `${remark} Lengths hold, but latitudes and longitudes may be some hundred metres off.` : remark,
    );
  }
  return converted.map(({ selection }) => selection);
}

async function convertLayer(
  selection: ChosenLayer,
  shifts: Map<string, Shift>,
): Promise<{ selection: ChosenLayer; shift?: Shift }> {
  const { system, lines, sites } = selection;
  if (system.kind === "missing") throw badFile(`${system.fault} Name the system with \`crs\`, ${SUCH_AS}.`);
  if (system.kind !== "stated" || isWgs84(system.text)) {
    for (const { points } of lines) for (const point of points) checkDegrees(point);
    for (const { point } of sites) checkDegrees(point);
    return { selection };
  }
  const points = pointsOf(selection);
  const { convert, shift } = await conversionFor(system, points[points.length >> 1], shifts);
  const checked = (point: Point): Point => {
    const converted = convert(point);
    if (fitsGlobe(converted)) return converted;
    throw badFile(
      `The point ${point.join(", ")} is outside ${describe(system.text)}. Give the right one with \`crs\`.`,
    );
  };
  const moveAll = <T extends { points: readonly Point[] }>(shape: T): T => ({
    ...shape,
    points: inShortSteps(shape.points).map(checked),
  });
  const moved = sites.map((site) => ({ ...site, point: checked(site.point), rings: site.rings?.map(moveAll) }));
  return { selection: { ...selection, lines: lines.map(moveAll), sites: moved }, shift };
}

async function conversionFor(
  system: StatedSystem & { kind: "stated" },
  sample: Point,
  shifts: Map<string, Shift>,
): Promise<Conversion> {
  const { findConversion } = await import("./projection.js");
  const conversion =
    findConversion(system.text, sample, shifts) ?? (system.fallback && findConversion(system.fallback, sample, shifts));
  if (conversion) return conversion;
  throw badFile(unknownSystem(system.text, "crs"));
}

/** What to say of a system that cannot be converted. `option` can give another. */
export function unknownSystem(system: string, option: string): string {
  const advice = `Give \`${option}\` an EPSG code, WKT or a PROJ string, or convert the file to WGS 84.`;
  return `${describe(system).replace("the", "The")} is unknown or not supported. ${advice}`;
}

function describe(system: string): string {
  return `the coordinate system ${show(/^\s*\w+\s*\[\s*"([^"]+)"/.exec(system)?.[1] ?? system)}`;
}

function checkDegrees(point: Point): void {
  if (fitsGlobe(point)) return;
  const [x, y] = point;
  if (fitsGlobe([y, x])) throw badFile(`${y} cannot be a latitude. Latitude and longitude seem to be swapped.`);
  throw badFile(`The point ${x}, ${y} is not in degrees. Name its coordinate system with \`crs\`, ${SUCH_AS}.`);
}

function inShortSteps(points: readonly Point[]): Point[] {
  const steps = points.slice(0, 1);
  for (let at = 1; at < points.length; at++) {
    const [from, to] = [points[at - 1], points[at]];
    const parts = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / LONGEST_STEP);
    checkPointCount(steps.length + parts);
    for (let part = 1; part < parts; part++) steps.push(between(from, to, part / parts));
    steps.push(to);
  }
  return steps;
}
