import type { Frontier } from "@biconnect/graph";
import { useState } from "preact/hooks";
import type { Work } from "../work/work.js";
import type { PageFault } from "../worker/protocol.js";
import { mainWorker } from "./worker-client.js";

/** The browser has this many milliseconds to take a file before its address is given up. */
const DOWNLOAD_TIME = 60_000;

/** Downloads the work, or a curve of it, in a format. `error` says why the last download failed. */
export function useDownload(
  work: Work | undefined,
  curve?: Frontier,
): { download(format: string): Promise<void>; error?: string } {
  const [error, setError] = useState<string>();
  const download = async (format: string): Promise<void> => {
    if (!work) return;
    const content = await mainWorker.run<Blob | PageFault>((jobs) =>
      jobs.write({ ...work, pin: undefined }, format, curve),
    );
    setError(content instanceof Blob ? undefined : content.message);
    if (content instanceof Blob) saveAs(content, `${curve ? "curve" : "plan"}.${format}`);
  };
  return { download, error };
}

/** Hands a file to the browser, as a download. */
export function saveAs(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME);
}
