import { total } from "../algorithms/total.js";
import { quote } from "../problem/errors.js";
import { isSite } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { type Ring, ringName, ringNodes, walk } from "../routes/ring.js";
import { jointOf, type Structure, withRingEnds } from "../routes/structure.js";
import { withHubEdges } from "../rules/dual-homing.js";
import { ringEnds } from "../rules/lead-in.js";
import { withinLimit } from "../rules/length.js";
import { RingGaps } from "../separation/describe-gaps.js";
import { Proximity } from "../separation/proximity.js";
import { leastApart } from "../separation/shape-index.js";
import { type JudgedDesign, judgeDesign } from "./judge-design.js";
import { findService } from "./service.js";

/**
 * What is wrong with the structure that is stated for the network `edges`. It need not be the one that `findStructure`
 * gives. `ringIds` names the stated rings. `judged` is what `judgeDesign` gives for the edges alone, if that is at hand.
 */
export function checkStructure(
  given: Problem,
  edges: ArrayLike<number>,
  stated: Structure,
  { ringIds, judged }: { readonly ringIds?: readonly string[]; readonly judged?: JudgedDesign } = {},
): string[] {
  const built = new Set(withHubEdges(given, edges));
  // Where cable has a price, the structure itself says whom the network serves, and how.
  const found = given.instance.rules?.cable ? undefined : (judged ?? judgeDesign(given, [...built]));
  const problem = withRingEnds(given, found?.service);
  const spurFaults = checkSpurs(problem, built, stated, found);
  if (spurFaults.length > 0) return spurFaults;
  const { separation } = problem.instance.rules ?? {};
  const tooNarrow =
    separation && new RingGaps(new Proximity(problem.instance), stated.rings, leastApart(separation.distance));
  const ringFaults = stated.rings.flatMap((ring, index) => {
    const fault = ring.edges.every((edge) => built.has(edge))
      ? checkRing(problem, stated, ring, tooNarrow)
      : "has an edge that the answer lacks";
    return fault ? [`The ring ${quote(ringIds?.[index] ?? ringName(index))} ${fault}.`] : [];
  });
  return [
    ...ringFaults,
    ...checkMembers(problem, stated, found),
    ...(found ? [] : checkRiskGroups(problem, built, stated)),
  ];
}

function checkSpurs(
  problem: Problem,
  built: Set<number>,
  stated: Structure,
  found: JudgedDesign | undefined,
): string[] {
  const { graph, instance, nodeKeys } = problem;
  const lengths = instance.rules?.length ?? graph.cost;
  return [...stated.spurs].flatMap(([site, spur]) => {
    const end = spur.every((edge) => built.has(edge)) ? walk(graph, site, spur)?.at(-1) : undefined;
    // With a hub, the end is judged with the ring that passes it.
    const endsWell = end !== undefined && (instance.root >= 0 || found?.service?.isProtected[end] === 1);
    const limit = found
      ? total(lengths, found.structure.spurs.get(site) ?? [])
      : (instance.rules?.maxSpur?.[site] ?? -1);
    if (endsWell && withinLimit(total(lengths, spur), limit)) return [];
    const wanted = found ? "a shortest route from it to a protected node" : "a route from it within its spur limit";
    return [`The spur of ${quote(nodeKeys[site])} is not ${wanted}.`];
  });
}

