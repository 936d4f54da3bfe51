import type { Attributes } from "graphology-types";
import { put } from "../attributes.js";
import { badFile } from "../messages.js";
import { RawNetwork } from "../raw-network.js";
import { parseNumber } from "../text/numbers.js";
import { type Element, required, typed, walkXml } from "../text/xml.js";
import { Declarations } from "./xml-declarations.js";

/** The elements that have values of their own. */
const OWNERS = ["graph", "node", "edge"];
const OWN_ATTRIBUTES = /^(id|source|target|directed|(source|target)port|xmlns)$|[:.]/;

/** Reads GraphML, with the labels and positions that yEd adds. Nested graphs are flattened, and ports are ignored. */
export function readGraphml(text: string): RawNetwork {
  const raw = new RawNetwork();
  const keys = new Declarations();
  /** The attributes of the graphs, nodes and edges that are open. */
  const owners: Attributes[] = [{}];
  const directions: (boolean | undefined)[] = [];
  let graphs = 0;
  /** The outermost open element whose content is no structure: a value, a port or an extension. */
  let opaque: Element | undefined;

  const open = (element: Element): void => {
    const { name, attributes, parent, line } = element;
    if (opaque || !parent) return;
    if (element.isForeign || name === "data" || name === "default" || name === "port") opaque = element;
    else if (name === "key") {
      const id = required(element, "id");
      keys.declare(attributes.for ?? "all", id, attributes["attr.name"] ?? id, attributes["attr.type"]);
    } else if (name === "graph") {
      if (parent.name === "graphml" && ++graphs > 1) throw badFile("Expected one graph, but found a second.", line);
      if (parent.name === "node") raw.groups.add(raw.end(required(parent, "id")));
      directions.push(attributes.edgedefault === undefined ? directions.at(-1) : attributes.edgedefault === "directed");
      owners.push({});
    } else if (name === "node") owners.push(raw.addNode(required(element, "id"), {}, line).attributes);
    else if (name === "edge") {
      const directed = attributes.directed === undefined ? directions.at(-1) : /^(true|1)$/.test(attributes.directed);
      const [source, target, own] = [required(element, "source"), required(element, "target"), {}];
      owners.push(own);
      raw.connect(raw.end(source), raw.end(target), { attributes: own, line, key: attributes.id, directed });
    } else if (name === "hyperedge")
      throw badFile("Hyperedges are not supported. Use a node with an edge to each end.", line);
  };

  const close = (element: Element): void => {
    const { name, parent, text: content, line } = element;
    const owner = owners[owners.length - 1];
    if (element === opaque) opaque = undefined;
    if (opaque?.name === "data") readDrawing(element, owner);
    if (opaque || !parent || element.isForeign) return;
    if (name === "default" && parent.name === "key") keys.setDefault(content);
    else if (name === "data" && OWNERS.includes(parent.name)) {
      const id = required(element, "key");
      const key = keys.find(parent.name, id);
      if (content.trim() !== "" || key?.type === "string") put(owner, key?.name ?? id, typed(content, key?.type));
    } else if (OWNERS.includes(name)) {
      if (name === "edge" && Object.keys(owner).length === 0) readInline(element, owner);
      keys.applyDefaults(name, owner, line);
      owners.pop();
      if (name === "graph") directions.pop();
      if (name === "graph" && typeof owner.crs === "string") raw.crs = owner.crs;
    }
  };

  walkXml(text, "graphml", open, close);
  return raw;
}

/** Some editors write values as attributes of the element itself, as in `<edge weight="3">`. */
function readInline({ attributes }: Element, own: Attributes): void {
  for (const name in attributes) {
    if (!OWN_ATTRIBUTES.test(name)) put(own, name, typed(attributes[name] as string, undefined));
  }
}

/** Takes the labels and the position from the drawing that yEd keeps inside a value. */
function readDrawing({ name, attributes, text }: Element, owner: Attributes): void {
  if (/^((Node|Edge)?Label|Label\.Text)$/.test(name)) {
    const label = (attributes.Text ?? text).trim();
    let free = "label";
    for (let place = 2; (owner[free] ?? label) !== label; place++) free = `label${place}`;
    if (label !== "") owner[free] = label;
  } else if (name === "Geometry") owner.graphics = { x: parseNumber(attributes.x), y: -parseNumber(attributes.y) };
}
