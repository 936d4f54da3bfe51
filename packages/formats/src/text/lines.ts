import { checkLimit, MAX_LINE_LENGTH } from "../limits.js";
import { expected } from "../messages.js";
import { parseDigits, parseNumber } from "./numbers.js";

const NEWLINE = 10;

/** Steps through the lines of a text that are not blank, as words. It makes a string only of what is asked for. */
export class Lines {
  /** The number of the current line, from 1. */
  number = 0;
  /** The number of words in the current line. */
  length = 0;
  readonly #source: string;
  #offset = 0;
  /** Where each word of the current line starts in the source, and where it ends. */
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  constructor(source: string) {
    this.#source = source;
  }

  /** The current line, trimmed. */
  get text(): string {
    return this.#source.slice(this.#starts[0], this.#ends[this.length - 1]);
  }

  /** The words of the current line. */
  get words(): string[] {
    const words = new Array<string>(this.length);
    for (let index = 0; index < words.length; index++) words[index] = this.word(index);
    return words;
  }

  /** The word at `index`, which is empty beyond the last. */
  word(index: number): string {
    return index < this.length ? this.#source.slice(this.#starts[index], this.#ends[index]) : "";
  }

  /** Moves to the next line that is not blank. False at the end of the text. */
  next(): boolean {
    const source = this.#source;
    let at = this.#offset;
    let length = 0;
    for (; length === 0 && at < source.length; at++) {
      const lineStart = at;
      this.number++;
      while (at < source.length && source.charCodeAt(at) !== NEWLINE) {
        const start = at;
        while (at < source.length && !isBlank(source.charCodeAt(at))) at++;
        checkLimit(at - lineStart, MAX_LINE_LENGTH, "character", this.number);
        if (at === start) at++;
        else {
          this.#starts[length] = start;
          this.#ends[length++] = at;
        }
      }
    }
    this.#offset = at;
    this.length = length;
    return length > 0;
  }

  /** The word at `index` as a finite number. */
  real(index: number, what: string): number {
    const value = this.#parse(index);
    if (!Number.isFinite(value)) throw expected(what, this.word(index), this.number);
    return value;
  }

  /** The word at `index` as a whole number, at least 0. */
  whole(index: number, what: string): number {
    const value = this.real(index, what);
    if (!Number.isInteger(value) || value < 0) throw expected(what, this.word(index), this.number);
    return value;
  }

  /** The one of `nodes` that the word at `index` gives by its number, counted from 1. */
  node<Node>(index: number, nodes: readonly Node[]): Node {
    const node = nodes[this.#parse(index) - 1];
    if (node === undefined) throw expected(`a node number from 1 to ${nodes.length}`, this.word(index), this.number);
    return node;
  }

  /** Refuses a line that has other than `length` words. `form` shows how it should look. */
  expectWords(length: number, form: string): void {
    if (this.length !== length) throw expected(`"${form}"`, this.text, this.number);
  }

  #parse(index: number): number {
    if (index >= this.length) return Number.NaN;
    return parseDigits(this.#source, this.#starts[index], this.#ends[index]) ?? parseNumber(this.word(index));
  }
}

/** Whether the character with this code divides words. */
export function isBlank(code: number): boolean {
  return code <= 32 ? code === 32 || (code >= 9 && code <= 13) : code >= 160 && /\s/.test(String.fromCharCode(code));
}

/** The number of the line that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
