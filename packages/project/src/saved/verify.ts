import { type Verdict, verifyAnswer } from "@biconnect/graph";
import { readClaims } from "./claims.js";
import { findFalseShapes } from "./false-shapes.js";
import type { StoredAnswer } from "./open.js";

/** Whether the file says that it has no network, as opposed to the empty one. */
export function holdsNoNetwork({ stated, edges }: StoredAnswer): boolean {
  return edges.length === 0 && (stated.status === "infeasible" || stated.status === "unknown");
}

/** Verifies the network of a stored answer, and all that the answer states but its proof. */
export async function verifySaved(stored: StoredAnswer): Promise<Verdict> {
  const { graph, names, question } = stored.opened;
  const claims = readClaims(stored);
  const verdict = await names.rewording(() => verifyAnswer(graph, claims, question));
  const unserved = verdict.unserved?.map(names.reword);
  const faults = holdsNoNetwork(stored)
    ? [`The answer holds no network: its status is "${stored.stated.status}".`]
    : [...stored.faults, ...verdict.faults.map(names.reword), ...findFalseShapes(stored)];
  const isValid = faults.length === 0;
  return {
    ...verdict,
    valid: isValid,
    faults: isValid ? [] : [...new Set([...faults, ...(unserved ?? [])])],
    unserved,
  };
}
