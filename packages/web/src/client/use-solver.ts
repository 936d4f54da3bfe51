import { useMemo, useRef, useState } from "preact/hooks";
import { haveSameSites, type Input, networkOf } from "../model/input.js";
import { type Fault, type Job, type Jobs, type Overview, type Result, toFault } from "../worker/protocol.js";
import { useLatest } from "./use-latest.js";
import { WorkerClient } from "./worker-client.js";

/** A result, with the job that it answers. */
export interface Solved extends Result {
  readonly job: Job;
}

/** How the solving of a job stands. */
export interface Solver {
  /** The job's network. While that is only being read in another way, it is the one read before. */
  readonly overview?: Overview;
  /** The last result on that network. It may answer an earlier question. */
  readonly solved?: Solved;
  readonly state: "running" | "stopped" | "ended";
  readonly fault?: Fault;
  stop(): void;
  restart(): void;
  /** A result as a file in a format. */
  write(solved: Solved, format: string): Promise<Blob>;
}

/** One attempt at one job. */
interface Run {
  readonly stopper: AbortController;
}

const client = new WorkerClient();
client.prepare();

/** Solves `job` whenever it changes, starting from the last answer. */
export function useSolver(job: Job | undefined): Solver {
  const [attempt, setAttempt] = useState(0);
  const run = useMemo((): Run => ({ stopper: new AbortController() }), [job, attempt]);
  const [shown, setShown] = useState<Pick<Solver, "overview" | "solved"> & { input: Input }>();
  const [end, setEnd] = useState<{ run: Run; fault?: Fault }>();
  const known = useRef<{ knownVersion?: string; hint?: string[]; network?: Blob }>({}).current;

  useLatest(
    async (outdated) => {
      if (!job || run.stopper.signal.aborted) return;
      const network = networkOf(job.input);
      if (network !== known.network) Object.assign(known, { network, hint: undefined });
      const tell = (update: Jobs["solve"]["tells"]): void => {
        if ("overview" in update) {
          known.knownVersion = update.overview.version;
          setShown({ ...update, input: job.input });
          return;
        }
        const { edges } = update.result.answer;
        if (edges.length > 0) known.hint = edges.map(({ key }) => key);
        if (!outdated.aborted) setShown((last) => last && { ...last, solved: { ...update.result, job } });
      };
      const signal = AbortSignal.any([outdated, run.stopper.signal]);
      try {
        const { hint, knownVersion } = known;
        tell({ result: await client.run("solve", { ...job, hint, knownVersion }, { signal, tell }) });
        setEnd({ run });
      } catch (error) {
        if (!signal.aborted) setEnd({ run, fault: toFault(error) });
      }
    },
    [run],
  );

  const ended = end?.run === run;
  const isShown = job && shown && (shown.input === job.input || (!ended && haveSameSites(shown.input, job.input)));
  return {
    ...(isShown && shown),
    state: run.stopper.signal.aborted ? "stopped" : ended ? "ended" : "running",
    fault: ended ? end.fault : undefined,
    stop(): void {
      run.stopper.abort();
      setEnd({ run });
    },
    restart: () => setAttempt(attempt + 1),
    write: ({ job, answer }, format) => client.run("write", { ...job, answer, format }),
  };
}
