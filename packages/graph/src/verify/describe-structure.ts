import { total } from "../algorithms/total.js";
import type { AnswerRing, AnswerSite } from "../problem/answer.js";
import type { Problem } from "../problem/problem.js";
import { ringNodes } from "../routes/ring.js";
import { jointOf, type Structure } from "../routes/structure.js";
import { ringEnds } from "../rules/lead-in.js";
import { roundLength } from "../rules/max-ring.js";

/** A structure in the caller's keys. */
export interface StatedStructure {
  readonly rings: AnswerRing[];
  describeSite(site: number): Pick<AnswerSite, "ring" | "spur">;
}

/** Names the rings R1, R2 and so on, and lists the sites of each in the order in which it passes them. */
export function describeStructure(problem: Problem, structure: Structure): StatedStructure {
  const { graph, instance, nodeKeys, edgeKeys } = problem;
  const hubs = ringEnds(problem);
  const ringOf = new Map<number, string>();
  const rings = structure.rings.map(({ edges, sites }, index): AnswerRing => {
    const id = `R${index + 1}`;
    const position = new Map(ringNodes(graph, edges, (node) => hubs.includes(node))?.map((node, at) => [node, at]));
    const place = (site: number): number => position.get(jointOf(problem, structure, site)) ?? 0;
    for (const site of sites) ringOf.set(site, id);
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
    describeSite(site) {
      const [ring, spur] = [ringOf.get(site), structure.spurs.get(site)];
      return { ...(ring && { ring }), ...(spur && { spur: spur.map((edge) => edgeKeys[edge]) }) };
    },
  };
}
