/**
 * The graph attribute `anyPair`. It says that any two nodes may be linked, though the graph lists only some of those
 * links. A link costs at least `scale` times the distance between the `x` and `y` of its ends, plus `offset`.
 */
export interface AnyPair {
  /** Whether `x` and `y` are a longitude and a latitude. A distance is then an angle, in radians. */
  readonly isGeographic: boolean;
  readonly scale: number;
  readonly offset: number;
}
