import type { Project } from "@biconnect/project";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { mainWorker } from "../client/worker-client.js";
import type { Opening } from "../index.js";
import { type Draft, type DraftOutcome, type PageFault, type Pending, plainFault } from "../worker/protocol.js";
import { EXAMPLES, type Example, fetchExample, fetchFiles, fetchOpening, isExample, projectOf } from "./opening.js";
import { recall } from "./store.js";
import type { WorkHistory } from "./use-history.js";
import { type HeldFile, hold } from "./work.js";

/** The opening of files. The work changes only once they have been read. */
export interface FileOpener {
  readonly isReading: boolean;
  /** Files that wait for a word from the planner. */
  readonly waiting?: Pending & { readonly draft: Draft };
  /** Why the last files were not opened. */
  readonly refusal?: { readonly fault: PageFault; readonly draft?: Draft };
  /** What the planner should know of the files that were opened last. */
  readonly notice?: string;
  /** Opens files, together with those that wait. */
  openFiles(files: File[]): void;
  openExample(example: Example): void;
  /** Reads the draft that `make` gives. What that throws is a refusal. */
  tryDraft(make: () => Draft): void;
  /** Lets go of the files that wait, and of what was said of the last ones. */
  cancel(): void;
  /** Erases what the browser has kept, and opens the first example. */
  forget(): void;
}

interface State extends Pick<FileOpener, "waiting" | "refusal" | "notice"> {
  /** The project at the time. Once the planner goes on to another, all this is past. */
  readonly project?: Project;
}

/** Opens what the page starts on, and then the planner's files. */
export function useFiles(history: WorkHistory): FileOpener {
  const [state, setState] = useState<State>({});
  const [turns, setTurns] = useState(0);
  const latest = useRef({ state, turn: Promise.resolve() }).current;
  /** Openings take turns, so that each builds on the one before. */
  const inTurn = (step: () => Promise<State>): void => {
    setTurns((count) => count + 1);
    latest.turn = latest.turn.then(async () => {
      if (latest.state.project !== history.latest()?.present.project) latest.state = {};
      const next = await step().catch(({ message }) => ({ refusal: { fault: plainFault(message) } }));
      latest.state = { ...next, project: history.latest()?.present.project };
      setState(latest.state);
      setTurns((count) => count - 1);
    });
  };

  const read = async (draft: Draft): Promise<State> => {
    const { past = [], present, future = [] } = history.latest() ?? {};
    const held = [draft.base ?? [], present ?? [], past, future].flat().flatMap(({ files }) => files);
    const known = [...new Map(held.map((file) => [file.id, file])).values()];
    const source = present && {
      project: present.project,
      files: present.files,
      task: present.task,
      isExample: isExample(present),
    };
    const outcome = await mainWorker.run<DraftOutcome>((jobs) => jobs.draft(draft, source, known));
    if ("pending" in outcome) return { waiting: { ...outcome.pending, draft } };
    if ("opened" in outcome) {
      const { notice, ...work } = outcome.opened;
      // A pinned plan can be compared with any other on the same streets.
      history.replace({
        ...work,
        task: work.answer ? undefined : present?.task,
        pin: present?.project.network === work.project.network ? history.latest()?.present.pin : undefined,
      });
      return { notice };
    }
    return {
      waiting: latest.state.waiting,
      refusal: { fault: "refused" in outcome ? outcome.refused : outcome, draft },
    };
  };
  const openExample = async (example: Example): Promise<State> => {
    history.replace(await fetchExample(example));
    return {};
  };
  const openGiven = async (opening: Opening): Promise<State> => {
    const files = await fetchFiles(opening);
    const isPlan = ({ name }: HeldFile): boolean =>
      opening.files.some((file) => file.name === name && file.role === "plan");
    if (opening.files.every(({ role }) => role !== "network")) return read({ dropped: files });
    return read({
      dropped: files.filter(isPlan),
      base: { project: projectOf(opening), files: files.filter((file) => !isPlan(file)) },
    });
  };
  const resume = async (): Promise<State> => (history.resume() ? {} : openExample(EXAMPLES[0]));

  useLayoutEffect(() => {
    mainWorker.prepare();
    inTurn(async () => {
      const [opening, kept] = await Promise.all([fetchOpening(), recall().catch(() => undefined)]);
      // The address of `biconnect ui` is new in each run, so a reload is told from a command that names files.
      const id = location.pathname + JSON.stringify(opening);
      history.begin(id, kept?.history);
      return opening.files.length > 0 && kept?.opening !== id ? openGiven(opening) : resume();
    });
  }, []);

  return {
    ...(state.project === history.work?.project && state),
    isReading: turns > 0,
    openFiles: (files) =>
      inTurn(async () => {
        if (files.length === 0) return latest.state;
        const { source, draft } = latest.state.waiting ?? {};
        const { dropped = [], ...said } = source ? { base: source } : (draft ?? {});
        // The parts of a Shapefile are refused until all have come.
        const parts = latest.state.refusal?.draft?.dropped.filter(({ name }) =>
          files.some((file) => areParts(file.name, name)),
        );
        const all = [...dropped, ...(parts ?? []), ...files.map((file) => hold(file.name, file))];
        return read({ ...said, dropped: [...new Map(all.map((file) => [file.name, file])).values()] });
      }),
    openExample: (example) => inTurn(() => openExample(example)),
    tryDraft: (make) => inTurn(async () => read(make())),
    cancel: () => inTurn(resume),
    forget: () =>
      inTurn(async () => {
        await history.forget(await fetchExample(EXAMPLES[0]));
        return {
          notice: "This browser no longer keeps your files or plans. Until you close this tab, Undo brings them back.",
        };
      }),
  };
}

function areParts(one: string, other: string): boolean {
  const [first, second] = [one, other].map((name) => /^(.*)\.(shp|dbf|prj|cpg|shx)$/i.exec(name)?.[1]);
  return first !== undefined && first === second;
}
