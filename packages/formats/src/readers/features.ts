import { append, count, type Point } from "@biconnect/graph/kernel";
import { noteLikelySlips } from "../assemble/spellings.js";
import { attributeNames, findNames, fold, get, isRecord, without } from "../attributes.js";
import { PlaceMap } from "../geometry/place-map.js";
import { distance, lineLength } from "../geometry/points.js";
import { joinPaths } from "../geometry/shapes.js";
import { badFile, show, showList } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import { ID_NAMES } from "../tables/column-names.js";
import type { ReadOptions } from "../types.js";
import { asId, chooseEnds, idOfEnd, touchEnd } from "./ends.js";
import type { Feature } from "./feature.js";
import { addSegments } from "./segments.js";

/** How far apart two lines may end at one node, as a part of a line's length. Lines are seldom drawn exactly. */
const END_TOLERANCE = 0.1;

/** Makes a network of features. Points are sites. Lines that name their ends are links; otherwise every vertex is a node. */
export function addFeatures(raw: RawNetwork, features: Feature[], options: ReadOptions): void {
  addSites(
    raw,
    features.filter((feature) => feature.points.length > 0),
  );
  const others = features.filter(({ paths, points, hasArea }) => paths.length > 0 || (points.length === 0 && !hasArea));
  const isNamed = others.length > 0 && addNamedLinks(raw, others, options);
  if (!isNamed) addSegments(raw, others, options);
  const skipped = features.filter((f) => f.hasArea || (!isNamed && f.points.length + f.paths.length === 0)).length;
  if (skipped === features.length) throw badFile("Expected LineString or Point features, but found none.");
  if (skipped > 0) raw.notes.push(`Skipped ${count(skipped, "feature")} with polygons or with no geometry.`);
}

/** A site's id is the first of its properties, or else the feature's own id, that tells all sites apart. */
function addSites(raw: RawNetwork, sites: Feature[]): void {
  const names = attributeNames(sites.map((site) => site.properties));
  const [byId, ...byOthers] = ID_NAMES.map((pattern) => findNames(names, [pattern])[0]).map((name) =>
    sites.map((site) => (name === undefined ? undefined : asId(get(site.properties, name)))),
  );
  const ids = [byId, sites.map((site) => site.id), ...byOthers].find(
    (list) => !list.includes(undefined) && new Set(list).size === sites.length,
  );
  sites.forEach(({ properties, points, line }, index) => {
    const id = ids?.[index] ?? `p${index + 1}`;
    points.forEach((position, part) => {
      raw.addNode(points.length > 1 ? `${id}.${part + 1}` : id, { ...properties }, line).position = position;
    });
  });
}

/** Adds each line as one link, if all name their ends. Returns whether they do. */
function addNamedLinks(raw: RawNetwork, features: Feature[], options: ReadOptions): boolean {
  const names = chooseEnds(attributeNames(features.map((feature) => feature.properties)), options);
  if (!names) return false;
  const ends = features.map(({ properties }) => names.map((name) => idOfEnd(get(properties, name))));
  const unnamed = features.find((_, index) => ends[index].includes(undefined));
  const both = `${show(names[0])} and ${show(names[1])}`;
  if (unnamed && options.sourceColumn) throw badFile(`Expected the ends of a link in ${both}.`, unnamed.line);
  const areNodes = options.sourceColumn || fold(names[0]) === "source" || isRecord(features[0].properties[names[0]]);
  if (unnamed || !(areNodes || endsAgree(raw, features, ends as string[][]))) {
    const reason = unnamed ? "Some lines lack them." : "To use them, give `sourceColumn` and `targetColumn`.";
    raw.notes.push(`Lines were joined by their shapes, not by ${both}. ${reason}`);
    return false;
  }
  const sites = raw.nodes.length;
  features.forEach(({ id, properties, paths, line }, index) => {
    const [source, target] = names.map((name, end) => touchEnd(raw, ends[index][end] as string, properties[name]));
    const attributes = without(properties, names);
    const key = [attributes.key, id, attributes.id].map(asId).find((found) => found !== undefined);
    raw.connect(source, target, { attributes, line, key, paths: paths.length > 0 ? paths : undefined });
  });
  const added = raw.ids().slice(sites);
  // Our own answers leave out the points of a street's bends, which are named "v1" and so on.
  if (sites > 0 && added.some((id) => !/^v\d+$/.test(id)))
    raw.notes.push(`Links end at ${count(added.length, "node")} with no point: ${showList(added)}.`);
  if (added.length > 0) noteLikelySlips(raw);
  return true;
}

/** Streets have "from" and "to" too, for their cross streets. Names of nodes each stand for one place of their own. */
function endsAgree(raw: RawNetwork, features: Feature[], ends: string[][]): boolean {
  const tips = new Map<string, { points: Point[]; tolerance: number }[]>();
  features.forEach(({ paths }, index) => {
    if (paths.length === 0) return;
    const path = joinPaths(paths, raw.coordinates);
    const points = [path[0], path[path.length - 1]];
    const tolerance = END_TOLERANCE * lineLength(path, raw.coordinates);
    for (const [end, id] of ends[index].entries()) {
      const tip = { points: end === 0 ? points : points.toReversed(), tolerance };
      if (!raw.find(id)) append(tips, id, tip);
    }
  });
  const taken = new PlaceMap<string>();
  for (const { id, position } of raw.nodes) taken.add(position as Point, id);
  return [...tips].every(([id, lines]) => {
    // A line may be drawn in either direction, so a node may be at either end of its first line.
    const place = lines[0].points.find(
      (candidate) =>
        taken.get(candidate) === undefined &&
        lines.every(({ points, tolerance }) =>
          points.some((point) => distance(point, candidate, raw.coordinates) <= tolerance),
        ),
    );
    if (place) taken.add(place, id);
    return place !== undefined;
  });
}
