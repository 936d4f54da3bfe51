import type { SiteFeature } from "../read/layer.js";

/** A site, with the key of its node as its id. */
export interface Site extends SiteFeature {
  /** What its feature calls it, if anything. */
  readonly name: string | undefined;
  readonly label: string;
  readonly weight: number;
  readonly file: string;
  /** Whether a tag chose it. Otherwise its file lists it. */
  readonly isTagged: boolean;
}
