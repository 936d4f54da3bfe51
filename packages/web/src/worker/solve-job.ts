import type { Answer } from "@biconnect/graph";
import { reviseProject, type SolveControls, solveProject } from "@biconnect/project";
import type { Work } from "../work/work.js";
import { presentAudit } from "./audit-job.js";
import { pinnedPlan } from "./compare-job.js";
import { toFault } from "./faults.js";
import { open } from "./files.js";
import { adviseOnNames } from "./lost-names.js";
import { Presenter } from "./presenter.js";
import type { PageFault, Update } from "./protocol.js";
import { throttle } from "./throttle.js";

/** What the page has already. */
export interface Known {
  readonly overviewId?: string;
  /** The links of the last plan, which may answer another question. */
  readonly hint?: string[];
}

/** Tells the page of the network, and of each better plan. Work that has an answer is only shown. */
export async function solveJob(
  work: Work,
  { overviewId, hint }: Known,
  tell: (update: Update) => unknown,
  signal: AbortSignal,
): Promise<PageFault | undefined> {
  const startedAt = performance.now();
  let latest: (() => Answer) | undefined;
  let presenter: Presenter;
  const updates = throttle(() => latest && tell({ result: presenter.present(latest()) }), startedAt);
  try {
    const opened = await open(work);
    presenter = new Presenter(opened);
    const { overview } = presenter;
    tell({ overview: overview.id === overviewId ? undefined : overview, reading: presenter.read() });
    if (work.task === "audit") return void (await tell({ audited: await presentAudit(opened) }));
    const controls: SolveControls = {
      signal,
      onNetwork(network) {
        latest = network;
        updates.request();
      },
      onProgress: () => latest && updates.request(),
    };
    const { earlier, pin } = work;
    const solve = async (): Promise<Answer> =>
      work.task === "revise" && pin
        ? (await reviseProject(opened, await pinnedPlan(pin), controls)).answer
        : solveProject(opened, { ...controls, earlier, hint: earlier ? undefined : hint });
    const answer = work.answer ?? (await solve());
    updates.cancel();
    await tell({ result: presenter.conclude(answer) });
    return undefined;
  } catch (error) {
    updates.cancel();
    const fault = toFault(error, work.project);
    return fault.isCrash ? fault : { ...fault, advice: [...fault.advice, ...(await adviseOnNames(work))] };
  }
}
