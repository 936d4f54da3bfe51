import { Fragment, type JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Alert } from "../controls/messages.js";
import { toFault } from "../worker/protocol.js";

const FORMAT_NAMES: Record<string, string> = {
  html: "HTML report",
  svg: "SVG picture",
  xlsx: "XLSX bill",
  gpkg: "GeoPackage",
  geojson: "GeoJSON",
  graphml: "GraphML",
};

/** The browser has this many milliseconds to take a file before its address is given up. */
const DOWNLOAD_TIME = 60_000;

interface Props {
  readonly formats: string[];
  readonly command: string;
  /** Undefined while there is no answer to the present question. */
  readonly write: ((format: string) => Promise<Blob>) | undefined;
}

/** The plan as a file in each format, and the command line that asks the same question. */
export function DownloadPanel({ formats, command, write }: Props): JSX.Element {
  const [error, setError] = useState<string>();
  const [copied, setCopied] = useState<string>();
  const code = useRef<HTMLElement>(null);
  const download = async (format: string): Promise<void> => {
    setError(undefined);
    try {
      const href = URL.createObjectURL((await write?.(format)) as Blob);
      Object.assign(document.createElement("a"), { href, download: `plan.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME);
    } catch (thrown) {
      setError(toFault(thrown).message);
    }
  };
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
              disabled={!write}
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
