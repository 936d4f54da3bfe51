import {
  attributeNames,
  badFile,
  get,
  matchName,
  readNumbers,
  show,
  showList,
  suggest,
} from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import { isAmount } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import type { SourceOptions } from "../types.js";

/** A line or a site. */
interface Feature {
  readonly id: string;
  readonly attributes: Attributes;
}

/** The attribute of some features that a flag means. */
export function findAttribute(features: readonly Feature[], noun: string, flag: string, wanted: string): string {
  const names = attributeNames(features.map(({ attributes }) => attributes));
  const name = matchName(names, wanted);
  if (name !== undefined) return name;
  const advice = suggest(wanted, names) || (names.length > 0 ? ` They have ${showList(names)}.` : "");
  throw new InputError("bad-option", `No ${noun} has the attribute ${show(wanted)}, which ${flag} names.${advice}`);
}

/** The number that each feature has in an attribute; undefined where it has none. */
export function readAmounts(
  features: readonly Feature[],
  noun: string,
  name: string,
  { decimal }: SourceOptions,
): (number | undefined)[] {
  const values = features.map(({ attributes }) => get(attributes, name));
  const placeOf = (index: number): string => `${show(name)} of the ${noun} ${show(features[index].id)}`;
  const amounts = readNumbers(values, decimal ?? "likely-point", placeOf);
  const bad = amounts.findIndex((amount) => amount !== undefined && !isAmount(amount));
  if (bad < 0) return amounts;
  throw badFile(
    `The ${noun} ${show(features[bad].id)} has ${show(values[bad])} as ${show(name)}. Expected a number, at least 0.`,
  );
}

/** Hands out keys, and numbers those that are asked for again. */
export class UniqueKeys {
  readonly #uses = new Map<string, number>();

  take(wanted: string): string {
    const uses = (this.#uses.get(wanted) ?? 0) + 1;
    this.#uses.set(wanted, uses);
    return uses === 1 ? wanted : this.take(`${wanted}#${uses}`);
  }
}
