// Phrases that the sentences of several packages are built from.

/** A whole number with its thousands marked, and a noun that agrees with it. */
export function count(amount: number, noun?: string): string {
  const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
  return noun === undefined ? digits : `${digits} ${noun}${amount === 1 ? "" : "s"}`;
}

/** A sentence or a heading that starts with a capital. */
export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** At most `most` items, as in "A, B and C", of which the last may stand for the rest, as in "A, B and 3 more". */
export function listFew(names: readonly string[], most = 3): string {
  const shown = names.length > most ? [...names.slice(0, most - 1), `${count(names.length - most + 1)} more`] : names;
  // The names of places often hold commas.
  const separator = shown.some((name) => name.includes(", ")) ? "; " : ", ";
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(separator)} and ${shown.at(-1)}`;
}

/** A length as a message gives it. */
export function showMetres(metres: number): string {
  if (metres < 1000) return `${Number(metres.toFixed(metres < 10 ? 1 : 0))} m`;
  return `${(metres / 1000).toFixed(metres < 100_000 ? 1 : 0)} km`;
}
