/*
 * What threads send each other when they share a tree. The main thread holds all subproblems that wait. It lends one to
 * a helper, which works on it for a short while, and repays it with the subproblems that are left of it.
 */

import type { Instance, SubInstance } from "@biconnect/graph/kernel";
import type { Route } from "../branch-and-price/route-finder.js";
import type { RouteRow } from "../branch-and-price/route-row.js";
import type { Stations } from "../branch-and-price/stations.js";

/** A branch and cut on a part of `instance`, whose nodes `inCore` must be in the core. */
export interface NarrowedSetup {
  readonly kind: "narrowed";
  readonly instance: Instance;
  readonly part: SubInstance;
  readonly inCore: number[];
}

/** A tree over stations, with the cuts and the routes that its program begins with. */
export interface RouteSetup {
  readonly kind: "routes";
  readonly instance: Instance;
  readonly stations: Stations;
  readonly cuts: RouteRow[];
  readonly routes: Route[];
}

/** All that a helper needs to build its own copy of a tree, in which a fixing means the same. */
export type TreeSetup = { readonly kind: "edges"; readonly instance: Instance } | NarrowedSetup | RouteSetup;

/** Subproblems on their way to another thread. */
export interface Parcel {
  readonly nodes: unknown[];
  /** What lets that thread take them up where this one left off. No proof rests on it. */
  readonly extra?: unknown;
}

/** A request to a helper. */
export interface Loan {
  /** The number of the tree, and the numbers of all that are still being searched. */
  readonly tree: number;
  readonly liveTrees: number[];
  /** A helper's first loan from a tree has this and no subproblem, so that nobody waits while it sets up. */
  readonly setup?: TreeSetup;
  readonly parcel: Parcel;
}

/** A helper's reply. Every network of the loan that scores below `score` is in one of the parcel's subproblems. */
export interface Repayment {
  readonly parcel: Parcel;
  readonly score: number;
}

/**
 * Another thread, as the main one sees it. It resolves once the helper's best network has been offered to the main
 * thread's run, or with undefined if the helper is lost.
 */
export type Helper = (loan: Loan) => Promise<Repayment | undefined>;
