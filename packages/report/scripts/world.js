// Turns Natural Earth's 1:50m countries (public domain, by way of world-atlas) into the Basemap of src/scene.ts.
import { createRequire } from "node:module";
import { feature, mesh } from "topojson-client";

const STEPS_PER_DEGREE = 50;
/** Points closer than this many steps to the one before are dropped. */
const DETAIL = 5;
const ANTARCTIC = -60;

/** Projects a line as src/place/projection.ts does, and keeps it whole across the antimeridian. */
function pack(line) {
  const steps = [];
  let [lastX, lastY] = [0, 0];
  let longitude = line[0][0];
  line.forEach(([east, north], index) => {
    longitude = east + 360 * Math.round((longitude - east) / 360);
    const x = Math.round(longitude * STEPS_PER_DEGREE);
    const y = Math.round(((-Math.asinh(Math.tan((north * Math.PI) / 180)) * 180) / Math.PI) * STEPS_PER_DEGREE);
    const inner = index > 0 && index < line.length - 1;
    if (inner && Math.hypot(x - lastX, y - lastY) < DETAIL * (Math.abs(north) > 66 ? 6 : 1)) return;
    steps.push(x - lastX, y - lastY);
    [lastX, lastY] = [x, y];
  });
  return steps;
}

/** The world's land and borders, without Antarctica, whose coast does not close on a Mercator map. */
export function packWorld() {
  const atlas = createRequire(import.meta.url)("world-atlas/countries-50m.json");
  const rings = feature(atlas, atlas.objects.land).features.flatMap(({ geometry }) => geometry.coordinates.flat());
  return {
    step: 1e6 / STEPS_PER_DEGREE,
    land: rings
      .filter((ring) => ring[0][1] > ANTARCTIC)
      .map(pack)
      .filter((ring) => ring.length >= 8),
    borders: mesh(atlas, atlas.objects.countries, (a, b) => a !== b).coordinates.map(pack),
  };
}
