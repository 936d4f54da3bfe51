// Copies of an object with some of its members.

/** The members of `values` that are defined and have one of `names`. */
export function pick<Values extends object>(
  values: Values,
  names: readonly (string | { readonly name: string })[],
): Partial<Values> {
  const wanted = new Set(names.map((item) => (typeof item === "string" ? item : item.name)));
  const entries = Object.entries(values).filter(([name, value]) => value !== undefined && wanted.has(name));
  return Object.fromEntries(entries) as Partial<Values>;
}

/** The members of `values` that are defined and have none of `names`. */
export function omit<Values extends object>(values: Values, names: readonly string[]): Partial<Values> {
  return pick(
    values,
    Object.keys(values).filter((name) => !names.includes(name)),
  );
}

/** The members of `values` that are defined. */
export function defined<Values extends object>(values: Values): Partial<Values> {
  return pick(values, Object.keys(values));
}
