import { terminalsOf } from "@biconnect/cycles/kernel";
import { DisjointPaths } from "@biconnect/flow/kernel";
import type { Instance, Run } from "@biconnect/graph/kernel";

/** A terminal, with the least that it adds to the cost of a cycle through it and another terminal. */
export interface RankedTerminal {
  readonly node: number;
  readonly weight: number;
  /**
   * Half the cost of its cheapest two edge-disjoint paths to other terminals. A cycle consists of paths between
   * terminals, each with two ends, so it costs at least the sum of its terminals' shares.
   */
  readonly share: number;
  /** Its share over its weight. A cycle is at least as dense as the least floor of its terminals. */
  readonly floor: number;
}

/** The terminals by rising floor. Those that are not measured before `run` stops have a share of 0. */
export async function rankTerminals({ graph, weight }: Instance, run: Run): Promise<RankedTerminal[]> {
  const paths = new DisjointPaths(graph, "edge");
  const isTarget = Uint8Array.from(weight, (own) => Number(own > 0));
  const ranked: RankedTerminal[] = [];
  for (const node of terminalsOf(weight)) {
    let share = 0;
    if (!run.stopped) {
      isTarget[node] = 0;
      share = (paths.toMarked(node, isTarget, 2)?.cost ?? Infinity) / 2;
      isTarget[node] = 1;
      run.spend(paths.work);
      await run.pause();
    }
    if (share < Infinity) ranked.push({ node, weight: weight[node], share, floor: share / weight[node] });
  }
  return ranked.sort((a, b) => a.floor - b.floor);
}

/**
 * An upper bound on the cost of a cycle that is less dense than `density`, and whose terminals are all among
 * `terminals`. They must be in order of rising floor.
 */
export function mostCost(terminals: readonly RankedTerminal[], density: number): number {
  let allowed = 0;
  let needed = 0;
  for (const { weight, share } of terminals) {
    allowed += density * weight;
    needed += share;
    if (needed > allowed) break;
  }
  return allowed * (1 + 1e-9);
}
