import { dijkstra } from "../algorithms/dijkstra.js";
import { isAmount } from "../graphology/adapter.js";
import { requireAttribute } from "../graphology/attributes.js";
import { InputError, quote } from "../problem/errors.js";
import { type Instance, isSite } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { findRegions, longestRegion } from "../problem/regions.js";
import { protectingNodes } from "./drop.js";
import { showLimit } from "./length.js";
import type { Assumption, Fault, Objection, Renumbering, Rule, RuleSource } from "./rule.js";
import { withData, withRule } from "./rule-data.js";

/** A site that is not protected is still served if a short enough route joins it to a protected node. */
export const maxSpur: Rule = {
  name: "maxSpur",
  title: "spurs",
  option: {
    flag: "--max-spur <limit>",
    label: "Spurs",
    help: 'a site may hang on one route this long: a length, a node attribute, "needed" or "any"',
    kind: "node-length",
    words: ["needed", "any"],
  },

  compile(plain: Problem, source: RuleSource): Problem {
    const problem = withRule(plain, source);
    const { instance } = problem;
    const limitOf = readLimits(problem, source);
    // A limit of 0 allows no spur, but the limits that stand for drops and lead-ins are kept.
    const limits = instance.weight.map((_, node) => {
      const limit = isSite(instance, node) ? limitOf(node) : 0;
      return Math.max(limit > 0 ? limit : -1, instance.rules?.maxSpur?.[node] ?? -1);
    });
    const limited = withLimits(instance, limits);
    // Spurs that are merely needed must not turn a question about rings into one about a tree.
    const unprotectable =
      source.options.maxSpur === "needed" &&
      problem.edition > 1 &&
      !canProtect({ ...problem, instance: limited }, source);
    return { ...problem, instance: unprotectable ? { ...limited, unprotectable } : limited };
  },

  check: ({ unprotectable }: Instance): Fault[] => (unprotectable ? [{ kind: "unprotectable" }] : []),

  describeFault: ({ kind }: Fault): string | undefined =>
    kind === "unprotectable" ? "No site can be protected within the rules, whatever is built." : undefined,

  renumber(whole: Instance, part: Instance, { nodes }: Renumbering): Instance | undefined {
    const limits = whole.rules?.maxSpur;
    if (!limits) return undefined;
    const kept = part.weight.map((_, node) => limits[nodes[node]]);
    return withLimits(part, kept);
  },

  // Of parallel edges, a dear one may be the only one that is short enough.
  breaks({ rules }: Instance): Assumption[] {
    if (!rules?.maxSpur) return [];
    const isLimited = rules.maxSpur.some((limit) => limit >= 0 && limit < Infinity);
    return isLimited ? ["answers-are-survivable", "two-parallel-edges"] : ["answers-are-survivable"];
  },

  describeObjection: ({ cause, least }: Objection): string | undefined =>
    cause === "max-spur"
      ? `needs a spur of length ${showLimit(least)}, which is over its spur limit (\`maxSpur\`)`
      : undefined,

  describeSetting(value: string | number | boolean, limit: string): string {
    if (value === "needed") return "spurs only where they are needed";
    if (value === "any") return "spurs of any length";
    return typeof value === "number" ? `spurs at most ${limit} long` : `spurs at most as long as ${quote(value)}`;
  },
};

function withLimits(instance: Instance, limits: Float64Array): Instance {
  return limits.some((limit) => limit >= 0) ? withData(instance, { maxSpur: limits }) : instance;
}

/** A function that gives the limit of each site. */
function readLimits({ instance, nodeKeys, edition, anchors }: Problem, source: RuleSource): (node: number) => number {
  const { input, options } = source;
  const asked = options.maxSpur;
  if (asked === "any" || asked === Infinity) return () => Infinity;
  if (isAmount(asked)) return () => asked;
  if (asked === "needed") {
    // A ring limit is the planner's choice, and does not make a spur needed.
    const streets = edition > 1 ? withData(instance, { maxRing: undefined }) : instance;
    const protectable = anchors ?? (instance.root >= 0 ? source.findProtected(streets) : longestRegion(instance));
    const { distance } = dijkstra(instance.graph, protectable, instance.rules?.length);
    return (node) => distance[node];
  }
  if (typeof asked !== "string" && typeof asked !== "function") {
    const wanted = 'a number, at least 0, "needed", "any" or the name of a node attribute';
    throw new InputError("bad-option", `maxSpur must be ${wanted}, not ${quote(asked)}.`);
  }
  requireAttribute(input, "node", asked, "the spur limit");
  return (node) => {
    const attributes = input.getNodeAttributes(nodeKeys[node]);
    const given: unknown = (typeof asked === "function" ? asked(nodeKeys[node], attributes) : attributes[asked]) ?? 0;
    const value = typeof given === "string" ? Number(given.replace(/^\s*any\s*$/i, "Infinity")) : given;
    if (isAmount(value) || value === Infinity) return value;
    const wanted = 'A spur limit is a number, at least 0, or "any", or empty.';
    throw new InputError("bad-option", `Node ${quote(nodeKeys[node])} has the spur limit ${quote(given)}. ${wanted}`);
  };
}

/** Whether some site is protected on a ring when every edge is built. */
function canProtect(problem: Problem, source: RuleSource): boolean {
  const { instance } = problem;
  const protecting = protectingNodes(problem);
  if (instance.root < 0) return findRegions(instance).some(({ nodes }) => nodes.some((node) => protecting.has(node)));
  const safe = source.findProtected(instance);
  // The root is protected with no ring too.
  return safe.some((node) => protecting.has(node)) && (safe.length > 1 || findRegions(instance).length > 0);
}
