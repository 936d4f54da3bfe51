import { total } from "../algorithms/total.js";
import type { AnswerRing, AnswerSite } from "../problem/answer.js";
import type { Problem } from "../problem/problem.js";
import { ringName, ringNodes } from "../routes/ring.js";
import { jointOf, type Structure } from "../routes/structure.js";
import { ringEnds } from "../rules/lead-in.js";
import { roundLength } from "../rules/max-ring.js";
import { describeGap, RingGaps } from "../separation/describe-gaps.js";
import { Proximity } from "../separation/proximity.js";
import type { NearestPlace } from "../separation/shape-index.js";

/** A structure in the caller's keys. */
export interface StatedStructure {
  readonly rings: AnswerRing[];
  describeSite(site: number, isProtected: boolean): Pick<AnswerSite, "ring" | "spur" | "closestApproach">;
}

/** Names the rings R1, R2 and so on, and lists the sites of each in the order in which it passes them. */
export function describeStructure(problem: Problem, structure: Structure): StatedStructure {
  const { graph, instance, nodeKeys, edgeKeys } = problem;
  const hubs = ringEnds(problem);
  const ringOf = new Map<number, string>();
  const gaps = instance.rules?.separation && new RingGaps(new Proximity(instance), structure.rings);
  const gapOf = new Map<number, () => NearestPlace | undefined>();
  const rings = structure.rings.map(({ edges, sites }, index): AnswerRing => {
    const id = ringName(index);
    const nodes = ringNodes(graph, edges, (node) => hubs.includes(node)) ?? [];
    const position = new Map(nodes.map((node, at) => [node, at]));
    const place = (site: number): number => position.get(jointOf(problem, structure, site)) ?? 0;
    const gapAt = gaps?.along(edges, nodes);
    for (const site of sites) {
      ringOf.set(site, id);
      const joint = jointOf(problem, structure, site);
      gapOf.set(site, () => gapAt?.(joint) ?? gaps?.wide(edges, nodes, joint));
    }
    return {
      id,
      sites: sites.toSorted((a, b) => place(a) - place(b)).map((site) => nodeKeys[site]),
      edges: edges.map((edge) => edgeKeys[edge]),
      length: roundLength(total(instance.rules?.length ?? problem.lengths ?? graph.cost, edges)),
      weight: total(instance.weight, sites),
    };
  });
  return {
    rings,
    describeSite(site, isProtected) {
      const [ring, spur] = [ringOf.get(site), structure.spurs.get(site)];
      const gap = isProtected ? gapOf.get(site)?.() : undefined;
      return {
        ...(ring && { ring }),
        ...(spur && { spur: spur.map((edge) => edgeKeys[edge]) }),
        ...(gap && { closestApproach: describeGap(problem, gap) }),
      };
    },
  };
}
