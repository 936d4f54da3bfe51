import type { Scratch } from "./scratch.js";

/** A `$` line, with the lines that a backslash continues it on. */
const COMMAND = /^\$ (?:.*\\\n)*.*/gm;
const MARK = "\u001e";

/** Runs the commands of a console block in one shell, and returns the block with their real output. */
export async function replay(block: string, scratch: Scratch): Promise<string> {
  const commands = block.match(COMMAND) ?? [];
  // The status is handed on past the mark, so that `echo $?` works.
  const script = commands.map((command) => `${command.slice(2)}\nstatus=$?; printf '${MARK}'; (exit $status)\n`);
  const outputs = (await scratch.run(script.join(""))).output.split(MARK);
  return commands.map((command, index) => `${command}\n${outputs[index] ?? ""}`).join("");
}

/**
 * A transcript without what differs from run to run, or cannot be seen: times, and white space at the ends of lines.
 */
export function steady(transcript: string): string {
  return transcript
    .replace(/\b\d+(\.\d+)? m?s\b/g, "… s")
    .replace(/("seconds": ?)[\d.e-]+/g, "$1…")
    .replace(/[ \r]+$/gm, "")
    .replace(/\n+(?=\$ |$)/g, "\n");
}
