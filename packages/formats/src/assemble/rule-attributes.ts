import { attributeNames, get, matchName, put, setReserved } from "../attributes.js";
import { show } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import { readNumbers } from "../text/numbers.js";
import type { ReadOptions } from "../types.js";
import { readLinkNumbers } from "./cost-attribute.js";
import { findUnit } from "./units.js";

/** Makes the attributes that mark existing links and risk groups answer to the user's spelling of their names. */
export function spellMarks(raw: RawNetwork, names: string[], { existing, risk }: ReadOptions): void {
  for (const wanted of [existing, risk]) {
    const name = wanted === undefined ? undefined : matchName(names, wanted);
    if (wanted === undefined || name === undefined || name === wanted) continue;
    for (const { attributes } of raw.links)
      if (Object.hasOwn(attributes, name)) put(attributes, wanted, attributes[name]);
  }
}

/** Only ";" divides risk groups. A name that holds another mark and the name of another group was probably a list. */
export function noteJoinedGroups({ links, notes }: RawNetwork, { risk }: ReadOptions): void {
  if (risk === undefined) return;
  const seenIn = new Map<string, string>();
  for (const text of new Set(links.map(({ attributes }) => get(attributes, risk)))) {
    if (typeof text !== "string" || /[;[({]/.test(text)) continue;
    for (const part of text.split(/\s*[,|]\s*/)) {
      const other: string = seenIn.get(part) ?? text;
      seenIn.set(part, text);
      if (other === text) continue;
      notes.push(
        `${show(other)} and ${show(text)} are two different risk groups. To list several, put ";" between them.`,
      );
      return;
    }
  }
}

/**
 * Turns the lengths of links and the spur limits of nodes into numbers, as costs are, and gives each segment of a line
 * its part of the length. Anything else stays as it is, for the solver to accept or refuse.
 */
export function readRuleNumbers(raw: RawNetwork, names: string[], { length, maxSpur }: ReadOptions): void {
  const lengthName = length === undefined || length === "unit" ? undefined : matchName(names, length);
  if (length !== undefined && lengthName !== undefined) {
    findUnit(raw, lengthName, names);
    readLinkNumbers(raw, lengthName).forEach((number, index) => {
      const { attributes, share = 1 } = raw.links[index];
      if (number !== undefined && Number.isFinite(number)) setReserved(attributes, length, number * share);
    });
  }
  if (typeof maxSpur !== "string") return;
  const { nodes } = raw;
  const name = matchName(attributeNames(nodes.map((node) => node.attributes)), maxSpur);
  if (name === undefined) return;
  const written = nodes.map((node) => get(node.attributes, name));
  readNumbers(written, raw.nodeDecimal, (index) => nodes[index].line).forEach((limit, index) => {
    if (limit !== undefined) put(nodes[index].attributes, maxSpur, Number.isNaN(limit) ? written[index] : limit);
  });
}
