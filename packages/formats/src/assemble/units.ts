import { fold, get } from "../attributes.js";
import { badFile, show } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import { isLengthName } from "../tables/column-names.js";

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

/** The unit of the attribute `name`, where another attribute states it. Numbers in several units are refused. */
export function findUnit({ links }: RawNetwork, name: string, names: string[]): string | undefined {
  for (const other of names) {
    const subject = fold(other).replace(UNIT_WORD, "").trim();
    const isOwn = subject !== "" && subject !== fold(other) && fold(name).includes(subject);
    const isAnothers = names.some((third) => third !== other && subject !== "" && fold(third) === subject);
    if (other === name || (isAnothers && !isOwn)) continue;
    const isUnit = (text: string): boolean =>
      isOwn ||
      LENGTH_UNITS.some(([unit]) => unit === text) ||
      (!isLengthName(name) && (CURRENCY.test(text) || /currency/.test(fold(other))));
    const lineOf = new Map<string, number | undefined>();
    const holdsUnits = links.every(({ attributes, line }) => {
      const written = get(attributes, other);
      if (written === undefined) return true;
      if (typeof written !== "string") return false;
      const unit = LENGTH_UNITS.find(([, spellings]) => spellings.test(written))?.[0] ?? written.toUpperCase();
      if (!lineOf.has(unit)) lineOf.set(unit, line);
      return isUnit(unit);
    });
    if (!holdsUnits) continue;
    const [first, second] = lineOf.keys();
    if (second === undefined && isOwn) return first;
    if (second === undefined) continue;
    const mixed = `${show(other)} gives ${show(name)} in ${show(second)} here, but in ${show(first)} earlier`;
    throw badFile(`${mixed}. Use one unit.`, lineOf.get(second));
  }
  return undefined;
}
