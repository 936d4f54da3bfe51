import { checkLimit, MAX_LINE_LENGTH } from "../limits.js";
import { expected } from "../messages.js";
import { parseNumber } from "./numbers.js";

/** Steps through the lines of a text that are not blank, as words. */
export class Lines {
  /** The number of the current line, from 1. */
  number = 0;
  /** The current line, trimmed. */
  text = "";
  #words: string[] | undefined;
  readonly #source: string;
  #offset = 0;

  constructor(source: string) {
    this.#source = source;
  }

  /** The words of the current line. */
  get words(): string[] {
    this.#words ??= this.text.split(/\s+/);
    return this.#words;
  }

  /** Moves to the next line that is not blank. False at the end of the text. */
  next(): boolean {
    const source = this.#source;
    while (this.#offset < source.length) {
      const end = source.indexOf("\n", this.#offset);
      this.text = source.slice(this.#offset, end < 0 ? source.length : end).trim();
      this.#offset = end < 0 ? source.length : end + 1;
      this.number++;
      if (this.text === "") continue;
      checkLimit(this.text.length, MAX_LINE_LENGTH, "character", this.number);
      this.#words = undefined;
      return true;
    }
    return false;
  }

  /** The word at `index` as a finite number. */
  real(index: number, what: string): number {
    const value = parseNumber(this.words[index]);
    if (!Number.isFinite(value)) throw expected(what, this.words[index], this.number);
    return value;
  }

  /** The word at `index` as a whole number, at least 0. */
  whole(index: number, what: string): number {
    const value = this.real(index, what);
    if (!Number.isInteger(value) || value < 0) throw expected(what, this.words[index], this.number);
    return value;
  }

  /** The one of `ids` that the word at `index` gives by its number, counted from 1. */
  node(index: number, ids: readonly string[]): string {
    const id = ids[parseNumber(this.words[index]) - 1];
    if (id === undefined) throw expected(`a node number from 1 to ${ids.length}`, this.words[index], this.number);
    return id;
  }

  /** Refuses a line that has other than `length` words. `form` shows how it should look. */
  expectWords(length: number, form: string): void {
    if (this.words.length !== length) throw expected(`"${form}"`, this.text, this.number);
  }
}

/** The number of the line that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
