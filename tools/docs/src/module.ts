import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Scratch } from "./scratch.js";

/** A `// => text` comment, and any that follow it on lines of their own. */
const CLAIM = /\/\/ => .*(?:\n\s*\/\/ => .*)*/g;
const MARK = "\u001e";

const collapse = (text: string): string => text.replace(/\s+/g, " ").trim();

/** Runs a js block, and says what is wrong with it. Each `// =>` must give the last lines printed before it. */
export async function checkModule(code: string, scratch: Scratch): Promise<string[]> {
  const claims: string[] = [];
  const marked = code.replace(CLAIM, (comment) => {
    claims.push(collapse(comment.replaceAll("// => ", "")));
    return `;console.log("${MARK}${claims.length - 1}${MARK}");`;
  });
  writeFileSync(join(scratch.folder, "example.js"), marked);
  const { status, output } = await scratch.run(`"${process.execPath}" example.js`);
  if (status !== 0) return [`It ended with status ${status}:\n${output}`];

  const pieces = output.split(MARK);
  return claims.flatMap((claim, number) => {
    const at = pieces.findIndex((piece, index) => index % 2 === 1 && piece === String(number));
    if (at < 0) return [`"${claim}" was never reached.`];
    const lines = pieces[at - 1].split("\n");
    const found = lines.some((_, first) => collapse(lines.slice(first).join(" ")) === claim);
    return found ? [] : [`It says "${claim}" but prints "${collapse(pieces[at - 1])}".`];
  });
}
