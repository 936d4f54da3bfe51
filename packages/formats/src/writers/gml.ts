import type { Attributes } from "graphology-types";
import { attributeNames, get } from "../attributes.js";
import { asText, type Chosen, leadWith, withTextShape } from "./chosen.js";

/** An answer's network as GML, in ASCII. */
export function writeGml({ summary, nodes, edges }: Chosen): string {
  // Strict readers want whole numbers as ids, so they get them wherever that loses nothing.
  const areNumbers = nodes.every(({ id }) => /^(0|-?[1-9]\d{0,14})$/.test(id));
  const idOf = (id: string): string | number => (areNumbers ? Number(id) : id);
  const block = (kind: string, record: Attributes): string => `  ${kind} [\n${writeMembers(record, "    ")}  ]\n`;
  return [
    "graph [\n",
    writeMembers({ directed: 0, multigraph: 1, ...summary }, "  "),
    ...nodes.map(({ id, attributes }) =>
      block("node", leadWith({ id: idOf(id) }, { ...attributes, label: attributes.label ?? id })),
    ),
    ...edges.map((edge) =>
      block(
        "edge",
        leadWith({ source: idOf(edge.source), target: idOf(edge.target), id: edge.key }, withTextShape(edge)),
      ),
    ),
    "]\n",
  ].join("");
}

function writeMembers(record: Attributes, indent: string): string {
  const names = attributeNames([record]);
  const taken = new Set(names);
  return names
    .map((name) => {
      let key = name;
      if (!/^[A-Za-z]\w*$/.test(name)) {
        key = name.replace(/\W/g, "_").replace(/^(?![A-Za-z])/, "a");
        while (taken.has(key)) key += "_";
        taken.add(key);
      }
      return `${indent}${key} ${writeValue(get(record, name))}\n`;
    })
    .join("");
}

function writeValue(value: unknown): string {
  if (typeof value === "boolean") return String(Number(value));
  // A real number needs its point, even before an exponent.
  if (Number.isFinite(value)) return String(value).replace(/^(-?\d+)e/, "$1.0e");
  return `"${asText(value).replace(/[^ -~]|["&]/gu, (char) => `&#${char.codePointAt(0)};`)}"`;
}
