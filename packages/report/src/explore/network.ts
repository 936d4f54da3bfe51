import { DisjointSets } from "@biconnect/graph/kernel";
import { listSites, type Plan } from "../plan.js";
import type { Scene } from "../scene.js";
import { holeAt, isCut } from "./dig.js";

/** What can fail. A part has one of these members. */
export interface Part {
  readonly node?: number;
  readonly link?: number;
  /** The name of a risk group. */
  readonly group?: string;
  /** The name of a street, which stands for all of its stretches. */
  readonly street?: string;
  /** The point of the scene at which someone digs. */
  readonly dig?: readonly [number, number];
}

/** The sites that were connected before a failure, by what has become of them. A failed site is in neither list. */
export interface Survivors {
  readonly kept: number[];
  readonly lost: number[];
}

/** The links that a reader's questions are about: those of the plan, or if it has none, all that are allowed. */
export class ExploredNetwork {
  readonly scene: Scene;
  readonly plan: Plan;
  readonly links: number[];
  readonly #touched: Set<number>;

  constructor(scene: Scene, plan: Plan) {
    this.scene = scene;
    this.plan = plan;
    const forbidden = new Set(plan.forbidden);
    this.links = plan.links.length > 0 ? plan.links : [...scene.source.keys()].filter((link) => !forbidden.has(link));
    this.#touched = new Set(this.links.flatMap((link) => [scene.source[link], scene.target[link]]));
  }

  /** Whether some link of the network ends at `node`. */
  touches(node: number): boolean {
    return this.#touched.has(node);
  }

  /** The network's links that are down while `failed` is. */
  linksDown({ node, link, group, street, dig }: Part): number[] {
    const { source, target, map } = this.scene;
    const hole = dig && holeAt(this.scene, this.plan, dig);
    if (hole) return this.links.filter((other) => isCut(this.scene, other, hole));
    if (street !== undefined) return this.links.filter((other) => map?.names[other] === street);
    if (group !== undefined) return this.plan.rules?.groups.find(({ name }) => name === group)?.links ?? [];
    return this.links.filter((other) => other === link || source[other] === node || target[other] === node);
  }

  /** The hubs that sites can still reach while `failed` is down. */
  hubsLeft(failed: Part): number[] {
    return this.plan.hubs.filter((hub) => hub !== failed.node);
  }

  /** Which sites still reach a hub without `failed`. With no hub, or a failed root, the largest group is kept. */
  survivors(failed: Part): Survivors {
    const { scene, plan } = this;
    const sites = plan.links.length > 0 ? plan.served : listSites(scene, plan).filter((site) => this.touches(site));
    const before = this.#connected(sites, {}).filter((site) => site !== failed.node);
    const kept = new Set(this.#connected(before, failed));
    return { kept: [...kept], lost: before.filter((site) => !kept.has(site)) };
  }

  #connected(sites: number[], failed: Part): number[] {
    const { source, target, keys } = this.scene;
    const down = new Set(this.linksDown(failed));
    const sets = new DisjointSets(keys.length);
    for (const link of this.links) if (!down.has(link)) sets.union(source[link], target[link]);
    const reached = new Set(this.hubsLeft(failed).map((hub) => sets.find(hub)));
    if (reached.size === 0 && !(this.plan.rules && this.plan.hubs.length > 0)) {
      const sizes = new Int32Array(keys.length);
      for (const site of sites) sizes[sets.find(site)]++;
      reached.add(sizes.reduce((largest, size, node) => (size > sizes[largest] ? node : largest), 0));
    }
    return sites.filter((site) => reached.has(sets.find(site)));
  }
}
