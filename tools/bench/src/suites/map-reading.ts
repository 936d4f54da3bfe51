import { spawnSync } from "node:child_process";
import { appendFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@biconnect/graph";
import { runNode } from "../processes.js";
import { inScratchFolder } from "../scratch.js";
import type { Settings } from "../settings.js";
import { median } from "../statistics.js";
import { fixed, reportFault, summarise, Table } from "../table.js";
import { COMMAND } from "../trial.js";

const COPIES = 10;
const REPEATS = 5;
const CAP_SECONDS = 120;

/** `biconnect inspect` on Monaco's PBF and on ten times as much, against `osmium export`. */
export function mapReading(settings: Settings): Promise<void> {
  const monaco = settings.path("maps/osm/monaco.osm.pbf");
  return inScratchFolder(async (folder) => {
    const text = osmium("cat", monaco, "-f", "opl,add_metadata=false");
    const files = [
      ["Monaco", monaco],
      [`${COPIES} copies`, writeCopies(text, join(folder, "all"), () => true)],
      [
        `${COPIES} copies, one with streets`,
        writeCopies(text, join(folder, "one"), (line) => !/highway=|amenity=/.test(line)),
      ],
    ];
    const table = new Table(["file", "MB", "s", "peak MB", "osmium export, s", "ratio"]);
    const rows: { seconds: number; megabytes: number; ratio: number }[] = [];
    for (const [name, file] of files) {
      const [ours, memory, theirs]: number[][] = [[], [], []];
      for (let repeat = 0; repeat < REPEATS; repeat++) {
        const run = await runNode(COMMAND, ["inspect", file, "--sites", "amenity=school", "--quiet"], CAP_SECONDS);
        if (run.status !== 0) reportFault(name, run.errors);
        ours.push(run.seconds);
        memory.push(run.megabytes);
        const start = performance.now();
        osmium("export", file, "--overwrite", "-o", join(folder, "export.geojson"));
        theirs.push((performance.now() - start) / 1000);
      }
      const [seconds, megabytes, other] = [ours, memory, theirs].map((values) => median(values));
      rows.push({ seconds, megabytes, ratio: seconds / other });
      table.row([
        name,
        fixed(statSync(file).size / 1e6, 1),
        fixed(seconds),
        fixed(megabytes, 0),
        fixed(other),
        fixed(seconds / other),
      ]);
    }
    const [one, many] = rows;
    const growth = `${fixed(many.seconds / one.seconds, 1)} times the time and ${fixed(many.megabytes / one.megabytes, 1)} times the memory`;
    summarise(
      `Medians of ${REPEATS} runs. Monaco takes ${fixed(one.ratio, 1)} times as long as osmium, and ${COPIES} copies ${growth}`,
    );
  });
}

function osmium(...args: string[]): string {
  const { status, stdout, stderr } = spawnSync("osmium", args, { encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status === 0) return stdout;
  throw new InputError("bad-option", `This suite needs osmium (Debian: osmium-tool). ${stderr ?? ""}`);
}

/** Writes a PBF of copies side by side, from osmium's text of one. The later copies have the lines that `keeps` accepts. */
function writeCopies(text: string, stem: string, keeps: (line: string) => boolean): string {
  const lines = text.split("\n");
  for (const kind of "nwr") {
    for (let copy = 0; copy < COPIES; copy++) {
      const moved = lines
        .filter((line) => line[0] === kind && (copy === 0 || keeps(line) || kind === "n"))
        .map((line) =>
          (copy === 0 || keeps(line) ? line : line.replace(/ T\S*/, ""))
            .replace(/(?<=^|[ ,][NM]?)([nwr])(\d+)(?=[ ,@]|$)/g, (_, type, id) => type + (Number(id) + copy * 1e11))
            .replace(/ x([\d.]+)/, (_, lon) => ` x${(Number(lon) + copy / 4).toFixed(7)}`),
        );
      appendFileSync(`${stem}.opl`, `${moved.join("\n")}\n`);
    }
  }
  osmium("cat", `${stem}.opl`, "-o", `${stem}.osm.pbf`);
  return `${stem}.osm.pbf`;
}
