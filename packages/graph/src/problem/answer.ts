import type { Connectivity } from "./instance.js";

/** An edge of an answer. */
export interface AnswerEdge {
  key: string;
  source: string;
  target: string;
  /** 0 for an existing edge. */
  cost: number;
  /** Present on edges that were built already. */
  existing?: true;
}

/** The best value and the bound at one moment of a run. */
export interface Progress {
  seconds: number;
  value: number | null;
  bound: number | null;
  gap: number | null;
}

/** Terminals or required nodes that cannot be protected, and the single failure that cuts them off. */
export interface Obstacle {
  cause: "cut-vertex" | "bridge" | "disconnected";
  /** The cut vertex. */
  node?: string;
  /** The bridge. */
  edge?: { key: string; source: string; target: string };
  sites: string[];
}

/** The outcome of a solve. It is plain JSON, and it is what an answer file holds. */
export interface Answer {
  schemaVersion: 1;
  /** `optimal` and `infeasible` are proved. `unknown` is a run that stopped with no network. */
  status: "optimal" | "feasible" | "infeasible" | "unknown";
  objective: "quota" | "budget" | "prize";
  connectivity: Connectivity;
  root: string | null;
  /** The quota, under that objective. */
  k?: number;
  /** The budget, under that objective. */
  budget?: number;
  /** This and the next two are null when there is no network. */
  cost: number | null;
  weight: number | null;
  /** What the objective optimises: the cost, the weight (budget), or the cost plus the weight left out (prize). */
  value: number | null;
  /** A proved bound on the best possible value: an upper one for budget. Null when infeasible. */
  bound: number | null;
  /** |value − bound| / max(value, bound), or 0 when both are 0. */
  gap: number | null;
  /** The cost is proved to be at most this many times the optimum, by the worst-case analysis of the algorithm. */
  guarantee?: number;
  /** A bound stated by a contributed algorithm. Nothing has checked it, and `status` and `gap` do not rest on it. */
  claimedBound?: number;
  /** When infeasible: the largest k that can be reached. */
  largestK?: number;
  /** When infeasible: what stands in the way. */
  obstacles?: Obstacle[];
  nodes: string[];
  edges: AnswerEdge[];
  algorithm: string;
  seconds: number;
  notes: string[];
  /** How the value and the bound moved during the run. */
  history?: Progress[];
}

/** Cost against k. */
export interface Frontier {
  schemaVersion: 1;
  /** One answer for each k, in ascending order of k. Cost never falls along it. */
  points: (Answer & { k: number })[];
  /** The largest k that can be reached. */
  largestK: number;
  seconds: number;
  notes: string[];
}
