import type { WorkingNetwork } from "../state/working-network.js";

/** One network under design rules, with a way to build it and a way to change it at random. */
export interface Neighbourhood {
  readonly network: WorkingNetwork;
  /** The weight that the network serves, as a running sum. */
  readonly weight: number;
  /** The fewest moves for each key node with which an annealing is worth running. */
  readonly shortestAnnealing: number;
  /** The temperatures at the start and the end of an annealing, as fractions of the cost of a typical segment. */
  readonly temperatures: { readonly first: number; readonly last: number };
  /** Whether the network serves the site `site`. This is asked only after `complete` or a move that was kept. */
  serves(site: number): boolean;
  /**
   * Makes the network `edges`, and adds the pinned sites, and then others until it has the weight `wanted` or the next
   * would break the budget. It removes what is plainly spare. With a `disorder` above 0 it chooses more at random.
   */
  complete(edges: ArrayLike<number>, wanted: number, disorder: number): Generator<void>;
  /** Makes the network `edges`, which were once the result of `complete` or of a move. */
  load(edges: ArrayLike<number>): void;
  /** Tries one move that raises the energy by less than `allowance`. True if it was kept. */
  move(allowance: number): boolean;
  /** The work done since the last call. */
  takeWork(): number;
}
