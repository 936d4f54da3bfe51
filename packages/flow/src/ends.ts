import { InputError } from "@biconnect/graph";
import { type KeyedGraph, quote } from "@biconnect/graph/kernel";

/** Refuses a query that would end where it starts. */
export function refuseSource(keyed: KeyedGraph, source: number, targets: number[]): void {
  if (!targets.includes(source)) return;
  throw new InputError("bad-option", `The source ${quote(keyed.nodeKeys[source])} cannot also be a destination.`);
}
