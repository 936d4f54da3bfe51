import type { LayerSet } from "./plan.js";

/** Layers as one GeoJSON collection, with a feature on each line. */
export function writeGeojson({ layers, summary }: LayerSet): string {
  const features = layers.flatMap(({ name, kind = name.slice(0, -1), isLine, features }) =>
    features.map(({ values, points }) => {
      const geometry = isLine ? { type: "LineString", coordinates: points } : { type: "Point", coordinates: points[0] };
      return JSON.stringify({ type: "Feature", properties: { kind, ...values }, geometry });
    }),
  );
  const about = JSON.stringify(summary);
  return `{\n"type": "FeatureCollection",\n"biconnect": ${about},\n"features": [\n${features.join(",\n")}\n]\n}\n`;
}
