import type { Box } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useComparison } from "./client/use-comparison.js";
import { useFileDrop } from "./client/use-file-drop.js";
import { useSolver } from "./client/use-solver.js";
import { Segments } from "./controls/fields.js";
import type { Form } from "./controls/option-field.js";
import { AuditMap } from "./map/audit-map.js";
import { MapPanel } from "./map/map-panel.js";
import { useExploration } from "./map/use-exploration.js";
import { AuditPanel } from "./panels/audit-panel.js";
import { CurvePanel } from "./panels/curve-panel.js";
import { DownloadPanel } from "./panels/download-panel.js";
import { DraftDialog } from "./panels/draft-dialog.js";
import { FilesPanel } from "./panels/files-panel.js";
import { FindingsPanel } from "./panels/findings-panel.js";
import { GoalPanel } from "./panels/goal-panel.js";
import { PinPanel } from "./panels/pin-panel.js";
import { PlanPanel } from "./panels/plan-panel.js";
import { RingsPanel } from "./panels/rings-panel.js";
import { RulesPanel } from "./panels/rules-panel.js";
import { StatusBar } from "./panels/status-bar.js";
import { WorkBar } from "./panels/work-bar.js";
import { useFiles } from "./work/use-files.js";
import { useHistory } from "./work/use-history.js";
import { networkId, withTask } from "./work/work.js";

/** The page: the question on one side, the map in the middle, and the answer on the other side. */
export function App(): JSX.Element {
  const history = useHistory();
  const { work, job, change: onChange } = history;
  const opener = useFiles(history);
  const isDragging = useFileDrop(opener.openFiles);
  const solver = useSolver(job, history.setAnswer);
  const { shown, fault } = solver;
  const solved = shown?.solved;
  const current = solved?.job === job ? solved : undefined;
  const compared = useComparison(work?.pin, job, shown);
  const exploration = useExploration(shown, compared?.pinned);
  const [closeUp, setCloseUp] = useState<{ area: Box; network?: string }>();
  const network = work && networkId(work);
  const onShow = (area: Box): void => setCloseUp({ area, network });
  const audit = work?.task === "audit" ? work : undefined;
  const isCurrent = audit ? shown?.audited?.job === job : current;
  const form: Form = { project: work?.project ?? {}, shown, faulty: fault?.options, onChange };
  const idle = work || opener.isReading ? undefined : "Open streets and sites, or tables of links and nodes.";
  return (
    <div class={`app${isDragging ? " dragging" : ""}`}>
      <aside class="question" aria-label="Question">
        <WorkBar history={history} onForget={opener.forget} />
        {work && (
          <Segments
            label="Task"
            value={audit ? "audit" : "plan"}
            options={[
              ["plan", "Plan a network"],
              ["audit", "Audit one that exists"],
            ]}
            onChange={(task) => history.replace(withTask(work, task === "audit" ? task : undefined))}
          />
        )}
        <FilesPanel {...{ work, form, opener }} />
        {work && !audit && <GoalPanel key={networkId(work)} form={form} />}
        {work && <RulesPanel form={form} />}
      </aside>
      <main>
        {audit ? (
          <AuditMap
            key={network}
            work={audit}
            closeUp={closeUp?.network === network ? closeUp : undefined}
            {...{ solver, onShow, onChange }}
          />
        ) : (
          <StatusBar
            {...{ solver, current, idle, onChange }}
            isRestored={job?.answer !== undefined}
            onSolveAgain={history.solveAgain}
          />
        )}
        {work && shown && !audit && (
          <MapPanel key={networkId(work)} project={work.project} {...{ shown, exploration, onChange }} />
        )}
        <DraftDialog opener={opener} />
      </main>
      <aside class={`answer${isCurrent ? "" : " outdated"}`} aria-label="Answer">
        {audit && shown?.audited && <AuditPanel source={audit} audited={shown.audited} {...{ onChange, onShow }} />}
        {shown && solved && !audit && (
          <PlanPanel solved={solved}>
            <PinPanel scene={shown.overview.scene} {...{ solved, history, compared }} />
          </PlanPanel>
        )}
        {work && shown && !audit && (
          <>
            <RingsPanel exploration={exploration} />
            <FindingsPanel exploration={exploration} />
            <CurvePanel {...{ shown, work, current, onChange }} />
            <DownloadPanel formats={shown.overview.formats} work={work} />
          </>
        )}
      </aside>
    </div>
  );
}
