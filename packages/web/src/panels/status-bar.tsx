import type { Changes } from "@biconnect/project";
import type { JSX } from "preact";
import type { Solved, Solver } from "../client/use-solver.js";
import { AdviceButtons, Alert, Notes } from "../controls/messages.js";

interface Props {
  readonly solver: Solver;
  /** The result, if it answers the present question. */
  readonly current: Solved | undefined;
  /** What to say in place of the solver's state, while there is nothing to solve. */
  readonly idle: string | undefined;
  /** Whether the work came back with its plan, which is then shown and not solved. */
  readonly isRestored: boolean;
  onChange(changes: Changes): void;
  onSolveAgain(): void;
}

const ACTIVITIES = { running: "Searching for a better plan.", stopped: "Stopped.", ended: "The search has ended." };
const OUTDATED = "An earlier release made this plan, and it is judged by the rules of that one.";

/** The command's first line, how far it is proved, and the button that stops a run. With no plan, why, and what to try. */
export function StatusBar({ solver, current, idle, isRestored, onChange, onSolveAgain }: Props): JSX.Element {
  const { shown, state, fault } = solver;
  const isRunning = state === "running" && !idle;
  let waiting = idle ?? (shown ? "Solving…" : "Reading the files…");
  if (state === "stopped") waiting = "Stopped before a plan was found.";
  if (fault) waiting = fault.isCrash ? "No plan: the solver failed." : "No plan: the settings have an error.";
  const status = current?.answer.status ?? "unknown";
  const isOpen = status === "feasible" || status === "unknown";
  const canGoOn = !idle && (fault ? fault.isCrash || isRestored : !isRunning && (isOpen || current?.isOutdated));
  const activity = isOpen && !fault && ACTIVITIES[isRestored ? "stopped" : state];
  const details = current && [activity, current.proof && `Proved: ${current.proof}.`, current.isOutdated && OUTDATED];
  const hindered = current?.answer.cost === null ? current : undefined;
  const advice = fault?.advice ?? hindered?.advice ?? [];
  return (
    <>
      <header class={`status-bar ${isRunning ? "running" : idle ? "asking" : status}`}>
        <div class="words">
          <p role="status">{current?.headline ?? waiting}</p>
          <p class="quiet">{details?.filter(Boolean).join(" ")}</p>
        </div>
        {/* One button has both jobs, so that the keyboard's focus stays on it. */}
        <button type="button" disabled={!isRunning && !canGoOn} onClick={isRunning ? solver.stop : onSolveAgain}>
          {canGoOn ? "Solve again" : "Stop"}
        </button>
      </header>
      {(fault ?? hindered) && (
        <section class="advice" aria-label="Advice">
          <Alert message={fault?.message} />
          <AdviceButtons {...{ advice, onChange }} />
          <Notes notes={hindered ? [...hindered.notes, ...hindered.obstacles] : []} />
        </section>
      )}
    </>
  );
}
