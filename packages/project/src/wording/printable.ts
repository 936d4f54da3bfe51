/** Controls, which a terminal would obey, and the marks that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** One line of text, with whatever a terminal would not show as it is written as an escape. */
export function printable(line: string): string {
  return line.replace(UNPRINTABLE, escaped);
}

/** JSON with a last line break. It is safe to print, and means the same as before. */
export function toJson(data: object): string {
  return `${JSON.stringify(data, null, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escaped)}\n`;
}
