import type { Edition } from "./edition.js";
import type { Connectivity } from "./instance.js";

/** An edge of an answer. */
export interface AnswerEdge {
  key: string;
  source: string;
  target: string;
  /** Without its cable. It is 0 for an existing edge. */
  cost: number;
  /** Present on edges that were built already. */
  existing?: true;
  /** Under design rules: `spur` if its failure alone cuts off a served site, `drop` for a drop, and else `ring`. */
  role?: "ring" | "spur" | "drop";
  /** Under design rules: what the limits measure. That is 0 for a drop, unless its cable has a price. */
  length?: number;
  /** Where there is a hub: the number of rings along it, or 1 if there is none. */
  cables?: number;
  /** The risk groups that it is in, if any. */
  groups?: string[];
}

/** A site that an answer serves under design rules. */
export interface AnswerSite {
  id: string;
  /** Whether it has two routes that meet the rules. If not, it hangs on a spur. */
  protected: boolean;
  /** The length of its ring, which is its two routes together. Null on a spur, and where there is no hub. */
  ringLength: number | null;
  /** The length of its route to the nearest protected node, which is 0 if it is protected itself. */
  spurLength: number;
  /** The `id` of the ring that it is on or hangs from. Absent where there is no hub, and where it hangs from a hub. */
  ring?: string;
  /** The keys of the edges from it to the node that it hangs from: its drop, and then its spur. Absent with neither. */
  spur?: string[];
  /** The metres of its drop, where that is over the drop limit. Such a site is not protected. */
  longDrop?: number;
  /** Under a separation: where its two routes come closest. Absent where one never leaves the circles of approach. */
  closestApproach?: Approach;
  /** Under a separation: the place where its routes would meet whatever is built, if that is why it is on a spur. */
  meeting?: Meeting;
}

/** A place where two routes come close. */
export interface Approach {
  /** In metres on the earth, and else in the unit of the coordinates. */
  distance: number;
  /** Halfway between the routes: the longitude and the latitude, or x and y. */
  at: [number, number];
  /** The place in words, by street names where the edges have them, such as "on Mill Road at 50.00120,10.03100". */
  place: string;
  /** The keys of the edges there, one of each route. */
  edges: string[];
}

/** A place that keeps the routes of a site from staying apart. */
export interface Meeting extends Approach {
  /** False if the search for routes apart was given up, so that there may be some. */
  proved: boolean;
}

/** The two routes of a site, joined: from a hub back to it, or on to another hub. A lead-in is no part of it. */
export interface AnswerRing {
  id: string;
  /** The sites whose two routes are its two sides, in order from hub to hub. It may pass others. */
  sites: string[];
  /** The keys of its edges, in order from hub to hub. Rings may share edges. */
  edges: string[];
  /** What the limits measure, or else its cost. */
  length: number;
  /** The weight of its sites. */
  weight: number;
}

/** The single route between a hub and the place from which protection is judged. All routes to the hub share it. */
export interface AnswerLeadIn {
  hub: string;
  end: string;
  /** The keys of its edges, from the hub to the end. */
  edges: string[];
  /** In metres. */
  length: number;
}

/** The design rules of an answer, as the options that ask for them. An option that was a function is left out. */
export interface RuleSettings {
  dualHoming?: boolean;
  maxRing?: number;
  maxSpur?: number | string;
  risk?: string;
  length?: string;
  drop?: string;
  ringCapacity?: number;
  cable?: number;
  maxDrop?: number;
  separation?: number;
  approach?: number;
}

/** The best value and the bound at one moment of a run. */
export interface Progress {
  seconds: number;
  value: number | null;
  bound: number | null;
  gap: number | null;
}

/** Terminals or required nodes that cannot be served, and the single failure or the design rule that stops them. */
export interface Obstacle {
  cause:
    | "cut-vertex"
    | "bridge"
    | "disconnected"
    | "dual-homing"
    | "max-ring"
    | "max-spur"
    | "risk"
    | "max-drop"
    | "separation"
    | "lead-in";
  /** The cut vertex, under `dual-homing` the hub that all routes lead to, or the end of the `lead-in`. */
  node?: string;
  /** The bridge. */
  edge?: { key: string; source: string; target: string };
  /** The least value of the limit that would admit the sites. */
  least?: number;
  /** Under `separation`: where the routes meet. */
  meeting?: Meeting;
  /** The risk groups each of which cuts the sites off. */
  groups?: string[];
  sites: string[];
}

/** An amount of network: metres on a map, and else what the rules measure, or the cost. */
export interface Extent {
  length: number;
  cost: number;
}

/** What a revision proved, and how it differs from the earlier plan. */
export interface Revision {
  /** `optimal`: no network adds less to the earlier plan, and none that adds as little is cheaper. */
  status: "optimal" | "feasible";
  addedCost: number;
  /** No network adds less than this. */
  addedBound: number;
  /** These three are present where the earlier plan was an answer, as in the command. */
  kept?: Extent;
  added?: Extent;
  removed?: Extent;
}

/** The outcome of a solve. It is plain JSON, and it is what an answer file holds. */
export interface Answer {
  schemaVersion: 1;
  /** `optimal` and `infeasible` are proved. `unknown` is a run that stopped with no network. */
  status: "optimal" | "feasible" | "infeasible" | "unknown";
  objective: "quota" | "budget" | "prize";
  connectivity: Connectivity;
  /** Null with no hub, and with several. */
  root: string | null;
  /** This, `rules` and `sites` are present only under design rules. */
  hubs?: string[];
  rules?: RuleSettings;
  /** Which meaning the rules have. Release 0.1 wrote none. */
  edition?: Edition;
  /** Under a separation with no hub: the site that stands in for one. `rings` begin and end where it joins. */
  standIn?: string;
  /** Present if a hub has one. */
  leadIns?: AnswerLeadIn[];
  /** The quota, under that objective. */
  k?: number;
  /** The budget, under that objective. */
  budget?: number;
  /** This and the next two are null when there is no network. */
  cost: number | null;
  weight: number | null;
  /** Where cable has a price: the part of the cost that is cable. The edges' own costs are the rest. */
  cableCost?: number;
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
  /** When infeasible: the least value of each limit that would do if nothing else changed, by its option. */
  leastLimits?: Record<string, number>;
  /** When infeasible: what stands in the way. */
  obstacles?: Obstacle[];
  /** The nodes that the edges touch. With no design rules, all of them are served. */
  nodes: string[];
  edges: AnswerEdge[];
  sites?: AnswerSite[];
  /** Present where there is a hub or a root. */
  rings?: AnswerRing[];
  /** Present where an earlier plan was revised. */
  revision?: Revision;
  algorithm: string;
  seconds: number;
  notes: string[];
  /** How the value and the bound moved during the run. */
  history?: Progress[];
}

/** Cost against k, or against the ring limit. */
export interface Frontier {
  schemaVersion: 1;
  /** Present when the points differ in `rules.maxRing`, in ascending order, and all have one k. */
  sweep?: "maxRing";
  /** One answer for each k, in ascending order of k. Cost never falls along it. */
  points: (Answer & { k: number })[];
  /** The largest k that can be reached. */
  largestK: number;
  seconds: number;
  notes: string[];
}
