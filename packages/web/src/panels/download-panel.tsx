import { commandLine, toArguments } from "@biconnect/project";
import { Fragment, type JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { useDownload } from "../client/use-download.js";
import { Alert } from "../controls/messages.js";
import type { Work } from "../work/work.js";

const FORMAT_NAMES: Record<string, string> = {
  html: "HTML report",
  svg: "SVG picture",
  xlsx: "XLSX bill",
  zip: "Project zip",
  gpkg: "GeoPackage",
  geojson: "GeoJSON",
  graphml: "GraphML",
};

/** The plan as a file in each format, and the command line that asks the same question. */
export function DownloadPanel({ formats, work }: { formats: string[]; work: Work }): JSX.Element {
  const { download, error } = useDownload(work);
  const command = commandLine(["solve", ...toArguments(work.project)]);
  const [copied, setCopied] = useState<string>();
  const code = useRef<HTMLElement>(null);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(command);
      setCopied(command);
    } catch {
      // Where the browser keeps the clipboard from the page, the line is selected for the planner to copy.
      getSelection()?.selectAllChildren(code.current as Node);
    }
  };
  return (
    <section aria-labelledby="download-heading">
      <h2 id="download-heading">Download</h2>
      <div class="actions">
        {formats.map((format) => {
          const name = FORMAT_NAMES[format] ?? format.toUpperCase();
          return (
            <button
              key={format}
              type="button"
              aria-label={`Download ${name}`}
              disabled={!work.answer}
              onClick={() => download(format)}
            >
              {name}
            </button>
          );
        })}
      </div>
      <Alert message={error} />
      <code ref={code}>
        {/* A line breaks between a value and the next flag, rather than at a hyphen. */}
        {command.split(/ (?=-)/).map((words, index) => (
          <Fragment key={index}>
            {index > 0 && " "}
            <span>{words}</span>
          </Fragment>
        ))}
      </code>
      <div class="actions">
        <button type="button" onClick={copy}>
          Copy command line
        </button>
        <span class="quiet" aria-live="polite">
          {copied === command && "Copied."}
        </span>
      </div>
    </section>
  );
}
