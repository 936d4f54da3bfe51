import { total } from "../algorithms/total.js";
import type { Meeting } from "../problem/answer.js";
import type { Problem } from "../problem/problem.js";
import { reachWithout } from "../rules/risk.js";
import { append } from "../structures/groups.js";
import type { Branch, Dependence, SiteRange } from "./dependence.js";
import type { Anchored } from "./origin.js";
import type { WeakPoint } from "./types.js";

/** A weak point in the problem's numbers. Its sites are listed only on demand, since all lists together may be huge. */
export interface Failure extends Pick<WeakPoint, "kind" | "weight" | "length" | "group"> {
  readonly meeting?: Meeting;
  readonly edges?: number[];
  readonly node?: number;
  readonly count: number;
  sites(): number[];
}

/** What the rules do not ask a site to survive. */
export interface Exempt {
  readonly edges: ReadonlySet<number>;
  readonly nodes: ReadonlySet<number>;
  /** With no hub, the branch at the origin that counts as the network when the origin fails. */
  readonly branch?: Branch;
}

/** The runs of links, the junctions and the hubs whose failure cuts off sites. */
export function findCuts(problem: Problem, dependence: Dependence, exempt: Exempt): Failure[] {
  const { graph, hubs = [], instance } = problem;
  const failures: Failure[] = [];
  const add = (failure: Pick<Failure, "kind" | "edges" | "node">, ranges: SiteRange[]): void => {
    const [count, weight] = [total(ranges.map((range) => range.count)), total(ranges.map((range) => range.weight))];
    failures.push({ ...failure, count, weight, sites: () => ranges.flatMap((range) => dependence.list(range)) });
  };
  const isBridge = ({ edges }: Branch): boolean => edges.length === 1;
  const isExempt = (branch: Branch): boolean => isBridge(branch) && exempt.edges.has(branch.edges[0]);

  // For each node that a bridge leads to, the run that it ends. A hub that is the only one in reach has an empty run.
  const runs = new Map<number, { edges: number[]; count: number }>();
  const hanging = new Map<number, Branch[]>();
  for (const branch of dependence.branches) {
    const { edges, top, nodes, sites } = branch;
    if (branch !== exempt.branch) append(hanging, top, branch);
    if (!isBridge(branch) || isExempt(branch)) continue;
    const above = runs.get(top);
    const goesOn = above?.count === sites.count && above.edges.length > 0;
    const run = goesOn ? above : { edges: [], count: sites.count };
    runs.set(nodes[0], run);
    if (edges[0] < graph.edgeCount) {
      run.edges.push(edges[0]);
      if (!goesOn) add({ kind: "link", edges: run.edges }, [sites]);
    } else if (instance.rules?.dualHoming) add({ kind: "hub", node: nodes[0] }, [sites]);
  }
  if (instance.connectivity === "edge") return failures;

  for (const [node, branches] of hanging) {
    const exposed = branches.filter((branch) => !isExempt(branch));
    const ranges = branches.map(({ sites }) => sites);
    const isHub = hubs.includes(node);
    // A junction at either end of a run is a part of that run, unless it cuts off other sites.
    const endsRun = runs.get(node)?.count === total(ranges.map(({ count }) => count));
    const startsRun = !isHub && exposed.length === 1 && isBridge(exposed[0]);
    if (node >= graph.nodeCount || exempt.nodes.has(node) || exposed.length === 0 || endsRun || startsRun) continue;
    add({ kind: isHub ? "hub" : "junction", node }, ranges);
  }
  return failures;
}

/** The risk groups whose failure cuts off some of the sites `connected`. */
export function findRiskCuts({ instance }: Problem, { graph, origin }: Anchored, connected: number[]): Failure[] {
  const { names = [], groups = [] } = instance.rules?.risk ?? {};
  return groups.flatMap((edges, index): Failure[] => {
    const reached = reachWithout(graph, origin, edges);
    const sites = connected.filter((site) => !reached[site]);
    if (sites.length === 0) return [];
    const weight = total(instance.weight, sites);
    return [{ kind: "risk", group: names[index], edges: [...edges], count: sites.length, weight, sites: () => sites }];
  });
}

/** The places where the routes of sites are not apart. Sites whose routes meet on the same links share one. */
export function findMeetings({ instance, meetings = new Map() }: Problem, unprotected: readonly number[]): Failure[] {
  const places = new Map<string, { meeting: Meeting; sites: number[] }>();
  for (const site of unprotected) {
    const meeting: Meeting | undefined = meetings.get(site);
    if (!meeting) continue;
    const place = JSON.stringify(meeting.edges.toSorted());
    if (!places.get(place)?.sites.push(site)) places.set(place, { meeting, sites: [site] });
  }
  return Array.from(places.values(), ({ meeting, sites }) => {
    const weight = total(instance.weight, sites);
    return { kind: "separation", meeting, count: sites.length, weight, sites: () => sites };
  });
}
