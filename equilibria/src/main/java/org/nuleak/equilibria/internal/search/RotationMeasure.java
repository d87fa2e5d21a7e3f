package org.nuleak.equilibria.internal.search;

import java.util.Locale;
import org.nuleak.core.Units;
import org.nuleak.equilibria.internal.rotation.Equilibrium;

/** A quantity that says how fast a star rotates. */
public enum RotationMeasure {
  AXIS_RATIO("axis ratio", "", 1),
  ANGULAR_VELOCITY("spin", " Hz", 1 / (2 * Math.PI * Units.TIME_S)),
  ANGULAR_MOMENTUM("angular momentum", " G Msun^2/c", 1),
  KEPLER_FRACTION("share of the equator's Kepler frequency", "", 1);

  private final String label;
  private final String unit;
  private final double toUnit;

  RotationMeasure(String label, String unit, double toUnit) {
    this.label = label;
    this.unit = unit;
    this.toUnit = toUnit;
  }

  double of(Equilibrium star) {
    return switch (this) {
      case AXIS_RATIO -> star.axisRatio();
      case ANGULAR_VELOCITY -> star.globals().axisAngularVelocity();
      case ANGULAR_MOMENTUM -> star.globals().angularMomentum();
      case KEPLER_FRACTION -> star.globals().keplerFraction();
    };
  }

  /** Maps a value to one that is 0 at rest and at first grows as the flattening 1 − r_p/r_e. */
  double linearised(double value) {
    return this == AXIS_RATIO ? 1 - value : value * value;
  }

  String label() {
    return label;
  }

  String format(double value) {
    return String.format(Locale.ROOT, "%.6g%s", value * toUnit, unit);
  }
}
