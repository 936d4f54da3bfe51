// Which lines are streets.

import { badFile, showList } from "@biconnect/formats/kernel";
import type { Edition } from "@biconnect/graph";
import { count } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import type { ChosenLayer } from "../crs/to-wgs84.js";
import type { LineFeature, Request, SiteFeature } from "../read/layer.js";
import { isTunnel, levelReader } from "../streets/levels.js";
import { readTags, tagReader, type WayTags } from "./osm-tags.js";
import { hasTag, type Rate } from "./rates.js";
import { hasValue } from "./tags.js";

/** Sidewalks are no streets, since they would pass as a second route along one street. */
const STREET =
  /^((trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|service|pedestrian|track|road)$/;

/** Other values of `highway` and `fclass` that show a file to be of OpenStreetMap. Other maps use both names too. */
const NO_STREET =
  /^(motorway(_link)?|(foot|cycle|bridle|bus|race)way|path|steps|construction|river|stream|canal|drain|rail|tram|subway)$/;

/** The keys that say what kind of line a way is, as opposed to describing it as `surface` does. */
const KIND_KEYS = new Set([
  ..."highway fclass footway railway waterway aerialway power man_made".split(" "),
  ..."communication telecom utility route barrier".split(" "),
]);

/** Streets that a public network cannot use, each with the keys by which a row of the rates admits them. */
const OFF_LIMITS: readonly { keys: string[]; holds(tags: WayTags): boolean }[] = [
  { keys: ["service"], holds: ({ service = "" }) => /(^|;)(parking_aisle|driveway|drive-through)(;|$)/.test(service) },
  { keys: ["access"], holds: ({ access = "" }) => /(^|;)private(;|$)/.test(access) },
  {
    keys: ["tunnel", "layer"],
    holds: (tags) => tags.highway === "service" && (isTunnel(tags) || Number.parseFloat(tags.layer ?? "") < 0),
  },
];

/** Which lines with OpenStreetMap's tags are read. */
export interface StreetFilter extends Required<Pick<Request, "keys">> {
  isStreet(attributes: Attributes, tags?: WayTags): boolean;
}

/** The filter that takes the default streets, and what a row of `rates` admits by giving it a price. */
export function streetFilter(rates: readonly Rate[], edition: Edition): StreetFilter {
  const priced = rates.filter(({ rate }) => rate !== undefined);
  // A row such as highway,* gives a price to the streets that are read anyway, and admits no others.
  const named = priced.filter(({ attribute, value }) => value !== "*" || !/^(highway|fclass|layer)$/.test(attribute));
  const kinds = named.filter(({ attribute }) => KIND_KEYS.has(attribute));
  const keys = ["highway", ...kinds.map(({ attribute }) => attribute)];
  if (edition === 1) {
    const isAdmitted = (tags: Attributes): boolean => kinds.some((row) => hasValue(tags, row.attribute, row.value));
    return { keys, isStreet: (tags) => (STREET.test(tags.highway ?? "") || isAdmitted(tags)) && tags.area !== "yes" };
  }
  return {
    keys,
    isStreet(attributes, tags = readTags(attributes)): boolean {
      const matches = (row: Rate): boolean => hasTag({ attributes, tags }, row);
      const isAdmitted = (by: string[]): boolean => named.some((row) => by.includes(row.attribute) && matches(row));
      const isDefault = tags.highway?.split(";").every((kind) => STREET.test(kind));
      if (tags.area === "yes" || !(isDefault || kinds.some(matches))) return false;
      return OFF_LIMITS.every((limit) => !limit.holds(tags) || isAdmitted(limit.keys));
    },
  };
}

/** Those of a layer's areas that are closed streets, which an export has turned into polygons. */
export function findClosedStreets(areas: readonly SiteFeature[]): SiteFeature[] {
  const outlines = areas.filter(({ rings, attributes }) => rings?.length === 1 && attributes.type !== "multipolygon");
  const tagsOf = tagReader(outlines.map(({ attributes }) => attributes));
  return outlines.filter(({ attributes }) => {
    const { highway = "", area } = tagsOf(attributes);
    return area !== "yes" && (STREET.test(highway) || NO_STREET.test(highway));
  });
}

/** The layers with their streets alone, each with its tags and its level. Lines with no such tags are all streets. */
export function chooseStreets(layers: readonly ChosenLayer[], filter: StreetFilter, notes: string[]): ChosenLayer[] {
  const tagged = layers.map(withTags);
  const isKnown = ({ tags: { highway = "" } = {} }: LineFeature): boolean =>
    highway.split(";").some((kind) => STREET.test(kind) || NO_STREET.test(kind));
  const hasKind = ({ attributes }: LineFeature): boolean => Object.keys(attributes).some((key) => KIND_KEYS.has(key));
  const files = new Set(tagged.filter(({ lines }) => lines.some(isKnown)).map(({ file }) => file));
  const chosen = tagged.map((layer) => {
    const { file, lines } = layer;
    if (!files.has(file) || !lines.some((line) => isKnown(line) || hasKind(line))) return layer;
    const streets = lines.filter(({ attributes, tags }) => filter.isStreet(attributes, tags));
    if (streets.length < lines.length) {
      const others = count(lines.length - streets.length, "line");
      notes.push(`${file}: Left out ${others} that OpenStreetMap's tags show to be no public street.`);
    }
    return { ...layer, lines: streets };
  });
  const empty = [...files].find((name) => chosen.every(({ file, lines }) => file !== name || lines.length === 0));
  if (empty === undefined) return chosen;
  const lines = tagged.flatMap((layer) => (layer.file === empty ? layer.lines : []));
  const kinds = [...new Set(lines.flatMap(({ tags }) => tags?.highway ?? []))];
  const advice = `To plan along them, give the rates a row such as highway,${kinds[0]},30.`;
  throw badFile(`${empty} has no public streets: its lines are of the kinds ${showList(kinds)}. ${advice}`);
}

/** A layer whose lines have their tags and their levels. */
export function withTags(layer: ChosenLayer): ChosenLayer {
  const records = layer.lines.map(({ attributes }) => attributes);
  const [tagsOf, levelOf] = [tagReader(records), levelReader(records)];
  const lines = layer.lines.map((line): LineFeature => {
    const { id, attributes, points, nodes } = line;
    const tags = tagsOf(attributes);
    return { id, attributes, points, nodes, tags, level: levelOf(line, tags) };
  });
  return { ...layer, lines };
}
