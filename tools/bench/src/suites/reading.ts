import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@biconnect/graph";
import { runNode } from "../processes.js";
import { inScratchFolder } from "../scratch.js";
import type { Settings } from "../settings.js";
import { geometricMean, median } from "../statistics.js";
import { generateStreets, type Streets, WRITERS } from "../streets.js";
import { fixed, reportFault, Table } from "../table.js";

const EDGES = 200_000;
const REPEATS = 3;
const CAP_SECONDS = 120;
const READER = new URL("../read-main.js", import.meta.url);

/** The time from bytes to a graph in each format. With `--compare`, another checkout takes turns with this one. */
export async function reading(settings: Settings): Promise<void> {
  const { compare } = settings;
  if (compare !== undefined && !existsSync(join(compare, "packages/formats/dist"))) {
    throw new InputError("bad-option", `--compare needs a built checkout of biconnect, and ${compare} is none.`);
  }
  const formats = settings.select(Object.keys(WRITERS).map((name) => ({ name })));
  const streets = generateStreets(EDGES * settings.scale, settings.seed);
  const table = new Table(["format", "MB", "s", ...(compare ? ["other checkout, s", "ratio"] : [])]);
  const ratios: number[] = [];
  await inScratchFolder(async (folder) => {
    for (const { name } of formats) {
      const [file, text] = [join(folder, name), WRITERS[name](streets)];
      writeFileSync(file, text);
      const [ours, theirs]: number[][] = [[], []];
      for (let repeat = 0; repeat < REPEATS; repeat++) {
        ours.push(await timeReading(name, [file], streets));
        if (compare) theirs.push(await timeReading(name, [file, compare], streets));
      }
      const ratio = median(ours) / median(theirs);
      table.row([
        name,
        fixed(text.length / 1e6, 1),
        fixed(median(ours)),
        ...(compare ? [fixed(median(theirs)), fixed(ratio)] : []),
      ]);
      ratios.push(ratio);
    }
  });
  const mean = compare ? ` The geometric mean of the ratios is ${fixed(geometricMean(ratios, (ratio) => ratio))}.` : "";
  console.log(`\nTimes are for ${streets.edges.length} edges, medians of ${REPEATS} fresh processes.${mean}`);
}

async function timeReading(format: string, args: string[], { nodes, edges }: Streets): Promise<number> {
  const { status, output, errors } = await runNode(READER, args, CAP_SECONDS);
  const { seconds = Number.NaN, order = 0, size = 0 } = status === 0 ? JSON.parse(output) : {};
  if (order !== nodes.length || size !== edges.length) {
    reportFault(
      format,
      `${order} nodes and ${size} edges were read, of ${nodes.length} and ${edges.length}. ${errors}`,
    );
  }
  return seconds;
}
