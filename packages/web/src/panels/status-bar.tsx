import type { JSX } from "preact";
import type { Solved, Solver } from "../client/use-solver.js";

interface Props {
  readonly solver: Solver;
  /** The result, if it answers the present question. */
  readonly current: Solved | undefined;
  readonly isRead: boolean;
}

/** The command's first line, how far it is proved, and the button that stops a run. */
export function StatusBar({ solver, current, isRead }: Props): JSX.Element {
  const { state, fault } = solver;
  const running = state === "running";
  let waiting = isRead ? "Solving…" : "Reading the files…";
  if (state === "stopped") waiting = "Stopped before a plan was found.";
  if (fault) waiting = fault.choices ? "Make a choice under Files." : `No plan: ${CAUSES[fault.cause]}.`;
  const proof = current?.proof && `Proved: ${current.proof}.`;
  const canGoOn = fault?.cause === "solver" || (state === "stopped" && current?.answer.status !== "optimal");
  const activity = running ? "Searching for a better plan." : state === "stopped" && "Stopped.";
  return (
    <header class={`status-bar ${running ? "running" : (current?.answer.status ?? "unknown")}`}>
      <div class="words">
        <p role="status">{current?.headline ?? waiting}</p>
        <p class="quiet">{current && [activity, proof].filter(Boolean).join(" ")}</p>
      </div>
      {/* One button has both jobs, so that the keyboard's focus stays on it. */}
      <button type="button" disabled={!running && !canGoOn} onClick={running ? solver.stop : solver.restart}>
        {canGoOn ? "Solve again" : "Stop"}
      </button>
    </header>
  );
}

const CAUSES = {
  files: "the files could not be read",
  question: "the settings have an error",
  solver: "the solver failed",
};
