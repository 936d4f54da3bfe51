import { escapeXml } from "@biconnect/formats/kernel";
import { FIELDS, type Plan, type PlanFeature, type PlanLayer } from "./plan.js";

const TYPES = { TEXT: "string", REAL: "double", BOOLEAN: "bool" };

/** KML writes a colour as opacity, blue, green and red. */
const LINE_STYLES = { ring: ["ffb27200", 4], spur: ["ff009fe6", 3], drop: ["ff555555", 2] };
const POINT_STYLES = { protected: "ffb27200", unprotected: "ff009fe6", unserved: "ffaaaaaa", hub: "ff005ed5" };

/** A plan as KML, with a folder for each layer. */
export function writeKml({ layers, summary }: Plan): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2">',
    "<Document>",
    "<name>plan</name>",
    ...(summary.credit ? [`<description>${escapeXml(summary.credit)}</description>`] : []),
    ...Object.entries(LINE_STYLES).map(
      ([id, [colour, width]]) =>
        `<Style id="${id}"><LineStyle><color>${colour}</color><width>${width}</width></LineStyle></Style>`,
    ),
    ...Object.entries(POINT_STYLES).map(
      ([id, colour]) => `<Style id="${id}"><IconStyle><color>${colour}</color></IconStyle></Style>`,
    ),
    ...layers.map(schema),
    ...layers.flatMap(({ name, features }) => [
      `<Folder><name>${name}</name>`,
      ...features.map((feature) => placemark(name, feature)),
      "</Folder>",
    ]),
    "</Document>",
    "</kml>\n",
  ].join("\n");
}

/** The name is an element of the placemark itself. */
function dataFields(layer: PlanLayer["name"]): [string, keyof typeof TYPES][] {
  return Object.entries(FIELDS[layer]).filter(([field]) => field !== "name");
}

function schema({ name }: PlanLayer): string {
  const fields = dataFields(name).map(([field, type]) => `<SimpleField name="${field}" type="${TYPES[type]}"/>`);
  return `<Schema name="${name}" id="${name}">${fields.join("")}</Schema>`;
}

function placemark(layer: PlanLayer["name"], { values, points }: PlanFeature): string {
  const data = dataFields(layer)
    .filter(([field]) => values[field] !== null)
    .map(
      ([field, type]) =>
        `<SimpleData name="${field}">${escapeXml(String(type === "BOOLEAN" ? Number(values[field]) : values[field]))}</SimpleData>`,
    );
  const coordinates = `<coordinates>${points.map((point) => point.map((angle) => Number(angle.toFixed(9))).join()).join(" ")}</coordinates>`;
  const service = values.protected ? "protected" : values.served ? "unprotected" : "unserved";
  return [
    "<Placemark>",
    values.name === null ? "" : `<name>${escapeXml(values.name)}</name>`,
    `<styleUrl>#${{ links: values.role, sites: service, hubs: "hub" }[layer]}</styleUrl>`,
    `<ExtendedData><SchemaData schemaUrl="#${layer}">${data.join("")}</SchemaData></ExtendedData>`,
    layer === "links"
      ? `<LineString><tessellate>1</tessellate>${coordinates}</LineString>`
      : `<Point>${coordinates}</Point>`,
    "</Placemark>",
  ].join("");
}
