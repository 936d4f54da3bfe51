import { assemble } from "./assemble/assemble.js";
import { isRecord } from "./attributes.js";
import { detectFormat } from "./detect.js";
import { checkInput } from "./limits.js";
import { badFile, inFile } from "./messages.js";
import { checkOptions } from "./options.js";
import type { RawNetwork } from "./raw-network.js";
import { decodeText } from "./text/decode.js";
import type { NetworkFile, NetworkFormat, ReadOptions } from "./types.js";
import { gunzip, isZip, startsWith } from "./unpack.js";

const GEOJSON_TYPES = /^(Feature|FeatureCollection|GeometryCollection|(Multi)?(Point|LineString|Polygon))$/;

/** Reads a network from the content of a file, whose format is told by that content. */
export async function readNetwork(input: Uint8Array | string, options: ReadOptions = {}): Promise<NetworkFile> {
  checkOptions(options);
  const { name, nodes, nodesName = "The node table", decimal } = options;
  const [raw, format] = await inFile(name, () => readRaw(input, options));
  if (decimal) raw.linkDecimal = raw.nodeDecimal = decimal;
  if (nodes !== undefined) {
    const { readNodeTable } = await import("./tables/read-table.js");
    await inFile(nodesName, () => readNodeTable(raw, nodes, options, nodesName));
  }
  return inFile(name, () => assemble(raw, format, options));
}

async function readRaw(packed: Uint8Array | string, options: ReadOptions): Promise<[RawNetwork, NetworkFormat]> {
  checkInput(packed);
  const input = await gunzip(packed);
  if (startsWith(input, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw badFile("This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, with no password.");
  }
  if (isZip(input) && (options.format ?? "xlsx") === "xlsx") {
    return [await (await import("./tables/read-table.js")).readWorkbook(input, options), "xlsx"];
  }
  const notes: string[] = [];
  const [raw, format] = await readText(await decodeText(input, options.encoding, notes), options);
  raw.notes.unshift(...notes);
  return [raw, format];
}

/** Each reader is loaded when it is needed, so that a small problem does not wait for the parsers of other formats. */
async function readText(text: string, options: ReadOptions): Promise<[RawNetwork, NetworkFormat]> {
  const format = options.format ?? detectFormat(text);
  switch (format) {
    case "stp":
      return [(await import("./readers/stp.js")).readStp(text), format];
    case "dimacs":
      return [(await import("./readers/dimacs.js")).readDimacs(text), format];
    case "tsplib":
      return [(await import("./readers/tsplib.js")).readTsplib(text), format];
    case "pajek":
      return [(await import("./readers/pajek.js")).readPajek(text), format];
    case "gml":
      return [(await import("./readers/gml.js")).readGml(text), format];
    case "graphml":
      return [(await import("./readers/graphml.js")).readGraphml(text), format];
    case "gexf":
      return [(await import("./readers/gexf.js")).readGexf(text), format];
    case "sndlib":
      if (/^\s*</.test(text)) return [(await import("./readers/sndlib-xml.js")).readSndlibXml(text), format];
      return [(await import("./readers/sndlib.js")).readSndlib(text), format];
    case "json":
    case "geojson": {
      const document = (await import("./text/json.js")).parseJson(text);
      const { checkDownload, refuseEsriJson } = await import("./readers/downloads.js");
      checkDownload(document.value);
      refuseEsriJson(document.value);
      const first: unknown = Array.isArray(document.value) ? document.value[0] : document.value;
      const type: unknown =
        isRecord(first) && (first === document.value || "geometry" in first) ? first.type : undefined;
      if (format === "geojson" || (typeof type === "string" && GEOJSON_TYPES.test(type))) {
        return [(await import("./readers/geojson.js")).readGeojson(document, options), "geojson"];
      }
      return [(await import("./readers/node-link.js")).readNodeLink(document, options), "json"];
    }
    case "xlsx":
      throw badFile("Expected an xlsx workbook, but found text. Leave out `format`.");
    default:
      return (await import("./tables/read-table.js")).readTextTable(text, options);
  }
}
