import { useEffect, useRef, useState } from "preact/hooks";
import { addFiles } from "../model/file-roles.js";
import { createInput, haveSameSites, type Input, networkOf, type ReadingFlags } from "../model/input.js";
import { type Example, open, openFirst, type Start } from "../model/opening.js";
import type { Question } from "../model/question.js";
import type { Job } from "../worker/protocol.js";

/** The files and the question on the page, and the ways to change them. */
export interface JobState {
  readonly job: Job | undefined;
  /** Why the files that were last asked for could not be opened. */
  readonly error: string | undefined;
  openFiles(files: File[]): void;
  openExample(example: Example): void;
  setInput(input: Input): void;
  /** Changes some of the reading flags, and keeps the others. */
  setFlags(change: ReadingFlags): void;
  setQuestion(question: Question): void;
  /** Goes back to an earlier job, with its files and its question. */
  restore(job: Job): void;
}

/** Opens what the page starts on, and keeps the planner's changes. */
export function useJob(): JobState {
  const [job, setJob] = useState<Job>();
  const [error, setError] = useState<string>();
  // Openings take turns, so that the last one asked for is the one that stays.
  const turn = useRef(Promise.resolve());
  const latest = useRef<{ job?: Job; isExample?: boolean }>({}).current;
  const commit = (next: Job): void => {
    latest.job = next;
    setJob(next);
    setError(undefined);
  };
  const inTurn = (step: () => Promise<void>): void => {
    turn.current = turn.current
      .then(step)
      .catch((thrown) => setError(`The files could not be opened. ${thrown.message}`));
  };
  const start = (opening: () => Promise<Start>): void =>
    inTurn(async () => {
      const { isExample, ...next } = await opening();
      latest.isExample = isExample;
      commit(next);
    });
  const setInput = (input: Input): void => commit({ input, question: carryOver(latest.job, input) });
  useEffect(() => start(openFirst), []);
  return {
    job,
    error,
    openFiles: (files) =>
      inTurn(async () => {
        if (files.length === 0) return;
        setInput(await addFiles(latest.isExample ? undefined : latest.job?.input, files));
        latest.isExample = false;
      }),
    openExample: (example) => start(() => open(example)),
    setInput,
    setFlags: (change) =>
      latest.job && setInput(createInput(latest.job.input.files, { ...latest.job.input.flags, ...change })),
    restore: ({ input, question }) => commit({ input, question }),
    setQuestion: (question) => latest.job && commit({ input: latest.job.input, question }),
  };
}

/** What is left of a question under a new input: nothing on another network, and no site's key among other sites. */
function carryOver(job: Job | undefined, input: Input): Question {
  if (!job || networkOf(job.input) !== networkOf(input)) return {};
  if (!haveSameSites(job.input, input)) {
    const hasSameStreets = job.input.flags.layer === input.flags.layer;
    const forbidden = job.question.forbidden?.filter((key) => hasSameStreets && !key.startsWith("drop/"));
    return { ...job.question, k: undefined, hubs: undefined, required: undefined, forbidden };
  }
  return job.input.flags.weight === input.flags.weight ? job.question : { ...job.question, k: undefined };
}
