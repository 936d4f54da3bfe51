// What one KML document holds. Elements go by their names alone, since files use four namespaces and often declare none.

import {
  badFile,
  type Element,
  expected,
  type Geometry,
  isPoint,
  put,
  typed,
  walkXml,
} from "@biconnect/formats/kernel";
import type { Point } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { checkFeatureCount, checkPointCount } from "../limits.js";

/** A Folder, a Document, a Placemark or a NetworkLink. */
export interface KmlFeature {
  readonly kind: string;
  readonly id: string | undefined;
  readonly line: number;
  readonly parent: KmlFeature | undefined;
  readonly attributes: Attributes;
  readonly geometries: Geometry[];
}

const FEATURE = /^(Folder|Document|Placemark|NetworkLink)$/;
/** The children of a feature that tell of it, as opposed to how it is drawn. */
const FIELD = /^(name|description|address|phoneNumber)$/;
/** People type "&" for "&amp;", and Google Earth lets them. */
const BARE_AMPERSAND = /<!\[CDATA\[.*?(?:\]\]>|$)|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/gs;

/** The features of a KML document, in its order. A NetworkLink has its address as the attribute `href`. */
export function readKmlFeatures(text: string): KmlFeature[] {
  const features: KmlFeature[] = [];
  /** The type of each field, by the id of its schema and its name. */
  const types = new Map<string, string | undefined>();
  const placemarkKinds = new Set<string | undefined>();
  let feature: KmlFeature | undefined;
  let rings: Point[][] = [];
  const track: Point[] = [];
  let pointCount = 0;
  const isFeature = ({ name }: Element): boolean => FEATURE.test(name) || placemarkKinds.has(name);
  const open = (element: Element): void => {
    const { name, attributes, line } = element;
    // KML 2.0 lets a schema declare a kind of placemark with a name of its own.
    if (name === "Schema" && attributes.parent === "Placemark") placemarkKinds.add(attributes.name);
    if (!isFeature(element)) return;
    const kind = FEATURE.test(name) ? name : "Placemark";
    feature = { kind, id: attributes.id, line, parent: feature, attributes: {}, geometries: [] };
    checkFeatureCount(features.push(feature), pointCount);
  };
  const close = (element: Element): void => {
    const { name, attributes, parent, line } = element;
    const content = element.text.trim();
    if (name === "SimpleField")
      types.set(`${parent?.attributes.id ?? parent?.attributes.name} ${attributes.name}`, attributes.type);
    if (!feature) return;
    const { attributes: fields, geometries } = feature;
    const set = (field: string | undefined, value: unknown): void => {
      if (field !== undefined && content !== "") put(fields, field, value);
    };
    if (isFeature(element)) {
      feature = feature.parent;
    } else if (parent && isFeature(parent) && (FIELD.test(name) || placemarkKinds.has(parent.name))) set(name, content);
    else if (name === "href" && /^(Link|Url)$/.test(`${parent?.name}`)) set(name, content);
    else if (name === "value" && parent?.name === "Data") set(parent.attributes.name, content);
    else if (name === "SimpleData") {
      const type = types.get(`${parent?.attributes.schemaUrl?.replace(/^.*#/, "")} ${attributes.name}`) ?? "string";
      set(
        attributes.name,
        typed(content, /^(u?int|u?short|float|double)$/.test(type) ? "double" : type === "bool" ? "boolean" : "string"),
      );
    } else if (name === "coord") track.push(...readCoordinates(content.replace(/\s+/g, ","), line));
    else if (name === "Track") geometries.push({ type: "LineString", coordinates: track.splice(0) });
    else if (name === "Polygon") geometries.push({ type: "Polygon", coordinates: rings.splice(0) });
    else if (name === "coordinates" && parent?.name !== "LatLonQuad") {
      const points = readCoordinates(content, line);
      pointCount += points.length;
      checkFeatureCount(features.length, pointCount);
      const boundary = parent?.parent?.name;
      if (boundary === "outerBoundaryIs") rings = [points, ...rings];
      else if (boundary === "innerBoundaryIs" || boundary === "Polygon") rings.push(points);
      else geometries.push({ type: parent?.name === "Point" ? "MultiPoint" : "LineString", coordinates: points });
      if (feature.kind !== "Placemark" && parent?.parent?.name !== "PhotoOverlay") {
        throw badFile("These coordinates are in no Placemark.", line);
      }
    }
  };
  walkXml(
    text.replace(BARE_AMPERSAND, (match) => (match === "&" ? "&amp;" : match)),
    undefined,
    open,
    close,
  );
  return features;
}

/** Blanks divide points and commas their numbers. People also put a blank after each comma, or a comma after each point. */
function readCoordinates(text: string, line: number): Point[] {
  const split = (list: string): number[][] =>
    Array.from(list.matchAll(/\S+/g), ([point], index) => {
      checkPointCount(index);
      return point
        .replace(/,$/, "")
        .split(",")
        .map((number) => Number(number || Number.NaN));
    });
  const isSound = (numbers: number[]): boolean => isPoint(numbers.slice(0, 2)) && numbers.length <= 3;
  const written = split(text);
  const points = written.every(isSound) ? written : split(text.replace(/\s+/g, " ").replace(/ ?, ?/g, ","));
  if (points.every(isSound)) return points.map(([x, y]) => [x, y]);
  throw expected('coordinates such as "8.61,47.21,0 8.62,47.22,0"', text.replace(/\s+/g, " "), line);
}
