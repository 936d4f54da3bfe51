import { expected, failedDownload, isRecord } from "@biconnect/formats/kernel";
import { ElementReader, type OsmElement } from "./element.js";
import type { Scan } from "./scan.js";

/** Prepares to read the "elements" in the JSON of Overpass or of OpenStreetMap's own API. */
export function scanJson(elements: unknown[]): Scan {
  const reader = new ElementReader();
  const checked = elements.map(checkElement);
  return (visitor) => {
    for (const element of checked) reader.visit(element, visitor);
  };
}

function checkElement(element: unknown, index: number): OsmElement {
  if (isRecord(element) && typeof element.error === "string") throw failedDownload(element.error);
  const isList = (list: unknown, fits: (item: unknown) => boolean): boolean =>
    list === undefined || (Array.isArray(list) && list.every(fits));
  const hasShape = (part: unknown): boolean =>
    isRecord(part) && isList(part.geometry, (item) => typeof item === "object");
  const isSound =
    isRecord(element) &&
    typeof element.type === "string" &&
    // Overpass also prints counts, areas and elements of the query's own making, which are passed over.
    (!/^(node|way|relation)$/.test(element.type) ||
      (Number.isFinite(element.id) &&
        isRecord(element.tags ?? {}) &&
        hasShape(element) &&
        isList(element.nodes, Number.isFinite) &&
        isList(element.members, hasShape)));
  if (isSound) return element as unknown as OsmElement;
  throw expected(`a node, a way or a relation of OpenStreetMap as element ${index + 1}`, JSON.stringify(element));
}
