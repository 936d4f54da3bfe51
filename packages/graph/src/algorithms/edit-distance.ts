import damerauLevenshtein from "damerau-levenshtein";

/** The fewest insertions, deletions, substitutions and swaps of adjacent letters that turn `a` into `b`. */
export function editDistance(a: string, b: string): number {
  return damerauLevenshtein(a, b).steps;
}
