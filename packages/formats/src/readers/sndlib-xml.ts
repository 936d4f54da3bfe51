import { badFile, expected } from "../messages.js";
import { RawNetwork } from "../raw-network.js";
import { parseNumber } from "../text/numbers.js";
import { type Element, required, walkXml } from "../text/xml.js";

/** The names that the native format's reader gives to a link's numbers, by parent and element. */
const LINK_NUMBERS = new Map([
  ["preInstalledModule capacity", "preInstalledCapacity"],
  ["preInstalledModule cost", "preInstalledCost"],
  ["link routingCost", "routingCost"],
  ["link setupCost", "setupCost"],
  ["addModule capacity", "moduleCapacity"],
  ["addModule cost", "moduleCost"],
]);

/** Reads the nodes and links of SNDlib's XML format. */
export function readSndlibXml(text: string): RawNetwork {
  const raw = new RawNetwork();
  let numbers: Record<string, number> = {};
  let ends: Record<string, string | undefined> = {};
  const open = ({ name, attributes }: Element): void => {
    if (name === "nodes") raw.coordinates = attributes.coordinatesType === "pixel" ? "planar" : "geographic";
    if (name === "node" || name === "link") [numbers, ends] = [{}, {}];
  };
  walkXml(text, "network", open, (element) => {
    const { name, parent, line } = element;
    const content = element.text.trim();
    const field = parent?.name === "coordinates" ? name : LINK_NUMBERS.get(`${parent?.name} ${name}`);
    if (field !== undefined) {
      if (!Number.isFinite(parseNumber(content))) throw expected(`a number in <${name}>`, content, line);
      numbers[field] ??= Number(content);
    } else if (name === "source" || name === "target") ends[name] = content;
    else if (name === "node" && parent?.name === "nodes") {
      const node = raw.addNode(required(element, "id"), {}, line);
      if ("x" in numbers && "y" in numbers) node.position = [numbers.x, numbers.y];
    } else if (name === "link" && parent?.name === "links") {
      const { source, target } = ends;
      if (source === undefined || target === undefined)
        throw badFile("Expected <source> and <target> in <link>.", line);
      const attributes = { preInstalledCapacity: 0, preInstalledCost: 0, routingCost: 0, setupCost: 0, ...numbers };
      raw.connect(raw.end(source), raw.end(target), { attributes, line, key: element.attributes.id });
    }
  });
  return raw;
}
