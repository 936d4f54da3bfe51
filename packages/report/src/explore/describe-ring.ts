import { count, listFew, ringName, total } from "@biconnect/graph/kernel";
import { ringSample } from "../draw/legend.js";
import { formatLength, type Plan } from "../plan.js";
import { nodeName } from "../scene.js";
import { listStops } from "../text.js";
import type { Finding } from "./finding.js";
import type { ExploredNetwork } from "./network.js";

/** A ring as a list shows it. */
export interface RingEntry {
  readonly name: string;
  /** Its sites and its length, in a few words. */
  readonly facts: string;
  /** An svg element with a piece of its line. */
  readonly sample: string;
}

/** A ring with more sites than this is told by its two ends. */
const MOST_SITES = 30;

/** The rings of a plan, in their order. */
export function listRings({ rings, links, rules }: Plan): RingEntry[] {
  const lengths = new Map(links.map((link, index) => [link, rules?.lengths[index] ?? 0]));
  return rings.map(({ edges, sites }, index) => {
    const length = rules
      ? formatLength(rules, total(edges.map((link) => lengths.get(link) ?? 0)))
      : count(edges.length, "link");
    return { name: ringName(index), facts: `${count(sites.length, "site")}, ${length}`, sample: ringSample(index) };
  });
}

/** A ring's sites in the order of its cable, and the rings that share links with it. */
export function ringFinding({ scene, plan }: ExploredNetwork, index: number): Finding {
  const { edges, sites } = plan.rings[index];
  const { name, facts } = listRings(plan)[index];
  const own = new Set(edges);
  const others = plan.rings.flatMap((ring, other) =>
    other !== index && ring.edges.some((link) => own.has(link)) ? ringName(other) : [],
  );
  const stops = sites.map((site) => nodeName(scene, site));

  return {
    heading: `Ring ${name}`,
    legs: [{ kind: "pickedRing", facts, stops: listStops(stops, MOST_SITES), broken: false }],
    remarks: others.length > 0 ? [`It shares ${scene.map ? "streets" : "links"} with ${listFew(others, 6)}.`] : [],
    choices: [],
    marks: { links: { pickedRing: [...edges] }, nodes: { picked: [...sites] } },
  };
}
