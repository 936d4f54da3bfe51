import { badFile } from "@biconnect/formats/kernel";
import { count, type Point } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { checkPointCount, checkSiteCount } from "../limits.js";
import { Layer, type LineFeature, OSM_CREDIT, type Request } from "../read/layer.js";
import { placeOutline } from "./outline.js";
import type { Member, Scan } from "./scan.js";

/** A way with its nodes as `parts`, or a relation with its members. */
interface Composite<Part> {
  readonly tags: Attributes;
  readonly parts: Part[];
  readonly centre: Point | undefined;
}

/** The position of each node that is needed. It is undefined until the node is met, and for one that is absent. */
type Positions = Map<number, Point | undefined>;

const ASK_FOR_NODES = 'In Overpass, end the query with "out geom;".';

/**
 * The streets and sites of an OpenStreetMap file. Ways and relations are read first, and then only the nodes that the
 * wanted ones name, so that nothing else is ever held.
 */
export async function extract(scan: Scan, name: string, request: Request): Promise<Layer> {
  const { isStreet, isSite: wanted, keys, notes } = request;
  const isSite = wanted === "all" ? (tags: Attributes): boolean => Object.keys(tags).length > 0 : wanted;
  const positions: Positions = new Map();
  const [streets, areas] = [new Map<string, Composite<number>>(), new Map<string, Composite<number>>()];
  const need = (nodes: number[]): number[] => {
    for (const node of nodes) positions.set(node, undefined);
    checkPointCount(positions.size, streets.size);
    return nodes;
  };
  const relations = new Map<string, Composite<Member>>();
  await scan({
    wayKeys: keys,
    way(id, tags, nodes, centre): void {
      if (isStreet?.(tags)) keep(streets, `way/${id}`, { tags, parts: need(nodes()), centre });
      if (isSite?.(tags)) checkSiteCount(keep(areas, `way/${id}`, { tags, parts: need(nodes()), centre }));
    },
    relation(id, tags, members, centre): void {
      if (isSite?.(tags)) checkSiteCount(keep(relations, `relation/${id}`, { tags, parts: members(), centre }));
    },
  });

  const memberWays = new Map<number, number[]>();
  for (const { type, id, nodes = [] } of [...relations.values()].flatMap(({ parts }) => parts)) {
    if (type === "way") memberWays.set(id, need(nodes));
    else if (type === "node") need([id]);
  }
  if (memberWays.size > 0) {
    await scan({ way: (id, _, nodes) => memberWays.get(id)?.length === 0 && memberWays.set(id, need(nodes())) });
  }

  const layer = new Layer(name, { kind: "fixed" });
  layer.credit = OSM_CREDIT;
  const points = new Map<string, Composite<number>>();
  // In a file of nothing but sites, the gate in a school's fence is no site of its own.
  const isSiteNode = (id: number, tags: Attributes | undefined): tags is Attributes =>
    !!tags && !!isSite?.(tags) && !(wanted === "all" && positions.has(id));
  await scan({
    copyright(holder): void {
      if (!/OpenStreetMap/i.test(holder)) layer.credit = holder;
    },
    node(id, lon, lat, tags): void {
      const known = positions.get(id);
      if (known && (known[0] !== lon || known[1] !== lat)) throw twoVersions(`node/${id}`);
      if (positions.has(id)) positions.set(id, [lon, lat]);
      if (isSiteNode(id, tags))
        checkSiteCount(keep(points, `node/${id}`, { tags, parts: [lon, lat], centre: [lon, lat] }));
    },
    nodeWithNoPlace(id, tags): void {
      if (isSiteNode(id, tags)) keep(points, `node/${id}`, { tags, parts: [], centre: undefined });
    },
  });

  for (const [id, way] of streets) layer.lines.push(...presentStretches(id, way, positions));
  if (streets.size > 0 && layer.lines.length === 0) {
    throw badFile(`The file has streets, but not their nodes. ${ASK_FOR_NODES}`);
  }
  const clipped = [...streets.values()].filter(
    ({ parts }) => parts.length === 0 || parts.some((node) => !positions.get(node)),
  );
  if (clipped.length > 0) {
    notes.push(`The file lacks nodes of ${count(clipped.length, "street")}. The stretches that it has are kept.`);
  }

  const addSites = <Part>(
    sites: Map<string, Composite<Part>>,
    pathsOf: (parts: Part[], isInner: boolean) => number[][],
  ): string[] =>
    [...sites].flatMap(([id, { tags, parts, centre }]) => {
      const place = placeOutline({ outer: pathsOf(parts, false), inner: pathsOf(parts, true), centre }, positions);
      if (place) layer.sites.push({ id, attributes: tags, ...place });
      return place ? [] : [id];
    });
  if (wanted === "all") for (const id of memberWays.keys()) areas.delete(`way/${id}`);
  const lostPoints = addSites(points, () => []);
  const lostAreas = addSites(areas, (nodes, isInner) => (isInner ? [] : [nodes]));
  const lostRelations = addSites(relations, (members, isInner) =>
    members
      .filter(({ role }) => (role === "inner") === isInner)
      .map(({ type, id }) => (type === "node" ? [id] : (type === "way" && memberWays.get(id)) || [])),
  );
  // An extract lacks the members of a few relations at its edge. A query that did not ask for places lacks them all.
  const lost = [...lostPoints, ...lostAreas, ...lostRelations];
  if (lostPoints.length > 0 || (lostAreas.length > 0 && lostAreas.length === areas.size)) {
    throw badFile(`The file gives no position for ${count(lost.length, "site")}, such as ${lost[0]}. ${ASK_FOR_NODES}`);
  }
  layer.emptyCount = lost.length;
  return layer;
}

/**
 * Keeps an element once, and returns how many are kept. Extracts that overlap repeat elements, and so does a query that
 * prints their tags and their shapes apart.
 */
function keep<Part>(kept: Map<string, Composite<Part>>, id: string, { tags, parts, centre }: Composite<Part>): number {
  const first = kept.get(id);
  const essence = (list: Part[]): string => JSON.stringify(list.map((part) => (part as Member).id ?? part));
  if (first?.parts.length && parts.length > 0 && essence(first.parts) !== essence(parts)) throw twoVersions(id);
  // The parser's strings are slices of the file's text, and one that is kept would keep it all.
  const copy: Attributes = JSON.parse(JSON.stringify(tags));
  return kept.set(id, {
    tags: copy,
    parts: parts.length > 0 ? parts : (first?.parts ?? parts),
    centre: centre ?? first?.centre,
  }).size;
}

function twoVersions(id: string): Error {
  const advice = "Join extracts of one day with osmium merge, or keep the newest versions with osmium time-filter.";
  return badFile(`The file has ${id} twice, in different versions. ${advice}`);
}

/** The runs of a way whose nodes are in the file. */
function presentStretches(id: string, { tags, parts }: Composite<number>, positions: Positions): LineFeature[] {
  const runs: { nodes: number[]; points: Point[] }[] = [{ nodes: [], points: [] }];
  for (const node of parts) {
    const point = positions.get(node);
    if (point) {
      runs[runs.length - 1].nodes.push(node);
      runs[runs.length - 1].points.push(point);
    } else runs.push({ nodes: [], points: [] });
  }
  return runs.filter(({ points }) => points.length > 1).map((run) => ({ id, attributes: tags, ...run }));
}
