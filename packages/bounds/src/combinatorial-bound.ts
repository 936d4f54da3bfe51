import type { Algorithm, Instance, Run } from "@biconnect/graph/kernel";
import { Ascent } from "./ascent.js";
import { pairBound } from "./pair-bound.js";
import { survey } from "./terrain.js";
import { idleScore, widening } from "./whole-bound.js";

/** The step falls from the first to the last as the rounds or the work run out, whichever comes first. */
const FIRST_STEP = 0.1;
const LAST_STEP = 0.004;
const MOST_ROUNDS = 600;
const MOST_WORK = 1.2e9;
const WORK_BETWEEN_PAUSES = 500_000;

/**
 * Proves lower bounds by dual ascent, with no linear program and in memory linear in the graph. It finds no network.
 * With every node required it approaches Held and Karp's bound.
 */
export const combinatorialBound: Algorithm = { name: "bound", solve };

async function solve(instance: Instance, run: Run): Promise<void> {
  const terrain = survey(instance, run.best?.score);
  if (!terrain) return run.proveBound(idleScore(instance));
  const widen = widening(instance, terrain);
  const ascent = new Ascent(terrain);
  const edgeCount = terrain.length.length;
  const rounds = Math.min(MOST_ROUNDS, 4 * edgeCount);
  let work = 0;
  const rest = async (spent: number): Promise<boolean> => {
    work += spent;
    run.spend(spent);
    await run.pause();
    return run.stopped;
  };

  if (await rest(40 * edgeCount)) return;
  run.proveBound(widen(pairBound(terrain)));
  if (await rest(terrain.forced.includes(1) ? 60 * edgeCount : 0)) return;
  for (let round = 0, progress = 0; progress < 1; progress = Math.max(++round / rounds, work / MOST_WORK)) {
    const moats = ascent.begin();
    for (let grown = false; !grown; ) {
      const before = moats.work;
      grown = moats.advance(WORK_BETWEEN_PAUSES);
      if (await rest(moats.work - before)) return;
    }
    run.proveBound(widen(ascent.evaluate(moats)));
    ascent.improve(moats, FIRST_STEP * (LAST_STEP / FIRST_STEP) ** progress);
    if (await rest(2000 + 6 * edgeCount + 120 * terrain.sites.length)) return;
  }
}
