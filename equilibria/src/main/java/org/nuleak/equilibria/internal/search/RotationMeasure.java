package org.nuleak.equilibria.internal.search;

import java.util.Locale;
import org.nuleak.core.Units;
import org.nuleak.eos.Range;
import org.nuleak.equilibria.internal.rotation.Equilibrium;
import org.nuleak.tov.Star;

/** A quantity that says how fast a star of a given centre rotates. */
public enum RotationMeasure {
  AXIS_RATIO("axis ratio", "", 1),
  ANGULAR_VELOCITY("spin", " Hz", 1 / (2 * Math.PI * Units.TIME_S)),
  ANGULAR_MOMENTUM("angular momentum", " G Msun^2/c", 1),
  KEPLER_FRACTION("share of the equator's Kepler frequency", "", 1),
  MASS("mass", " Msun", 1),
  BARYON_MASS("baryon mass", " Msun", 1);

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
      case MASS -> star.globals().mass();
      case BARYON_MASS -> star.globals().baryonMass();
    };
  }

  /** Returns the value of a star without rotation. */
  public double atRest(Star star) {
    return switch (this) {
      case AXIS_RATIO -> 1;
      case MASS -> star.mass();
      case BARYON_MASS -> star.baryonMass();
      case ANGULAR_VELOCITY, ANGULAR_MOMENTUM, KEPLER_FRACTION -> 0;
    };
  }

  public String label() {
    return label;
  }

  String format(Range range) {
    String from = range.min() == 0 ? "0" : String.format(Locale.ROOT, "%.4g", range.min() * toUnit);
    return String.format(Locale.ROOT, "%s to %.5g%s", from, range.max() * toUnit, unit);
  }

  String format(double value) {
    return String.format(Locale.ROOT, "%.6g%s", value * toUnit, unit);
  }
}
