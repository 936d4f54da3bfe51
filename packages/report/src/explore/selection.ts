import type { Part } from "./network.js";

/** What the reader has picked and failed. */
export interface Selection {
  readonly site?: number;
  /** The site picked before. Where there is no hub, the routes lead to it. */
  readonly earlier?: number;
  readonly failed?: Part;
}

/** The selection after picking a node, to see its routes. */
export function pickNode(selection: Selection, node: number): Selection {
  return { ...selection, site: node, earlier: selection.site };
}

/** The selection after failing a part in place of any other, or after repairing it if it had failed. */
export function toggleFailure(selection: Selection, part: Part): Selection {
  const same = JSON.stringify(part) === JSON.stringify(selection.failed);
  return { ...selection, failed: same ? undefined : part };
}
