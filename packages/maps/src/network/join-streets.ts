// Chooses the point of the streets at which each site and each hub joins.
import { dijkstra, type Point } from "@biconnect/graph/kernel";
import type { Source } from "../source/read-source.js";
import { LineworkEdit } from "../streets/linework.js";
import { blockAround, longestBlock, type MainBlock } from "../streets/main-block.js";
import type { Foot, SegmentIndex } from "../streets/segment-index.js";
import { Streets } from "../streets/streets.js";
import { DropFinder } from "./drop-finder.js";

/** The streets, their main block, and where some points join them. A point that no drop can reach has no foot. */
export interface Joints {
  readonly streets: Streets;
  readonly main: MainBlock;
  readonly hubs: (Foot | undefined)[];
  readonly sites: (Foot | undefined)[];
}

/** Joins the hubs, finds the main block from them, and joins the sites to that. */
export function joinStreets(source: Source, hubs: readonly Point[], sites: readonly Point[], maxDrop: number): Joints {
  let drops = new DropFinder(source, source.streets, maxDrop);
  let main: MainBlock | undefined;
  let hubFeet = hubs.length > 0 ? joinHubs(drops, hubs, sites) : [];
  if (hubs.length > 0 && hubFeet.every((foot) => foot !== undefined)) {
    const edit = new LineworkEdit(source.streets.linework);
    const joints = hubFeet.map(({ segment, fraction }) => edit.cut(segment, fraction));
    drops = new DropFinder(source, new Streets(edit.result()), maxDrop);
    main = blockAround(drops.streets.blocks, joints.length > 1 ? joints : [endOfLeadIn(drops, joints[0], sites)]);
    hubFeet = hubFeet.map(({ metres }, hub) => ({ ...footAt(drops.streets, joints[hub]), metres }));
  }
  const { streets } = drops;
  const block = main ?? longestBlock(streets.blocks);
  const leading = drops.among((segment) => streets.leadsTo(block, segment));
  const siteFeet = sites.map((point) => {
    const nearest = leading(point);
    return nearest && drops.preferring(point, nearest, (segment) => block.holds[segment] === 1);
  });
  return { streets, main: block, hubs: hubFeet, sites: siteFeet };
}

/** In edition 1 a site joined the nearest street that leads to the longest block, and a hub that block itself. */
export function joinStreetsInEdition1({ streets }: Source, hubs: readonly Point[], sites: readonly Point[]): Joints {
  const main = longestBlock(streets.blocks);
  const feet = (points: readonly Point[], index?: SegmentIndex): (Foot | undefined)[] =>
    points.map((point) => index?.nearest(point));
  const inBlock = streets.indexOf((segment) => main.holds[segment] === 1);
  const leading = streets.indexOf((segment) => streets.leadsTo(main, segment));
  return { streets, main, hubs: feet(hubs, inBlock), sites: feet(sites, leading) };
}

/**
 * Where the hubs join. The main block cannot guide that, since it depends on the hubs, so a hub prefers the rings that
 * have sites beside them. That keeps it off the loop of a car park, and off a piece of street that leads to no site.
 */
function joinHubs(drops: DropFinder, hubs: readonly Point[], sites: readonly Point[]): (Foot | undefined)[] {
  const { ringOf, rings, partOf } = drops.streets.blocks;
  const settled = findSettled(drops, sites);
  const partsWithRings = new Set([...settled.rings].map((ring) => partOf[rings[ring][0]]));
  const towardsRings = drops.among((segment) => partsWithRings.has(partOf[segment]));
  const towardsSites = drops.among((segment) => settled.parts.size === 0 || settled.parts.has(partOf[segment]));
  return hubs.map((point) => {
    const choices = [towardsRings(point), towardsSites(point)].filter((foot) => foot !== undefined);
    const nearest = choices.find(({ metres }) => metres <= drops.limit) ?? choices.at(0);
    return nearest && drops.preferring(point, nearest, (segment) => settled.rings.has(ringOf[segment]));
  });
}

/**
 * The blocks and the connected parts that have sites beside them. Of several blocks near one site, the longest counts.
 */
function findSettled(drops: DropFinder, sites: readonly Point[]): { rings: Set<number>; parts: Set<number> } {
  const { ringOf, partOf } = drops.streets.blocks;
  const [rings, parts] = [new Set<number>(), new Set<number>()];
  const anywhere = drops.among(() => true);
  for (const point of sites) {
    const nearest = anywhere(point);
    if (!nearest) continue;
    parts.add(partOf[nearest.segment]);
    const ring = Math.min(...drops.withinDetour(point, nearest).map(({ segment }) => ringOf[segment]));
    if (ring < Infinity) rings.add(ring);
  }
  return { rings, parts };
}

/** Where the only hub's lead-in ends: at the nearest ring that has a site beside it, or else at the nearest of all. */
function endOfLeadIn(drops: DropFinder, hub: number, sites: readonly Point[]): number {
  const { graph, rings } = drops.streets.blocks;
  const { distance } = dijkstra(graph, [hub]);
  const nearestOf = (segments: number[]): number | undefined => {
    const reached = segments
      .flatMap((segment) => [graph.source[segment], graph.target[segment]])
      .filter((vertex) => distance[vertex] < Infinity);
    if (reached.length === 0) return undefined;
    return reached.reduce((nearest, vertex) => (distance[vertex] < distance[nearest] ? vertex : nearest));
  };
  const settled = [...findSettled(drops, sites).rings];
  return nearestOf(settled.flatMap((ring) => rings[ring])) ?? nearestOf(rings.flat()) ?? hub;
}

function footAt({ blocks: { graph } }: Streets, vertex: number): Omit<Foot, "metres"> {
  const segment = graph.arcEdge[graph.firstArc[vertex]];
  return { segment, fraction: Number(graph.target[segment] === vertex) };
}
