/*
 * The order of the rounds. Only a round on the whole graph proves a bound and finds new paths. After each, many cheaper
 * rounds on the skeleton of the paths so far improve the multipliers.
 */

import { finish, spendAndPause, type WorkMeter } from "../pausing.js";
import type { ScaledInstance } from "../scaled-instance.js";
import { MoatAscent } from "./moat-ascent.js";
import type { Moats } from "./moats.js";
import { largestPart } from "./site-ranking.js";
import { MeetingRecord } from "./skeleton.js";

/**
 * Each pass has twice as many rounds on the whole graph as the one before, since the time limit is not known here.
 * Within a pass the step falls from its first value to its last.
 */
const PASSES = [
  { rounds: 10, firstStep: 0.07, lastStep: 0.015 },
  { rounds: 20, firstStep: 0.03, lastStep: 0.006 },
  { rounds: 40, firstStep: 0.02, lastStep: 0.003 },
  { rounds: 80, firstStep: 0.015, lastStep: 0.002 },
];
/** The rounds on a skeleton have together at most this many times the edges of one round on the whole graph. */
const SKELETON_WORK = 3;
/** The first skeletons have too few paths to be worth many rounds. Each gets `more` than the last, up to `most`. */
const SKELETON_ROUNDS = { more: 3, most: 20 };
/** On each skeleton the step falls to this share, so that the next round on the whole graph has settled multipliers. */
const SETTLED_SHARE = 0.3;
/** No pass begins after this many rounds for each edge, so that a small graph is soon done. */
const MOST_ROUNDS_PER_EDGE = 3;

/** What a pass suggests about good networks. */
export interface Pass {
  /** For each of its later rounds, 1 at the sites that were chosen. */
  readonly choices: Uint8Array[];
  /** The edges along which moats have met, in this pass or an earlier one. */
  readonly edges: number[];
}

/** Raises the bound of the moats until the run stops or the passes end. `prove` is given bounds on `scaled`. */
export async function* ascendInPasses(
  scaled: ScaledInstance,
  run: WorkMeter,
  prove: (bound: number) => void,
): AsyncGenerator<Pass> {
  const whole = new MoatAscent(scaled);
  const record = new MeetingRecord(scaled);
  const roundLimit = MOST_ROUNDS_PER_EDGE * scaled.length.length;
  let [roundCount, skeletonRounds] = [0, 0];
  for (const { rounds, firstStep, lastStep } of PASSES) {
    const choices: Uint8Array[] = [];
    for (let round = 0; round < rounds; round++) {
      const step = firstStep * (lastStep / firstStep) ** (round / rounds);
      const moats = await runRound(whole, step, run, prove);
      if (!moats) return;
      record.add(moats);
      const skeleton = record.skeleton(whole.tolls.values);
      const part = whole.on(skeleton);
      run.spend(2 * scaled.length.length + 150 * skeleton.chains.length);
      const affordable = Math.floor((SKELETON_WORK * scaled.length.length) / (skeleton.chains.length || 1));
      skeletonRounds = Math.min(skeletonRounds + SKELETON_ROUNDS.more, SKELETON_ROUNDS.most, affordable);
      for (let inner = 0; inner < skeletonRounds; inner++) {
        const trial = await runRound(part, step * SETTLED_SHARE ** (inner / skeletonRounds), run);
        if (!trial) return;
        if (2 * round >= rounds && 2 * inner >= skeletonRounds - 1) choices.push(largestPart(trial.tree, part.chosen));
      }
      whole.tolls.spread(skeleton, part.tolls);
      roundCount += 1 + skeletonRounds;
    }
    if (!(await runRound(whole, 0, run, prove))) return;
    yield { choices, edges: record.edges };
    if (run.stopped || roundCount >= roundLimit) return;
  }
}

/** Returns the round's moats, unless the run stops. */
async function runRound(
  ascent: MoatAscent,
  step: number,
  run: WorkMeter,
  prove?: (bound: number) => void,
): Promise<Moats | undefined> {
  const { length, sites } = ascent.scaled;
  const moats = ascent.begin();
  if (!(await finish(moats, run))) return undefined;
  const bound = ascent.evaluate(moats);
  prove?.(bound);
  ascent.improve(moats, step);
  return (await spendAndPause(run, 2000 + 6 * length.length + 120 * sites.length)) ? undefined : moats;
}
