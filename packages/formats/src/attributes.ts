import type { Attributes } from "graphology-types";

/** Sets an attribute whose name comes from a file, and so may be `__proto__`. */
export function put(attributes: Attributes, name: string, value: unknown): void {
  if (name !== "__proto__") attributes[name] = value;
  else Object.defineProperty(attributes, name, { value, enumerable: true, writable: true, configurable: true });
}

/** An attribute's value; undefined when it is inherited, null or empty. */
export function get(attributes: Attributes, name: string): unknown {
  const value: unknown = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  return value === null || value === "" ? undefined : value;
}

/** A copy of `record` without the members `omitted`. Rest syntax does the same, several times more slowly. */
export function without(record: Attributes, omitted: readonly string[]): Attributes {
  const rest: Attributes = {};
  for (const name of Object.keys(record)) if (!omitted.includes(name)) put(rest, name, record[name]);
  return rest;
}

/** Sets or clears a normalised attribute. Another value under that name moves to `original_<name>`. */
export function setReserved(attributes: Attributes, name: string, value: unknown): void {
  const held: unknown = attributes[name];
  if (held === value) return;
  if (held !== undefined && held !== null) {
    let spare = `original_${name}`;
    while (spare in attributes) spare = `original_${spare}`;
    attributes[spare] = held;
  }
  if (value === undefined) delete attributes[name];
  else attributes[name] = value;
}

/** The names that have a value in any of `records`, in order of appearance. */
export function attributeNames(records: Iterable<Attributes>): string[] {
  const names = new Set<string>();
  for (const record of records) {
    for (const name in record) if (!names.has(name) && get(record, name) !== undefined) names.add(name);
  }
  return [...names];
}

/** Lower case with no accents and single spaces between words, so that "FromNode" and "from_node" compare equal. */
export function fold(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** The name that the user means by `wanted`: itself, or else the only one that differs in case or punctuation. */
export function matchName(names: readonly string[], wanted: string): string | undefined {
  if (names.includes(wanted)) return wanted;
  const folded = fold(wanted);
  const alike = names.filter((name) => fold(name) === folded);
  return alike.length === 1 ? alike[0] : undefined;
}

/** The names that fit the first of `patterns` that any name fits, once folded. */
export function findNames(names: readonly string[], patterns: readonly RegExp[], folded = names.map(fold)): string[] {
  for (const pattern of patterns) {
    const found = names.filter((_, index) => pattern.test(folded[index]));
    if (found.length > 0) return found;
  }
  return [];
}

/** True or false for the ways in which files say yes and no; undefined for anything else. */
export function readFlag(value: unknown): boolean | undefined {
  const word = typeof value === "object" ? "" : String(value).trim();
  if (/^(true|yes|y|x|1)$/i.test(word)) return true;
  return /^(false|no|n|0)$/i.test(word) ? false : undefined;
}

/** Whether an attribute says that a link is built already. The solver refuses a mark that it does not know. */
export function isExisting(attributes: Attributes, name: string | undefined): boolean {
  const mark = name === undefined ? undefined : get(attributes, name);
  return mark !== undefined && readFlag(mark) !== false && !(typeof mark === "string" && /^\s*(new)?\s*$/i.test(mark));
}

/** One value of a risk attribute that holds the groups of all `values`. Each is a list, a text or undefined. */
export function joinGroups(...values: unknown[]): string {
  const groups = values.flatMap((value = []) => (Array.isArray(value) ? value : String(value).split(";")));
  return [...new Set(groups.map((group) => String(group).trim()))].join(";");
}

/** Whether a parsed value is an object with named members. */
export function isRecord(value: unknown): value is Attributes {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
