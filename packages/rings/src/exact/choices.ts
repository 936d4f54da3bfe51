import type { RingSpur } from "../model/ring-model.js";
import type { ListedRing } from "./catalogue.js";

/** A column of the program: a ring, the sites that are on it, and their spurs. */
export interface LoadedRing {
  readonly ring: ListedRing;
  /** Bit i stands for the site i. */
  readonly sites: number;
  readonly spurs: ReadonlyMap<number, RingSpur>;
}

/** A yes-or-no question about an answer, on which the tree branches. When all are settled, so is the answer's cost. */
export type BranchQuestion =
  | { readonly kind: "served"; readonly site: number }
  | { readonly kind: "dug"; readonly edge: number }
  | { readonly kind: "together"; readonly sites: number }
  | { readonly kind: "along"; readonly site: number; readonly edge: number };

/** A question with the answer that one branch of the tree gives to it. */
export type Choice = BranchQuestion & { readonly isSo: boolean };

/** The sites that the choices allow on a ring, as a mask. */
export function sitesAllowedOn({ edges }: ListedRing, choices: readonly Choice[]): number {
  let allowed = -1;
  for (const choice of choices) {
    if (choice.kind === "dug" && !choice.isSo && edges.includes(choice.edge)) return 0;
    if (choice.kind === "served" && !choice.isSo) allowed &= ~(1 << choice.site);
    if (choice.kind === "along" && edges.includes(choice.edge) !== choice.isSo) allowed &= ~(1 << choice.site);
  }
  return allowed;
}

/** Whether the choices allow exactly these sites on one ring. */
export function allowsTogether(sites: number, choices: readonly Choice[]): boolean {
  return choices.every((choice) => {
    if (choice.kind !== "together" || (sites & choice.sites) === 0) return true;
    return ((sites & choice.sites) === choice.sites) === choice.isSo;
  });
}

/** Whether the choices leave every edge of a spur open. */
export function allowsSpur({ edges }: RingSpur, choices: readonly Choice[]): boolean {
  return choices.every((choice) => choice.kind !== "dug" || choice.isSo || !edges.includes(choice.edge));
}

/** Whether the choices allow a column. */
export function allowsColumn({ ring, sites, spurs }: LoadedRing, choices: readonly Choice[]): boolean {
  if ((sites & ~sitesAllowedOn(ring, choices)) !== 0 || !allowsTogether(sites, choices)) return false;
  return [...spurs.values()].every((spur) => allowsSpur(spur, choices));
}
