import { readdirSync } from "node:fs";
import { access } from "../data.js";
import { runCases } from "../processes.js";
import type { Settings } from "../settings.js";
import { most, sum } from "../statistics.js";
import { amount, fixed, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, runTrial } from "../trial.js";

const FOLDER = "pcstp/JMP";

/** The prize objective, with no root, on Johnson, Minkoff and Phillips's graphs of 100 nodes. */
export async function prizes(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 30);
  const files = access(settings.path(FOLDER), (path) => readdirSync(path)).filter((name) => /^[KP]100\./.test(name));
  const cases = settings.select(
    files.sort().map((name) => ({ name, path: settings.path(`${FOLDER}/${name}`), question: { prizes: true } })),
  );
  const table = new Table(["case", "value", "bound", "edges built", "status", "s"]);
  const runs = await runCases(
    cases,
    settings.jobs,
    (item) => runTrial(item, method),
    ({ name }, { answer, seconds }) => {
      const status = answer?.status ?? "FAULT";
      table.row([name, amount(answer?.value), amount(answer?.bound), answer?.edges.length, status, fixed(seconds)]);
    },
  );
  const proved = sum(runs, (run) => run.proved);
  const slowest = most(runs, (run) => run.seconds);
  summarise(`${describeMethod(method)}: ${proved} of ${runs.length} proved, the slowest in ${fixed(slowest)} s`);
}
