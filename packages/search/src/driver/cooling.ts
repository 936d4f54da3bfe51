/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi), with a temperature that falls geometrically. The rise in energy
 * that a move may cause is drawn before the move, so that it can bound the move's path searches.
 */
import type { Steps, WorkCounter } from "./work-counter.js";

/** Random changes to one network. */
export interface Moves {
  /** Tries one move that raises the energy by less than `allowance`. True if it was kept. */
  move(allowance: number): boolean;
  /** The work done since the last call. */
  takeWork(): number;
}

/** How long and how hot one annealing is, and whom it tells of its progress. */
export interface Cooling {
  /** The number of temperatures, and of moves at each. */
  readonly stages: number;
  readonly movesPerStage: number;
  /** The first and the last temperature, in units of cost. */
  readonly first: number;
  readonly last: number;
  /** This is called before each stage. */
  enter?(stage: number, stages: number): void;
  /** This is called after each move that is kept. */
  changed(): void;
}

/** A stage of slow moves ends early, so that pauses stay close together. */
const MOST_WORK_PER_STAGE = 200_000;

/** Runs one annealing. */
export function* cool(moves: Moves, cooling: Cooling, counter: WorkCounter): Steps {
  const { stages, movesPerStage, first, last } = cooling;
  for (let stage = 0; stage < stages; stage++) {
    cooling.enter?.(stage, stages);
    const temperature = first * (last / first) ** (stage / stages);
    let work = 0;
    for (let move = 0; move < movesPerStage && work < MOST_WORK_PER_STAGE; move++) {
      if (moves.move(-temperature * Math.log(1 - counter.random()))) cooling.changed();
      work += moves.takeWork();
    }
    if (counter.spend(work)) yield;
  }
}

/**
 * Term `index`, from 1, of the sequence 1 1 2 1 1 2 4 … of Luby, Sinclair and Zuckerman, "Optimal speedup of Las Vegas
 * algorithms". A search does not know when it will be stopped, and these lengths of annealing all get an equal share.
 */
export function luby(index: number): number {
  let rest = index;
  while ((rest & (rest + 1)) !== 0) rest -= 2 ** (31 - Math.clz32(rest)) - 1;
  return (rest + 1) / 2;
}
