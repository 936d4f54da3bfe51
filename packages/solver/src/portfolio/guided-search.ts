import { createBound } from "@biconnect/bounds/kernel";
import { hasNetwork, type Instance, type Run, total } from "@biconnect/graph/kernel";
import { searchInIsolation, searchWithin } from "./isolated-search.js";
import { type JobRun, runBuiltIn } from "./scheduler.js";

/** Each of the four searches after a pass gets this much work for each unit that the pass took. */
const SEARCH_PER_BOUND = 0.35;
/** This share of the sites that a pass chose, those that it chose most often, counts as sure. */
const SUREST_SHARE = 2 / 3;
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

/**
 * Builds one network with no sites but `sites`, and improves it with all. Where those lie in clusters far apart that
 * network is poor, so a second is built that must serve the surest of them and may choose the rest.
 */
async function searchFromSites(instance: Instance, sites: number[], run: Run, work: number): Promise<void> {
  const weight = new Float64Array(instance.weight.length);
  for (const site of sites) weight[site] = instance.weight[site];
  if (weight.every((amount, node) => amount === instance.weight[node])) return;
  const required = instance.required.slice();
  for (const site of sites.slice(0, SUREST_SHARE * sites.length)) required[site] ||= Number(site !== instance.root);
  for (const guided of [
    { ...instance, weight },
    { ...instance, required },
  ]) {
    const start = hasNetwork(guided) ? await searchInIsolation(guided, undefined, run, work) : undefined;
    if (!start) continue;
    run.offer(start.edges);
    const improved = await searchInIsolation(instance, start.edges, run, work);
    if (improved) run.offer(improved.edges);
  }
}
