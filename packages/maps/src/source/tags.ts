import { badFile, fold, get, show, suggest, withChoices } from "@biconnect/formats/kernel";
import type { InputError } from "@biconnect/graph";
import { count } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";

/** `KEY=VALUE`, which picks the features that are sites. */
export interface TagFilter {
  readonly key: string;
  readonly values: string[];
  matches(attributes: Attributes): boolean;
  /** The filter of those of its values that none of `found` has, if there are any. */
  absentFrom(found: Attributes[]): TagFilter | undefined;
}

/** The keys under which OpenStreetMap lists the places that a network may serve. */
export const SITE_KEYS = ["amenity", "healthcare", "office", "tourism", "shop"];
const MOST_CHOICES = 40;
const MOST_SHOWN = 8;

/** Whether an attribute has a value, alone or in a list such as "school;library". `*` stands for any value. */
export function hasValue(attributes: Attributes, key: string, wanted: string): boolean {
  const value = get(attributes, key);
  if (value === undefined) return false;
  if (wanted === "*") return true;
  // Text that is copied from a page may have no-break spaces, and that from a Mac has its accents apart.
  const [text, sought] = [String(value).normalize("NFKC"), wanted.normalize("NFKC")];
  return text === sought || (text.includes(";") && text.split(/ *; */).includes(sought));
}

/** The filter that a text states. Undefined when it has no `=`. */
export function parseTagFilter(text: string): TagFilter | undefined {
  const [, key, list] = /^\s*([^=]+?)\s*=\s*(.*?)\s*$/.exec(text) ?? [];
  if (key === undefined) return undefined;
  // A value may hold a comma itself, and a list may repeat the key.
  const items = list
    .split(/\s*[,|]\s*/)
    .map((item) => (item.startsWith(`${key}=`) ? item.slice(key.length + 1) : item));
  const values = [...new Set([list, ...items])];
  return {
    key,
    values: items,
    matches: (attributes) => values.some((value) => hasValue(attributes, key, value)),
    absentFrom(found: Attributes[]): TagFilter | undefined {
      const isAbsent = (value: string): boolean => !found.some((attributes) => hasValue(attributes, key, value));
      const absent = isAbsent(list) ? items.filter((item) => item !== "" && isAbsent(item)) : [];
      return absent.length > 0 ? parseTagFilter(`${key}=${absent.join(",")}`) : undefined;
    },
  };
}

/** Counts a file's tags, to tell what it has when no site was asked for or none was found. */
export class TagCount {
  readonly #filter: TagFilter | undefined;
  /** For each key, how often each value occurs. */
  readonly #counts = new Map<string, Map<string, number>>();

  constructor(filter: TagFilter | undefined) {
    this.#filter = filter;
  }

  /** Counts the tags of one feature. It returns false, so that as a test for sites it keeps none. */
  readonly add = (attributes: Attributes): false => {
    for (const [key, value] of Object.entries(attributes)) {
      const values = this.#counts.get(key) ?? new Map<string, number>();
      this.#counts.set(key, values);
      const text = String(value);
      // Names and addresses are nearly all different, and a sample of them is enough.
      const matters = values.size < 500 || values.has(text) || this.#filter?.values.includes(text);
      if (matters) values.set(text, (values.get(text) ?? 0) + 1);
    }
    return false;
  };

  /** The error that says so, with the nearest or the commonest tags as choices. */
  explain(file: string): InputError {
    const { key = "", values = [] } = this.#filter ?? {};
    const keys = [...this.#counts.keys()];
    const sameKey = this.#tags((other) => fold(other) === fold(key));
    const near = this.#tags((other, value) =>
      values.some((wanted) => (fold(other) === fold(key) ? suggest(wanted, [value]) !== "" : value === wanted)),
    );
    const usual = keys.some((any) => SITE_KEYS.includes(any))
      ? this.#tags((other) => SITE_KEYS.includes(other))
      : this.#tags(() => true).filter(([, times]) => times > 1);
    const common = sameKey.length > 0 ? sameKey : usual;
    const list = (tags: [string, number][]): string =>
      tags
        .slice(0, MOST_SHOWN)
        .map(([tag, times]) => `${show(tag).slice(1, -1)} (${count(times)})`)
        .join(", ");
    const sentences = [
      this.#filter
        ? `No point or area in ${file} has ${key}=${values.join(",")}.`
        : `${file} is a map. Say which sites to serve, with \`sites\`: a file, or KEY=VALUE.`,
      near.length > 0 ? ` Near it: ${list(near)}.` : sameKey.length > 0 ? "" : suggest(key, keys),
      common.length > 0 ? ` The commonest are ${list(common)}.` : "",
    ];
    const choices = new Set([...near, ...common].map(([tag]) => tag));
    return withChoices(badFile(sentences.join("")), "sites", [...choices].slice(0, MOST_CHOICES));
  }

  /** The tags that pass a test, with their counts, the commonest first. */
  #tags(test: (key: string, value: string) => boolean): [string, number][] {
    return [...this.#counts]
      .flatMap(([key, values]) =>
        [...values]
          .filter(([value]) => test(key, value))
          .map(([value, times]): [string, number] => [`${key}=${value}`, times]),
      )
      .sort((a, b) => b[1] - a[1]);
  }
}
