/** The constraint Σ values[i] · x[columns[i]] ≥ lower. No column is listed twice. */
export interface Row {
  readonly columns: ArrayLike<number>;
  readonly values: ArrayLike<number>;
  readonly lower: number;
}

/** Costs and finite bounds of the columns of a program that minimises. */
export interface Columns {
  readonly cost: ArrayLike<number>;
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
}

/**
 * The Lagrangian bound that `duals` give, less a margin for rounding. It is true for any duals at all, so nothing
 * rests on the solver's tolerances (Neumaier and Shcherbina's safe bound). Fills `reduced` with the reduced costs.
 */
export function dualBound(
  { cost, lower, upper }: Columns,
  rows: readonly Row[],
  duals: ArrayLike<number>,
  reduced: Float64Array = new Float64Array(cost.length),
): number {
  // Each addition errs by at most half a unit in the last place of its result, so summing results bounds the error.
  const size = new Float64Array(cost.length);
  reduced.set(cost);
  let bound = 0;
  let error = 0;
  for (let index = 0; index < rows.length; index++) {
    const dual = duals[index];
    if (!(dual > 0)) continue;
    const { columns, values, lower: side } = rows[index];
    for (let i = 0; i < columns.length; i++) {
      const term = dual * values[i];
      reduced[columns[i]] -= term;
      size[columns[i]] += Math.abs(term) + Math.abs(reduced[columns[i]]);
    }
    bound += dual * side;
    error += Math.abs(dual * side) + Math.abs(bound);
  }
  for (let column = 0; column < cost.length; column++) {
    const term = reduced[column] * (reduced[column] > 0 ? lower[column] : upper[column]);
    const signIsSure = Math.abs(reduced[column]) > Number.EPSILON * size[column];
    if (term === 0 && signIsSure) continue;
    bound += term;
    error += size[column] * Math.max(Math.abs(lower[column]), Math.abs(upper[column]));
    if (term !== 0) error += Math.abs(term) + Math.abs(bound);
  }
  const safe = bound - Number.EPSILON * error;
  return Number.isNaN(safe) ? -Infinity : safe;
}
