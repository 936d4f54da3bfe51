import { badFile, count } from "@biconnect/formats/kernel";
import type { Attributes } from "graphology-types";
import { centroid, meanPoint, type Ring } from "../geometry/centroid.js";
import type { Point } from "../geometry/earth.js";
import { checkPointCount, checkSiteCount } from "../limits.js";
import { Layer, type LineFeature, OSM_CREDIT, type Request } from "../read/layer.js";
import type { Member, Scan } from "./scan.js";

interface Way {
  readonly id: number;
  readonly tags: Attributes;
  readonly nodes: number[];
}

interface Relation {
  readonly id: number;
  readonly tags: Attributes;
  readonly members: Member[];
}

/** The position of each node that is needed. It is undefined until the node is met, and for one that is absent. */
type Positions = Map<number, Point | undefined>;

/**
 * The streets and sites of an OpenStreetMap file. Ways and relations are read first, and then only the nodes that the
 * wanted ones name, so that nothing else is ever held.
 */
export async function extract(
  scan: Scan,
  name: string,
  { isStreet, isSite: wanted, keys, notes }: Request,
): Promise<Layer> {
  const isSite = wanted === "all" ? (tags: Attributes): boolean => Object.keys(tags).length > 0 : wanted;
  const positions: Positions = new Map();
  const need = (nodes: number[]): number[] => {
    for (const node of nodes) positions.set(node, undefined);
    checkPointCount(positions.size);
    return nodes;
  };
  const streets: Way[] = [];
  const areas: Way[] = [];
  const relations: Relation[] = [];
  await scan({
    wayKeys: keys,
    way(id, tags, nodes): void {
      if (isStreet?.(tags)) streets.push({ id, tags, nodes: need(nodes()) });
      if (isSite?.(tags)) checkSiteCount(areas.push({ id, tags, nodes: need(nodes()) }));
    },
    relation(id, tags, members): void {
      if (isSite?.(tags)) relations.push({ id, tags, members: members() });
    },
  });

  const outlines = new Map<number, number[]>();
  for (const { type, id } of relations.flatMap(({ members }) => members)) {
    if (type === "way") outlines.set(id, []);
    else if (type === "node") need([id]);
  }
  if (outlines.size > 0) await scan({ way: (id, _, nodes) => outlines.has(id) && outlines.set(id, need(nodes())) });

  const layer = new Layer(name, { kind: "fixed" });
  layer.credit = OSM_CREDIT;
  await scan({
    copyright(holder): void {
      if (!/OpenStreetMap/i.test(holder)) layer.credit = holder;
    },
    node(id, lon, lat, tags): void {
      const isPart = positions.has(id);
      if (isPart) positions.set(id, [lon, lat]);
      // In a file of nothing but sites, the gate in a school's fence is no site of its own.
      if (!tags || !isSite?.(tags) || (isPart && wanted === "all")) return;
      checkSiteCount(layer.sites.push({ id: `node/${id}`, attributes: tags, point: [lon, lat] }));
    },
  });

  for (const way of streets) layer.lines.push(...presentStretches(way, positions));
  if (streets.length > 0 && layer.lines.length === 0) throw badFile("The file has streets, but not their nodes.");
  const clipped = streets.filter(({ nodes }) => nodes.some((node) => !positions.get(node))).length;
  if (clipped > 0)
    notes.push(`The file lacks nodes of ${count(clipped, "street")}. The stretches that it has are kept.`);

  const addSite = (id: string, attributes: Attributes, point: Point | undefined): void => {
    if (point) layer.sites.push({ id, attributes, point });
    else layer.emptyCount++;
  };
  for (const { id, tags, nodes } of areas) {
    if (wanted !== "all" || !outlines.has(id)) addSite(`way/${id}`, tags, centreOf([nodes], [], positions));
  }
  for (const { id, tags, members } of relations) {
    const paths = (inner: boolean): number[][] =>
      members
        .filter(({ role }) => (role === "inner") === inner)
        .map((member) =>
          member.type === "node" ? [member.id] : (member.type === "way" && outlines.get(member.id)) || [],
        );
    addSite(`relation/${id}`, tags, centreOf(paths(false), paths(true), positions));
  }
  return layer;
}

/** The runs of a way whose nodes are in the file. */
function presentStretches({ id, tags, nodes }: Way, positions: Positions): LineFeature[] {
  const runs: { nodes: number[]; points: Point[] }[] = [{ nodes: [], points: [] }];
  for (const node of nodes) {
    const point = positions.get(node);
    if (point) {
      runs[runs.length - 1].nodes.push(node);
      runs[runs.length - 1].points.push(point);
    } else runs.push({ nodes: [], points: [] });
  }
  return runs.filter(({ points }) => points.length > 1).map((run) => ({ id: `way/${id}`, attributes: tags, ...run }));
}

/** The centroid of the area that some ways enclose, or else their mean point. Undefined if no node is in the file. */
function centreOf(outer: number[][], inner: number[][], positions: Positions): Point | undefined {
  const present = (nodes: number[]): Point[] => nodes.map((node) => positions.get(node)).filter((point) => !!point);
  const rings = (paths: number[][], isHole: boolean): Ring[] =>
    closedRings(paths)
      .map((nodes) => ({ points: present(nodes), isHole }))
      .filter(({ points }) => points.length > 0);
  const outlines = rings(outer, false);
  if (outlines.length > 0) return centroid([...outlines, ...rings(inner, true)]);
  const points = present(outer.flat());
  return points.length > 0 ? meanPoint(points) : undefined;
}

/** Joins ways end to end, and returns the chains that close. */
function closedRings(paths: number[][]): number[][] {
  const left = paths.filter((path) => path.length > 1);
  const rings: number[][] = [];
  for (let chain = left.pop(); chain; ) {
    const end = chain.at(-1);
    const index = end === chain[0] ? -1 : left.findIndex((path) => path[0] === end || path.at(-1) === end);
    if (index >= 0) {
      const [next] = left.splice(index, 1);
      chain = chain.concat((next[0] === end ? next : next.toReversed()).slice(1));
    } else {
      if (end === chain[0]) rings.push(chain);
      chain = left.pop();
    }
  }
  return rings;
}
