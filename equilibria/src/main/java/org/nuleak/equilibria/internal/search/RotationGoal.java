package org.nuleak.equilibria.internal.search;

import org.nuleak.equilibria.internal.rotation.Equilibrium;

/**
 * The rotation that a star is to have.
 *
 * @param measure the quantity that is given
 * @param value its value, in code units
 * @param atRest its value without rotation
 */
public record RotationGoal(RotationMeasure measure, double value, double atRest) {
  /** Takes any measure but a mass. */
  public RotationGoal(RotationMeasure measure, double value) {
    this(measure, value, measure == RotationMeasure.AXIS_RATIO ? 1 : 0);
  }

  double linearised() {
    return linearised(value);
  }

  /** Maps a value to one that is 0 at rest and at first grows as the flattening 1 − r_p/r_e. */
  double linearised(double actual) {
    return atRest == 0 ? actual * actual : Math.abs(actual - atRest);
  }

  boolean isRest() {
    return linearised() == 0;
  }

  /** Returns by how much a star rotates too fast: relatively, but absolutely for the axis ratio. */
  double excess(Equilibrium star) {
    double actual = measure.of(star);
    if (measure == RotationMeasure.AXIS_RATIO) {
      return value - actual;
    }
    return isRest() ? actual : actual / value - 1;
  }

  @Override
  public String toString() {
    if (measure == RotationMeasure.KEPLER_FRACTION) {
      return "mass shedding";
    }
    return "the " + measure.label() + " " + measure.format(value);
  }
}
