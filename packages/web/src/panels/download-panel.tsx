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
  const revised = work.task === "revise" && work.pin ? ["--revise", "pinned.json"] : [];
  return (
    <section aria-labelledby="download-heading">
      <h2 id="download-heading">Download</h2>
      <DownloadButtons formats={formats} isDisabled={!work.answer} onDownload={download} />
      <Alert message={error} />
      <CommandLine command={commandLine(["solve", ...toArguments(work.project), ...revised])} />
    </section>
  );
}

interface ButtonsProps {
  readonly formats: string[];
  readonly isDisabled?: boolean;
  onDownload(format: string): void;
}

/** A button for each format. */
export function DownloadButtons({ formats, isDisabled, onDownload }: ButtonsProps): JSX.Element {
  return (
    <div class="actions">
      {formats.map((format) => {
        const name = FORMAT_NAMES[format] ?? format.toUpperCase();
        return (
          <button
            key={format}
            type="button"
            aria-label={`Download ${name}`}
            disabled={isDisabled}
            onClick={() => onDownload(format)}
          >
            {name}
          </button>
        );
      })}
    </div>
  );
}

/** A command line, with a button that copies it. */
export function CommandLine({ command }: { command: string }): JSX.Element {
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
    <>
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
    </>
  );
}
