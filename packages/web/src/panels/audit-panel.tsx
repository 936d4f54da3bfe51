import { type Changes, commandLine, toArguments } from "@biconnect/project";
import type { Box } from "@biconnect/report/kernel";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { saveAs } from "../client/use-download.js";
import { mainWorker } from "../client/worker-client.js";
import { AdviceButtons, Alert, Notes } from "../controls/messages.js";
import type { HeldProject } from "../work/work.js";
import type { Audited, AuditItem, PageFault } from "../worker/protocol.js";
import { CommandLine, DownloadButtons } from "./download-panel.js";

interface Props {
  readonly source: HeldProject;
  readonly audited: Audited;
  onChange(changes: Changes): void;
  onShow(area: Box): void;
}

/** The ranked weak points, the near misses that decide a verdict, and the audit as files. */
export function AuditPanel({ source: { project, files, task }, audited, onChange, onShow }: Props): JSX.Element {
  const { weakPoints, nearMisses, notes, advice, summary, formats } = audited;
  const [error, setError] = useState<string>();
  const download = async (format: string): Promise<void> => {
    const content = await mainWorker.run<Blob | PageFault>((jobs) => jobs.writeAudit({ project, files, task }, format));
    setError(content instanceof Blob ? undefined : content.message);
    if (content instanceof Blob) saveAs(content, `audit.${format}`);
  };
  return (
    <>
      <section aria-labelledby="weak-heading">
        <h2 id="weak-heading">Single points of failure</h2>
        {weakPoints.length > 0 ? <Items items={weakPoints} onShow={onShow} /> : <p>There is none.</p>}
        <Notes notes={notes} />
        <details>
          <summary>Full summary</summary>
          <pre>{summary}</pre>
        </details>
      </section>
      {nearMisses.length > 0 && (
        <section aria-labelledby="misses-heading">
          <h2 id="misses-heading">Near misses</h2>
          <Items items={nearMisses} onShow={onShow} />
          <AdviceButtons {...{ advice, onChange }} />
        </section>
      )}
      <section aria-labelledby="download-heading">
        <h2 id="download-heading">Download</h2>
        <DownloadButtons formats={formats} onDownload={download} />
        <Alert message={error} />
        <CommandLine command={commandLine(["audit", ...toArguments(project)])} />
      </section>
    </>
  );
}

function Items({ items, onShow }: { items: AuditItem[] } & Pick<Props, "onShow">): JSX.Element {
  return (
    <ul class="marked">
      {items.map(({ mark, text, area }) => (
        <li key={mark}>
          <button type="button" aria-label={`Show ${mark}`} disabled={!area} onClick={() => area && onShow(area)}>
            {mark}
          </button>
          {text}
        </li>
      ))}
    </ul>
  );
}
