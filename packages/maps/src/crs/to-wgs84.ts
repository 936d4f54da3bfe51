import { badFile, kindOfCrs, show } from "@biconnect/formats/kernel";
import { between, isInDegrees, type Point } from "../geometry/earth.js";
import { checkPointCount } from "../limits.js";
import type { Layer, LineFeature, SiteFeature, StatedSystem } from "../read/layer.js";
import type { Conversion } from "./projection.js";

/** Some of a layer's features, with the file that they came from. */
export interface Selection extends Pick<Layer, "name" | "system" | "credit"> {
  readonly file: string;
  /** The option that asked for it. Sites that a tag chose from the file of streets are `tagged`. */
  readonly role: "streets" | "lines" | "areas" | "sites" | "tagged";
  readonly lines: readonly LineFeature[];
  readonly sites: readonly SiteFeature[];
}

const WGS_84 = /^(EPSG:+4326|urn:\S*(:4326|CRS84)|(OGC:)?CRS:?84|WGS ?84|GEOGCS\["GCS_WGS_1984".*)$/is;
const SUCH_AS = "such as `crs` EPSG:25833";

/** A straight line in a projection is a curve in degrees. Over this many units the two stay within a few centimetres. */
const LONGEST_STEP = 1000;

function pointsOf({ lines, sites }: Selection): Point[] {
  return [...lines.flatMap(({ points }) => points), ...sites.map(({ point }) => point)];
}

/** Whether a selection leaves its system open: it states none, or one of degrees that its numbers cannot be. */
export function lacksSystem(selection: Selection): boolean {
  const { system } = selection;
  if (system.kind === "missing" || system.kind === "fixed") return system.kind === "missing";
  const isInPlane = system.kind === "stated" && kindOfCrs(system.text) !== "geographic";
  return !isInPlane && pointsOf(selection).some(([x, y]) => Math.max(Math.abs(x), Math.abs(y)) > 400);
}

/** The same features in degrees on WGS 84. What the user should know of the datum joins `notes`. */
export async function toWgs84(selection: Selection, notes: string[]): Promise<Selection> {
  const { system, lines, sites, file } = selection;
  if (system.kind === "missing") throw badFile(`${system.fault} Name the system with \`crs\`, ${SUCH_AS}.`);
  if (system.kind !== "stated" || WGS_84.test(system.text)) {
    for (const { points } of lines) for (const point of points) checkDegrees(point);
    for (const { point } of sites) checkDegrees(point);
    return selection;
  }
  const points = pointsOf(selection);
  const { convert, note } = await conversionFor(system, points[points.length >> 1]);
  if (note) notes.push(`${file}: ${note}`);
  const checked = (point: Point): Point => {
    const converted = convert(point);
    if (isInDegrees(converted)) return converted;
    throw badFile(
      `The point ${point.join(", ")} is outside ${describe(system.text)}. Give the right one with \`crs\`.`,
    );
  };
  return {
    ...selection,
    lines: lines.map((line) => ({ ...line, points: inShortSteps(line.points).map(checked) })),
    sites: sites.map((site) => ({
      ...site,
      point: checked(site.point),
      rings: site.rings?.map((ring) => ({ ...ring, points: inShortSteps(ring.points).map(checked) })),
    })),
  };
}

async function conversionFor(system: StatedSystem & { kind: "stated" }, sample: Point): Promise<Conversion> {
  const { findConversion } = await import("./projection.js");
  const conversion =
    (await findConversion(system.text, sample)) ?? (system.fallback && (await findConversion(system.fallback, sample)));
  if (conversion) return conversion;
  const advice = `Give another with \`crs\` (an EPSG code, WKT or a PROJ string), or convert the file to WGS 84.`;
  throw badFile(`${describe(system.text).replace("the", "The")} is unknown or not supported. ${advice}`);
}

function describe(system: string): string {
  return `the coordinate system ${show(/^\s*\w+\s*\[\s*"([^"]+)"/.exec(system)?.[1] ?? system)}`;
}

function checkDegrees(point: Point): void {
  if (isInDegrees(point)) return;
  const [x, y] = point;
  if (isInDegrees([y, x])) throw badFile(`${y} cannot be a latitude. Latitude and longitude seem to be swapped.`);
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
