import { readAnswer } from "@biconnect/formats";
import { type Answer, InputError } from "@biconnect/graph";
import { solve } from "@biconnect/solver";
import { planAnswerFiles, writeAnswerFiles } from "../answer-files.js";
import { ExitStatus } from "../errors.js";
import { inputName } from "../files/inputs.js";
import { readAlgorithm, supervise } from "../method.js";
import { loadNetwork, type Network, readingNotes } from "../network.js";
import { defaultNotes, readQuestion } from "../question.js";
import { recordOptions } from "../recorded-options.js";
import type { Session } from "../session.js";
import { summarise } from "../text/summary.js";

const STATUSES: Record<Answer["status"], number> = {
  optimal: ExitStatus.answered,
  feasible: ExitStatus.answered,
  infeasible: ExitStatus.infeasible,
  unknown: ExitStatus.stopped,
};

/** `biconnect solve FILE`. */
export async function solveCommand(session: Session, path: string): Promise<number> {
  const algorithm = await readAlgorithm(session);
  const network = await loadNetwork(session, path);
  const question = await readQuestion(session, network);
  const start = await readStart(session, network);
  const outputs = planAnswerFiles(session, network);
  const defaults = defaultNotes(session, network, question);
  session.note(defaults);

  const before = session.seconds;
  const { result, notes } = await supervise(session, algorithm, (method) =>
    network.names.rewording(() => solve(network.graph, { ...question, ...method, start })),
  );
  const findings = [...result.notes.map(network.names.reword), ...notes];
  const answer = {
    ...result,
    seconds: session.seconds,
    notes: [...readingNotes(network), ...defaults, ...findings],
    history: result.history?.map((entry) => ({ ...entry, seconds: Number((before + entry.seconds).toFixed(3)) })),
    options: recordOptions(session.flags, question, network.map),
  };
  // With no network to show, the findings are the result.
  if (answer.cost !== null) session.note(findings);
  session.print(answer, () => summarise({ ...answer, notes: findings }, network, question, session.flags.all));
  const written = await writeAnswerFiles(session, outputs, { network, setting: question, answer });
  return written ? STATUSES[answer.status] : ExitStatus.badInput;
}

async function readStart({ flags, inputs }: Session, { graph }: Network): Promise<string[] | undefined> {
  if (flags.start === undefined) return undefined;
  const name = inputName(flags.start);
  const { edges, faults } = await readAnswer(await inputs.read(flags.start), graph, { name, existing: flags.existing });
  if (faults.length > 0) throw new InputError("bad-file", `${name}: ${faults[0]}`);
  return edges;
}
