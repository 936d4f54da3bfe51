import {
  attributeNames,
  badFile,
  count,
  findNames,
  get,
  ID_NAMES,
  LABEL_NAMES,
  show,
  WEIGHT_NAMES,
} from "@biconnect/formats/kernel";
import { checkSiteCount } from "../limits.js";
import type { SiteFeature } from "../read/layer.js";
import type { SourceOptions } from "../types.js";
import { findAttribute, readAmounts, UniqueKeys } from "./attributes.js";
import { parseTagFilter, SITE_KEYS } from "./tags.js";

/** A site, with the key of its node as its id. */
export interface Site extends SiteFeature {
  readonly label: string;
  readonly weight: number;
}

/** What a planner's spreadsheet may call the sites' names, such as "School name" or "Clinic". */
const OTHER_LABEL_NAMES = [
  /^(?!(?:street|road|old|file|layer|contact|owner|first|last) )\w+ name$|^name of /,
  /^(?:site|facility|clinic|hospital|library|premises|customer|institution)$/,
];

/** Gives each site its id, its label and its weight. */
export function describeSites(features: readonly SiteFeature[], options: SourceOptions, notes: string[]): Site[] {
  checkSiteCount(features.length);
  const names = attributeNames(features.map(({ attributes }) => attributes));
  const ids = readIds(features, names, options);
  const weights = readWeights(features, names, options, notes);
  const labelNames = [...LABEL_NAMES, ...OTHER_LABEL_NAMES].flatMap((pattern) => findNames(names, [pattern]));
  const kindKeys = [parseTagFilter(options.sites ?? "")?.key ?? [], SITE_KEYS].flat();
  const keys = new UniqueKeys();
  return features.map((feature, index) => {
    const id = keys.take(ids[index]);
    const name = labelNames.map((label) => get(feature.attributes, label)).find((value) => value !== undefined);
    return { ...feature, id, label: String(name ?? nameless(id, feature, kindKeys)), weight: weights[index] };
  });
}

/** What a site without a name is called. An id of OpenStreetMap tells a reader nothing, so the site's kind stands in. */
function nameless(id: string, { attributes }: SiteFeature, kindKeys: readonly string[]): string {
  if (/^\d+$/.test(id)) return `Site ${id}`;
  const key = /^(node|way|relation)\//.test(id) && kindKeys.find((name) => get(attributes, name) !== undefined);
  if (!key) return id;
  const kind = String(get(attributes, key));
  return `Unnamed ${(kind === "yes" ? key : kind).replaceAll("_", " ")}`;
}

/** The first attribute that is named like an id and tells all sites apart, or else the features' own ids or numbers. */
function readIds(features: readonly SiteFeature[], names: string[], { idColumn }: SourceOptions): string[] {
  const column = (name: string): string[] => features.map(({ attributes }) => String(get(attributes, name) ?? ""));
  const areDistinct = (ids: string[]): boolean => !ids.includes("") && new Set(ids).size === ids.length;
  if (idColumn !== undefined) {
    const ids = column(findAttribute(features, "site", "--id-column", idColumn));
    if (areDistinct(ids)) return ids;
    throw badFile(
      `The attribute ${show(idColumn)}, which --id-column names, does not give each site an id of its own.`,
    );
  }
  const own = features.map(({ id }) => id);
  if (own.some((id) => !/^\d+$/.test(id) && !/^\w+\.\d+$/.test(id))) return own;
  return ID_NAMES.flatMap((pattern) => findNames(names, [pattern]).map(column)).find(areDistinct) ?? own;
}

function readWeights(
  features: readonly SiteFeature[],
  names: string[],
  options: SourceOptions,
  notes: string[],
): number[] {
  const asked = options.weight;
  const name =
    asked === undefined ? findNames(names, WEIGHT_NAMES)[0] : findAttribute(features, "site", "--weight", asked);
  if (name === undefined) return features.map(() => 1);
  if (asked === undefined) notes.push(`The sites' weights are their attribute ${show(name)}.`);
  const weights = readAmounts(features, "site", name, options);
  const missing = weights.filter((weight) => weight === undefined).length;
  if (missing > 0) notes.push(`The weight is 0 for ${count(missing, "site")} with no ${show(name)}.`);
  return weights.map((weight) => weight ?? 0);
}
