import { findNames, isRecord, put } from "../attributes.js";
import type { RawNetwork } from "../raw-network.js";
import { COST_NAMES } from "../tables/column-names.js";
import { looksNumeric } from "../text/numbers.js";

const AMOUNT_NAMES = [...COST_NAMES, /cost|price|^(value|text)$/];

/**
 * Copies each number that may be a cost and lies inside another attribute, as in `metrics: { cost: 3 }`, to a name such
 * as "metrics.cost". A note or `cost` can then name it. Returns the new names.
 */
export function liftNestedNumbers({ links }: RawNetwork, names: string[]): string[] {
  return names.flatMap((outer) => {
    const sample: unknown = links.find(({ attributes }) => attributes[outer] !== undefined)?.attributes[outer];
    if (!isRecord(sample)) return [];
    return Object.keys(sample).flatMap((inner) => {
      const name = `${outer}.${inner}`;
      if (names.includes(name) || !looksNumeric(sample[inner]) || findNames([inner], AMOUNT_NAMES).length === 0)
        return [];
      for (const { attributes } of links) {
        if (attributes[outer]?.[inner] !== undefined) put(attributes, name, attributes[outer][inner]);
      }
      return name;
    });
  });
}
