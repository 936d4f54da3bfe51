import type { Connectivity } from "@biconnect/graph";
import type { Ring } from "@biconnect/graph/kernel";
import { type Box, boundingBox, boxSize, linkLines, type Scene, type Spot } from "./scene.js";
import { formatMetres, formatNumber } from "./text.js";

/** An obstacle in the numbering of a scene. */
export interface SceneObstacle {
  readonly node?: number;
  readonly link?: number;
  readonly sites: number[];
  /** What a design rule objects to, as a clause that follows the name of a site. */
  readonly objection?: string;
}

/** Links that fail together, such as those in one duct. */
export interface RiskGroup {
  readonly name: string;
  readonly links: number[];
}

/** A place where the two routes of a site come close. */
export interface Closeness {
  readonly site: number;
  readonly spot: Spot;
  readonly distance: number;
  /** The place in words. */
  readonly place: string;
}

/** What an answer under design rules adds to a plan. */
export interface PlanRules {
  readonly dualHoming: boolean;
  /** What the rules measure: an edge attribute, or "unit". Undefined where they measure the cost. */
  readonly measure?: string;
  /** The length of each of the plan's links, in their order. */
  readonly lengths: number[];
  /** Where the plan has no links, the length of every link of the scene. */
  readonly candidateLengths?: number[];
  /** How far apart a site's routes stay: in metres, or on a plane in the unit of its coordinates. */
  readonly separation?: number;
  /** With no hub: the site that stands in for one under the separation. */
  readonly standIn?: number;
  /** Where the routes of each protected site come closest. */
  readonly closest: Closeness[];
  /** Where the routes of each site that can have none apart would meet. */
  readonly meetings: Closeness[];
  readonly spurs: number[];
  readonly drops: number[];
  /** The sites that are served, but not protected. */
  readonly spurSites: number[];
  /** Those of them whose drops are over the drop limit. */
  readonly longDropSites: number[];
  /** The links that all routes to a hub share. */
  readonly leadIns: number[];
  readonly groups: RiskGroup[];
}

/** An answer in the numbering of a scene. It is plain JSON, and a page carries it. */
export interface Plan {
  readonly links: number[];
  /** The nodes that sites must reach. A root is the only hub of a plan with no rules. */
  readonly hubs: number[];
  readonly served: number[];
  readonly forbidden: number[];
  readonly rings: readonly Ring[];
  /** Each site that has a drop or a spur, with the links from it to the node that it hangs from. */
  readonly siteSpurs: [number, readonly number[]][];
  readonly connectivity: Connectivity;
  readonly obstacles: SceneObstacle[];
  readonly rules?: PlanRules;
}

/** What a report hands to its script. */
export interface PageData {
  readonly scene: Scene;
  readonly plans: Plan[];
}

/** The plan that builds nothing. */
export const NO_PLAN: Plan = {
  links: [],
  hubs: [],
  served: [],
  forbidden: [],
  rings: [],
  siteSpurs: [],
  connectivity: "vertex",
  obstacles: [],
};

/** The nodes that count as sites, served or not. A hub never does. */
export function listSites({ weight }: Scene, { hubs }: Plan): number[] {
  return [...weight.keys()].filter((node) => weight[node] > 0 && !hubs.includes(node));
}

/** The least box that holds the links of a plan, or that of the whole scene if they have no extent. */
export function planBounds(scene: Scene, { links }: Plan): Box {
  const box = boundingBox(links.flatMap((link) => linkLines(scene, link)));
  return boxSize(box) > 0 ? box : scene.bounds;
}

/** A length as the rules measure it, with its unit where that is known. */
export function formatLength({ measure }: Pick<PlanRules, "measure">, length: number): string {
  if (measure === "metres") return formatMetres(length);
  const unit = measure === "unit" ? ` link${length === 1 ? "" : "s"}` : measure === "km" ? " km" : "";
  return formatNumber(length) + unit;
}
