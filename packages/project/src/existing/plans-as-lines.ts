import { badFile, decodeText, inFile, isZip, parseJson, unzip } from "@biconnect/formats/kernel";
import type { NamedBytes } from "@biconnect/maps";
import * as v from "valibot";
import { readPoints, SHAPES } from "../saved/shapes.js";

const PLAN = v.object({
  shapes: SHAPES,
  edges: v.array(v.object({ key: v.string(), source: v.string(), role: v.string(), groups: v.optional(v.unknown()) })),
});

/** `files`, in which each of `names` that is a stored answer or a project's zip has become the GeoJSON of its links. */
export function withPlansAsLines(files: readonly NamedBytes[], names: readonly string[] = []): Promise<NamedBytes[]> {
  return Promise.all(files.map((file) => (names.includes(file.name) ? inFile(file.name, () => asLines(file)) : file)));
}

async function asLines(file: NamedBytes): Promise<NamedBytes> {
  const [bytes] = isZip(file.bytes) ? (await unzip(file.bytes, /(^|\/)plan\.json$/)).values() : [file.bytes];
  const isJson = bytes !== undefined && (bytes !== file.bytes || /\.json$/i.test(file.name));
  const fields = isJson ? Object(parseJson(await decodeText(bytes)).value) : {};
  if (fields.schemaVersion === undefined) return file;
  if (!v.is(PLAN, fields) || fields.edges.length === 0) {
    const advice = fields.options?.map
      ? "Give the plan's GeoPackage, GeoJSON or KML instead."
      : "Off a map, mark the links that are built with an attribute, and give that as `existing`.";
    throw badFile(`This answer does not say where any links lie. ${advice}`);
  }
  const edges = new Map(fields.edges.map((edge) => [edge.key, edge]));
  const features = fields.shapes.links.map(({ key, name, wkt }) => {
    const { source, role, groups } = edges.get(key) ?? {};
    const geometry = { type: "LineString", coordinates: readPoints(wkt) };
    return { type: "Feature", properties: { key, source, role, name, groups }, geometry };
  });
  return { name: file.name, bytes: new TextEncoder().encode(JSON.stringify({ type: "FeatureCollection", features })) };
}
