import { badFile, checkRemark, type Element, expected, failedDownload, put, walkXml } from "@biconnect/formats/kernel";
import { ElementReader, type OsmElement, type OsmMember } from "./element.js";
import type { Scan, Visitor } from "./scan.js";

/** Prepares to read OpenStreetMap XML. */
export function scanXml(text: string): Scan {
  const reader = new ElementReader();
  return (visitor) => scan(text, reader, visitor);
}

function scan(text: string, reader: ElementReader, visitor: Visitor): void {
  let element: OsmElement | undefined;
  const open = (tag: Element): void => {
    const { name, attributes, parent } = tag;
    if (name === "osm" && attributes.copyright) visitor.copyright?.(attributes.copyright);
    if (name === "action") throw badFile("This is a list of changes to OpenStreetMap, and no map.", tag.line);
    if (element) addChild(element, tag);
    // An editor keeps what was deleted in the file until it is uploaded.
    else if (
      parent &&
      /^(node|way|relation)$/.test(name) &&
      attributes.action !== "delete" &&
      attributes.visible !== "false"
    ) {
      if (name !== "node" || visitor.node) element = { type: name, id: numberIn(tag, "id"), ...positionIn(tag) };
    }
  };
  walkXml(text, "osm", open, ({ name, text: content }) => {
    if (name === "remark") checkRemark(content);
    if (name === "error") throw failedDownload(content);
    if (name !== element?.type) return;
    reader.visit(element, visitor);
    element = undefined;
  });
}

function addChild(element: OsmElement, tag: Element): void {
  const { name, attributes, parent } = tag;
  if (name === "tag") {
    element.tags ??= {};
    put(element.tags, attributes.k ?? "", attributes.v);
  } else if (name === "nd") {
    const owner = parent?.name === "member" ? (element.members?.at(-1) as OsmMember) : element;
    owner.geometry ??= [];
    owner.geometry.push(positionIn(tag) ?? null);
    element.nodes ??= [];
    if (attributes.ref !== undefined) element.nodes.push(numberIn(tag, "ref"));
  } else if (name === "member") {
    const { type = "", role = "" } = attributes;
    element.members ??= [];
    element.members.push({ type, role, ref: numberIn(tag, "ref"), ...positionIn(tag) });
  } else if (name === "center") element.center = positionIn(tag);
  else if (name === "bounds") {
    const [minlat, minlon, maxlat, maxlon] = ["minlat", "minlon", "maxlat", "maxlon"].map((edge) =>
      numberIn(tag, edge),
    );
    element.bounds = { minlat, minlon, maxlat, maxlon };
  }
}

function positionIn(tag: Element): { lat: number; lon: number } | undefined {
  return tag.attributes.lat === undefined ? undefined : { lat: numberIn(tag, "lat"), lon: numberIn(tag, "lon") };
}

function numberIn({ attributes, line }: Element, name: string): number {
  const value = Number(attributes[name] || Number.NaN);
  if (Number.isFinite(value)) return value;
  throw expected(`a number as "${name}"`, attributes[name], line);
}
