import type { Answer } from "@biconnect/graph";
import { compileProblem } from "@biconnect/graph/kernel";
import { checkAnswer } from "../check-answer.js";
import { openNetwork, type ReferenceCase, readReference } from "../data.js";
import { writeFlowMip } from "../flow-mip.js";
import { describeMipSolvers, type MipResult, raceMipSolvers } from "../mip-solvers.js";
import { runCases, runNode } from "../processes.js";
import { inScratchFolder } from "../scratch.js";
import type { Settings } from "../settings.js";
import { geometricMean, sum } from "../statistics.js";
import { amount, fixed, reportFault, summarise, Table } from "../table.js";
import { chooseMethod, describeMethod, type Method } from "../trial.js";

interface Row {
  readonly proved: boolean;
  /** The time within `solve`, or the cap if it ended with no proof. */
  readonly seconds: number;
  readonly mip: MipResult;
}

const SOLVE = new URL("../solve-main.js", import.meta.url);
/** The solvers accept a variable within 1e-6 of a whole number, so their optima differ by up to this fraction. */
const MIP_TOLERANCE = 1e-5;

/** The time to a proof on one thread, beside that of the compact flow MIP on the faster of SCIP and HiGHS. */
export async function proof(settings: Settings): Promise<void> {
  const method = chooseMethod(settings, settings.algorithm(), 60, 1);
  const cases = settings.select(
    readReference(settings).filter(({ question }) => question.root !== undefined && question.connectivity === "vertex"),
  );
  const solvers = describeMipSolvers();
  const ratio = ({ seconds, mip }: Row): number => mip.seconds / seconds;
  const table = new Table(["case", "best known", "status", "s", "flow MIP", "flow MIP, s", "ratio"]);
  const rows = await runCases(
    cases,
    1,
    (item) => measure(item, method),
    ({ name, best }, row) =>
      table.row([
        name,
        amount(best),
        row.proved ? "optimal" : "unproved",
        fixed(row.seconds, 3),
        row.mip.outcome,
        fixed(row.mip.seconds),
        fixed(ratio(row), 1),
      ]),
  );
  const finished = rows.filter(({ mip }) => mip.optimum !== undefined);
  summarise(
    `${describeMethod(method)}: ${sum(rows, (row) => row.proved)} of ${rows.length} proved, ` +
      `${fixed(geometricMean(rows, ratio), 1)} times sooner than by the faster of ${solvers}, by geometric mean. ` +
      `Both reached the cap in ${sum(rows, ({ mip }) => mip.outcome === "capped")} cases and failed in ` +
      `${sum(rows, ({ mip }) => mip.outcome === "failed")}, which count as ${method.timeLimit} s. ` +
      `On the ${finished.length} that they proved, the ratio is ${fixed(geometricMean(finished, ratio), 1)}`,
  );
}

async function measure(item: ReferenceCase, method: Method): Promise<Row> {
  const { name, path, question, best } = item;
  const { graph } = await openNetwork(path);
  const { status, output } = await runNode(
    SOLVE,
    [path, JSON.stringify({ ...question, ...method })],
    2 * method.timeLimit + 10,
  );
  const answer: Answer | undefined = status === 0 ? JSON.parse(output) : undefined;
  const fault = answer ? checkAnswer(graph, item, answer) : "the solver failed.";
  if (fault) reportFault(name, fault);
  const model = writeFlowMip(compileProblem(graph, question).instance, question.k ?? 0);
  const mip = await inScratchFolder((folder) => raceMipSolvers(model, folder, method.timeLimit));
  if (item.proved && Math.abs((mip.optimum ?? best) - best) > MIP_TOLERANCE * best) {
    reportFault(name, `the flow MIP gives ${mip.optimum}, not ${best}.`);
  }
  const proved = !fault && answer?.status === "optimal";
  return { proved, seconds: proved ? answer.seconds : method.timeLimit, mip };
}