/** What is wrong with one ring, as a clause that follows its name. */
function checkRing(
  problem: Problem,
  structure: Structure,
  { edges, sites }: Ring,
  tooNarrow: RingGaps | undefined,
): string | undefined {
  const { graph, instance, nodeKeys } = problem;
  const hubs = ringEnds(problem);
  const { connectivity, root, rules } = instance;
  const isHub = (node: number): boolean => node === root || hubs.includes(node);
  const nodes = ringNodes(graph, edges, isHub);
  if (!nodes || !isHub(nodes[0]) || !isHub(nodes[edges.length])) return "is no walk from a hub to a hub";
  if (new Set(edges).size < edges.length) return "repeats an edge";
  const distinct = nodes[0] === nodes[edges.length] ? nodes.slice(1) : nodes;
  if (rules?.dualHoming && distinct !== nodes) return "ends at the hub where it starts";
  if (connectivity === "vertex" && new Set(distinct).size < distinct.length) return "repeats a node";
  if (rules && !withinLimit(total(rules.length, edges), rules.maxRing ?? Infinity)) return "is over the ring limit";
  if (!withinLimit(total(instance.weight, sites), rules?.ringCapacity ?? Infinity)) return "is over the ring capacity";
  const passed = new Set(nodes);
  const missed = sites.find((site) => !passed.has(jointOf(problem, structure, site)));
  if (missed !== undefined) return `does not pass its site ${quote(nodeKeys[missed])}`;
  if (!rules) return undefined;
  const gapAt = tooNarrow?.along(edges, nodes);
  const crowded = sites.find((site) => gapAt?.(jointOf(problem, structure, site)));
  if (crowded !== undefined) return `does not keep the two routes of ${quote(nodeKeys[crowded])} apart`;
  // A risk group is judged on the whole network, where a third route may survive it. The other rules judge the ring.
  const { isProtected } = findService(
    { ...instance, rules: { ...rules, risk: undefined, separation: undefined, blocked: undefined } },
    withHubEdges(problem, edges),
  );
  const exposed = sites.find((site) => !isProtected[jointOf(problem, structure, site)]);
  return exposed === undefined ? undefined : `does not give ${quote(nodeKeys[exposed])} two routes within the rules`;
}

/** Each served site is on one ring, unless it hangs from a hub. */
function checkMembers(problem: Problem, stated: Structure, found: JudgedDesign | undefined): string[] {
  const { instance, nodeKeys } = problem;
  const counts = new Map<number, number>();
  for (const site of stated.rings.flatMap(({ sites }) => sites)) counts.set(site, (counts.get(site) ?? 0) + 1);
  const served = new Set(sitesOf(found?.structure ?? stated).filter((site) => isSite(instance, site)));
  const ringless = [...served].filter((site) => !counts.has(site));
  const lost = instance.root < 0 ? [] : ringless.filter((site) => !hangsFromHub(problem, stated, site));
  return [...new Set([...lost, ...counts.keys()])].flatMap((site) => {
    const [name, count] = [quote(nodeKeys[site]), counts.get(site) ?? 0];
    if (!served.has(site)) return [`A ring lists ${name}, which is no served site.`];
    return count === 1 ? [] : [`The site ${name} is on ${count} rings, and not on one.`];
  });
}

function sitesOf({ spurs, rings }: Structure): number[] {
  return [...spurs.keys(), ...rings.flatMap(({ sites }) => sites)];
}

/** Under dual homing the spur goes on from its hub to the added root, which a drop alone may not. */
function hangsFromHub(problem: Problem, structure: Structure, site: number): boolean {
  const { graph, instance, edition } = problem;
  const { length = graph.cost, maxSpur } = instance.rules ?? {};
  if (!ringEnds(problem).includes(jointOf(problem, structure, site))) return false;
  const spur = total(length, structure.spurs.get(site) ?? []);
  return edition === 1 || withinLimit(spur + (length[graph.edgeCount] ?? 0), maxSpur?.[site] ?? -1);
}

/** The sites whose rings a risk group cuts on both sides, where the network has no third route. */
function checkRiskGroups(problem: Problem, built: Set<number>, stated: Structure): string[] {
  const { instance, nodeKeys } = problem;
  if (!instance.rules?.risk) return [];
  const { length, risk } = instance.rules;
  const { isProtected } = findService({ ...instance, rules: { length, risk } }, [...built]);
  return stated.rings
    .flatMap(({ sites }) => sites.filter((site) => !isProtected[jointOf(problem, stated, site)]))
    .map((site) => `The site ${quote(nodeKeys[site])} is cut off if one risk group fails.`);
}
