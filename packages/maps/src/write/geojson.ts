import type { Plan } from "./plan.js";

/** A plan as one GeoJSON collection, with a feature on each line. */
export function writeGeojson({ layers, summary }: Plan): string {
  const features = layers.flatMap(({ name, features }) =>
    features.map(({ values, points }) => {
      const geometry =
        name === "links" ? { type: "LineString", coordinates: points } : { type: "Point", coordinates: points[0] };
      return JSON.stringify({ type: "Feature", properties: { kind: name.slice(0, -1), ...values }, geometry });
    }),
  );
  const about = JSON.stringify(summary);
  return `{\n"type": "FeatureCollection",\n"biconnect": ${about},\n"features": [\n${features.join(",\n")}\n]\n}\n`;
}
