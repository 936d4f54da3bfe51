import type { Answer, Approach, Path } from "@biconnect/graph";
import type { OpenProject } from "../open/open.js";
import { wrap } from "./layout.js";
import { amount, count } from "./numbers.js";
import { describeApproach } from "./separation.js";
import { describeLength, streetsAlong } from "./streets.js";

/** Each path under a heading of its own, such as "Route 1". */
export function describePaths(paths: readonly Path[], noun: string, { names, map }: OpenProject): string[] {
  return paths.flatMap(({ nodes, edges, cost, length }, index) => {
    const measures = `${count(edges.length, "link")}, cost ${amount(cost)}${length === undefined ? "" : `, length ${amount(length)}`}`;
    return [
      "",
      `${noun} ${index + 1}: ${map ? describeLength(map, { edges, cost }, names) : measures}`,
      ...wrap("  ", map ? streetsAlong(map, edges, names) : nodes.map(names.of), " –"),
    ];
  });
}

/** A site's two routes, what they share, and how near they come if that is known. */
export function describeRoutes(opened: OpenProject, answer: Answer, paths: [Path, Path], closest?: Approach): string[] {
  const { names } = opened;
  const ends = [...new Set(paths.map(({ nodes }) => nodes[nodes.length - 1]))].map(names.of).join(" and ");
  const [site] = paths[0].nodes;
  const longDrop = answer.sites?.find(({ id }) => id === site)?.longDrop;
  return [
    `Two routes from ${names.of(site)} to ${ends}. They share ${describeOverlap(paths, answer, opened)}.`,
    ...(longDrop ? [`Its drop of ${names.metres(longDrop)} is over the drop limit, so it is not protected.`] : []),
    ...(closest ? [`At their closest they are ${describeApproach(opened, closest)}.`] : []),
    ...describePaths(paths, "Route", opened),
  ];
}

function describeOverlap(
  [first, second]: [Path, Path],
  { leadIns }: Answer,
  { names, graph, map }: OpenProject,
): string {
  const { isDrop } = names;
  const drops = first.edges.filter((edge) => isDrop(edge) && second.edges.includes(edge));
  const differs = first.edges.map((edge) => !second.edges.includes(edge));
  if (!differs.includes(true)) return "all of one unprotected route";
  const [leaves, rejoins] = [differs.indexOf(true), differs.lastIndexOf(true) + 1];
  const tail = first.edges.slice(rejoins);
  const leadIn = tail.every(isDrop)
    ? undefined
    : leadIns?.find(({ edges }) => tail.every((edge) => edges.includes(edge)));
  const spurs = [
    first.edges.slice(0, leaves).every(isDrop) ? [] : `as far as ${names.of(first.nodes[leaves])}`,
    leadIn || tail.every(isDrop) ? [] : `from ${names.of(first.nodes[rejoins])} on`,
  ].flat();
  const stretches = [
    spurs.length > 0 ? `one unprotected route ${spurs.join(", and ")}` : [],
    leadIn ? `the hub's lead-in of ${names.metres(leadIn.length)}` : [],
  ].flat();
  if (stretches.length > 0) return stretches.join(", and ");
  const joints = new Set(drops.map((drop) => graph.target(drop)));
  const inner = new Set(first.nodes.slice(1, -1));
  const shared = second.nodes.slice(0, -1).filter((node) => inner.has(node) && !joints.has(node));
  if (shared.length > 0) return `no ${map ? "street" : "link"}, but both pass ${shared.map(names.of).join(", ")}`;
  if (drops.length > 0) return drops.length === 1 ? "only the drop" : "only the drops";
  return map ? "no street and no junction" : "no link and no other node";
}
