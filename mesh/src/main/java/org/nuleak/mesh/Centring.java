package org.nuleak.mesh;

/** Where the values of a level sit. */
public enum Centring {
  /** At the centres of cells. Refluxing keeps conserved totals to rounding. */
  CELL,
  /**
   * At the corners of cells, so that every coarse point is also a fine one. There is no refluxing:
   * totals change at refinement boundaries by the truncation error.
   */
  VERTEX
}
