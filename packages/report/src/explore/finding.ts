import type { Layers } from "../draw/layers.js";
import type { LinkKind } from "../draw/styles.js";
import type { Part } from "./network.js";

/** A route in words. */
export interface RouteText {
  /** How it is drawn on the map. */
  readonly kind: LinkKind;
  readonly facts: string;
  readonly stops: string;
  readonly broken: boolean;
}

/** What follows from a picked site or from a failure, in words and as marks on the map. */
export interface Finding {
  readonly heading: string;
  readonly outcome?: { readonly text: string; readonly good: boolean };
  readonly legs: RouteText[];
  readonly remarks: string[];
  /** Related parts that the reader may fail instead. */
  readonly choices: { readonly text: string; readonly part: Part }[];
  readonly marks: Layers;
}
