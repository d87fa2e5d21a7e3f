package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.LinearReconstruction.slope;

import org.nuleak.core.internal.rows.Row;

/**
 * The piecewise parabolic method of Colella and Woodward (1984, J. Comput. Phys. 54, 174), without
 * contact steepening.
 */
final class ParabolicReconstruction implements FaceReconstruction {
  @Override
  public Sides reconstruct(FaceStencil q, Sides steepness) {
    Row rise = monotone(riseToUpperFace(q, -1), riseFromLowerFace(q, -1));
    Row fall = monotone(riseFromLowerFace(q, 0), riseToUpperFace(q, 0));
    return new Sides(
        q.cell(-1).plus(rise.times(steepness.left()).rounded()),
        q.cell(0).minus(fall.times(steepness.right()).rounded()));
  }

  /** qₙ₊½ − qₙ, where qₙ₊½ = (qₙ + qₙ₊₁)/2 − (δqₙ₊₁ − δqₙ)/6 is Eq. (1.6) for equal cells. */
  private static Row riseToUpperFace(FaceStencil q, int n) {
    return q.step(n + 1).times(0.5).minus(bend(q, n + 1).times(1.0 / 6));
  }

  /** qₙ − qₙ₋½, from the same interpolant. */
  private static Row riseFromLowerFace(FaceStencil q, int n) {
    return q.step(n).times(0.5).plus(bend(q, n).times(1.0 / 6));
  }

  /** δqₙ − δqₙ₋₁. */
  private static Row bend(FaceStencil q, int n) {
    return slope(q, n).minus(slope(q, n - 1));
  }

  /**
   * The rise over the half of a cell that is nearer the face, limited by Eq. (1.10): the parabola
   * is flat at an extremum, and it stays monotone if one half rises at most twice as much as the
   * other.
   */
  private static Row monotone(Row nearHalf, Row farHalf) {
    return nearHalf.minmod(farHalf.times(2));
  }
}
