import { badFile } from "@biconnect/formats/kernel";
import type { NamedBytes } from "@biconnect/maps";
import { readSaved } from "../saved/read.js";
import { recordedPlan } from "./plans.js";

/** `files`, in which each of `names` that is a stored answer has become the GeoJSON of that plan's links. */
export function withPlansAsLines(files: readonly NamedBytes[], names: readonly string[] = []): Promise<NamedBytes[]> {
  return Promise.all(files.map((file) => (names.includes(file.name) ? asLines(file) : file)));
}

async function asLines(file: NamedBytes): Promise<NamedBytes> {
  const saved = await readSaved(file);
  if (!saved) return file;
  const plan = recordedPlan(saved);
  if (!plan || saved.fields.shapes === undefined) {
    throw badFile(`${file.name} does not say where its links lie. Give the plan's GeoPackage, GeoJSON or KML instead.`);
  }
  const features = plan.answer.edges.map(({ key, source, role, groups }) => {
    const { name, shape: coordinates } = plan.graph.getEdgeAttributes(key);
    return {
      type: "Feature",
      properties: { key, source, role, name, groups },
      geometry: { type: "LineString", coordinates },
    };
  });
  return { name: file.name, bytes: new TextEncoder().encode(JSON.stringify({ type: "FeatureCollection", features })) };
}
