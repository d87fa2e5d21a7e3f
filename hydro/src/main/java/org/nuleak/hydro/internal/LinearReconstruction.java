package org.nuleak.hydro.internal;

import org.nuleak.core.internal.rows.Row;

/**
 * Straight lines with the monotonised central slope of van Leer (1977, J. Comput. Phys. 23, 276).
 */
final class LinearReconstruction implements FaceReconstruction {
  @Override
  public Sides reconstruct(FaceStencil q, Sides steepness) {
    return new Sides(
        q.cell(-1).plus(slope(q, -1).times(steepness.left()).times(0.5)),
        q.cell(0).minus(slope(q, 0).times(steepness.right()).times(0.5)));
  }

  /**
   * The change δqₙ across a cell: the mean of the steps at its faces, limited to twice either of
   * them, and zero at an extremum. Colella and Woodward (1984), Eq. (1.8).
   */
  static Row slope(FaceStencil q, int n) {
    Row behind = q.step(n);
    Row ahead = q.step(n + 1);
    return behind.plus(ahead).times(0.5).minmod(behind.minmod(ahead).times(2));
  }
}
