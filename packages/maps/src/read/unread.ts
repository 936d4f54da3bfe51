// What to say of a file that is in no format that is read.
import { badFile, failedDownload } from "@biconnect/formats/kernel";
import { COMPANION_ENDINGS, stemOf } from "./file-names.js";

const CONVERT = "Convert the file to a GeoPackage, as QGIS and ogr2ogr do.";

/** The error for XML that is neither OpenStreetMap nor KML, from its start. It is often a server's own. */
export function describeOtherXml(head: string): Error {
  const failure =
    /<(?:\w+:)?(?:ExceptionText|ServiceException)\b[^<>]*>(?:\s*<!\[CDATA\[)?([^<]+)|Error<\/strong>:([^<]+)/.exec(
      head,
    );
  if (failure) return failedDownload(failure[1] ?? failure[2]);
  if (/<html/i.test(head)) return badFile("This is a web page, and no map. The download may have failed.");
  if (/opengis\.net\/(gml|wfs)/.test(head)) {
    return badFile(
      `This is GML, which is not read. Ask the WFS for outputFormat=application/json. Or else: ${CONVERT}`,
    );
  }
  return badFile(`Expected OpenStreetMap or KML, but found XML of another kind. ${CONVERT}`);
}

/** A file of no known content is read as a table, unless its ending shows that it is none. */
export function refuseByEnding(name: string): void {
  if (COMPANION_ENDINGS.some((ending) => name.toLowerCase().endsWith(`.${ending}`))) {
    throw badFile(`This is one part of a Shapefile. Give ${stemOf(name)}.shp instead.`);
  }
  if (/\.(pbf|shp|gpkg|kmz|zip)$/i.test(name)) {
    throw badFile("The file does not start as one with its ending does. It is damaged, or of another format.");
  }
  if (/\.(fgb|dxf|dwg|dgn|mif|parquet|o5m|mbtiles|pmtiles)$/i.test(name))
    throw badFile(`This format is not read. ${CONVERT}`);
}
