import { type ReferenceCase, readReference } from "../data.js";
import { runCases, runNode } from "../processes.js";
import type { Settings } from "../settings.js";
import { geometricMean, sum } from "../statistics.js";
import { fixed, reportFault, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, runTrial } from "../trial.js";

interface Baseline {
  readonly outcome: "optimal" | "capped" | "failed";
  /** The cap, where there was no proof. */
  readonly seconds: number;
}

const BASELINE = new URL("../flow-mip-main.js", import.meta.url);

/** The time to a proof, whole process on one thread, beside that of the compact flow MIP. */
export async function proof(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 60, 1);
  const cases = settings.select(
    readReference(settings).filter(({ question }) => question.root !== undefined && question.connectivity === "vertex"),
  );
  const table = new Table(["case", `${method.algorithm}: status`, "s", "flow MIP: status", "s", "ratio"]);
  const rows = await runCases(
    cases,
    settings.jobs,
    async (item) => {
      const ours = await runTrial(item, method);
      const theirs = await runBaseline(item, method.timeLimit);
      return { ours, theirs, ratio: theirs.seconds / (ours.proved ? ours.seconds : method.timeLimit) };
    },
    ({ name }, { ours, theirs, ratio }) => {
      const status = ours.answer?.status ?? "FAULT";
      table.row([name, status, fixed(ours.seconds), theirs.outcome, fixed(theirs.seconds), `${fixed(ratio, 1)}×`]);
    },
  );
  const count = (outcome: Baseline["outcome"]): number => sum(rows, ({ theirs }) => theirs.outcome === outcome);
  const speedUp = geometricMean(rows, ({ ratio }) => ratio);
  summarise(
    "at least 50× by geometric mean, with the flow MIP capped at 60 s",
    `${describeMethod(method)}: ${fixed(speedUp, 1)}×, with ${sum(rows, ({ ours }) => ours.proved)} of ${rows.length} proved. ` +
      `The MIP proved ${count("optimal")}, was capped on ${count("capped")} and failed on ${count("failed")}. ` +
      `A run with no proof counts as ${method.timeLimit} s`,
    speedUp >= 50,
  );
}

async function runBaseline({ name, path, question, best, proved }: ReferenceCase, cap: number): Promise<Baseline> {
  const { status, output, seconds } = await runNode(BASELINE, [path, String(question.k), String(question.root)], cap);
  const optimum = Number.parseFloat(output);
  if (status !== 0 || Number.isNaN(optimum)) return { outcome: seconds >= cap ? "capped" : "failed", seconds: cap };
  // HiGHS accepts a variable within 1e-6 of a whole number.
  if (proved && Math.abs(optimum - best) > 1e-5 * best)
    reportFault(name, `the flow MIP gives ${optimum}, not ${best}.`);
  return { outcome: "optimal", seconds };
}
