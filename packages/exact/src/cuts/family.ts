import type { Constraint } from "../model/constraint.js";

/** An LP solution. */
export interface LpPoint {
  /** The value of each variable. */
  readonly values: Float64Array;
  /** How much of each edge is in the core. */
  readonly x: Float64Array;
  /** How much of each node is in the core. */
  readonly y: Float64Array;
  /** Whether the LP could give a variable a positive value without pricing. */
  isUsable(variable: number): boolean;
}

/** The cuts of one design rule. If a 0-1 point with a survivable core breaks the rule, it should violate one of them. */
export interface CutFamily {
  /** Cuts that `point` violates by about `tolerance` or more. Each must hold for some best network. */
  separate(point: LpPoint, tolerance: number): Constraint[];
}
