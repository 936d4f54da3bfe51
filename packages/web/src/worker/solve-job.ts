import type { Answer } from "@biconnect/graph";
import { solveProject } from "@biconnect/project";
import type { Work } from "../work/work.js";
import { toFault } from "./faults.js";
import { open } from "./files.js";
import { adviseOnNames } from "./lost-names.js";
import { Presenter } from "./presenter.js";
import type { Fault, Update } from "./protocol.js";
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
): Promise<Fault | undefined> {
  const startedAt = performance.now();
  let latest: (() => Answer) | undefined;
  let presenter: Presenter;
  const updates = throttle(() => latest && tell({ result: presenter.present(latest()) }), startedAt);
  try {
    const opened = await open(work);
    presenter = new Presenter(opened);
    const { overview } = presenter;
    tell({ overview: overview.id === overviewId ? undefined : overview, reading: presenter.read() });
    const answer =
      work.answer ??
      (await solveProject(opened, {
        signal,
        earlier: work.earlier,
        hint: work.earlier ? undefined : hint,
        threads: 1,
        onNetwork(network) {
          latest = network;
          updates.request();
        },
        onProgress: () => latest && updates.request(),
      }));
    updates.cancel();
    await tell({ result: presenter.conclude(answer) });
    return undefined;
  } catch (error) {
    updates.cancel();
    const fault = toFault(error, work.project);
    return fault.isCrash ? fault : { ...fault, advice: [...fault.advice, ...(await adviseOnNames(work))] };
  }
}
