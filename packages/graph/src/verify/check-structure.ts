import { total } from "../algorithms/total.js";
import { quote } from "../problem/errors.js";
import type { Problem } from "../problem/problem.js";
import { type Ring, ringNodes, walk } from "../routes/ring.js";
import { jointOf, type Structure } from "../routes/structure.js";
import { withHubEdges } from "../rules/dual-homing.js";
import { ringEnds } from "../rules/lead-in.js";
import { withinLimit } from "../rules/length.js";
import { findService } from "./service.js";

/**
 * What is wrong with the structure that an answer states for the valid network `edges`. It need not be the one that
 * `findStructure` gives, which is `found`. `ringIds` names the stated rings.
 */
export function checkStructure(
  problem: Problem,
  edges: ArrayLike<number>,
  stated: Structure,
  found: Structure,
  ringIds: readonly string[],
): string[] {
  const built = new Set(Array.from(edges));
  const spurFaults = checkSpurs(problem, built, stated, found);
  if (spurFaults.length > 0) return spurFaults;
  const ringFaults = stated.rings.flatMap((ring, index) => {
    const fault = ring.edges.every((edge) => built.has(edge))
      ? checkRing(problem, stated, ring)
      : "has an edge that the answer lacks";
    return fault ? [`The ring ${quote(ringIds[index])} ${fault}.`] : [];
  });
  return [...ringFaults, ...checkMembers(problem, stated, found)];
}

function checkSpurs(problem: Problem, built: Set<number>, stated: Structure, found: Structure): string[] {
  const { graph, instance, nodeKeys } = problem;
  const hubs = ringEnds(problem);
  const lengths = instance.rules?.length ?? graph.cost;
  const { isProtected } = findService(instance, [...built]);
  return [...stated.spurs].flatMap(([site, spur]) => {
    const end = spur.every((edge) => built.has(edge)) ? walk(graph, site, spur)?.at(-1) : undefined;
    const isShortest = withinLimit(total(lengths, spur), total(lengths, found.spurs.get(site) ?? []));
    if (end !== undefined && (isProtected[end] || hubs.includes(end)) && isShortest) return [];
    return [`The spur of ${quote(nodeKeys[site])} is not a shortest route from it to a protected node.`];
  });
}

/** What is wrong with one ring, as a clause that follows its name. */
function checkRing(problem: Problem, structure: Structure, { edges, sites }: Ring): string | undefined {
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
  const passed = new Set(nodes);
  const missed = sites.find((site) => !passed.has(jointOf(problem, structure, site)));
  if (missed !== undefined) return `does not pass its site ${quote(nodeKeys[missed])}`;
  if (!rules) return undefined;
  // A risk group is judged on the whole network, where a third route may survive it. The other rules judge the ring.
  const { isProtected } = findService(
    { ...instance, rules: { ...rules, risk: undefined } },
    withHubEdges(problem, edges),
  );
  const exposed = sites.find((site) => !isProtected[jointOf(problem, structure, site)]);
  return exposed === undefined ? undefined : `does not give ${quote(nodeKeys[exposed])} two routes within the rules`;
}

/** Each served site is on one ring, unless it hangs from a hub. */
function checkMembers(problem: Problem, stated: Structure, found: Structure): string[] {
  const { nodeKeys } = problem;
  const hubs = ringEnds(problem);
  const counts = new Map<number, number>();
  for (const site of stated.rings.flatMap(({ sites }) => sites)) counts.set(site, (counts.get(site) ?? 0) + 1);
  const served = new Set([...found.spurs.keys(), ...found.rings.flatMap(({ sites }) => sites)]);
  return [...new Set([...served, ...counts.keys()])].flatMap((site) => {
    const [name, count] = [quote(nodeKeys[site]), counts.get(site) ?? 0];
    if (!served.has(site)) return [`A ring lists ${name}, which is no served site.`];
    const needsNone = hubs.length === 0 || hubs.includes(jointOf(problem, stated, site));
    return count === 1 || (count === 0 && needsNone) ? [] : [`The site ${name} is on ${count} rings, and not on one.`];
  });
}
