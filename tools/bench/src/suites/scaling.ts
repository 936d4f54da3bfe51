import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder } from "../scratch.js";
import type { Settings } from "../settings.js";
import { generateStreets, toStp } from "../streets.js";
import { fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, runTrial, type Trial } from "../trial.js";

/** The first is so small that it measures only the start of the process. */
const SIZES = [24, 20_000, 200_000];
const NODES_PER_TERMINAL = 10;

/** How the time to a first answer, and memory, grow with ten times the edges. Half of the terminals are asked for. */
export async function scaling(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 15);
  const table = new Table(["edges", "k", "first answer, s", "gap", "MB"]);
  const runs: Trial[] = [];
  await inScratchFolder(async (folder) => {
    for (const size of SIZES) {
      const streets = generateStreets(size * settings.scale, settings.seed);
      const terminals = streets.nodes.filter(({ id }) => id % NODES_PER_TERMINAL === 1);
      const path = join(folder, "streets.stp");
      writeFileSync(path, toStp(streets, terminals));
      const k = Math.ceil(terminals.length / 2);
      const run = await runTrial({ name: `${streets.edges.length} edges`, path, question: { k } }, method);
      const gap = percent(run.gap);
      table.row([streets.edges.length, k, fixed(run.firstSeconds), gap, fixed(run.megabytes, 0)]);
      runs.push(run);
    }
  });
  const [time, memory] = (["firstSeconds", "megabytes"] as const).map((figure) => {
    const [start, smaller, larger] = runs.map((run) => run[figure]);
    const net = smaller > start ? (larger - start) / (smaller - start) : Number.NaN;
    return `${fixed(larger / smaller, 1)}× (${fixed(net, 1)}× net of the first row)`;
  });
  summarise(`${describeMethod(method)}, with ten times the edges: time ${time}, memory ${memory}`);
}
