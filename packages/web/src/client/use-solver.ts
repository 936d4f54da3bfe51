import type { Answer } from "@biconnect/graph";
import { proxy } from "comlink";
import { useMemo, useRef, useState } from "preact/hooks";
import { networkId, type Work } from "../work/work.js";
import type { Audited, Overview, PageFault, Reading, ShownAnswer, Update } from "../worker/protocol.js";
import { useLatest } from "./use-latest.js";
import { mainWorker } from "./worker-client.js";

/** A result, with the job that it answers. */
export interface Solved extends ShownAnswer {
  readonly job: Work;
}

/** The network as it was last read. It stays while a later job is read, or fails to be, so that the controls do too. */
export interface Shown {
  readonly overview: Overview;
  readonly reading: Reading;
  /** The last result on that network. It may answer an earlier question. */
  readonly solved?: Solved;
  /** The same for an audit. */
  readonly audited?: Audited & { readonly job: Work };
}

/** How the solving of a job stands. */
export interface Solver {
  readonly shown?: Shown;
  readonly state: "running" | "stopped" | "ended";
  readonly fault?: PageFault;
  stop(): void;
}

/** Solves `job` whenever it changes, starting from the last plan, and reports each answer. */
export function useSolver(job: Work | undefined, onAnswer: (job: Work, answer: Answer) => void): Solver {
  const stopper = useMemo(() => new AbortController(), [job]);
  const [shown, setShown] = useState<Shown & { network?: string }>();
  const [end, setEnd] = useState<{ job?: Work; fault?: PageFault }>();
  const known = useRef<{ overview?: Overview; hint?: string[]; network?: string }>({}).current;

  useLatest(
    async (outdated) => {
      if (!job || stopper.signal.aborted) return;
      const network = networkId(job);
      if (network !== known.network) Object.assign(known, { network, hint: undefined });
      const tell = ({ overview = known.overview as Overview, reading, result, audited }: Update): void => {
        known.overview = overview;
        if (reading) {
          setShown((last) => ({
            overview,
            reading,
            network,
            solved: last?.overview === overview ? last.solved : undefined,
            audited: job.task === "audit" && last?.network === network ? last?.audited : undefined,
          }));
        }
        if (audited && !outdated.aborted) setShown((last) => last && { ...last, audited: { ...audited, job } });
        if (!result) return;
        const { answer } = result;
        if (answer.edges.length > 0) known.hint = answer.edges.map(({ key }) => key);
        if (outdated.aborted) return;
        setShown((last) => last && { ...last, solved: { ...result, job } });
        if (answer !== job.answer && answer.status !== "unknown") onAnswer(job, answer);
      };
      const signal = AbortSignal.any([outdated, stopper.signal]);
      const { hint, overview } = known;
      const takes = { ...job, pin: job.task === "revise" ? job.pin : undefined };
      const fault = await mainWorker.run(
        (jobs) => jobs.solve(takes, { hint, overviewId: overview?.id }, proxy(tell)),
        signal,
      );
      if (!signal.aborted) setEnd({ job, fault });
    },
    [job],
  );

  const hasEnded = job !== undefined && end?.job === job;
  return {
    shown: job && shown?.network === networkId(job) ? shown : undefined,
    state: stopper.signal.aborted ? "stopped" : hasEnded ? "ended" : "running",
    fault: hasEnded ? end?.fault : undefined,
    stop(): void {
      stopper.abort();
      setEnd({ job });
    },
  };
}
