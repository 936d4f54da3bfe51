import { append, type Instance, PairFinder, sidesOf, walk } from "@biconnect/graph/kernel";

/**
 * Whether the two sides of the ring along `edges`, from the root to the root, can be the routes of a site that joins it at
 * `joint`. It applies the rules that depend on that place. All numbers are those of the instance.
 */
export type RingGuard = (edges: readonly number[], joint: number) => boolean;

/** A test of the two sides of a ring, each in order from the joint. */
type SideTest = (joint: number, sides: ReturnType<typeof sidesOf>) => boolean;

/**
 * The guard of an instance, if it needs one. With `avoidsRisk`, no risk group may lie on both sides of a ring. That asks
 * more than the rule does, which a third route may meet.
 */
export function createGuard(instance: Instance, avoidsRisk: boolean): RingGuard | undefined {
  const { graph, root, rules } = instance;
  const tests: SideTest[] = [];
  if (avoidsRisk && rules?.risk) tests.push(sharesNoGroup(rules.risk.groups));
  if (rules?.blocked) tests.push((joint) => !rules.blocked?.[joint]);
  if (rules?.separation) {
    const finder = new PairFinder(instance);
    tests.push((joint, sides) => finder.areApart(joint, root, sides));
  }
  if (tests.length === 0) return undefined;
  return (edges, joint) => {
    const sides = sidesOf(edges, walk(graph, root, edges) as number[], joint);
    return tests.every((test) => test(joint, sides));
  };
}

function sharesNoGroup(groups: readonly Int32Array[]): SideTest {
  const groupsOf = new Map<number, number[]>();
  groups.forEach((edges, group) => {
    for (const edge of edges) append(groupsOf, edge, group);
  });
  return (_joint, [first, second]) => {
    const met = new Set(first.flatMap((edge) => groupsOf.get(edge) ?? []));
    return !second.some((edge) => groupsOf.get(edge)?.some((group) => met.has(group)));
  };
}
