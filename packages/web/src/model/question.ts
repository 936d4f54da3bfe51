import type { Connectivity, RuleSettings } from "@biconnect/graph";
import type { Place } from "@biconnect/maps";

/** What the planner asks. Nodes and links are given by their keys. What is undefined is left to the file. */
export interface Question extends Readonly<Omit<RuleSettings, "drop">> {
  readonly objective?: "quota" | "budget" | "prizes";
  /** Undefined asks for every site. */
  readonly k?: number;
  readonly budget?: number;
  readonly hubs?: readonly string[];
  /** The hubs of a map that are places rather than sites. */
  readonly hubAt?: readonly Place[];
  readonly required?: readonly string[];
  readonly forbidden?: readonly string[];
  readonly connectivity?: Connectivity;
  readonly timeLimit?: number;
}

/** What a file itself asks for. */
export interface FileDefaults {
  readonly root?: string;
  readonly budget?: number;
}

/** The command's own default, in seconds. */
export const DEFAULT_TIME_LIMIT = 30;

/** `question`, with the file's root and budget where the planner has not said otherwise. */
export function withDefaults(question: Question, { root, budget }: FileDefaults): Question {
  return {
    ...question,
    objective: question.objective ?? (budget === undefined ? "quota" : "budget"),
    budget: question.budget ?? budget,
    hubs: question.hubs ?? (root === undefined ? [] : [root]),
  };
}

/** The objective as the solver's options, which are named as its flags are. */
export function objectiveOptions({ objective, k, budget }: Question): { k?: number; budget?: number; prizes?: true } {
  if (objective === "prizes") return { prizes: true };
  return objective === "budget" ? { budget: budget ?? 0 } : { k };
}

/** `list` without `items` if it has them all, and otherwise with them. */
export function toggled<Item>(list: readonly Item[] = [], items: readonly Item[]): Item[] {
  const remove = items.every((item) => list.includes(item));
  return remove ? list.filter((item) => !items.includes(item)) : [...new Set([...list, ...items])];
}
