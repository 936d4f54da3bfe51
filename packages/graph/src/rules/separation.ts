import { degree } from "../algorithms/chains.js";
import { isAmount } from "../graphology/adapter.js";
import { InputError, quote } from "../problem/errors.js";
import { type Instance, isSite } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { findRegions, longestRegion } from "../problem/regions.js";
import type { Separation } from "../separation/separation-data.js";
import { readShapes } from "../separation/shapes.js";
import { survey } from "../separation/survey.js";
import { edgesAt, numbersBelow } from "../structures/compact.js";
import { endOfDrop } from "./drop.js";
import type { Assumption, Objection, Renumbering, Rule, RuleSource } from "./rule.js";
import { withData, withRule } from "./rule-data.js";

/** The separation on a map, in metres between centre lines. It leaves room for a trench on either side of each. */
export const DEFAULT_SEPARATION = 20;
/** The approach is this many times the separation unless it is given. */
const APPROACH_PER_SEPARATION = 2.5;

/** A protected node has two routes that stay this far apart, except near an end that they share. */
export const separation: Rule = {
  name: "separation",
  title: "a separation",
  option: {
    flag: "--separation <metres>",
    label: "Separation",
    help: "how far apart a site's two routes stay; 0 switches it off",
    kind: "metres",
    onMap: DEFAULT_SEPARATION,
    onMapUnderEdge: 0,
  },

  compile(plain: Problem, source: RuleSource): Problem {
    const distance = readDistance(source.options.separation, "separation");
    if (distance === 0) return plain;
    const approach = source.options.approach ?? APPROACH_PER_SEPARATION * distance;
    if (approach < distance / 2) {
      const reason = `Two routes cannot be ${distance} apart within ${approach} of the point where they part.`;
      throw new InputError("conflicting-options", `\`approach\` must be at least half of \`separation\`. ${reason}`);
    }
    const shapes = readShapes(source.input, plain, distance);
    const problem = withRule(plain, source);
    const { graph, root } = problem.instance;
    const standIns = root < 0 ? findStandIns(problem) : new Map();
    // With no ring, or with no hub and no site on a ring, there are no routes to keep apart.
    if (root < 0 ? standIns.size === 0 : findRegions(problem.instance).length === 0) return problem;
    const instance = withData(problem.instance, {
      separation: {
        distance,
        approach,
        shapes,
        standIns,
        hubOfLink: findHubsOfLinks(problem),
        seams: findSeams(problem),
        survey: new Map(),
        firstLink: numbersBelow(graph.edgeCount + 1),
        links: numbersBelow(graph.edgeCount),
        nodes: numbersBelow(graph.nodeCount),
      },
    });
    const safe = root < 0 ? longestRegion(instance) : source.findProtected(withData(instance, { maxRing: undefined }));
    return survey({ ...problem, instance, streets: readStreets(problem, source) }, new Set(safe));
  },

  renumber(whole: Instance, part: Instance, { nodes, forEachEdge }: Renumbering): Instance | undefined {
    const { separation: data, blocked: marks } = whole.rules ?? {};
    const blocked = marks && new Uint8Array(nodes.length).map((_, node) => marks[nodes[node]]);
    if (!data) return blocked && withData(part, { blocked });
    const firstLink = new Int32Array(part.graph.edgeCount + 1);
    const links: number[] = [];
    forEachEdge((edge, kept) => {
      for (let at = data.firstLink[edge]; at < data.firstLink[edge + 1]; at++) links.push(data.links[at]);
      firstLink[kept + 1] = links.length;
    });
    const renumbered = { firstLink, links: new Int32Array(links), nodes: nodes.map((node) => data.nodes[node]) };
    return withData(part, { separation: { ...data, ...renumbered }, blocked });
  },

  // Two cheap parallel edges may be the two sides of one road.
  breaks({ rules }: Instance): Assumption[] {
    if (!rules?.separation && !rules?.blocked) return [];
    const broken: Assumption[] = ["survivable-is-served", "two-parallel-edges", "spurs-end-at-junctions"];
    return rules.separation ? [...broken, "cheaper-and-shorter-serves"] : broken;
  },

  describeObjection({ cause, meeting }: Objection): string | undefined {
    if (cause !== "separation") return undefined;
    const found = meeting?.proved === false ? "that were found to" : "that";
    return `has no two routes ${found} stay apart (\`separation\`)${meeting ? `: they meet ${meeting.place}` : ""}`;
  },

  describeSetting: (value, distance) => (value === 0 ? "" : `routes at least ${distance} apart`),
};

