package org.nuleak.hydro.internal;

import java.util.Arrays;
import java.util.Optional;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.eos.Range;

/**
 * The fifth-order WENO-Z of Borges, Carmona, Costa and Don (2008, J. Comput. Phys. 227, 3191), with
 * the power 2, which keeps that order at extrema.
 *
 * <p>Two bounds keep it from overshooting, and leave a smooth wave alone. A profile is monotone
 * except where it curves smoothly, and a face value stays inside the variable's range.
 */
final class WenoZReconstruction implements FaceReconstruction {
  /** Keeps 0/0 away, and is too small to give any variable a scale. */
  private static final double EPSILON = 1e-100;

  /** The share of the way from its cell's value to an end of the range that a face may go. */
  private static final double TOWARDS_END = 0.9;

  /** How many times that way it may go in the other direction, as with PPM. */
  private static final double AWAY_FROM_END = OutflowLimit.LARGEST_FACE_RATIO - 1;

  private final Optional<Range> range;

  WenoZReconstruction(Optional<Range> range) {
    this.range = range;
  }

  @Override
  public Sides reconstruct(FaceStencil q, Sides steepness) {
    // The second differences of the cells −2 to 1, and their terms in β, serve both sides.
    Row[] bend = new Row[4];
    Row[] bending = new Row[4];
    Arrays.setAll(bend, n -> q.step(n - 1).minus(q.step(n - 2)).rounded());
    Arrays.setAll(bending, n -> bend[n].squared().times(13.0 / 3).rounded());
    Row rise =
        rise(q.step(-2), q.step(-1), q.step(0), q.step(1), bending[0], bending[1], bending[2]);
    Row fall =
        rise(q.step(2), q.step(1), q.step(0), q.step(-1), bending[3], bending[2], bending[1]);

    Row sharedBend = bend[1].minmod(bend[2]);
    Row limitedRise = monotone(rise, q.step(0), q.step(-1), sharedBend.minmod(bend[0]));
    Row limitedFall = monotone(fall, q.step(0), q.step(1), sharedBend.minmod(bend[3]));
    return new Sides(
        insideRange(q.cell(-1), limitedRise.times(steepness.left())),
        insideRange(q.cell(0), limitedFall.times(steepness.right()).times(-1)));
  }

  /**
   * A change makes no new extremum if it is at most the step across the face and twice the step
   * behind the cell (Suresh and Huynh 1997, J. Comput. Phys. 136, 83). A parabola exceeds that by
   * at most a third of its second difference, so half of the least of three is allowed beyond, if
   * they agree in sign (the test of Colella and Sekora 2008, J. Comput. Phys. 227, 7069).
   */
  private static Row monotone(Row change, Row across, Row behind, Row leastBend) {
    Row bound = across.minmod(behind.times(2));
    Row allowance = leastBend.abs().times(0.5).rounded();
    return change
        .min(bound.max(Row.ZERO).plus(allowance))
        .max(bound.min(Row.ZERO).minus(allowance));
  }

  /**
   * qₙ₊½ − qₙ, from the steps a to d between the cells n − 2 to n + 2. It is the mean over three
   * parabolas, with the weights dₖ[1 + (τ/βₖ)²], where d = (1, 6, 3)/10 and τ = |β₀ − β₂|. The βₖ
   * are four times those of Jiang and Shu (1996): the square of twice a parabola's slope, and its
   * bending, which is 13/3 of the square of its second difference.
   */
  private static Row rise(Row a, Row b, Row c, Row d, Row... bending) {
    Row behind = bending[0].plus(b.times(3).minus(a).squared()).rounded();
    Row central = bending[1].plus(b.plus(c).squared()).rounded();
    Row ahead = bending[2].plus(c.times(3).minus(d).squared()).rounded();
    Row tau = behind.minus(ahead).rounded();
    Row first = weight(tau, behind);
    Row second = weight(tau, central).times(6).rounded();
    Row third = weight(tau, ahead).times(3).rounded();
    return first
        .times(b.times(5).minus(a.times(2)))
        .plus(second.times(b.plus(c.times(2))))
        .plus(third.times(c.times(4).minus(d)))
        .over(first.plus(second).plus(third).times(6));
  }

  private static Row weight(Row tau, Row roughness) {
    return tau.over(roughness.plus(EPSILON)).squared().plus(1).rounded();
  }

  /**
   * Returns the cell's value with as much of the change as the range allows. A value beyond an end,
   * such as the negative ρε of bound nuclei, stays near its own size.
   */
  private Row insideRange(Row cell, Row change) {
    if (range.isEmpty()) {
      return cell.plus(change.rounded());
    }
    Row below = cell.minus(Row.uniform(range.get()::min)).abs();
    Row above = cell.minus(Row.uniform(range.get()::max)).abs();
    Row greatestRise = above.times(TOWARDS_END).min(below.times(AWAY_FROM_END));
    Row greatestFall = below.times(TOWARDS_END).min(above.times(AWAY_FROM_END));
    return cell.plus(change.min(greatestRise).max(greatestFall.times(-1)));
  }
}
