import { badFile, checkInput, decodeBytes, gunzip, inFile, showList, unzip } from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import type { NamedBytes } from "../types.js";
import { detectContent } from "./detect.js";
import { COMPANION_ENDINGS, stemOf } from "./file-names.js";
import type { Layer, Request } from "./layer.js";

/** A file's layers, and the name of its format. */
export interface OpenFile {
  readonly name: string;
  readonly format: "OpenStreetMap" | "Shapefile" | "GeoPackage" | "KML" | "GeoJSON" | "table";
  readonly layers: Layer[];
}

type Content = Omit<OpenFile, "name">;

/** The members of an archive that matter, without the shadows that macOS adds. */
const MEMBERS = /^(?!__MACOSX\/).*\.(shp|dbf|prj|cpg|kml|gpkg|geojson|osm)$|^xl\/workbook\.xml$/i;

const CONVERT = "Convert the file to a GeoPackage, as QGIS and ogr2ogr do.";

/** The file with this name. */
export function findFile(files: readonly NamedBytes[], name: string): NamedBytes {
  const file = files.find((other) => other.name === name);
  if (file) return file;
  const names = showList(files.map((other) => other.name));
  throw new InputError("bad-option", `There is no file ${JSON.stringify(name)} among those given: ${names}.`);
}

/** Reads the file `name` among `files`. Errors and notes start with that name. */
export function openFile(files: readonly NamedBytes[], name: string, request: Request): Promise<OpenFile> {
  const file = findFile(files, name);
  return inFile(name, async () => {
    checkInput(file.bytes);
    const notes: string[] = [];
    const content = await readContent(files, { name, bytes: await unpack(file.bytes) }, { ...request, notes });
    for (const note of notes) request.notes.push(`${name}: ${note}`);
    return { name, ...content };
  });
}

async function unpack(bytes: Uint8Array): Promise<Uint8Array> {
  return detectContent(bytes) === "bzip2" ? (await import("./bunzip.js")).bunzip(bytes) : gunzip(bytes);
}

/** Each reader is loaded when its format is met. */
async function readContent(files: readonly NamedBytes[], file: NamedBytes, request: Request): Promise<Content> {
  const { name, bytes } = file;
  const stem = stemOf(name);
  if (bytes.length === 0) throw badFile("The file is empty.");
  const content = detectContent(bytes);
  switch (content) {
    case "gzip":
    case "bzip2":
      throw badFile("The file is packed twice. Unpack it first.");
    case "pbf":
    case "osm": {
      const scan =
        content === "pbf"
          ? await (await import("../osm/pbf.js")).scanPbf(bytes)
          : (await import("../osm/xml.js")).scanXml(await decodeBytes(bytes, request.encoding, request.notes));
      return {
        format: "OpenStreetMap",
        layers: [await (await import("../osm/extract.js")).extract(scan, stem, request)],
      };
    }
    case "shp":
      return { format: "Shapefile", layers: [(await import("./shapefile.js")).readShapefile(files, file, request)] };
    case "gpkg":
      return { format: "GeoPackage", layers: await (await import("./geopackage.js")).readGeopackage(bytes, request) };
    case "kml":
      return { format: "KML", layers: await (await import("./kml.js")).readKml(bytes, stem, request) };
    case "json":
      return { format: "GeoJSON", layers: [await (await import("./geojson.js")).readGeojson(bytes, stem, request)] };
    case "zip":
      return readArchive(file, request);
    case "xml":
      throw badFile(`Expected OpenStreetMap or KML, but found XML of another kind. ${CONVERT}`);
    case "table":
      if (COMPANION_ENDINGS.some((ending) => name.toLowerCase().endsWith(`.${ending}`))) {
        throw badFile(`This is one part of a Shapefile. Give ${stem}.shp instead.`);
      }
      if (/\.(pbf|shp|gpkg|kmz|zip)$/i.test(name)) {
        throw badFile("The file does not start as one with its ending does. It is damaged, or of another format.");
      }
      if (/\.(fgb|dxf|dwg|dgn|mif|parquet|o5m|mbtiles|pmtiles)$/i.test(name)) {
        throw badFile(`This format is not read. ${CONVERT}`);
      }
      return readTable(file, request);
  }
}

async function readTable({ name, bytes }: NamedBytes, request: Request): Promise<Content> {
  return { format: "table", layers: await (await import("./table.js")).readTable(bytes, stemOf(name), request) };
}

async function readArchive(archive: NamedBytes, request: Request): Promise<Content> {
  const members = await unzip(archive.bytes, MEMBERS);
  if (members.has("xl/workbook.xml")) return readTable(archive, request);
  const files = Array.from(members, ([name, bytes]) => ({ name, bytes }));
  const contents: Content[] = [];
  for (const file of files.filter(({ name }) => !/\.(dbf|prj|cpg)$/i.test(name))) {
    if (detectContent(file.bytes) === "zip") throw badFile(`${file.name} is an archive within the archive.`);
    // The one document of a KMZ is called doc.kml, which says less than the archive's name.
    contents.push(await readContent(files, file.name === "doc.kml" ? { ...file, name: archive.name } : file, request));
  }
  if (contents.length === 0) throw badFile("The archive holds no Shapefile, KML, GeoPackage or GeoJSON.");
  return { format: contents[0].format, layers: contents.flatMap(({ layers }) => layers) };
}
