import type { JSX } from "preact";
import type { Solved, Solver } from "../client/use-solver.js";

interface Props {
  readonly solver: Solver;
  /** The result, if it answers the present question. */
  readonly current: Solved | undefined;
}

/** The command's first line, how far it is proved, and the button that stops a run. */
export function StatusBar({ solver, current }: Props): JSX.Element {
  const { overview, state, fault } = solver;
  const running = state === "running";
  let waiting = overview ? "Solving…" : "Reading the files…";
  if (state === "stopped") waiting = "Stopped before a plan was found.";
  if (fault) waiting = fault.choices ? "The files need a choice." : `No plan: ${CAUSES[fault.cause]}.`;
  const proof = current?.proof && `Proved: ${current.proof}.`;
  const status = current?.answer.status ?? "unknown";
  const isOpen = status === "feasible" || status === "unknown";
  const canGoOn = fault ? fault.cause === "solver" : !running && isOpen;
  const activity = isOpen && !fault && ACTIVITIES[state];
  return (
    <header class={`status-bar ${running ? "running" : fault?.choices ? "asking" : status}`}>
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

const ACTIVITIES = { running: "Searching for a better plan.", stopped: "Stopped.", ended: "The search has ended." };

const CAUSES = {
  files: "the files could not be read",
  question: "the settings have an error",
  solver: "the solver failed",
};
