import type { Answer } from "@biconnect/graph";
import { type Changes, differences } from "@biconnect/project";
import { useEffect, useRef, useState } from "preact/hooks";
import { useLatest } from "../client/use-latest.js";
import { advance, type History, redo, undo } from "./history.js";
import { forget, type Kept, keep } from "./store.js";
import { changeWork, type Pin, type Work } from "./work.js";

/** The planner's work, and the ways to change it. Each but `setAnswer` and `solveAgain` can be undone. */
export interface WorkHistory {
  readonly work: Work | undefined;
  /** The work as it was when it last became another thing to solve or to show. Answers and pins leave this alone. */
  readonly job: Work | undefined;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Whether the browser refused to keep the work. */
  readonly isUnkept: boolean;
  /** The history as it is at this moment, which may be later than the last rendering. */
  latest(): History<Work> | undefined;
  /** Names the opening under which all that follows is kept. `kept` comes before the first step. */
  begin(opening: string, kept: History<Work> | undefined): void;
  /** Goes on with what the browser has kept. Returns whether there is any work now. */
  resume(): boolean;
  replace(work: Work): void;
  /** `earlier` is an answer to the question that results, if one is at hand. */
  change(changes: Changes, earlier?: Answer): void;
  setPin(pin: Pin | undefined): void;
  setAnswer(job: Work, answer: Answer): void;
  solveAgain(): void;
  undo(): void;
  redo(): void;
  /** Erases what the browser has kept, and goes on with `work`. Until the tab is closed, that can be undone too. */
  forget(work: Work): Promise<void>;
}

/** Changes to one field that follow within this many milliseconds, as in typing or dragging, are one step. */
const SAME_STEP = 1000;

interface State extends Partial<Kept> {
  readonly job?: Work;
  /** What the browser had kept, until the page has work. */
  readonly kept?: History<Work>;
  /** The field that the last step changed, and when. */
  readonly edit?: { readonly name: string; readonly at: number };
}

/** Holds the work with its history, and keeps it in the browser. */
export function useHistory(): WorkHistory {
  const [state, setState] = useState<State>({});
  const [isUnkept, setUnkept] = useState(false);
  const latest = useRef(state);
  const forgotten = useRef(new WeakSet<Work>()).current;
  const update = (next: (history: History<Work>, state: State) => State): void => {
    const { current } = latest;
    if (current.history) set(next(current.history, current));
  };
  const set = (changes: State): void => {
    latest.current = { ...latest.current, ...changes };
    setState(latest.current);
  };
  const goTo = (history: History<Work>): State => ({ history, job: history.present, edit: undefined });
  const travel = (step: typeof undo<Work>) => (): void =>
    update((history) => (step(history) === history ? {} : goTo(step(history))));

  const { history, opening = "", job } = state;
  useLatest(async () => {
    if (!history) return;
    const [past, future] = [history.past, history.future].map((steps) => steps.filter((step) => !forgotten.has(step)));
    if (history.present.isUntouched && past.length + future.length === 0) return;
    const kept = keep({ history: { past, present: history.present, future }, opening });
    setUnkept(
      await kept.then(
        () => false,
        () => true,
      ),
    );
  }, [history]);
  useEffect(() => {
    const onKey = ({ key, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent): void => {
      // A field of text has an undo of its own.
      if (!(ctrlKey || metaKey) || (target as HTMLInputElement).type === "text") return;
      if (key.toLowerCase() === "z") travel(shiftKey ? redo : undo)();
      else if (key === "y") travel(redo)();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);

  return {
    work: history?.present,
    job,
    canUndo: Boolean(history?.past.length),
    canRedo: Boolean(history?.future.length),
    isUnkept,
    latest: () => latest.current.history,
    begin: (opening, kept) => set({ opening, kept }),
    resume() {
      const { history, kept } = latest.current;
      if (!history && kept) set(goTo(kept));
      return (history ?? kept) !== undefined;
    },
    replace: (work) => set(goTo(advance(latest.current.history ?? latest.current.kept, work))),
    change: (changes, earlier) =>
      update((history, { edit }) => {
        const changed = changeWork(history.present, changes);
        const [first, ...others] = differences(history.present.project, changed.project);
        if (!first) return {};
        const present = earlier ? { ...changed, earlier } : changed;
        const isTyped =
          others.length === 0 && !earlier && ["number", "string"].includes(typeof (first.after ?? first.before));
        const now = { name: first.option.name, at: performance.now() };
        const goesOn = isTyped && edit?.name === now.name && now.at - edit.at < SAME_STEP;
        return {
          ...goTo(goesOn ? { ...history, present } : advance(history, present)),
          edit: isTyped ? now : undefined,
        };
      }),
    setPin: (pin) =>
      update((history) => ({
        history: advance(history, { ...history.present, pin, isUntouched: false }),
        edit: undefined,
      })),
    setAnswer: (solved, answer) =>
      update((history, { job }) =>
        job === solved ? { history: { ...history, present: { ...history.present, answer, earlier: undefined } } } : {},
      ),
    solveAgain: () =>
      update(({ present }) => ({ job: { ...present, answer: undefined, earlier: present.answer ?? present.earlier } })),
    undo: travel(undo),
    redo: travel(redo),
    async forget(work) {
      update((history) => {
        for (const step of [...history.past, history.present]) forgotten.add(step);
        return goTo(advance(history, work));
      });
      await forget();
    },
  };
}
