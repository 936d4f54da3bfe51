import { fold, get } from "../attributes.js";
import { badFile, show } from "../messages.js";
import type { RawLink, RawNetwork } from "../raw-network.js";
import { isLengthName } from "../tables/column-names.js";
import { looksNumeric } from "../text/numbers.js";

const UNIT_WORD =
  /(?:units?(?: of measure)?|uom|currency|einheit|wahrung|unite|unidad)$|^(?:units?|currency)(?: of)?\b/;
const LENGTH_UNITS = Object.entries({
  km: /^(kms?|kilomet(er|re)s?)$/i,
  m: /^(m|met(er|re)s?)$/i,
  cm: /^(cm|centimet(er|re)s?)$/i,
  mi: /^(mi|miles?)$/i,
  ft: /^(ft|feet|foot)$/i,
  yd: /^(yd|yards?)$/i,
});
const CURRENCY = /^(k?\p{Sc}|k?(EUR|USD|GBP|CHF|CAD|AUD|JPY|SEK|NOK|DKK|PLN))$/iu;

/**
 * The unit of the attribute `name`, where another attribute states it. Numbers in several units are refused, or get a
 * note if those units may as well belong to other numbers.
 */
export function findUnit({ links, notes }: RawNetwork, name: string, names: string[]): string | undefined {
  const folded = new Set(names.map(fold));
  const mayBeLength = isLengthName(name) || !names.some(isLengthName);
  for (const other of names) {
    // "Length unit" has the subject "length". A column such as "Unit" or "Measured in" is known by its values alone.
    const subject = UNIT_WORD.test(fold(other)) ? fold(other).replace(UNIT_WORD, "").trim() : "";
    const isOwn = subject !== "" && fold(name).includes(subject);
    if (other === name || (subject !== "" && !isOwn && folded.has(subject))) continue;
    const isUnit = (unit: string): boolean =>
      isOwn ||
      (mayBeLength && LENGTH_UNITS.some(([known]) => known === unit)) ||
      (!isLengthName(name) && (CURRENCY.test(unit) || /currency/i.test(other)));
    const lineOf = listUnits(links, other, isUnit);
    const [first, second] = lineOf.keys();
    if (second !== undefined) {
      const before = names.slice(0, names.indexOf(other)).findLast((left) => looksNumeric(links[0].attributes[left]));
      const isDoubtful = !isOwn && !isLengthName(name) && (subject !== "" || (before ?? name) !== name);
      const mixed = `${show(other)} gives ${show(name)} in ${show(second)} here, but in ${show(first)} earlier`;
      if (!isDoubtful) throw badFile(`${mixed}. Use one unit.`, lineOf.get(second));
      notes.push(
        `${show(other)} has both ${show(first)} and ${show(second)}. ${show(name)} was taken to be in one unit.`,
      );
    }
    if (isOwn && first !== undefined) return first;
  }
  return undefined;
}

/** The first line of each unit in the attribute `name`. Empty if it holds anything but units. */
function listUnits(links: RawLink[], name: string, isUnit: (unit: string) => boolean): Map<string, number | undefined> {
  const lineOf = new Map<string, number | undefined>();
  for (const { attributes, line } of links) {
    const written = get(attributes, name);
    if (written === undefined) continue;
    if (typeof written !== "string") return new Map();
    const unit = LENGTH_UNITS.find(([, spellings]) => spellings.test(written))?.[0] ?? written.toUpperCase();
    if (!isUnit(unit)) return new Map();
    if (!lineOf.has(unit)) lineOf.set(unit, line);
  }
  return lineOf;
}
