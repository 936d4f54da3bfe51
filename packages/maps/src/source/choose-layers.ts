// Which layers of a file hold its lines or its sites.
import { badFile, matchName, show, showList, suggest, withChoices } from "@biconnect/formats/kernel";
import type { Layer } from "../read/layer.js";
import type { OpenFile } from "../read/open.js";

type Kind = "lines" | "sites";

const CHOOSERS = {
  lines: { option: "layer", flag: "`layer`", noun: "lines" },
  sites: { option: "sitesLayer", flag: "`sitesLayer`", noun: "points or areas" },
};

/** The layers that have features of a kind. Throws an `InputError` if there are none. */
export function layersWith({ name, format, layers }: OpenFile, kind: Kind): Layer[] {
  const found = layers.filter((layer) => layer[kind].length > 0);
  if (found.length > 0) return found;
  if (format === "OpenStreetMap" && kind === "lines") {
    throw badFile(`${name} has no streets: no way has a highway tag such as residential, or the rates exclude all.`);
  }
  const advice = kind === "lines" ? " The first file holds the streets, and `sites` names the sites." : "";
  throw badFile(`${name} has no ${CHOOSERS[kind].noun}.${advice}`);
}

/** The layer that is named, or else the only one of its kind. The folders of KML are read together. */
export function chooseLayers(file: OpenFile, kind: Kind, wanted: string | undefined): Layer[] {
  const { option, flag, noun } = CHOOSERS[kind];
  const layers = layersWith(file, kind);
  const names = [...new Set(layers.flatMap(({ name, within }) => (wanted === undefined ? name : [name, ...within])))];
  if (wanted === undefined && (names.length === 1 || file.isOneDrawing)) return layers;
  const match = wanted === undefined ? undefined : matchName(names, wanted);
  if (match !== undefined) return layers.filter(({ name, within }) => name === match || within.includes(match));
  const list = showList(names, 30);
  const problem =
    wanted === undefined
      ? `has ${names.length} layers of ${noun}: ${list}. Choose one with ${flag}.`
      : `has no layer of ${noun} named ${show(wanted)}. It has ${list}.${suggest(wanted, names)} Choose one with \`${option}\`.`;
  throw withChoices(badFile(`${file.name} ${problem}`), option, names);
}
