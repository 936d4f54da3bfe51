// What a stored answer says of its network, in a shape that the verifier can trust.
import { badFile, isRecord } from "@biconnect/formats/kernel";
import type { StatedAnswer } from "@biconnect/graph";
import { readRuleSettings } from "@biconnect/graph/kernel";
import * as v from "valibot";
import type { StoredAnswer } from "./open.js";

const KEY = v.pipe(v.union([v.string(), v.number()]), v.transform(String));
const KEYS = v.array(KEY);
const FIGURE = v.optional(v.nullable(v.number()));

/** The fields that the verifier follows or calculates with. It only compares the others, which may be of any type. */
const DETAILS = v.looseObject({
  bound: FIGURE,
  gap: FIGURE,
  sites: v.optional(v.array(v.looseObject({ id: KEY, spur: v.optional(KEYS) }))),
  rings: v.optional(v.array(v.looseObject({ id: KEY, sites: KEYS, edges: KEYS }))),
});

/**
 * All that a stored answer states, with the keys that its edges have in the graph. If it is held to other rules than
 * its own, its roles, lengths and rings would differ through no fault of its, so those are left out.
 */
export function readClaims(stored: StoredAnswer): StatedAnswer {
  const { saved, stated, edges, faults } = stored;
  const details = v.safeParse(DETAILS, saved.fields);
  if (!details.success) {
    const [issue] = details.issues;
    throw badFile(
      `${saved.file.name}: Expected ${issue.expected} as "${v.getDotPath(issue)}", but found ${issue.received}.`,
    );
  }
  // Once an edge has not been found, the others are no longer at their places in the file's list.
  const listed = faults.length === 0 ? (saved.fields.edges as unknown[]) : [];
  const claims = edges.map((key, index) => {
    const { source: _source, target: _target, ...claim } = isRecord(listed[index]) ? listed[index] : {};
    return { ...claim, key } as StatedAnswer["edges"][number];
  });
  const moved = new Map(listed.map((edge, index) => [String(Object(edge).key), edges[index]]));
  if (isHeldToOwnRules(stored)) {
    const { sites, rings, leadIns } = details.output;
    return { ...details.output, ...Object(withKeys({ sites, rings, leadIns }, moved)), ...stated, edges: claims };
  }
  const { bound, gap } = details.output;
  const { sites, rings }: typeof details.output = Object(withKeys(details.output, moved));
  // A capacity and a price for cable are about the very rings that the answer has.
  const { ringCapacity, cable } = stored.opened.question;
  const keepsRings = ringCapacity !== undefined || Boolean(cable);
  return {
    ...stated,
    bound,
    gap,
    edges: claims.map(({ key, cost }) => ({ key, cost })),
    sites: sites?.map((site) => ({
      id: site.id,
      protected: site.protected === true || undefined,
      spur: keepsRings ? site.spur : undefined,
    })),
    rings: keepsRings
      ? rings?.map(({ id, sites: members, edges: keys }) => ({ id, sites: members, edges: keys }))
      : undefined,
  } as StatedAnswer;
}

/** `value` with other keys in its lists of links. A row that is put into a table changes the keys of those after it. */
function withKeys(value: unknown, moved: ReadonlyMap<string, string>): unknown {
  if (Array.isArray(value)) return value.map((item) => withKeys(item, moved));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([name, member]) => {
    const isLinks = (name === "edges" || name === "spur") && Array.isArray(member);
    return [name, isLinks ? member.map((key) => moved.get(key) ?? key) : withKeys(member, moved)];
  });
  return Object.fromEntries(entries);
}

/** Whether the hubs, the failures and the rules that an answer is held to are those that it states. */
export function isHeldToOwnRules({ saved: { fields }, opened: { question } }: StoredAnswer): boolean {
  const spell = (root: unknown, hubs: unknown, connectivity: unknown, rules: unknown): string =>
    JSON.stringify([
      [...new Set([root ?? [], hubs ?? []].flat())].sort(),
      connectivity ?? "vertex",
      readRuleSettings(rules),
    ]);
  const { root, hubs, connectivity } = question;
  return (
    fields.objective === undefined ||
    spell(fields.root, fields.hubs, fields.connectivity, fields.rules) === spell(root, hubs, connectivity, question)
  );
}
