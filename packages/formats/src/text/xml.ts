import { SaxesParser } from "saxes";
import { checkNesting } from "../limits.js";
import { badFile, expected } from "../messages.js";
import { parseCanonical, parseProgramNumber } from "../text/numbers.js";

/** An XML element, named without its namespace prefix. Its text is complete once it closes. */
export interface Element {
  readonly name: string;
  readonly attributes: Record<string, string | undefined>;
  readonly parent: Element | undefined;
  readonly line: number;
  /** Whether it, or an element around it, is of another namespace than the root. Its name then means something else. */
  readonly isForeign: boolean;
  text: string;
}

/** Streams through an XML document whose root is `rootName`, if that is given. No entity is expanded but XML's own five. */
export function walkXml(
  text: string,
  rootName: string | undefined,
  open: (element: Element) => void,
  close: (element: Element) => void,
): void {
  const body = text.trimStart();
  const skipped = text.slice(0, text.length - body.length).split("\n").length - 1;
  const parser = new SaxesParser();
  let current: Element | undefined;
  let root: { declaration: string; namespace: string | undefined } | undefined;
  let depth = 0;
  parser.on("error", (error) => {
    throw badFile(`The XML is malformed: ${error.message.replace(/^\d+:\d+: /, "")}`, parser.line + skipped);
  });
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY")) {
      throw badFile(
        "The XML declares entities, which are never expanded. Write their text out.",
        parser.line + skipped,
      );
    }
  });
  parser.on("opentag", ({ name, attributes }) => {
    const line = parser.line + skipped;
    const colon = name.indexOf(":");
    const declaration = colon < 0 ? "xmlns" : `xmlns:${name.slice(0, colon)}`;
    root ??= { declaration, namespace: attributes[declaration] };
    const isAsRoot = declaration === root.declaration && attributes[declaration] === undefined;
    // Some programs declare the namespace on the root alone, and undeclare it below.
    const namespace = isAsRoot
      ? root.namespace
      : (attributes[declaration] ?? findDeclared(current, declaration)) || root.namespace;
    const isForeign = current?.isForeign || namespace !== root.namespace;
    current = {
      name: colon < 0 ? name : name.slice(colon + 1),
      attributes,
      parent: current,
      line,
      isForeign,
      text: "",
    };
    if (depth === 0 && current.name !== (rootName ?? current.name))
      throw expected(`the element <${rootName}>`, `<${name}>`, line);
    checkNesting(++depth, line);
    open(current);
  });
  const append = (piece: string): void => {
    // Blanks between the children of a large element would pile up.
    if (current && (current.text === "" || piece.trim() !== "")) current.text += piece;
  };
  parser.on("text", append);
  parser.on("cdata", append);
  parser.on("closetag", () => {
    close(current as Element);
    current = current?.parent;
    depth--;
  });
  parser.write(body).close();
}

function findDeclared(element: Element | undefined, declaration: string): string | undefined {
  if (!element) return declaration === "xmlns" ? undefined : declaration;
  return element.attributes[declaration] ?? findDeclared(element.parent, declaration);
}

/** An attribute that an element must have. */
export function required(element: Element, name: string): string {
  const value = element.attributes[name];
  if (value === undefined) throw badFile(`Expected the attribute "${name}" in <${element.name}>.`, element.line);
  return value;
}

/** Text as a value of a declared type. Text that is not of its type, or that a number would change, stays text. */
export function typed(text: string, type: string | undefined): string | number | boolean {
  if (type === "string") return text;
  const digits = parseCanonical(text);
  if (digits !== undefined && type !== "boolean") return digits;
  const word = text.trim();
  if (type === "boolean") return /^(true|1|false|0)$/i.test(word) ? /^(true|1)$/i.test(word) : word;
  const number = parseProgramNumber(word);
  const isExact = type === undefined || /^-?\d{16,}$/.test(word) ? String(number) === word : Number.isFinite(number);
  return isExact && word !== "NaN" ? number : word;
}
