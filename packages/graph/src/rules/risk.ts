import { edgeIds } from "../graphology/adapter.js";
import { edgeName, edgeValue, requireAttribute } from "../graphology/attributes.js";
import { InputError, quote } from "../problem/errors.js";
import type { Instance } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import type { CompactGraph } from "../structures/compact.js";
import { append } from "../structures/groups.js";
import { splitGroupNames } from "./group-names.js";
import { requireHub } from "./hubs.js";
import type { Assumption, Objection, Renumbering, Rule, RuleSource } from "./rule.js";
import { withData, withRule } from "./rule-data.js";

/** The links of a group fail together, and a protected node still reaches the root without them. */
export const risk: Rule = {
  name: "risk",
  title: "risk groups",
  option: {
    flag: "--risk <attr>",
    label: "Shared ducts",
    help: 'the edge attribute that names the ducts or bridges whose links fail together: "A;B"',
    kind: "edge-attribute",
    needsHub: true,
  },

  compile(plain: Problem, source: RuleSource): Problem {
    const { input, options } = source;
    requireAttribute(input, "edge", options.risk, "risk");
    requireHub(plain, "A risk group");
    const keys = input.edges();
    const members = new Map<string, number[]>();
    const groupsOf = new Map<number, string[]>();
    edgeIds(plain, keys).forEach((edge, index) => {
      for (const name of readGroups(source, keys[index])) {
        if (groupsOf.get(edge)?.includes(name)) continue;
        append(groupsOf, edge, name);
        append(members, name, edge);
      }
    });
    const problem = withRule(plain, source);
    return { ...problem, groupsOf, instance: withGroups(problem.instance, [...members.keys()], [...members.values()]) };
  },

  renumber(whole: Instance, part: Instance, { forEachEdge }: Renumbering): Instance | undefined {
    if (!whole.rules?.risk) return undefined;
    const { names, groups } = whole.rules.risk;
    const kept = new Int32Array(whole.graph.edgeCount).fill(-1);
    forEachEdge((edge, number) => {
      kept[edge] = number;
    });
    const renumbered = groups.map((group) => [...new Set(group.map((edge) => kept[edge]))].filter((edge) => edge >= 0));
    return withGroups(part, names, renumbered);
  },

  // Two cheap parallel edges may share a duct. A spur may end inside a chain, at a node that is better protected than
  // the chain's end.
  breaks({ rules }: Instance): Assumption[] {
    if (!rules?.risk) return [];
    const broken: Assumption[] = ["survivable-is-served", "two-parallel-edges", "cheaper-and-shorter-serves"];
    return rules.maxSpur ? [...broken, "chains-contract"] : broken;
  },

  judge({ graph, root, rules }: Instance): ((node: number) => Objection | undefined) | undefined {
    if (!rules?.risk) return undefined;
    const { names, groups } = rules.risk;
    const cutOffBy = new Map<number, string[]>();
    groups.forEach((group, index) => {
      const reached = reachWithout(graph, root, group);
      for (let node = reached.indexOf(0); node >= 0; node = reached.indexOf(0, node + 1)) {
        append(cutOffBy, node, names[index]);
      }
    });
    return (node) => (cutOffBy.has(node) ? { cause: "risk", groups: cutOffBy.get(node) } : undefined);
  },

  describeObjection: ({ cause, groups }: Objection): string | undefined =>
    cause === "risk" ? `is cut off if the risk group ${groups?.map(quote).join(" or ")} fails (\`risk\`)` : undefined,

  describeSetting: (value) => `links with the same ${quote(value)} fail together`,
};

function readGroups({ input, options }: RuleSource, key: string): string[] {
  const value = edgeValue(input, options.risk ?? "", key) ?? "";
  return (Array.isArray(value) ? value : [value]).flatMap((item) => {
    if (typeof item === "string" || typeof item === "number") return splitGroupNames(String(item));
    const name = edgeName(key, input.source(key), input.target(key));
    const wanted = 'Give a list of names, or names separated by ";".';
    throw new InputError("bad-option", `${name} has the risk group ${JSON.stringify(item)}. ${wanted}`);
  });
}

/** A group of one edge is left out, since a node with two routes survives its failure anyway. */
function withGroups(instance: Instance, names: string[], groups: number[][]): Instance {
  const matters = (_: unknown, index: number): boolean => groups[index].length > 1;
  const kept = groups.filter(matters).map((group) => Int32Array.from(group).sort());
  return kept.length === 0 ? instance : withData(instance, { risk: { names: names.filter(matters), groups: kept } });
}

/** 1 at each node that `root` reaches without the edges `lost`. */
export function reachWithout(graph: CompactGraph, root: number, lost: Int32Array): Uint8Array {
  const { firstArc, arcHead, arcEdge } = graph;
  const isLost = new Uint8Array(graph.edgeCount);
  for (const edge of lost) isLost[edge] = 1;
  const reached = new Uint8Array(graph.nodeCount);
  reached[root] = 1;
  for (const stack = [root]; stack.length > 0; ) {
    const node = stack.pop() as number;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (reached[arcHead[arc]] || isLost[arcEdge[arc]]) continue;
      reached[arcHead[arc]] = 1;
      stack.push(arcHead[arc]);
    }
  }
  return reached;
}
