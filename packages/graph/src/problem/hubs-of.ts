import type { Answer } from "./answer.js";

/** The hubs of an answer, or its root. */
export function hubsOf({ hubs, root }: Pick<Answer, "hubs" | "root">): string[] {
  return hubs ?? (root === null ? [] : [root]);
}