/** How near to an end that they share two routes may come together. Alone it changes nothing. */
export const approach: Rule = {
  name: "approach",
  title: "an approach",
  option: {
    flag: "--approach <metres>",
    label: "Approach",
    help: `how near to an end that they share the routes may come together (default: ${APPROACH_PER_SEPARATION} times the separation)`,
    kind: "metres",
  },

  compile(problem: Problem, { options }: RuleSource): Problem {
    readDistance(options.approach, "approach");
    if (options.separation !== undefined) return problem;
    throw new InputError("conflicting-options", "`approach` needs `separation`, and none is given.");
  },

  describeSetting: (_, distance) => `routes may come together within ${distance} of an end`,
};

/** The problem in which only the site that an answer names may stand in for a hub, if it names one. */
export function withStandIn(problem: Problem, key: string | undefined): Problem {
  const data = problem.instance.rules?.separation;
  if (!data || key === undefined) return problem;
  const standIns = new Map([...data.standIns].filter(([site]) => problem.nodeKeys[site] === key));
  return { ...problem, instance: withData(problem.instance, { separation: { ...data, standIns } }) };
}

/** The instance with no separation, which serves no less and is far quicker to verify. Blocked nodes stay blocked. */
export function withoutSeparation(instance: Instance): Instance {
  if (!instance.rules?.separation) return instance;
  const { separation: _, ...rules } = instance.rules;
  return { ...instance, rules };
}

function readStreets({ edgeKeys, metres }: Problem, { input }: RuleSource): string[] | undefined {
  return metres && edgeKeys.map((key) => String(input.getEdgeAttribute(key, "name") ?? ""));
}

function readDistance(value: unknown, name: string): number {
  if (isAmount(value)) return value;
  throw new InputError("bad-option", `\`${name}\` must be a finite number, at least 0, not ${quote(value)}.`);
}

/** The sites that can be protected, each with the node where it joins. */
function findStandIns(problem: Problem): Separation["standIns"] {
  const { instance, nodeKeys, longDrops } = problem;
  const onRing = new Set(findRegions(instance).flatMap(({ nodes }) => [...nodes]));
  const sites = [...nodeKeys.keys()].filter((node) => isSite(instance, node) && !longDrops?.has(node));
  return new Map(
    sites.map((site) => [site, endOfDrop(problem, site)] as const).filter(([, joint]) => onRing.has(joint)),
  );
}

/**
 * Where a map's lines are split is an accident of drawing. A split just inside a divided road would pass as protected,
 * by a route to the far end of the road and back, and a `needed` spur would then force that ring to be built.
 */
function findSeams({ graph, instance, hubs = [], metres }: Problem): Set<number> {
  const isSeam = (node: number): boolean =>
    degree(graph, node) === 2 && !isSite(instance, node) && !hubs.includes(node);
  return new Set(metres ? [...instance.weight.keys()].filter((node) => node !== instance.root && isSeam(node)) : []);
}

function findHubsOfLinks({ graph: given, instance: { graph, root } }: Problem): Separation["hubOfLink"] {
  const hubOf = (link: number): number => {
    if (link >= given.edgeCount) return graph.target[link];
    return graph.source[link] === root ? given.source[link] : given.target[link];
  };
  const links = root < 0 ? [] : edgesAt(graph, root);
  return new Map(Array.from(links, (link) => [link, hubOf(link)]));
}
