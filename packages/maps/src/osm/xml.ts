import { badFile, expected, put } from "@biconnect/formats/kernel";
import type { Attributes } from "graphology-types";
import { SaxesParser } from "saxes";
import type { Member, Scan, Visitor } from "./scan.js";

/** Prepares to read OpenStreetMap XML. */
export function scanXml(text: string): Scan {
  return (visitor) => scan(text, visitor);
}

/** The node, way or relation whose children are being read. */
interface Element {
  readonly id: number;
  readonly position?: [number, number];
  tags?: Attributes;
  readonly nodes: number[];
  readonly members: Member[];
}

function scan(text: string, visitor: Visitor): void {
  const parser = new SaxesParser();
  let element: Element | undefined;
  const number = (attributes: Record<string, string>, name: string): number => {
    const value = Number.parseFloat(attributes[name]);
    if (Number.isFinite(value)) return value;
    throw expected(`a number as "${name}"`, attributes[name], parser.line);
  };
  parser.on("error", (error) => {
    throw badFile(`The XML is malformed or cut short: ${error.message.replace(/^\d+:\d+: /, "")}`, parser.line);
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (name === "node" || name === "way" || name === "relation") {
      // An editor keeps what was deleted in the file until it is uploaded.
      if (!visitor[name] || attributes.action === "delete" || attributes.visible === "false") return;
      const position = name === "node" ? positionIn(attributes) : undefined;
      element = { id: number(attributes, "id"), position, nodes: [], members: [] };
    } else if (name === "nd" && attributes.ref !== undefined) {
      element?.nodes.push(number(attributes, "ref"));
      // Overpass can write the nodes' positions into the ways.
      if (attributes.lat) visitor.node?.(number(attributes, "ref"), ...positionIn(attributes), undefined);
    } else if (name === "tag" && element) {
      element.tags ??= {};
      put(element.tags, attributes.k, attributes.v);
    } else if (name === "osm" && attributes.copyright) {
      visitor.copyright?.(attributes.copyright);
    } else if (name === "member") {
      element?.members.push({ type: attributes.type, id: number(attributes, "ref"), role: attributes.role });
    }
  });
  parser.on("closetag", ({ name }) => {
    if (!element) return;
    const { id, position, tags, nodes, members } = element;
    if (name === "node" && position) visitor.node?.(id, ...position, tags);
    else if (name === "way") visitor.way?.(id, detached(tags), () => nodes);
    else if (name === "relation") visitor.relation?.(id, detached(tags), () => members);
    else return;
    element = undefined;
  });
  const positionIn = (attributes: Record<string, string>): [number, number] => [
    number(attributes, "lon"),
    number(attributes, "lat"),
  ];
  parser.write(text.trimStart()).close();
}

/** A copy of the tags. The parser's strings are slices of the file's text, and one that is kept would keep it all. */
function detached(tags: Attributes = {}): Attributes {
  return JSON.parse(JSON.stringify(tags));
}
