import { escapeXml } from "@biconnect/formats/kernel";
import { LINE_STYLES, POINT_STYLES } from "./kml-styles.js";
import type { LayerSet, PlanFeature, PlanLayer } from "./plan.js";

const TYPES = { TEXT: "string", REAL: "double", INTEGER: "int", BOOLEAN: "bool" };

/** Layers as KML, with a folder for each layer. */
export function writeKml({ title, layers, summary }: LayerSet): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2">',
    "<Document>",
    `<name>${title}</name>`,
    ...(summary.credit ? [`<description>${escapeXml(summary.credit)}</description>`] : []),
    ...Object.entries(LINE_STYLES).map(
      ([id, [colour, width]]) =>
        `<Style id="${id}"><LineStyle><color>${colour}</color><width>${width}</width></LineStyle></Style>`,
    ),
    ...Object.entries(POINT_STYLES).map(
      ([id, colour]) => `<Style id="${id}"><IconStyle><color>${colour}</color></IconStyle></Style>`,
    ),
    ...layers.map(schema),
    ...layers.flatMap((layer) => [
      `<Folder><name>${layer.name}</name>`,
      ...layer.features.map((feature) => placemark(layer, feature)),
      "</Folder>",
    ]),
    "</Document>",
    "</kml>\n",
  ].join("\n");
}

/** The name is an element of the placemark itself. */
function dataFields({ fields }: PlanLayer): [string, keyof typeof TYPES][] {
  return Object.entries(fields).filter(([field]) => field !== "name");
}

function schema(layer: PlanLayer): string {
  const { name } = layer;
  const fields = dataFields(layer).map(([field, type]) => `<SimpleField name="${field}" type="${TYPES[type]}"/>`);
  return `<Schema name="${name}" id="${name}">${fields.join("")}</Schema>`;
}

function placemark(layer: PlanLayer, { values, points, style }: PlanFeature): string {
  const data = dataFields(layer)
    .filter(([field]) => values[field] !== null)
    .map(
      ([field, type]) =>
        `<SimpleData name="${field}">${escapeXml(String(type === "BOOLEAN" ? Number(values[field]) : values[field]))}</SimpleData>`,
    );
  const coordinates = `<coordinates>${points.map((point) => point.map((angle) => Number(angle.toFixed(9))).join()).join(" ")}</coordinates>`;
  return [
    "<Placemark>",
    values.name === null ? "" : `<name>${escapeXml(values.name)}</name>`,
    `<styleUrl>#${style}</styleUrl>`,
    `<ExtendedData><SchemaData schemaUrl="#${layer.name}">${data.join("")}</SchemaData></ExtendedData>`,
    layer.isLine
      ? `<LineString><tessellate>1</tessellate>${coordinates}</LineString>`
      : `<Point>${coordinates}</Point>`,
    "</Placemark>",
  ].join("");
}
