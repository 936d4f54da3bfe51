import { readReference } from "../data.js";
import { runCases } from "../processes.js";
import type { Settings } from "../settings.js";
import { mean, most, sum } from "../statistics.js";
import { amount, fixed, percent, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, type Method, runTrial, type Trial } from "../trial.js";

interface Scored extends Trial {
  /** Over the best known cost, as a fraction of it. */
  readonly excess: number;
}

/** Whether the paper's algorithm finished by itself. */
export function ranToEnd({ answer }: Trial): boolean {
  return answer?.notes.includes("approx ran to its end.") ?? false;
}

/** Any algorithms side by side on the reference cases. */
export async function reference(settings: Settings): Promise<void> {
  const methods = (settings.algorithms ?? ["search", "approx", "auto"]).map((name) =>
    name === "search" ? chooseMethod(settings, name, 2, 1) : chooseMethod(settings, name, 30),
  );
  const cases = settings.select(readReference(settings));
  const headings = methods.flatMap(({ algorithm }) => [`${algorithm}: excess`, "status", "s", "MB"]);
  const table = new Table(["case", "best", ...headings]);
  const rows = await runCases(
    cases,
    settings.jobs,
    async (item) => {
      const row: Scored[] = [];
      for (const method of methods) {
        const trial = await runTrial(item, method);
        row.push({ ...trial, excess: trial.value === item.best ? 0 : trial.value / item.best - 1 });
      }
      return row;
    },
    (item, row) => {
      const cells = row.flatMap((run) => [
        percent(run.excess),
        status(run),
        fixed(run.seconds),
        fixed(run.megabytes, 0),
      ]);
      table.row([item.name, amount(item.best), ...cells]);
    },
  );
  for (const [column, method] of methods.entries()) {
    conclude(
      method,
      rows.map((row) => row[column]),
    );
  }
}

function status(trial: Trial): string {
  if (!trial.answer) return "FAULT";
  const { status, gap } = trial.answer;
  return `${status === "feasible" ? `gap ${percent(gap ?? 1)}` : status}${ranToEnd(trial) ? ", ended" : ""}`;
}

function conclude(method: Method, runs: Scored[]): void {
  const valid = runs.filter((run) => run.valid);
  const allValid = valid.length === runs.length;
  const proved = sum(runs, (run) => run.proved);
  // A weak `best` that is beaten must not hide the excess on other cases.
  const meanExcess = mean(valid, (run) => Math.max(0, run.excess));
  const worstExcess = most(valid, (run) => Math.max(0, run.excess));
  const overrun = Math.max(0, most(runs, (run) => run.seconds) - method.timeLimit);
  const measured = [
    `${describeMethod(method)}: ${valid.length} of ${runs.length} valid`,
    `${proved} proved`,
    ...(method.algorithm === "approx" ? [`${sum(runs, ranToEnd)} run to the end`] : []),
    `mean excess ${percent(meanExcess)}`,
    `worst ${percent(worstExcess)}`,
    `${fixed(
      sum(runs, (run) => run.seconds),
      1,
    )} s in all`,
    `at most ${fixed(overrun)} s over the limit`,
    `peak ${fixed(
      most(runs, (run) => run.megabytes),
      0,
    )} MB`,
  ].join(", ");
  const targets = new Map<string, [string, boolean]>([
    ["search", ["on one thread in 2 s, mean excess ≤ 0.3% and worst ≤ 3%", meanExcess <= 0.003 && worstExcess <= 0.03]],
    ["approx", ["all valid, mean excess ≤ 30%, a 30 s limit kept to within 1 s", meanExcess <= 0.3 && overrun <= 1]],
    ["auto", ["all proved optimal in 30 s", proved === runs.length]],
  ]);
  const [target, met] = targets.get(method.algorithm) ?? ["a valid answer to every case", true];
  summarise(target, measured, allValid && met);
}
