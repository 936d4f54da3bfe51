import type { EdgeGetter, Untyped } from "../graphology/adapter.js";
import type { AnswerLeadIn, Obstacle, RuleSettings } from "../problem/answer.js";
import type { Connectivity } from "../problem/instance.js";
import type { ProblemOptions } from "../problem/problem.js";

/** The sites, hubs and rules of an audit. An objective, such as `k`, is passed over. */
export interface AuditOptions<N = Untyped, E = Untyped> extends ProblemOptions<N, E> {
  /** Marks the links that stand for near misses: gaps in a drawing, which may or may not be there on the ground. */
  readonly gap?: EdgeGetter<boolean | undefined, E>;
}

/** What a network does for a site. One that is connected and not protected is on one route, or fails a rule. */
export interface AuditSite {
  id: string;
  /** Its attribute `label`, where it has one. */
  name?: string;
  weight: number;
  connected: boolean;
  protected: boolean;
  /** Present where a spur limit is given: whether the site is protected or within that limit. */
  served?: boolean;
  /** With a hub, the least total length of a protected site's two routes. */
  ringLength?: number;
  /** The rules that it fails. Where it has no two routes, the weak points say why. */
  objections?: Omit<Obstacle, "sites">[];
}

/** A single point of failure. */
export interface WeakPoint {
  /** A `link` is a run of links that cut off the same sites, and a `separation` a place where routes are not apart. */
  kind: "link" | "junction" | "risk" | "hub" | "separation";
  /** The sites that it cuts off. */
  sites: string[];
  weight: number;
  /** Its x and y, which on a map are longitude and latitude. Null where the graph has no coordinates. */
  at: [number, number] | null;
  /** The links of a run, in order towards the sites, those of a risk group, or two that are not apart. */
  edges?: string[];
  /** The length of a run: metres on a map, and else what the rules measure. */
  length?: number;
  /** How near to each other routes come that are not apart. */
  distance?: number;
  /** The junction or the hub. */
  node?: string;
  /** The name of the risk group. */
  group?: string;
}

/** A gap in a drawing. It is taken as joined only where that connects, and never where it would protect. */
export interface NearMiss {
  edge: string;
  at: [number, number] | null;
  /** Its width. */
  length?: number;
  joined: boolean;
  /** The sites that are connected only through it. */
  connects: string[];
  /** The sites that would be protected if it were certainly joined, with the other near misses on their ring. */
  wouldProtect: string[];
}

/** The verdict on a network that exists. It is plain JSON. */
export interface Audit {
  schemaVersion: 1;
  connectivity: Connectivity;
  hubs: string[];
  rules: RuleSettings;
  sites: AuditSite[];
  /** Those that cut off most weight come first, and of those the longest. A drop or a lead-in within the drop limit is none. */
  weakPoints: WeakPoint[];
  /** Those that decide a verdict come first. */
  nearMisses: NearMiss[];
  /** What all routes to a hub share, and the rules allow. */
  leadIns: AnswerLeadIn[];
  notes: string[];
}
