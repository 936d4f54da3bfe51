import type { Answer, Obstacle, ProblemOptions } from "@biconnect/graph";
import {
  allEdges,
  compileProblem,
  findObstacles,
  findRegions,
  findService,
  type Instance,
  type Problem,
  quote,
  type Rule,
  showLimit,
  total,
} from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";

const MOST_NAMES = 5;

/** The most weight that a network serves along with every required node; 0 when none serves those. */
export function findLargestK(instance: Instance): number {
  const { isServed } = findService(instance, allEdges(instance));
  if (instance.unprotectable || instance.required.some((needed, node) => needed && !isServed[node])) return 0;
  return total(instance.weight.filter((_, node) => isServed[node]));
}

/** Why `problem` has no answer: in a sentence, and site by site. */
export function explainInfeasible(problem: Problem): { reason: string; largestK: number; obstacles: Obstacle[] } {
  const largestK = findLargestK(problem.instance);
  const obstacles = findObstacles(problem, allEdges(problem.instance));
  return { reason: describeCause(problem, largestK, obstacles), largestK, obstacles };
}

function describeCause(problem: Problem, largestK: number, obstacles: Obstacle[]): string {
  const { instance, nodeKeys, longLeadIn } = problem;
  const { objective, root, weight, required, rules } = instance;
  if ((!rules || root < 0) && findRegions(instance).length === 0) {
    const place = root < 0 ? "The graph has no ring" : `No ring passes through the root ${quote(nodeKeys[root])}`;
    return `${place}, so no network survives the failure of a link.`;
  }
  if (longLeadIn && obstacles.some(({ cause }) => cause === "lead-in")) {
    const place = `${quote(longLeadIn.node)}, the nearest place with two routes to a site`;
    const leadIn = `The hub has a single route of ${showLimit(longLeadIn.least)} m to ${place}.`;
    return `${leadIn} That is over the drop limit (\`maxDrop\`), so no site can be protected.`;
  }
  if (instance.unprotectable) {
    const tree = obstacles.some(({ cause }) => cause === "max-ring") ? "" : " For a tree, set `maxSpur` to any.";
    return `No site can be protected within the rules, whatever is built.${tree}`;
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

/** An infeasible answer with the least value of each limit in its way that would do if nothing else changed. */
export function withLeastLimits(graph: AbstractGraph, options: ProblemOptions, answer: Answer): Answer {
  const leastLimits: Record<string, number> = {};
  const notes = [...answer.notes];
  for (const name of ["maxRing", "maxDrop", "maxSpur"] as const) {
    const given = options[name];
    if (typeof given !== "number" || !answer.obstacles?.some(({ least = 0 }) => least > given)) continue;
    const { least, isEnough } = findLeastLimit(graph, options, name, answer.obstacles);
    if (least <= given) continue;
    leastLimits[name] = Number(showLimit(least));
    const rest = isEnough ? "" : " Some sites are out of reach at any value.";
    notes.push(`The least \`${name}\` that would do is ${leastLimits[name]}.${rest}`);
  }
  return Object.keys(leastLimits).length > 0 ? { ...answer, notes, leastLimits } : answer;
}

/**
 * The least value of the limit `name` beyond which raising it gains nothing, and whether the question then has a
 * network. A larger limit never serves less, and only the values that `obstacles` name admit a further site. So those
 * values are searched by bisection.
 */
export function findLeastLimit(
  graph: AbstractGraph,
  options: ProblemOptions,
  name: Rule["name"],
  obstacles: Obstacle[],
): { least: number; isEnough: boolean } {
  const lackAt = (limit: number): number[] => findLack(compileProblem(graph, { ...options, [name]: limit }).instance);
  const named = obstacles.flatMap(({ least }) => least ?? []);
  const values = [...new Set([Number(options[name] ?? 0), ...named])].sort((a, b) => a - b);
  let [low, high] = [0, values.length - 1];
  const unavoidable = lackAt(values[high]);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lackAt(values[middle]).every((lack, index) => lack <= unavoidable[index])) high = middle;
    else low = middle + 1;
  }
  return { least: values[low], isEnough: unavoidable.every((lack) => lack === 0) };
}

/** How many required nodes, and how much of the quota, all edges together leave unserved. */
function findLack(instance: Instance): number[] {
  const { required, weight, objective, unprotectable } = instance;
  if (unprotectable) return [Infinity, Infinity];
  const { isServed } = findService(instance, allEdges(instance));
  const quota = objective.kind === "quota" ? objective.quota : 0;
  const served = total(weight.filter((_, node) => isServed[node]));
  return [total(required.filter((_, node) => !isServed[node])), Math.max(0, quota - served)];
}
