/**
 * The ruin of a move, after Christiaens and Vanden Berghe, "Slack induction by string removals for vehicle routing
 * problems": strings of sites are taken from rings that lie close together. Each ring then takes the cheapest way
 * across what it no longer needs to visit.
 */
import type { RingSpur } from "../model/ring-model.js";
import type { Detours } from "./detours.js";
import type { Guides } from "./guides.js";
import type { RingSet } from "./ring-set.js";

const LONGEST_STRING = 10;
/** The chance that a string spares some sites in its middle, and that the spared part grows by one more. */
const SPLIT_CHANCE = 0.5;
const SPARE_CHANCE = 0.9;

/** Takes sites off one set of rings. */
export class Removal {
  readonly #set: RingSet;
  readonly #guides: Guides;
  readonly #detours: Detours;
  readonly #random: () => number;

  constructor(set: RingSet, guides: Guides, detours: Detours, random: () => number) {
    this.#set = set;
    this.#guides = guides;
    this.#detours = detours;
    this.#random = random;
  }

  /** Removes about `typical` sites, in strings through the first of `nearest` that are served, and returns them. */
  removeStrings(nearest: readonly number[], typical: number): number[] {
    const set = this.#set;
    const random = this.#random;
    const onRings = set.loops.reduce((count, { sites }) => count + sites.length, 0);
    const longest = Math.min(LONGEST_STRING, onRings / set.loops.length || 1);
    let strings = Math.floor(1 + random() * Math.max((4 * typical) / (1 + longest) - 1, 1));
    const removed: number[] = [];
    const spared = new Set<number>();
    for (let at = 0; at < nearest.length && strings > 0; at++) {
      const site = nearest[at];
      if (!set.spurs[site] || spared.has(site)) continue;
      const index = set.loops.findIndex(({ sites }) => sites.includes(site));
      const sites = set.loops[index]?.sites ?? [site];
      const string = this.#chooseString(sites, sites.indexOf(site), longest);
      for (const other of sites) spared.add(other);
      this.remove(index, string);
      removed.push(...string);
      set.work += 30 + onRings / 4 + 4 * sites.length;
      strings--;
    }
    return removed;
  }

  /** Takes `sites` off the ring at `index`, or off the root if that is -1. */
  remove(index: number, sites: readonly number[]): void {
    const set = this.#set;
    const loop = set.loops[index];
    const joints = sites.map((site) => (set.spurs[site] as RingSpur).joint);
    for (const site of sites) set.setSpur(site, undefined);
    if (!loop) return;
    const kept = loop.sites.filter((site) => set.spurs[site]);
    if (kept.length === 0) set.close(index);
    else {
      set.splice(index, kept);
      this.reroute(
        index,
        joints.map((joint) => loop.nodes.indexOf(joint) - 0.5),
      );
    }
  }

  /** Gives the ring at `index` a cheaper route, if it has one, for each gap that holds one of `places`. */
  reroute(index: number, places: readonly number[]): void {
    const set = this.#set;
    const { posts } = set.loops[index];
    // A later gap goes first, so that the places of the earlier ones stay as they are.
    for (let gap = posts.length - 2; gap >= 0; gap--) {
      const [from, to] = [posts[gap], posts[gap + 1]];
      if (!places.some((place) => from < place && place < to)) continue;
      const loop = set.loops[index];
      const saving = set.without(loop.edges.slice(from, to), (price) => price);
      const guide = this.#guides.from(loop.nodes[gap === 0 ? to : from], saving);
      const detour = this.#detours.shortcut(loop, from, to, guide);
      if (detour) set.splice(index, loop.sites, from, to, detour.path);
    }
  }

  /** A random string of `sites` around the one at `centre`. */
  #chooseString(sites: readonly number[], centre: number, longest: number): number[] {
    const random = this.#random;
    const count = Math.min(Math.floor(1 + random() * Math.min(sites.length, longest + 1)), sites.length);
    let spared = count > 1 && count < sites.length && random() < SPLIT_CHANCE ? 1 : 0;
    while (spared > 0 && count + spared < sites.length && random() < SPARE_CHANCE) spared++;
    const span = count + spared;
    const [least, most] = [Math.max(0, centre - span + 1), Math.min(centre, sites.length - span)];
    const first = least + Math.floor(random() * (most - least + 1));
    const string = sites.slice(first, first + span);
    string.splice(1 + Math.floor(random() * (count - 1)), spared);
    return string;
  }
}
