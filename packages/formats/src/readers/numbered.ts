import { count } from "@biconnect/graph/kernel";
import { checkDeclaredNodes } from "../limits.js";
import { badFile } from "../messages.js";
import type { RawNetwork, RawNode } from "../raw-network.js";
import type { Lines } from "../text/lines.js";

/** Declares the nodes "1" to "n", where n is the word at `index` of the current line of `text`. */
export function addNumberedNodes(raw: RawNetwork, lines: Lines, index: number, text: string): RawNode[] {
  const declared = lines.whole(index, "the number of nodes");
  checkDeclaredNodes(declared, text, lines.number);
  const nodes: RawNode[] = [];
  for (let number = 1; number <= declared; number++) nodes.push(raw.addNode(String(number)));
  return nodes;
}

/** Refuses a file that lists another number of things than it declares, as one that is cut short does. */
export function checkDeclaredCount(declared: number | undefined, listed: number, noun: string, line: number): void {
  if (declared === undefined || declared === listed) return;
  throw badFile(`Expected ${count(declared, noun)}, as the file declares, but found ${count(listed)}.`, line);
}
