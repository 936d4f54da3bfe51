const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Swaps each character that XML forbids or a screen hides for a visible one, such as ␀ for NUL. */
export function withVisibleControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, (character) => {
    const code = character.charCodeAt(0);
    return String.fromCharCode(code < 32 ? 0x2400 + code : 0xfffd);
  });
}

/** Text that is safe between tags and in double-quoted attributes, in HTML and in XML. */
export function escapeMarkup(text: string): string {
  return withVisibleControls(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

const PLAIN = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });

/** A number for people: grouped digits and two decimals at most, unless it is very small or very large. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15) return String(Number(value.toPrecision(6)).toExponential());
  return size < 10 ? String(Number(value.toPrecision(4))) : PLAIN.format(value);
}

/** A distance on the ground, as in "420 m" and "12.3 km". */
export function formatMetres(metres: number): string {
  if (metres < 999.5) return `${metres < 10 ? Number(metres.toPrecision(2)) : Math.round(metres)} m`;
  return `${formatNumber(Number((metres / 1000).toFixed(metres < 10_000 ? 2 : 1)))} km`;
}

/** A slight overestimate of the width of text in a Helvetica-like font, since Node cannot measure it. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const character of text) {
    if (/[ijlftI .,:;'|!()/]/.test(character)) width += 0.33;
    else if (/[a-ln-vx-z\d_\u00df-\u00e5\u00e7-\u00ff-]/.test(character)) width += 0.58;
    else if (/[A-LN-VX-Zw]/.test(character)) width += 0.78;
    else width += character < "\u2000" ? 0.95 : 1.1;
  }
  return width * size;
}

/** `text`, cut short with an ellipsis if it is wider than `width`. */
export function fitText(text: string, size: number, width: number): string {
  let kept = "";
  let used = 0;
  for (const character of text) {
    used += textWidth(character, size);
    if (used > width) return `${kept}…`;
    kept += character;
  }
  return text;
}

/** The stops of a route in turn. Of more than `most`, the middle ones are only counted. */
export function listStops(stops: readonly string[], most: number): string {
  const hidden = stops.length - most;
  return (hidden > 1 ? stops.toSpliced(most / 2, hidden, `(${formatNumber(hidden)} more)`) : stops).join(" → ");
}
