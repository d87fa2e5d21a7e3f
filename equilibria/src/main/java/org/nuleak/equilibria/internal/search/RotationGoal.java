package org.nuleak.equilibria.internal.search;

import org.nuleak.equilibria.internal.rotation.Equilibrium;

/**
 * The rotation that a star is to have.
 *
 * @param measure the quantity that is given
 * @param value its value, in code units
 */
public record RotationGoal(RotationMeasure measure, double value) {
  double linearised() {
    return measure.linearised(value);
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
