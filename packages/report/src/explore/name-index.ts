import type { Plan } from "../plan.js";
import { nodeName, type Scene } from "../scene.js";
import type { Part } from "./network.js";

/** Something that can be found by its name. `detail` tells it from others of that name. */
export interface Named {
  readonly name: string;
  readonly detail: string;
  readonly part: Part;
}

const MOST_MATCHES = 8;

/** The nodes, risk groups and streets that a reader may look for. The junctions of a map are left out. */
export function listNamed(scene: Scene, plan: Plan): Named[] {
  const { map, labels, keys, weight } = scene;
  const nodes = [...keys.keys()].filter((node) => !map || labels[node] || weight[node] > 0 || plan.hubs.includes(node));
  const streets = [...new Set(map?.names)].filter(Boolean);
  return [
    ...nodes.map((node) => ({ name: nodeName(scene, node), detail: labels[node] && keys[node], part: { node } })),
    ...(plan.rules?.groups ?? []).map(({ name }) => ({ name, detail: "risk group", part: { group: name } })),
    ...streets.map((name) => ({ name, detail: "street", part: { street: name } })),
  ];
}

/** Makes a search among `items` that ignores case, accents and the order of words, and gives the best few matches. */
export function indexNames<Item extends Named>(items: Item[]): (query: string) => Item[] {
  const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  let folded: string[][] | undefined;
  return (text) => {
    folded ??= items.map(({ name, detail }) => [fold(name), fold(detail)]);
    const query = fold(text.trim());
    const words = query.split(/[\s–-]+/);
    const [exact, starting, containing]: Item[][] = [[], [], []];
    folded.forEach(([name, detail], index) => {
      if (name === query || detail === query) exact.push(items[index]);
      else if (name.startsWith(query)) starting.push(items[index]);
      else if (words.every((word) => name.includes(word))) containing.push(items[index]);
    });
    return query === "" ? [] : exact.concat(starting, containing).slice(0, MOST_MATCHES);
  };
}
