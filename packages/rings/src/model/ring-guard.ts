import { append, type Instance, PairFinder, sidesOf, walk } from "@biconnect/graph/kernel";

/** Judges a ring by the rules that depend on where a site joins it. All numbers are those of the instance. */
export interface RingGuard {
  /** Whether the two sides of the ring along `edges`, from the root to the root, can be the routes of all of `joints`. */
  allows(edges: readonly number[], joints: readonly number[]): boolean;
  /** The work done since the last call. */
  takeWork(): number;
}

/** A test of the two sides of a ring, each in order from the joint. */
type SideTest = (joint: number, sides: ReturnType<typeof sidesOf>) => boolean;

/** The verdicts on this many rings are remembered. */
const MOST_REMEMBERED = 20_000;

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
  const verdicts = new Map<string, Map<number, boolean>>();
  let work = 0;
  const judge = (edges: readonly number[], joint: number): boolean => {
    const sides = sidesOf(edges, walk(graph, root, edges) as number[], joint);
    work += 25 * edges.length;
    return tests.every((test) => test(joint, sides));
  };
  return {
    allows(edges, joints) {
      const key = edges.join();
      if (verdicts.size > MOST_REMEMBERED) verdicts.clear();
      const known = verdicts.get(key) ?? new Map<number, boolean>();
      verdicts.set(key, known);
      work += 8 * edges.length;
      return joints.every((joint) => known.get(joint) ?? known.set(joint, judge(edges, joint)).get(joint));
    },
    takeWork() {
      const done = work;
      work = 0;
      return done;
    },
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
