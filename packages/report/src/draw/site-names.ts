import { fitText, textWidth } from "../text.js";

/** With fewer names than this there is room for them whole. */
const FEWEST_TO_SHORTEN = 12;
/** Words in lower case that follow a common word, such as "de" and "municipale d'". */
const LINKING_WORDS = /^(?:\p{Ll}+[ '’])+(?=\S)/u;

/** The first word of more than half of `names`, such as "Library", if there are many. Otherwise it is empty. */
export function findCommonWord(names: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const name of names) {
    // "School 7" needs its first word, since a bare number says nothing on a map.
    const word = /^(\S+) \D/.exec(name)?.[1];
    if (word) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const [word = ""] = [...counts].find(([, count]) => count > names.length / 2) ?? [];
  return names.length < FEWEST_TO_SHORTEN ? "" : word;
}

/** A name without the common word that it starts with. */
export function withoutWord(name: string, word: string): string {
  return word && name.startsWith(`${word} `) ? name.slice(word.length + 1).replace(LINKING_WORDS, "") : name;
}

/** `text` as one line or two, neither wider than `width`. It breaks after the space or hyphen nearest its middle. */
export function wrapText(text: string, size: number, width: number): string[] {
  const breaks = Array.from(text.matchAll(/[ -]/g), ({ index }) => index + 1).filter(
    (end) => textWidth(text.slice(0, end), size) <= width,
  );
  const [at] = breaks.sort((a, b) => Math.abs(2 * a - text.length) - Math.abs(2 * b - text.length));
  const lines =
    textWidth(text, size) <= width || at === undefined ? [text] : [text.slice(0, at).trimEnd(), text.slice(at)];
  return lines.map((line) => fitText(line, size, width));
}
