import type { Obstacle, ProblemOptions } from "@biconnect/graph";
import {
  allEdges,
  compileProblem,
  findObstacles,
  findRegions,
  findService,
  hasNetwork,
  type Instance,
  type Problem,
  quote,
  RULES,
  type Rule,
  showLimit,
  total,
} from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";

const MOST_NAMES = 5;

/** The most weight that a network serves along with every required node; 0 when none serves those. */
export function findLargestK(instance: Instance): number {
  const { isServed } = findService(instance, allEdges(instance));
  if (instance.required.some((needed, node) => needed && !isServed[node])) return 0;
  return total(instance.weight.filter((_, node) => isServed[node]));
}

/** Why `problem` has no answer: in a sentence, and site by site. */
export function explainInfeasible(problem: Problem): { reason: string; largestK: number; obstacles: Obstacle[] } {
  const largestK = findLargestK(problem.instance);
  const obstacles = findObstacles(problem, allEdges(problem.instance));
  return { reason: describeCause(problem, largestK, obstacles), largestK, obstacles };
}

function describeCause({ instance, nodeKeys }: Problem, largestK: number, obstacles: Obstacle[]): string {
  const { objective, root, weight, required, rules } = instance;
  if ((!rules || root < 0) && findRegions(instance).length === 0) {
    const place = root < 0 ? "The graph has no ring" : `No ring passes through the root ${quote(nodeKeys[root])}`;
    return `${place}, so no network survives the failure of a link.`;
  }
  const network = rules ? "network within the rules" : "survivable network";
  const unserved = new Set(obstacles.flatMap(({ sites }) => sites));
  const stranded = nodeKeys.filter((key, node) => required[node] && unserved.has(key));
  if (stranded.length > 0) {
    const more = stranded.length > MOST_NAMES ? ` and ${stranded.length - MOST_NAMES} more` : "";
    const names = stranded.slice(0, MOST_NAMES).map(quote).join(", ");
    return `No ${network} holds every required node: the one that holds most leaves out ${names}${more}.`;
  }
  if (objective.kind === "budget") {
    return `The budget of ${objective.budget} is too small for any ${network} that holds the required nodes.`;
  }
  const asked = objective.kind === "quota" ? objective.quota : 0;
  const all = total(weight);
  const aside = root < 0 ? "" : `, the ${rules ? "hubs" : "root"} aside,`;
  const excess = asked > all ? ` All sites together${aside} weigh ${all}.` : "";
  return `No ${network} reaches k = ${asked}: the most is ${largestK}.${excess}`;
}

/** For each limit that stands in the way, a sentence with the least value that would do if nothing else changed. */
export function adviseLimits(graph: AbstractGraph, options: ProblemOptions, obstacles: Obstacle[]): string[] {
  return RULES.flatMap(({ name, option }) => {
    const given = options[name];
    const least = typeof given === "number" ? findLeastLimit(graph, options, name, obstacles) : undefined;
    const isNews = least !== undefined && least > (given as number);
    return isNews ? [`The least ${option?.flag.split(" ")[0]} that would do is ${showLimit(least)}.`] : [];
  });
}

/**
 * The least value of the limit `name` at which the question has a network, if there is one. It is one of the values
 * that `obstacles` name, since only those admit a site, and a larger limit never serves less.
 */
export function findLeastLimit(
  graph: AbstractGraph,
  options: ProblemOptions,
  name: Rule["name"],
  obstacles: Obstacle[],
): number | undefined {
  const admits = (limit: number): boolean => hasNetwork(compileProblem(graph, { ...options, [name]: limit }).instance);
  const values = [...new Set([0, ...obstacles.flatMap(({ least }) => least ?? [])])].sort((a, b) => a - b);
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (admits(values[middle])) high = middle;
    else low = middle + 1;
  }
  return values[low];
}
