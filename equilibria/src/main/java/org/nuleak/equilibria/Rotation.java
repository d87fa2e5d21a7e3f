package org.nuleak.equilibria;

import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.equilibria.internal.search.RotationGoal;
import org.nuleak.equilibria.internal.search.RotationMeasure;

/** How fast a star is to rotate. Immutable and thread-safe. */
public final class Rotation {
  private final RotationGoal goal;

  private Rotation(RotationMeasure measure, double value) {
    goal = new RotationGoal(measure, value);
  }

  /** Asks for r_p/r_e, the polar over the equatorial coordinate radius: above 0 and at most 1. */
  public static Rotation axisRatio(double ratio) {
    if (!(ratio > 0 && ratio <= 1)) {
      throw new InputException("the axis ratio must be above 0 and at most 1, but is " + ratio);
    }
    return new Rotation(RotationMeasure.AXIS_RATIO, ratio);
  }

  /** Asks for the spin frequency on the axis as seen from infinity, in Hz. */
  public static Rotation spinHz(double frequency) {
    return angularVelocity(2 * Math.PI * Units.TIME_S * checked("spin", frequency));
  }

  /** Asks for the angular velocity on the axis as seen from infinity, in code units. */
  public static Rotation angularVelocity(double value) {
    return new Rotation(RotationMeasure.ANGULAR_VELOCITY, checked("angular velocity", value));
  }

  /** Asks for the angular momentum, in G M☉²/c. */
  public static Rotation angularMomentum(double value) {
    return new Rotation(RotationMeasure.ANGULAR_MOMENTUM, checked("angular momentum", value));
  }

  /** Asks for mass shedding, the Kepler limit: the equator moves as fast as a free orbit there. */
  public static Rotation kepler() {
    return new Rotation(RotationMeasure.KEPLER_FRACTION, 1);
  }

  private static double checked(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InputException("the " + name + " must be finite and not negative, but is " + value);
    }
    return value;
  }

  RotationGoal goal() {
    return goal;
  }

  @Override
  public String toString() {
    return goal.toString();
  }
}
