/** A coordinate system, with its datum and its axes apart from its projection. */
export interface Definition {
  /** The projection and the ellipsoid, as the terms of a PROJ string. */
  readonly terms: Record<string, string | number>;
  /** Empty if the definition names none. */
  readonly datum: string;
  /** The 3 or 7 numbers of the shift to WGS 84, where the definition spells them out. */
  readonly shift?: number[];
  /** The directions of the first two numbers of a point, such as "en" for east and north. */
  readonly axes: string;
  /** In a geographic system, the degrees in its unit. */
  readonly degrees?: number;
}
