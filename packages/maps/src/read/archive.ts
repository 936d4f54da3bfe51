import { badFile, inFile, unzip } from "@biconnect/formats/kernel";
import type { NamedBytes } from "../types.js";
import { stemOf } from "./file-names.js";
import type { KmlLinks } from "./kml.js";
import type { FileLayers } from "./layer.js";

/** Reads one file among `files`. `name` is for a layer that has none. */
export type MemberReader = (
  files: readonly NamedBytes[],
  file: NamedBytes,
  name: string,
  links: KmlLinks,
) => Promise<FileLayers>;

/** The members that are maps. Tables and JSON beside them describe them, and so count only where there are none. */
const MAPS = [/\.(shp|kml|gpkg|geojson|osm|pbf)$/i, /\.(csv|tsv|xlsx|json)$/i];
const COMPANIONS = /\.(dbf|prj|cpg|gpkg-wal|gpkg-journal|gdbtable)$/i;

/** Reads the layers of all maps in a zip archive or a KMZ. */
export async function readArchive({ name, bytes }: NamedBytes, read: MemberReader): Promise<FileLayers> {
  const files: NamedBytes[] = [];
  let members: NamedBytes[] = [];
  for (const pattern of MAPS) {
    // macOS adds a shadow of each file.
    const wanted = new RegExp(`^(?!__MACOSX/|(.*/)?\\._).*(${pattern.source}|${COMPANIONS.source})`, "i");
    for (const [path, content] of await unzip(bytes, wanted)) files.push({ name: path, bytes: content });
    members = files.filter((file) => pattern.test(file.name));
    if (members.length > 0) break;
  }
  if (members.length === 0) {
    const advice = files.some((file) => /gdbtable$/i.test(file.name))
      ? "It holds a file geodatabase. Convert that to a GeoPackage, as QGIS and ogr2ogr do."
      : "If it holds other archives, unpack it first. If it is a spreadsheet, save it as xlsx.";
    throw badFile(`The archive holds no Shapefile, KML, GeoPackage, GeoJSON or table. ${advice}`);
  }
  // The main document of a KMZ comes first, since it links to the others.
  members.sort((a, b) => Number(b.name === "doc.kml") - Number(a.name === "doc.kml"));
  const links: KmlLinks = new Map(members.map((member) => [member.name, []]));
  const contents: FileLayers[] = [];
  for (const member of members) {
    // Its name says less than the archive's.
    const stem = stemOf(member.name === "doc.kml" ? name : member.name);
    contents.push(await inFile(`${name}: ${member.name}`, () => read(files, member, stem, links)));
  }
  const isDrawing = /\.kmz$/i.test(name) || links.has("doc.kml") || members.length === 1;
  if (!isDrawing) nameApart(members, contents);
  const layers = contents.flatMap((content) => content.layers);
  return {
    format: contents[0].format,
    layers,
    isOneDrawing: isDrawing && contents.every(({ isOneDrawing }) => isOneDrawing),
  };
}

/** Layers of one name in different members, such as the roads of two years, go by their members' paths. */
function nameApart(members: NamedBytes[], contents: FileLayers[]): void {
  const names = contents.flatMap(({ layers }) => [...new Set(layers.map((layer) => layer.name))]);
  const paths = members.map(({ name }) => name.replace(/\.[^.]+$/, ""));
  const isRepeated = (list: string[], item: string): boolean => list.indexOf(item) !== list.lastIndexOf(item);
  contents.forEach(({ layers }, at) => {
    const path = isRepeated(paths, paths[at]) ? members[at].name : paths[at];
    for (const layer of layers.filter(({ name }) => isRepeated(names, name))) {
      layer.name = layer.name === stemOf(members[at].name) ? path : `${path}/${layer.name}`;
    }
  });
}
