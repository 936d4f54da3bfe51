import type { ReferenceCase } from "./data.js";
import { runCases } from "./processes.js";
import type { Settings } from "./settings.js";
import { mean, most, sum } from "./statistics.js";
import { amount, fixed, percent, summarise, Table } from "./table.js";
import { chooseMethod, describeMethod, excess, type Method, runTrial, type Trial } from "./trial.js";

interface Scored extends Trial {
  readonly excess: number;
}

/** In a comparison search has 2 s, and the others `timeLimit`. All but `auto` and `exact` have one thread. */
export function comparisonMethod(settings: Settings, algorithm: string, timeLimit: number): Method {
  if (algorithm === "search") return chooseMethod(settings, algorithm, 2, 1);
  return chooseMethod(settings, algorithm, timeLimit, ["auto", "exact"].includes(algorithm) ? undefined : 1);
}

/** Prints methods side by side. Each is scored against the best cost known, which may be one that this run found. */
export async function compare(settings: Settings, cases: readonly ReferenceCase[], methods: Method[]): Promise<void> {
  const headings = methods.flatMap(({ algorithm }) =>
    ["excess", "status", "s", "MB"].map((word) => `${algorithm}: ${word}`),
  );
  const table = new Table(["case", "best known", ...headings]);
  const rows = await runCases(
    cases,
    settings.jobs,
    async (item) => {
      const trials: Trial[] = [];
      for (const method of methods) trials.push(await runTrial(item, method));
      const best = Math.min(item.best, ...trials.map(({ value }) => value));
      return { best, runs: trials.map((trial) => ({ ...trial, excess: excess(trial.value, best) })) };
    },
    ({ name }, { best, runs }) => {
      const cells = runs.flatMap((run) => [
        percent(run.excess),
        describeStatus(run),
        fixed(run.seconds),
        fixed(run.megabytes, 0),
      ]);
      table.row([name, amount(best), ...cells]);
    },
  );
  for (const [column, method] of methods.entries()) {
    summarise(
      describeRuns(
        method,
        rows.map(({ runs }) => runs[column]),
      ),
    );
  }
}

/** "optimal" or the gap, or "stopped" if the limit cut short the paper's algorithm, whose answer is then not the paper's. */
export function describeStatus({ answer, gap }: Trial): string {
  if (!answer) return "FAULT";
  if (answer.notes.includes(`${answer.algorithm} was stopped before its end.`)) return "stopped";
  return answer.status === "feasible" ? `gap ${percent(gap)}` : answer.status;
}

function describeRuns(method: Method, runs: Scored[]): string {
  const valid = runs.filter((run) => run.valid);
  const ended = valid.filter((run) => describeStatus(run) !== "stopped");
  const describeExcess = (some: Scored[]): string =>
    `mean excess ${percent(mean(some, (run) => run.excess))}, worst ${percent(most(some, (run) => run.excess))}`;
  return [
    `${describeMethod(method)}: ${valid.length} of ${runs.length} valid`,
    `${sum(runs, (run) => run.proved)} proved`,
    describeExcess(valid),
    ...(ended.length < valid.length
      ? [`${valid.length - ended.length} stopped by the limit (without them: ${describeExcess(ended)})`]
      : []),
    `the slowest ${fixed(most(runs, (run) => run.seconds))} s`,
    `${fixed(
      sum(runs, (run) => run.seconds),
      1,
    )} s in all`,
    `peak ${fixed(
      most(runs, (run) => run.megabytes),
      0,
    )} MB`,
  ].join(", ");
}
