import { escapeMarkup } from "../text.js";
import type { Stroke } from "./figure.js";
import type { Label } from "./labels.js";
import { FONT } from "./styles.js";

/** An element with attributes, which are escaped, and content, which is markup. Undefined attributes are left out. */
export function tag(name: string, attributes: Record<string, string | number | undefined>, content?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        ` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : escapeMarkup(String(value))}"`,
    );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

/** The attributes that every drawing's outermost element has. */
export const DRAWING = { "font-family": FONT, "stroke-linecap": "round", "stroke-linejoin": "round" };

/** An SVG path. */
export function pathMarkup({ kind, path, paint: { fill = "none", stroke, width, dash } }: Stroke): string {
  return tag("path", {
    class: kind,
    fill,
    stroke,
    "stroke-width": stroke && width,
    "stroke-dasharray": dash?.join(" "),
    d: path,
  });
}

/** SVG text, which starts at its position unless `attributes` anchor it otherwise. */
export function textMarkup(
  { text, x, y, size, colour, anchor }: Label,
  attributes: Record<string, string> = {},
): string {
  return tag(
    "text",
    { x, y, "font-size": size, fill: colour, "text-anchor": anchor, ...attributes },
    escapeMarkup(text),
  );
}
