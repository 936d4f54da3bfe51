import { badFile, checkInput, decodeBytes, gunzip, inFile, showList, unzip } from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import type { NamedBytes } from "../types.js";
import { type MemberReader, readArchive } from "./archive.js";
import { detectContent, headOf } from "./detect.js";
import { stemOf } from "./file-names.js";
import type { KmlLinks } from "./kml.js";
import type { FileLayers, Request } from "./layer.js";
import { describeOtherXml, refuseByEnding } from "./unread.js";

/** A file's layers, with its name. */
export interface OpenFile extends FileLayers {
  readonly name: string;
}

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
    const bytes = await unpack(file.bytes);
    const read: MemberReader = (...member) => readContent(...member, { ...request, notes });
    const isArchive = detectContent(bytes) === "zip" && !(await unzip(bytes, /^\/?xl.workbook\.xml$/i)).size;
    const content = await (isArchive
      ? readArchive({ name, bytes }, read)
      : read(files, { name, bytes }, stemOf(name), new Map()));
    for (const note of notes) request.notes.push(`${name}: ${note}`);
    return { name, ...content };
  });
}

async function unpack(bytes: Uint8Array): Promise<Uint8Array> {
  return detectContent(bytes) === "bzip2" ? (await import("./bunzip.js")).bunzip(bytes) : gunzip(bytes);
}

/** Each reader is loaded when its format is met. */
async function readContent(
  files: readonly NamedBytes[],
  file: NamedBytes,
  stem: string,
  links: KmlLinks,
  request: Request,
): Promise<FileLayers> {
  const { name, bytes } = file;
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
      return {
        format: "Shapefile",
        layers: [await (await import("./shapefile.js")).readShapefile(files, file, request)],
      };
    case "gpkg":
      return {
        format: "GeoPackage",
        layers: await (await import("./geopackage.js")).readGeopackage(files, file, request),
      };
    case "kml":
      return {
        format: "KML",
        layers: await (await import("./kml.js")).readKml(file, stem, links, request),
        isOneDrawing: true,
      };
    case "json":
      return (await import("./json.js")).readJson(bytes, stem, request);
    case "xml":
      throw describeOtherXml(headOf(bytes));
    case "zip":
    case "table":
      if (content === "table") refuseByEnding(name);
      return { format: "table", layers: await (await import("./table.js")).readTable(bytes, stem, request) };
  }
}
