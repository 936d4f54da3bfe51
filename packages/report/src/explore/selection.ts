import type { Part } from "./network.js";

/** What the reader has picked and failed. */
export interface Selection {
  readonly site?: number;
  /** The site picked before. Where there is no hub, the routes lead to it. */
  readonly earlier?: number;
  readonly failed?: Part;
  /** The place of a ring among those of the plan. */
  readonly ring?: number;
}

/** The selection after picking a node, to see its routes. */
export function pickNode(selection: Selection, node: number): Selection {
  return { ...selection, site: node, earlier: selection.site, ring: undefined };
}

/** The selection after picking a ring in place of any site, or after letting go of it if it was picked. */
export function toggleRing(selection: Selection, ring: number): Selection {
  return { failed: selection.failed, ring: selection.ring === ring ? undefined : ring };
}

/** The selection after failing a part in place of any other, or after repairing it if it had failed. */
export function toggleFailure(selection: Selection, part: Part): Selection {
  const same = JSON.stringify(part) === JSON.stringify(selection.failed);
  return { ...selection, failed: same ? undefined : part };
}
