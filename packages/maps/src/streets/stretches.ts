import { degrees, type Linework } from "./linework.js";

/** A run of one line between two junctions. */
export interface Stretch {
  readonly line: number;
  /** Its vertices in order. The first and the last differ. */
  readonly vertices: number[];
  /** The other lines that draw some of it too. */
  readonly repeats: number[];
}

/** Cuts the lines at their junctions and at `stops`, and nowhere else but in the middle of a loop. */
export function findStretches(linework: Linework, stops: ReadonlySet<number>): Stretch[] {
  const degree = degrees(linework);
  const runs: Stretch[] = [];
  for (const { from, to, line, repeats = [] } of linework.segments) {
    const run = runs.at(-1);
    if (run?.line === line && run.vertices.at(-1) === from && degree[from] === 2 && !stops.has(from))
      run.vertices.push(to);
    else runs.push({ line, vertices: [from, to], repeats: [] });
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
