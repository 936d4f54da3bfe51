import { badFile, decodeText, type Geometry, without } from "@biconnect/formats/kernel";
import { type Folder, kmlWithFolders, type Root } from "@tmcw/togeojson";
import { DOMParser, type Document } from "@xmldom/xmldom";
import { Layer, type Request } from "./layer.js";

/** The properties that tell how a placemark is drawn. */
const STYLE = /^(style(Url|Hash|MapHash)|(stroke|fill|icon|label)(-.*)?|visibility|coordinateProperties)$/;

/** Reads KML. Each folder is a layer, and placemarks outside any folder make one with the file's name. */
export async function readKml(bytes: Uint8Array, name: string, request: Request): Promise<Layer[]> {
  const root = kmlWithFolders(parse(await decodeText(bytes, request.encoding, request.notes)));
  const layers: Layer[] = [];
  let placemarks = 0;
  const folders: [Root | Folder, string][] = [[root, name]];
  for (const [folder, folderName] of folders) {
    const layer = new Layer(folderName, { kind: "fixed" });
    layers.push(layer);
    for (const child of folder.children) {
      if (child.type === "folder") folders.push([child, String(child.meta.name ?? folderName)]);
      else if (child.properties?.["@geometry-type"] === undefined) {
        const properties = child.properties ?? {};
        const styles = Object.keys(properties).filter((key) => STYLE.test(key));
        placemarks++;
        layer.add(child.id ?? placemarks, child.geometry as Geometry | null, without(properties, styles));
      }
    }
  }
  return layers;
}

function parse(text: string): Document {
  let fault = "";
  const onError = (level: string, message: string): void => {
    if (level === "fatalError") fault = message;
  };
  try {
    return new DOMParser({ onError }).parseFromString(text.trimStart(), "text/xml");
  } catch (error) {
    const line = (error as { locator?: { lineNumber?: number } }).locator?.lineNumber;
    throw badFile(`The KML is malformed or cut short: ${fault.slice(0, 100)}.`, line || undefined);
  }
}
