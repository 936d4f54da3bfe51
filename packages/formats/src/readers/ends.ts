import { findNames, isRecord, matchName, put } from "../attributes.js";
import { badFile, show, showList } from "../messages.js";
import type { RawNetwork, RawNode } from "../raw-network.js";
import { findEnds, ID_NAMES } from "../tables/column-names.js";
import type { ReadOptions } from "../types.js";

/** A string or a number as an id. */
export function asId(value: unknown): string | undefined {
  return typeof value === "number" || (typeof value === "string" && value !== "") ? String(value) : undefined;
}

/** The two of a link's members `names` that hold its ends: those that the options name, or else the usual ones. */
export function chooseEnds(names: string[], { sourceColumn, targetColumn }: ReadOptions): string[] | undefined {
  if (!sourceColumn || !targetColumn) return findEnds(names);
  return [sourceColumn, targetColumn].map((wanted) => {
    const name = matchName(names, wanted);
    if (name === undefined) throw badFile(`No link has ${show(wanted)}. The links have ${showList(names)}.`);
    return name;
  });
}

/** The id of a link's end, which may be the whole node as an object, as in D3 and the Open Fibre Data Standard. */
export function idOfEnd(end: unknown): string | undefined {
  return asId(isRecord(end) ? (end.id ?? end[findNames(Object.keys(end), ID_NAMES)[0]]) : end);
}

/** The node `id`, which is declared if it is new, with the members of `end` if that is an object. */
export function touchEnd(raw: RawNetwork, id: string, end: unknown): RawNode {
  const isNew = !raw.find(id);
  const node = raw.touchNode(id);
  if (isNew && isRecord(end))
    for (const name of Object.keys(end)) if (name !== "id") put(node.attributes, name, end[name]);
  return node;
}
