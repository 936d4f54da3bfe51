import { isAmount } from "../graphology/adapter.js";
import { edgeName } from "../graphology/attributes.js";
import { InputError, quote } from "../problem/errors.js";
import { isSite } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { withLeadIns } from "./lead-in.js";
import { showLimit, withinLimit } from "./length.js";
import type { Objection, Rule, RuleSource } from "./rule.js";
import { withRule } from "./rule-data.js";

/** The limit on a map, in metres. */
export const DEFAULT_MAX_DROP = 100;

/**
 * Both routes of a site share its drop, and all routes share a hub's lead-in. That passes as protection only up to a
 * limit. A site on a longer drop is served all the same, so algorithms need do nothing.
 */
export const maxDrop: Rule = {
  name: "maxDrop",
  title: "a drop limit",
  option: {
    flag: "--max-drop <metres>",
    label: "Longest drop",
    help: "the longest drop of a protected site, and the longest lead-in of a hub",
    kind: "metres",
    onMap: DEFAULT_MAX_DROP,
  },

  compile(plain: Problem, source: RuleSource): Problem {
    const limit: unknown = source.options.maxDrop;
    if (!isAmount(limit)) {
      throw new InputError("bad-option", `maxDrop must be a finite number, at least 0, not ${quote(limit)}.`);
    }
    const metres = readMetres(plain, source);
    const longDrops = new Map<number, number>();
    for (const [node, drop] of plain.drops ?? []) {
      if (isSite(plain.instance, node) && !withinLimit(metres[drop], limit)) longDrops.set(node, metres[drop]);
    }
    return withLeadIns({ ...withRule(plain, source), metres, longDrops }, metres, limit);
  },

  describeObjection({ cause, least, node }: Objection): string | undefined {
    if (cause === "max-drop") return `has a drop of ${showLimit(least)} m, which is over the drop limit (\`maxDrop\`)`;
    if (cause !== "lead-in") return undefined;
    const leadIn = `the hub's lead-in of ${showLimit(least)} m from ${quote(node)}`;
    return `depends on ${leadIn}, which is over the drop limit (\`maxDrop\`)`;
  },

  describeSetting: (_, limit) => `protected drops at most ${limit} long`,
};

function readMetres({ edgeKeys }: Problem, { input }: RuleSource): Float64Array {
  return Float64Array.from(edgeKeys, (key) => {
    const metres: unknown = input.getEdgeAttribute(key, "metres");
    if (isAmount(metres)) return metres;
    const name = edgeName(key, input.source(key), input.target(key));
    throw new InputError(
      "bad-option",
      `A drop limit is for maps: it measures the attribute "metres". ${name} has none.`,
    );
  });
}
