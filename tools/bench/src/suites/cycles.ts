import { readdirSync } from "node:fs";
import { type KeyedCycle, lowDensityCycle } from "@biconnect/cycles";
import { bestCycle, minimumDensityNontrivialCycle } from "@biconnect/solver";
import { exceeds } from "../check-answer.js";
import { access, openNetwork } from "../data.js";
import type { Settings } from "../settings.js";
import { mean, most, sum, timed } from "../statistics.js";
import { amount, fixed, percent, reportFault, summarise, Table } from "../table.js";
import { excess } from "../trial.js";

const BACKBONES = "topohub/sndlib";
const STREETS = "streets/rome99.gr";
const OTHER_METHODS = ["auto", "ears", "earrings", "lp"] as const;
const SECONDS_FOR_LP = 5;

/** The least dense cycle through two terminals: the time to its proof, and how far the other methods are from it. */
export async function cycles(settings: Settings): Promise<void> {
  const backbones = access(settings.path(BACKBONES), (path) => readdirSync(path)).filter((name) =>
    /\.json$/.test(name),
  );
  // The terminals are the file's first node and every `step`-th after it.
  const cases = [
    ...backbones.sort().flatMap((name) => [1, 3].map((step) => ({ file: `${BACKBONES}/${name}`, step, limit: 10 }))),
    ...[100, 30].map((step) => ({ file: STREETS, step, limit: 60 })),
  ].map((item) => ({ ...item, name: `${item.file} 1/${item.step}` }));

  const table = new Table(["case", "terminals", "density", "status", "s", ...OTHER_METHODS.map((m) => `${m}: excess`)]);
  const rows = [];
  for (const { name, file, step, limit } of settings.select(cases)) {
    const { graph } = await openNetwork(settings.path(file));
    const terminals = graph.nodes().filter((_, index) => index % step === 0);
    const timeLimit = settings.timeLimit ?? limit;
    const { result: best, seconds } = await timed(() => bestCycle(graph, { terminals, timeLimit }));
    if (!best) continue;
    const excesses: number[] = [];
    for (const method of OTHER_METHODS) {
      const other: KeyedCycle | null =
        method === "lp"
          ? await minimumDensityNontrivialCycle(graph, { terminals, timeLimit: SECONDS_FOR_LP })
          : lowDensityCycle(graph, { terminals, method });
      const density = other?.density ?? Infinity;
      if (exceeds(best.bound, density)) reportFault(name, `${method} found ${density}, below the bound ${best.bound}.`);
      excesses.push(excess(density, best.density));
    }
    table.row([name, terminals.length, amount(best.density), best.status, fixed(seconds), ...excesses.map(percent)]);
    rows.push({ isProved: best.status === "optimal", seconds, excesses });
  }

  const slowest = fixed(most(rows, ({ seconds }) => seconds));
  summarise(`\`best\`: ${sum(rows, ({ isProved }) => isProved)} of ${rows.length} proved, the slowest in ${slowest} s`);
  for (const [column, method] of OTHER_METHODS.entries()) {
    const all = rows.map(({ excesses }) => excesses[column]);
    summarise(
      `\`${method}\`: least in ${sum(all, (value) => value < 1e-9)} of ${all.length}, ` +
        `mean excess ${percent(mean(all, Number))}, worst ${percent(most(all, Number))}`,
    );
  }
}
