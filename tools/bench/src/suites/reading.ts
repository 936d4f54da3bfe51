import { readNetwork } from "@biconnect/formats";
import type { Settings } from "../settings.js";
import { median, most, timed } from "../statistics.js";
import { generateStreets, type Streets, WRITERS } from "../streets.js";
import { fixed, reportFault, summarise, Table } from "../table.js";

const EDGES = 200_000;
const REPEATS = 3;
/** What "about a second" is taken to allow. */
const MOST_SECONDS = 1.5;

/** The time from bytes to a graph in each format, and at a tenth of the size. */
export async function reading(settings: Settings): Promise<void> {
  const formats = settings.select(Object.keys(WRITERS).map((name) => ({ name })));
  const [tenth, whole] = [EDGES / 10, EDGES].map((size) => generateStreets(size * settings.scale, settings.seed));
  const table = new Table([
    "format",
    "MB",
    `${tenth.edges.length} edges, s`,
    `${whole.edges.length} edges, s`,
    "growth",
  ]);
  const times: number[] = [];
  for (const { name } of formats) {
    const small = await timeReading(name, tenth);
    const { megabytes, seconds } = await timeReading(name, whole);
    table.row([
      name,
      fixed(megabytes, 1),
      fixed(small.seconds, 3),
      fixed(seconds, 3),
      `${fixed(seconds / small.seconds, 1)}×`,
    ]);
    times.push(seconds);
  }
  const slowest = most(times, (seconds) => seconds);
  summarise(
    `200,000 edges in about a second, taken as at most ${MOST_SECONDS} s`,
    `${whole.edges.length} edges in ${fixed(Math.min(...times))} to ${fixed(slowest)} s, medians of ${REPEATS} runs`,
    slowest <= MOST_SECONDS,
  );
}

async function timeReading(format: string, streets: Streets): Promise<{ megabytes: number; seconds: number }> {
  const bytes = new TextEncoder().encode(WRITERS[format](streets));
  const times: number[] = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const { result, seconds } = await timed(() => readNetwork(bytes));
    const { order, size } = result.graph;
    if (order !== streets.nodes.length || size !== streets.edges.length) {
      reportFault(
        format,
        `${order} nodes and ${size} edges were read, of ${streets.nodes.length} and ${streets.edges.length}.`,
      );
    }
    times.push(seconds);
  }
  return { megabytes: bytes.length / 1e6, seconds: median(times) };
}
