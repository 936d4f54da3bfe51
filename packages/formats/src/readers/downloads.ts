// A server that cuts a download short says so in the file, and still answers "200 OK".
import { count } from "@biconnect/graph/kernel";
import { isRecord } from "../attributes.js";
import { badFile } from "../messages.js";

/** Refuses the JSON of a download that says that it failed, or that it holds only a part of what was asked for. */
export function checkDownload(root: unknown): void {
  if (!isRecord(root)) return;
  const { features, error, exceptions, links, remark } = root;
  checkRemark(remark);
  const failure = error?.message ?? error ?? exceptions?.[0]?.text ?? (root.code && root.description);
  if (failure && typeof failure === "string" && !root.nodes && !root.edges && !links) throw failedDownload(failure);
  if (!Array.isArray(features)) return;

  const held = `The download is incomplete, cut short at ${count(features.length, "feature")}`;
  const advice = "Ask for a smaller area, or fetch all its pages, as ogr2ogr and QGIS do.";
  if ([root, root.properties, root.metadata].some((part) => String(part?.exceededTransferLimit) === "true")) {
    throw badFile(`${held}: ArcGIS marked it "exceededTransferLimit". ${advice}`);
  }
  // WFS and OGC API count the features that match. They may offer a next page even when there are no more.
  const totalName = ["numberMatched", "totalFeatures"].find((name) => /^\d+$/.test(root[name]));
  const countName = [totalName, "numberReturned"].find((name) => name && root[name] > features.length);
  if (countName) throw badFile(`${held} of ${count(Number(root[countName]))} ("${countName}"). ${advice}`);
  const relations = Array.isArray(links) ? links.map((link) => link?.rel) : [];
  const page = ["next", "prev", "previous"].find((name) => relations.includes(name) || typeof root[name] === "string");
  if (page && !totalName) throw badFile(`${held}: it links to a "${page}" page. ${advice}`);
}

/** Refuses a file of Overpass whose remark tells of an error, as that of a query that timed out does. */
export function checkRemark(remark: unknown): void {
  if (typeof remark !== "string" || !/error|timed out|out of memory/i.test(remark)) return;
  const advice = "Ask for a smaller area, or raise the query's timeout and maxsize.";
  throw badFile(`The download is incomplete, cut short by Overpass: ${quote(remark)}. ${advice}`);
}

/** The error for a file in which a server reports one. */
export function failedDownload(message: string): Error {
  return badFile(
    `The download failed or is incomplete. The server reports the error ${quote(message)}. Fetch it again.`,
  );
}

/** Refuses the JSON of ArcGIS, which has "features" as GeoJSON does, but other geometries. */
export function refuseEsriJson(root: unknown): void {
  const features: unknown = isRecord(root) ? (root.features ?? root.layers?.[0]?.features) : undefined;
  if (!Array.isArray(features) || !isRecord(features[0]?.attributes) || features[0].type === "Feature") return;
  throw badFile("This is Esri JSON, which is not read. Ask ArcGIS for f=geojson, or convert the file with ogr2ogr.");
}

function quote(message: string): string {
  return JSON.stringify(message.trim().replace(/\s+/g, " ").replaceAll('"', "'").slice(0, 200));
}
