import type { Attributes } from "graphology-types";
import { put } from "../attributes.js";
import { badFile } from "../messages.js";
import { RawNetwork } from "../raw-network.js";
import { parseNumber } from "../text/numbers.js";
import { type Element, required, typed, walkXml } from "../text/xml.js";
import { Declarations } from "./xml-declarations.js";

/** Reads GraphML, with the labels and positions that yEd adds. Nested graphs are flattened. */
export function readGraphml(text: string): RawNetwork {
  const raw = new RawNetwork();
  const keys = new Declarations();
  /** The attributes of the graphs, nodes and edges that are open. */
  const owners: Attributes[] = [{}];
  const directions: (boolean | undefined)[] = [];
  let graphs = 0;

  const open = (element: Element): void => {
    const { name, attributes, parent, line } = element;
    if (name === "key") {
      const id = required(element, "id");
      keys.declare(attributes.for ?? "all", id, attributes["attr.name"] ?? id, attributes["attr.type"]);
    } else if (name === "hyperedge")
      throw badFile("Hyperedges are not supported. Use a node with an edge to each end.", line);
    else if (name === "graph") {
      if (parent?.name === "graphml" && ++graphs > 1) throw badFile("Expected one graph, but found a second.", line);
      directions.push(attributes.edgedefault === undefined ? undefined : attributes.edgedefault === "directed");
      owners.push({});
    } else if (name === "node") owners.push(raw.addNode(required(element, "id"), {}, line).attributes);
    else if (name === "edge") {
      const directed = attributes.directed === undefined ? directions.at(-1) : /^(true|1)$/.test(attributes.directed);
      const [source, target] = [required(element, "source"), required(element, "target")];
      owners.push({});
      raw.addLink({ source, target, attributes: owners[owners.length - 1], line, key: attributes.id, directed });
    }
  };

  const close = (element: Element): void => {
    const { name, attributes, parent, text: content, line } = element;
    const owner = owners[owners.length - 1];
    if (name === "default" && parent?.name === "key") keys.setDefault(content);
    else if (name === "data" && parent) {
      const id = required(element, "key");
      const key = keys.find(parent.name, id);
      if (content.trim() !== "" || key?.type === "string") put(owner, key?.name ?? id, typed(content, key?.type));
    } else if (name === "NodeLabel" || name === "EdgeLabel") owner.label ??= content.trim() || undefined;
    else if (name === "Geometry") owner.graphics = { x: parseNumber(attributes.x), y: -parseNumber(attributes.y) };
    else if (name === "node" || name === "edge" || name === "graph") {
      keys.applyDefaults(name, owner, line);
      owners.pop();
      if (name === "graph") directions.pop();
      if (name === "graph" && typeof owner.crs === "string") raw.crs = owner.crs;
    }
  };

  walkXml(text, "graphml", open, close);
  return raw;
}
