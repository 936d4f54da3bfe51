import type { BridgeOrTunnel } from "./levels.js";
import { degrees, type Linework, type Segment } from "./linework.js";

/** A run of one line between two junctions. */
export interface LineStretch {
  readonly line: number;
  /** Its vertices in order. The first and the last differ. */
  readonly vertices: number[];
  /** The other lines that draw some of it too. */
  readonly repeats: number[];
  readonly structure: BridgeOrTunnel | undefined;
}

/** Cuts the lines at their junctions, at `stops`, at the ends of bridges and tunnels, and in the middle of a loop. */
export function findStretches(
  linework: Linework,
  stops: ReadonlySet<number | undefined>,
  structureOf: (segment: Segment) => BridgeOrTunnel | undefined,
): LineStretch[] {
  const degree = degrees(linework);
  const runs: LineStretch[] = [];
  for (const segment of linework.segments) {
    const { from, to, line, repeats = [] } = segment;
    const structure = structureOf(segment);
    const run = runs.at(-1);
    const goesOn = run?.line === line && run.vertices.at(-1) === from && run.structure === structure;
    if (goesOn && degree[from] === 2 && !stops.has(from)) run.vertices.push(to);
    else runs.push({ line, vertices: [from, to], repeats: [], structure });
    runs[runs.length - 1].repeats.push(...repeats);
  }
  // The solver ignores a link from a node to itself, but a loop of street is a ring like any other.
  return runs.flatMap((run) => {
    const { vertices } = run;
    if (vertices[0] !== vertices.at(-1)) return run;
    const middle = vertices.length >> 1;
    return [vertices.slice(0, middle + 1), vertices.slice(middle)].map((half) => ({ ...run, vertices: half }));
  });
}
