import { withUse } from "@biconnect/project";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { saveAs } from "../client/use-download.js";
import { mainWorker } from "../client/worker-client.js";
import { CheckField } from "../controls/fields.js";
import { Alert } from "../controls/messages.js";
import type { WorkHistory } from "../work/use-history.js";
import { hold, type Work, withTask } from "../work/work.js";
import type { Compared, PageFault } from "../worker/protocol.js";

interface Props {
  readonly history: WorkHistory;
  readonly compared: Compared | undefined;
  readonly isMap: boolean;
}

/** What can follow a plan: a revision of the pinned one, the list of their differences, or a later phase. */
export function NextSteps({ history, compared, isMap }: Props): JSX.Element | null {
  const [error, setError] = useState<string>();
  const { work } = history;
  if (!work) return null;
  const { pin, answer, task } = work;
  const alone = { ...work, pin: undefined };
  const withFile = (use: (content: Blob) => void) => (content: Blob | PageFault) => {
    setError(content instanceof Blob ? undefined : content.message);
    if (content instanceof Blob) use(content);
  };
  const downloadChanges = (): unknown =>
    pin &&
    mainWorker
      .run<Blob | PageFault>((jobs) => jobs.writeChanges(pin, alone, "html"))
      .then(withFile((content) => saveAs(content, "changes.html")));
  const downloadPinned = (): unknown =>
    pin &&
    mainWorker
      .run<Blob | PageFault>((jobs) => jobs.write(pin, "json"))
      .then(withFile((content) => saveAs(content, "pinned.json")));
  const buildOn = (): unknown =>
    mainWorker
      .run<Blob | PageFault>((jobs) => jobs.write(alone, "geojson"))
      .then(withFile((content) => history.replace(withBuilt(work, content))));
  const hasPlan = Boolean(answer?.edges.length);
  return (
    <>
      {pin && (
        <CheckField
          label="Revise the pinned plan"
          help="each plan adds as little to the pinned one as it can"
          value={task === "revise"}
          onChange={(isOn) => history.replace(withTask(work, isOn ? "revise" : undefined))}
        />
      )}
      <div class="actions">
        {pin && (
          <button type="button" disabled={!hasPlan || compared?.hasSameLinks === undefined} onClick={downloadChanges}>
            Download the changes
          </button>
        )}
        {pin && task === "revise" && (
          <button type="button" title="The command line below revises this file" onClick={downloadPinned}>
            Download pinned.json
          </button>
        )}
        {isMap && (
          <button type="button" disabled={!hasPlan} onClick={buildOn}>
            Build on this plan
          </button>
        )}
      </div>
      <Alert message={error} />
    </>
  );
}

/** The work in which a plan, given as GeoJSON, is built. */
function withBuilt({ project, files, pin }: Work, plan: Blob): Work {
  let phase = 1;
  while (files.some(({ name }) => name === `phase-${phase}.geojson`)) phase++;
  const file = hold(`phase-${phase}.geojson`, plan);
  return { project: withUse(project, { name: file.name, role: "built" }), files: [...files, file], pin };
}
