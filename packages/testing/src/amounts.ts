import fc from "fast-check";

/** `ties`: 1 to 3. `zeros`: 0 to 2. `integers`: 1 to 100. `fractions`: 0.01 to 10. `mixed`: 1e-6 to 1e12. */
export type CostStyle = "ties" | "zeros" | "integers" | "fractions" | "mixed";

/** `unit`: all 1. `terminals`: 0 or 1. `integers`: 0 to 5. `fractions`: 0 to 2.9. `costs`: like the costs, or 0. */
export type WeightStyle = "unit" | "terminals" | "integers" | "fractions" | "costs";

/** The kinds of number to draw from. One graph has one style of cost and one of weight. */
export interface AmountOptions {
  /** Default: all. */
  readonly costs?: readonly CostStyle[];
  /** Default: all. At least two nodes always have a positive weight. */
  readonly weights?: readonly WeightStyle[];
}

/** Turns levels into costs and weights. */
export interface Scale {
  cost(level: number): number;
  /** Undefined for unit weights. */
  readonly weight: ((level: number) => number) | undefined;
}

/** A cost or weight before its style is known, so that the two shrink apart. Level 0 is 1 in nearly every style. */
export const levels: fc.Arbitrary<number> = fc.noBias(fc.nat(999));

const COSTS: Record<CostStyle, (level: number) => number> = {
  ties: (level) => 1 + (level % 3),
  zeros: (level) => (1 + level) % 3,
  integers: (level) => 1 + (level % 100),
  fractions: (level) => (1 + ((level + 99) % 1000)) / 100,
  mixed: (level) => Math.min(1e12, Number(`${1 + (Math.floor(level / 19) % 9)}e${((level + 6) % 19) - 6}`)),
};

const WEIGHTS: Record<WeightStyle, ((level: number, cost: Scale["cost"]) => number) | undefined> = {
  unit: undefined,
  terminals: (level) => (1 + level) % 2,
  integers: (level) => (1 + level) % 6,
  fractions: (level) => ((10 + level) % 30) / 10,
  costs: (level, cost) => (level % 7 === 6 ? 0 : cost(level)),
};

/** One style of cost and one of weight. */
export function scales({ costs, weights }: AmountOptions): fc.Arbitrary<Scale> {
  const costStyles = fc.constantFrom(...(costs ?? (Object.keys(COSTS) as CostStyle[])));
  const weightStyles = fc.constantFrom(...(weights ?? (Object.keys(WEIGHTS) as WeightStyle[])));
  return fc.noBias(fc.tuple(costStyles, weightStyles)).map(([costStyle, weightStyle]) => {
    const cost = COSTS[costStyle];
    const weight = WEIGHTS[weightStyle];
    return { cost, weight: weight && ((level: number) => weight(level, cost)) };
  });
}
