import {
  attributeNames,
  badFile,
  findNames,
  get,
  ID_NAMES,
  LABEL_NAMES,
  matchName,
  show,
  WEIGHT_NAMES,
} from "@biconnect/formats/kernel";
import { count } from "@biconnect/graph/kernel";
import type { ChosenLayer } from "../crs/to-wgs84.js";
import { checkSiteCount } from "../limits.js";
import type { SiteFeature } from "../read/layer.js";
import type { SourceOptions } from "../types.js";
import { findAttribute, readAmounts, UniqueKeys } from "./attributes.js";
import { withoutRepeatedSites } from "./repeated-sites.js";
import type { Site } from "./site.js";
import { SITE_KEYS } from "./tags.js";

/** What a planner's spreadsheet may call the sites' names, such as "School name" or "Clinic". */
const OTHER_LABEL_NAMES = [
  /^(?!(?:street|road|old|file|layer|contact|owner|first|last) )\w+ name$|^name of /,
  /^(?:site|facility|clinic|hospital|library|premises|customer|institution)$/,
];

/** Gives each site its id, its label and its weight. `tagKeys` are the keys of the tags that chose sites. */
export function identifySites(
  layers: readonly ChosenLayer[],
  tagKeys: readonly string[],
  options: SourceOptions,
  notes: string[],
): Site[] {
  const features = layers.flatMap(({ sites }) => sites);
  checkSiteCount(features.length);
  const kindKeys = [...tagKeys, ...SITE_KEYS];
  // An attribute that is asked for must be in some file, and need not be in all.
  const [weight, idColumn] = (["weight", "idColumn"] as const).map(
    (option) => options[option] && findAttribute(features, "site", `\`${option}\``, options[option]),
  );
  const sites = [...new Set(layers.map(({ file }) => file))].flatMap((file) => {
    const own = layers.filter((layer) => layer.file === file);
    return describeFile(own, kindKeys, { ...options, weight, idColumn }, notes);
  });
  const keys = new UniqueKeys();
  const distinct = options.edition === 1 ? sites : withoutRepeatedSites(sites, kindKeys, notes);
  return distinct.map((site) => ({ ...site, id: keys.take(site.id) }));
}

/** The sites of one file, whose attributes have their own names. Their ids may be those of other sites. */
function describeFile(layers: ChosenLayer[], kindKeys: string[], options: SourceOptions, notes: string[]): Site[] {
  const [{ file }] = layers;
  const features = layers.flatMap(({ sites, role }) => sites.map((site) => ({ ...site, isTagged: role === "tagged" })));
  const names = attributeNames(features.map(({ attributes }) => attributes));
  const ids = readIds(features, names, options);
  const weights = readWeights(features, names, options, notes);
  const labelNames = [...LABEL_NAMES, ...OTHER_LABEL_NAMES].flatMap((pattern) => findNames(names, [pattern]));
  return features.map((feature, index) => {
    const id = ids[index];
    const name = labelNames
      .map((label) => get(feature.attributes, label))
      .find((value) => value !== undefined)
      ?.toString();
    return { ...feature, id, file, name, label: name ?? nameless(id, feature, kindKeys), weight: weights[index] };
  });
}

/** The label of a site that has no name. An id of OpenStreetMap tells a reader nothing, so the site's kind is used. */
function nameless(id: string, { attributes }: SiteFeature, kindKeys: readonly string[]): string {
  if (/^\d+$/.test(id)) return `Site ${id}`;
  const key = /^(node|way|relation)\//.test(id) && kindKeys.find((name) => get(attributes, name) !== undefined);
  if (!key) return id;
  const kind = String(get(attributes, key));
  return `Unnamed ${(kind === "yes" ? key : kind).replaceAll("_", " ")}`;
}

/** The first attribute that is named like an id and tells all sites apart, or else the features' own ids or numbers. */
function readIds(features: readonly SiteFeature[], names: string[], { idColumn, edition }: SourceOptions): string[] {
  const column = (name: string): string[] => features.map(({ attributes }) => String(get(attributes, name) ?? ""));
  // A row that is repeated repeats its id too.
  const rowCount = (): number =>
    new Set(features.map(({ point, attributes }) => JSON.stringify([point, attributes]))).size;
  const areDistinct = (ids: string[]): boolean => {
    const { size } = new Set(ids);
    return !ids.includes("") && (size === ids.length || (edition !== 1 && size === rowCount()));
  };
  const asked = idColumn === undefined ? undefined : matchName(names, idColumn);
  if (asked !== undefined) {
    const ids = column(asked);
    if (areDistinct(ids)) return ids;
    throw badFile(`The attribute ${show(asked)}, which \`idColumn\` names, does not give each site an id of its own.`);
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
  const name = asked === undefined ? findNames(names, WEIGHT_NAMES)[0] : (matchName(names, asked) ?? asked);
  if (name === undefined) return features.map(() => 1);
  if (asked === undefined) notes.push(`The sites' weights are their attribute ${show(name)}.`);
  const weights = readAmounts(features, "site", name, options);
  const missing = weights.filter((weight) => weight === undefined).length;
  if (missing > 0) notes.push(`The weight is 0 for ${count(missing, "site")} with no ${show(name)}.`);
  return weights.map((weight) => weight ?? 0);
}
