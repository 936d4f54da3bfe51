/** A toll that a route pays only if it crosses a cut. */
export interface CutToll {
  /** 1 at the stations on one side. */
  readonly side: Uint8Array;
  readonly amount: number;
  /** The place in `cutTolls` of the next one on the same edge, or -1. */
  readonly next: number;
}

/** What a route pays for an edge: its `cost` times `rate`, plus its tolls, which are never negative. */
export interface Tariff {
  readonly rate: number;
  /** For each edge, what is left of its cost after any discount. */
  readonly cost: Float64Array;
  /** For each edge, the toll that every route pays. */
  readonly toll: Float64Array;
  /** For each edge, the place in `cutTolls` of the first toll on it, or -1. */
  readonly firstCutToll: Int32Array;
  readonly cutTolls: CutToll[];
}

/** The tariff under which a route pays `cost` and no toll. */
export function freeTariff(cost: Float64Array): Tariff {
  const firstCutToll = new Int32Array(cost.length).fill(-1);
  return { rate: 1, cost, toll: new Float64Array(cost.length), firstCutToll, cutTolls: [] };
}

/** The tolls on an edge for a route between two stations. */
export function tollOf({ toll, firstCutToll, cutTolls }: Tariff, edge: number, from: number, to: number): number {
  let sum = toll[edge];
  for (let place = firstCutToll[edge]; place >= 0; place = cutTolls[place].next) {
    const { side, amount } = cutTolls[place];
    if (side[from] !== side[to]) sum += amount;
  }
  return sum;
}
