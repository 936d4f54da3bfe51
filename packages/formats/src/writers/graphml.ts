import type { Attributes } from "graphology-types";
import { attributeNames, get } from "../attributes.js";
import { asText, type Chosen, withTextShape } from "./chosen.js";

/** An answer's network as GraphML. */
export function writeGraphml({ summary, nodes, edges }: Chosen): string {
  const keys: string[] = [];
  /** Declares the attributes of a scope, and returns each record's data elements. */
  const declare = (scope: string, records: Attributes[]): string[] => {
    const data = records.map(() => "");
    for (const name of attributeNames(records)) {
      const id = `d${keys.length}`;
      const values = records.map((record) => get(record, name));
      keys.push(`  <key id="${id}" for="${scope}" attr.name="${escapeXml(name)}" attr.type="${typeOf(values)}"/>`);
      values.forEach((value, index) => {
        if (value !== undefined) data[index] += `<data key="${id}">${escapeXml(asText(value))}</data>`;
      });
    }
    return data;
  };
  const [graphData] = declare("graph", [summary]);
  const nodeData = declare(
    "node",
    nodes.map((node) => node.attributes),
  );
  const edgeData = declare("edge", edges.map(withTextShape));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keys,
    '  <graph edgedefault="undirected">',
    `    ${graphData}`,
    ...nodes.map(({ id }, index) => `    <node id="${escapeXml(id)}">${nodeData[index]}</node>`),
    ...edges.map(
      ({ key, source, target }, index) =>
        `    <edge id="${escapeXml(key)}" source="${escapeXml(source)}" target="${escapeXml(target)}">${edgeData[index]}</edge>`,
    ),
    "  </graph>",
    "</graphml>\n",
  ].join("\n");
}

function typeOf(values: unknown[]): string {
  const all = (type: string): boolean => values.every((value) => value === undefined || typeof value === type);
  if (all("number")) return "double";
  return all("boolean") ? "boolean" : "string";
}

/** XML has no way to write most control characters, so those become their pictures, such as ␁. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"\t\n\r\u0085\u2028]/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(/[^ -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, (char) =>
      char < " " ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : "\uFFFD",
    );
}
