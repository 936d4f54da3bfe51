/** A toll that a route pays only if it crosses a cut. */
export interface CutToll {
  /** 1 at the stations on one side. */
  readonly side: Uint8Array;
  readonly amount: number;
  /** The place in `cutTolls` of the next one on the same edge, or -1. */
  readonly next: number;
}

/** What a route pays for an edge: its cost times `rate`, plus its tolls, which are never negative. */
export interface Tariff {
  readonly rate: number;
  /** For each edge, the toll that every route pays. */
  readonly toll: Float64Array;
  /** For each edge, the place in `cutTolls` of the first toll on it, or -1. */
  readonly firstCutToll: Int32Array;
  readonly cutTolls: CutToll[];
}

/** The tariff under which a route pays its cost. */
export function freeTariff(edgeCount: number): Tariff {
  return { rate: 1, toll: new Float64Array(edgeCount), firstCutToll: new Int32Array(edgeCount).fill(-1), cutTolls: [] };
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
