import { createBound } from "@biconnect/bounds/kernel";
import { hasNetwork, type Instance, type Run, total } from "@biconnect/graph/kernel";
import { type JobRun, runBuiltIn } from "./scheduler.js";
import { searchApart, searchWithin } from "./search-apart.js";

/** Each of the two searches after a pass gets this much work for each unit that the pass took. */
const SEARCH_PER_BOUND = 0.5;
/** The search after a directed ascent gets this much, since an ascent is far shorter than a pass. */
const SEARCH_PER_ASCENT = 3;

/**
 * The combinatorial bound, with a search after each of its passes that starts from the sites that the bound chose.
 *
 * Local moves rarely trade a whole distant branch for sites elsewhere, so on a large graph search keeps to the area in
 * which it began. The bound weighs all sites against each other at once. In the same way, moves rarely take a tree
 * around the other side of an obstacle, so the edges that a directed ascent favours are searched by themselves.
 */
export async function boundAndSearch(instance: Instance, run: JobRun): Promise<void> {
  let workBefore = run.work;
  const guide = (search: typeof searchFromSites, share: number) => async (hint: number[]) => {
    await search(instance, hint, run, share * (run.work - workBefore));
    workBefore = run.work;
  };
  const [onSites, onEdges] = [guide(searchFromSites, SEARCH_PER_BOUND), guide(searchWithin, SEARCH_PER_ASCENT)];
  await runBuiltIn(createBound({ onSites, onEdges }), instance, run);
}

/** Whether an answer may leave some site out. */
export function hasChoiceOfSites({ objective, weight, required }: Instance): boolean {
  const surplus = objective.kind === "quota" ? total(weight) - objective.quota : Infinity;
  return weight.some((amount, node) => amount > 0 && amount <= surplus && !required[node]);
}

async function searchFromSites(instance: Instance, sites: number[], run: Run, work: number): Promise<void> {
  const weight = new Float64Array(instance.weight.length);
  for (const site of sites) weight[site] = instance.weight[site];
  if (weight.every((amount, node) => amount === instance.weight[node])) return;
  const confined = { ...instance, weight };
  if (!hasNetwork(confined)) return;
  const start = await searchApart(confined, undefined, run, work);
  if (!start) return;
  run.offer(start.edges);
  const improved = await searchApart(instance, start.edges, run, work);
  if (improved) run.offer(improved.edges);
}
