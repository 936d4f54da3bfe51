// Writes through a temporary file beside the target, which nothing short of SIGKILL leaves behind.
import fs from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** A reader sees the old file or the whole new one, never a part. The file keeps its permissions. */
export function replaceFile(target: string, content: Uint8Array | string): Promise<void> {
  return withTemporary(target, (temporary) => {
    const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode;
    fs.writeFileSync(temporary, content, { flag: "wx", mode, flush: true });
    if (mode !== undefined) fs.chmodSync(temporary, mode);
    fs.renameSync(temporary, target);
  });
}

/** Tries the first step of `replaceFile` for real, since permission bits do not tell the whole story. */
export function tryReplacing(target: string): Promise<void> {
  return withTemporary(target, (temporary) => fs.writeFileSync(temporary, "", { flag: "wx" }));
}

/** A signal that would end the process waits until the temporary file is gone. */
async function withTemporary(target: string, use: (temporary: string) => void): Promise<void> {
  const temporary = join(dirname(target), `.biconnect-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const fatal = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  let caught: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    caught = signal;
  };
  for (const signal of fatal) process.on(signal, hold);
  try {
    use(temporary);
  } finally {
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
    // A listener hears of a signal when the event loop next polls, which it has done by the second of these.
    await setImmediate();
    await setImmediate();
    for (const signal of fatal) process.off(signal, hold);
    if (caught) process.kill(process.pid, caught);
  }
}
