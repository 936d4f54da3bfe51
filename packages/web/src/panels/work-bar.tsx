import type { JSX } from "preact";
import { useDownload } from "../client/use-download.js";
import { Alert } from "../controls/messages.js";
import type { WorkHistory } from "../work/use-history.js";

const UNKEPT = "This browser does not keep your work, so a reload would lose it. Save the project.";

/** What is done to the work as a whole: undoing, saving and forgetting. */
export function WorkBar({ history, onForget }: { history: WorkHistory; onForget(): void }): JSX.Element {
  const { work, canUndo, canRedo, isUnkept } = history;
  const { download, error } = useDownload(work);
  return (
    <header class="work-bar">
      <h1>biconnect</h1>
      <button type="button" class="link" title="Erase the files and plans that this browser keeps" onClick={onForget}>
        Forget my work
      </button>
      <div class="actions">
        <button type="button" data-repeats disabled={!canUndo} onClick={history.undo}>
          Undo
        </button>
        <button type="button" data-repeats disabled={!canRedo} onClick={history.redo}>
          Redo
        </button>
        <button
          type="button"
          title="One zip with the files, the question and the plan"
          disabled={!work}
          onClick={() => download("zip")}
        >
          Save project
        </button>
      </div>
      <Alert message={error ?? (isUnkept ? UNKEPT : undefined)} />
    </header>
  );
}
