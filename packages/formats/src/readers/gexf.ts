import { count } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { put } from "../attributes.js";
import { RawNetwork } from "../raw-network.js";
import { parseNumber } from "../text/numbers.js";
import { type Element, required, typed, walkXml } from "../text/xml.js";
import { Declarations } from "./xml-declarations.js";

/** Reads GEXF, as Gephi and NetworkX write it. Nested nodes are flattened, and time is ignored. */
export function readGexf(text: string): RawNetwork {
  const raw = new RawNetwork();
  raw.presumesUndirected = true;
  const declared = new Declarations();
  const owners: Attributes[] = [];
  let defaultType: string | undefined;

  const open = (element: Element): void => {
    const { name, attributes, parent, line } = element;
    const owner = owners.at(-1);
    if (owner && name === "position" && !parent?.isForeign)
      owner.position = [parseNumber(attributes.x), parseNumber(attributes.y)];
    if (element.isForeign) return;
    if (name === "graph") {
      defaultType = attributes.defaultedgetype;
      if (attributes.mode === "dynamic") raw.notes.push("The graph changes over time. All of its links were read.");
    } else if (name === "attribute") {
      const id = required(element, "id");
      declared.declare(parent?.attributes.class ?? "node", id, attributes.title ?? id, attributes.type);
    } else if (name === "node" || name === "edge") {
      const own: Attributes = attributes.label === undefined ? {} : { label: attributes.label };
      owners.push(own);
      if (name === "node") raw.addNode(required(element, "id"), own, line);
      else {
        if (attributes.weight !== undefined) own.weight = typed(attributes.weight, "double");
        const [source, target] = [required(element, "source"), required(element, "target")];
        const type = attributes.type ?? defaultType;
        const directed = type === undefined ? undefined : type === "directed";
        raw.connect(raw.end(source), raw.end(target), { attributes: own, line, key: attributes.id, directed });
      }
    } else if (owner && name === "attvalue") {
      const id = attributes.id ?? required(element, "for");
      const key = declared.find(parent?.parent?.name ?? "", id);
      put(owner, key?.name ?? id, typed(required(element, "value"), key?.type));
    } else if (name === "nodes" && parent?.name === "node") raw.groups.add(raw.end(required(parent, "id")));
  };

  walkXml(text, "gexf", open, ({ name, text: content, line, isForeign }) => {
    if (isForeign) return;
    if (name === "default") declared.setDefault(content);
    else if (name === "node" || name === "edge") declared.applyDefaults(name, owners.pop() as Attributes, line);
  });

  // Gephi leaves out a weight of 1.
  const unweighted = raw.links.filter((link) => link.attributes.weight === undefined);
  if (unweighted.length > 0 && unweighted.length < raw.links.length) {
    for (const link of unweighted) link.attributes.weight = 1;
    raw.notes.push(`GEXF's default weight of 1 was given to ${count(unweighted.length, "link")} with none.`);
  }
  return raw;
}
