// Finds the nodes and links that a project's lists name.
import { readNodeList } from "@biconnect/formats";
import { decodeText, inFile, namesOfStreet, suggest } from "@biconnect/formats/kernel";
import { linkFinder } from "@biconnect/formats/text";
import { InputError } from "@biconnect/graph";
import { quote } from "@biconnect/graph/kernel";
import type { NamedBytes } from "@biconnect/maps";
import type { AbstractGraph } from "graphology-types";

/** Where the items of a list are looked up. */
export interface ListSource {
  readonly graph: AbstractGraph;
  readonly isMap: boolean;
  readonly files: readonly NamedBytes[];
  readonly encoding: string | undefined;
}

/** The file with this name. */
export function findFile(files: readonly NamedBytes[], name: string): NamedBytes {
  const file = files.find((other) => other.name === name);
  if (file) return file;
  throw new InputError("bad-file", `Cannot read ${name}: there is no such file.`);
}

/** The items of a list, with its text in place of each `@FILE`. */
export function readLists(
  items: readonly string[],
  files: readonly NamedBytes[],
  encoding?: string,
): Promise<string[]> {
  const read = ({ name, bytes }: NamedBytes): Promise<string> => inFile(name, () => decodeText(bytes, encoding));
  return Promise.all(items.map((item) => (item.startsWith("@") ? read(findFile(files, item.slice(1))) : item)));
}

/** The keys of the nodes that `items` name. `role` starts the sentence of an error. */
export async function findNodes(
  items: readonly string[],
  { graph, files, encoding }: ListSource,
  role: string,
): Promise<string[]> {
  const found: string[][] = [];
  for (const item of items) {
    const file = item.startsWith("@") && !graph.hasNode(item) ? findFile(files, item.slice(1)) : undefined;
    found.push(
      graph.hasNode(item)
        ? [item]
        : await readNodeList(file?.bytes ?? item, graph, { role, name: file?.name, encoding }),
    );
  }
  return [...new Set(found.flat())];
}

/**
 * The keys of the links that `items` name, by each single name. A name is a key or, on a map, the name of a street or
 * the id of a line. `option` is named in an error.
 */
export async function findLinks(
  items: readonly string[],
  source: ListSource,
  option: string,
): Promise<Map<string, string[]>> {
  const find = linksNamed(source);
  const found = new Map<string, string[]>();
  const add = (line: string, place: string): void => {
    for (const name of splitNames(line, (whole) => find(whole).length > 0)) {
      found.set(name, find(name));
      if (found.get(name)?.length === 0)
        throw new InputError("unknown-edge", `${place}: ${describeUnknown(name, source)}`);
    }
  };
  for (const item of items) {
    if (!item.startsWith("@") || find(item).length > 0) {
      add(item, `\`${option}\``);
      continue;
    }
    const [text] = await readLists([item], source.files, source.encoding);
    text.split("\n").forEach((line, index) => {
      const isRemark = line.startsWith("#") || (index === 0 && HEADER.test(line));
      if (!isRemark || find(line.trim()).length > 0) add(line, `${item.slice(1)}, line ${index + 1}`);
    });
  }
  return found;
}

/** All that may be the name of a street or the id of a line in a list of links, before there is a graph to ask. */
export async function listStreetNames(
  items: readonly string[],
  files: readonly NamedBytes[],
  encoding?: string,
): Promise<string[]> {
  const lines = (await readLists(items, files, encoding)).flatMap((text) => text.split("\n"));
  const names = lines.flatMap((line) => [line.trim(), ...splitNames(line, () => false)]);
  return [...new Set(names)].filter((name) => name !== "" && !/@\d+-\d+/.test(name));
}

const HEADER = /^\s*"?(key|id|name|(link|edge|street)s?)"?[\s,;]*$/i;

/** A name may hold commas, so a line is split only if it is no name as a whole. */
function splitNames(line: string, isName: (text: string) => boolean): string[] {
  if (isName(line.trim())) return [line.trim()];
  const cells = line.match(/\s*"(?:[^"]|"")*"|[^,;\t]+/g) ?? [];
  return cells
    .map((cell) => cell.trim().replace(/^"(.*)"$/, (_, inner) => inner.replaceAll('""', '"')))
    .filter(Boolean);
}

function linksNamed({ graph, isMap }: ListSource): (name: string) => string[] {
  const keys = graph.edges();
  const findStretch = linkFinder(keys);
  return (wanted) => {
    if (graph.hasEdge(wanted)) return [wanted];
    if (!isMap) return [];
    const places = findStretch(wanted);
    if (places.length > 0) return places.map((place) => keys[place]);
    const street = wanted.normalize();
    return graph.filterEdges(
      (key, { name }) =>
        (name !== undefined && namesOfStreet(String(name)).includes(street)) || key.startsWith(`${wanted}@`),
    );
  };
}

function describeUnknown(name: string, { graph, isMap }: ListSource): string {
  if (!isMap) return `no link has the key ${quote(name)}. An answer's JSON shows the keys.`;
  const streets = new Set(graph.mapEdges((_, attributes) => attributes.name).filter((street) => street !== undefined));
  return `no street has the name or id ${quote(name)}.${suggest(name, streets)}`;
}
