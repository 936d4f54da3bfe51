import { toggleFailure } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { useFileDrop } from "./client/use-file-drop.js";
import { useJob } from "./client/use-job.js";
import { type Solved, useSolver } from "./client/use-solver.js";
import { Alert } from "./controls/messages.js";
import { MapPanel } from "./map/map-panel.js";
import { useExploration } from "./map/use-exploration.js";
import { commandArguments, commandLine } from "./model/command-line.js";
import { networkOf } from "./model/input.js";
import { type Question, withDefaults } from "./model/question.js";
import { CurvePanel } from "./panels/curve-panel.js";
import { DownloadPanel } from "./panels/download-panel.js";
import { EmptyMap } from "./panels/empty-map.js";
import { FilesPanel } from "./panels/files-panel.js";
import { FindingsPanel } from "./panels/findings-panel.js";
import { GoalPanel } from "./panels/goal-panel.js";
import { PlanPanel } from "./panels/plan-panel.js";
import { RulesPanel } from "./panels/rules-panel.js";
import { StatusBar } from "./panels/status-bar.js";

/** The solver's errors about the objective start with its option. Any other error in a question is about a rule. */
const ABOUT_THE_GOAL = /^(k|budget|prizes)\b/;

/** The page: the question on one side, the map in the middle, and the answer on the other side. */
export function App(): JSX.Element {
  const { job, error, openFiles, openExample, setInput, setFlags, setQuestion, restore } = useJob();
  const solver = useSolver(job);
  const dragging = useFileDrop(openFiles);
  const { overview, solved, fault } = solver;
  const current = solved?.job === job ? solved : undefined;
  const question = useMemo(() => withDefaults(job?.question ?? {}, overview?.defaults ?? {}), [job, overview]);
  const onChange = (change: Partial<Question>): void => {
    if (Object.keys(change).length > 0) setQuestion({ ...job?.question, ...change });
  };

  const [pin, setPin] = useState<Solved>();
  const pinned = pin && networkOf(pin.job.input) === networkOf(job?.input) ? pin : undefined;
  const exploration = useExploration(overview, question, solved, pinned);
  const { findings, selection, onSelect } = exploration;

  const filesFault = error === undefined ? fault : { cause: "files" as const, message: error };
  const questionError = fault?.cause === "question" ? fault.message : undefined;
  const goalError = questionError?.match(ABOUT_THE_GOAL) ? questionError : undefined;
  return (
    <div class={`app${dragging ? " dragging" : ""}`}>
      <aside class="question" aria-label="Question">
        <h1>
          biconnect <span class="quiet">survivable networks</span>
        </h1>
        <FilesPanel
          input={job?.input}
          overview={overview}
          fault={
            filesFault?.cause === "files" || (!overview && filesFault?.cause === "question") ? filesFault : undefined
          }
          onFiles={openFiles}
          onExample={openExample}
          onChange={setInput}
          onFlags={setFlags}
        />
        {job && overview && (
          <>
            <GoalPanel
              {...{ overview, question, onChange }}
              error={goalError}
              lastCost={solved?.answer.cost ?? 0}
              weight={job.input.flags.weight}
              onWeight={(weight) => setFlags({ weight })}
            />
            <RulesPanel {...{ overview, question, onChange }} error={goalError ? undefined : questionError} />
          </>
        )}
      </aside>
      <main>
        <StatusBar solver={solver} current={current} />
        <Alert message={fault?.cause === "solver" ? fault.message : undefined} />
        {overview ? (
          <MapPanel key={overview.inputId} {...exploration} {...{ overview, question, onChange }} />
        ) : (
          <EmptyMap choices={fault?.choices} onChoose={setFlags} />
        )}
      </main>
      <aside class={`answer${current ? "" : " outdated"}`} aria-label="Answer">
        {overview && solved && (
          <PlanPanel
            scene={overview.scene}
            solved={solved}
            pinned={pinned}
            onPin={setPin}
            onAsk={setQuestion}
            onRestore={restore}
          />
        )}
        {job && overview && (
          <>
            <FindingsPanel
              findings={findings}
              onFail={(part) => onSelect(toggleFailure(selection, part))}
              onClear={() => onSelect({})}
            />
            <CurvePanel scene={overview.scene} job={job} onChange={onChange} />
            <DownloadPanel
              formats={overview.formats}
              command={commandLine(commandArguments(job.input, job.question, overview.defaults))}
              write={current && ((format) => solver.write(current, format))}
            />
          </>
        )}
      </aside>
    </div>
  );
}
