import { fold, get, readFlag } from "../attributes.js";
import type { RawNetwork } from "../raw-network.js";

/** Attributes that speak of a link's direction, and so show that the file was written for a directed graph. */
const ONE_WAY = /^(is ?)?(one ?way|unidirectional|reversed?)$/;
const TWO_WAY = /^(is ?)?(two ?way|bi ?directional|both ?ways)$/;
const DIRECTION = /^(direction|dir)$/;

/**
 * Marks the links whose attributes say that they are directed, or that they are not: Gephi's Type, a flag called
 * directed, or OSMnx's oneway and reversed. Returns whether any attribute speaks of direction.
 */
export function readDirections({ links, presumesUndirected }: RawNetwork, names: string[]): boolean {
  let isStated = false;
  for (const name of names) {
    const folded = fold(name);
    const isFlag = /^(is ?)?directed$/.test(folded);
    const isOfArcs = [ONE_WAY, TWO_WAY, DIRECTION].some((pattern) => pattern.test(folded));
    if (!isFlag && !isOfArcs && !/^((edge|link) )?(type|kind)$|^directionality$/.test(folded)) continue;
    isStated ||= isOfArcs;
    for (const link of links) {
      const value = get(link.attributes, name);
      if (value === undefined) continue;
      if (typeof value === "string" && /^(un)?directed$/i.test(value)) link.directed = !/^un/i.test(value);
      else if (isFlag) link.directed = readFlag(value) ?? link.directed;
      else if (isOfArcs && isArc(folded, value)) link.directed ??= true;
    }
  }
  if (presumesUndirected && !isStated) for (const link of links) link.directed ??= false;
  return isStated;
}

function isArc(name: string, value: unknown): boolean {
  if (TWO_WAY.test(name)) return readFlag(value) === false;
  return /reverse/.test(name) || !/^(no|n|false|f|0|b|both|two.?way|bidirectional)$/i.test(String(value));
}
