package org.nuleak.equilibria;

import java.util.OptionalDouble;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;

/**
 * How far apart two stars are to be, and how fast they approach. The separation d is the coordinate
 * distance between their densest points, in code units. Immutable and thread-safe.
 */
public final class BinaryOrbit {
  /** The data assume that d changes little in an orbit. */
  private static final double FASTEST = 0.05;

  private final double separation;
  private final OptionalDouble radialVelocity;

  private BinaryOrbit(double separation, OptionalDouble radialVelocity) {
    if (!(separation > 0 && Double.isFinite(separation))) {
      throw new InputException(
          "the separation must be finite and above 0, but is "
              + Units.lengthToKm(separation)
              + " km");
    }
    this.separation = separation;
    this.radialVelocity = radialVelocity;
  }

  /** Asks for a circular orbit. Once it emits waves, it has an eccentricity of about |ḋ|/(Ωd). */
  public static BinaryOrbit circular(double separation) {
    return withRadialVelocity(separation, 0);
  }

  /**
   * Asks for the radial velocity of the quadrupole formula, ḋ = −(64/5) m₁m₂(m₁ + m₂)/d³ (Peters
   * 1964, Phys. Rev. 136, B1224), which removes most of that eccentricity.
   */
  public static BinaryOrbit inspiral(double separation) {
    return new BinaryOrbit(separation, OptionalDouble.empty());
  }

  /** Asks for a given ḋ in units of c, from −0.05 to 0.05; stars that approach have ḋ &lt; 0. */
  public static BinaryOrbit withRadialVelocity(double separation, double radialVelocity) {
    if (!(Math.abs(radialVelocity) <= FASTEST)) {
      throw new InputException(
          "the radial velocity must be from -0.05 to 0.05 c, but is " + radialVelocity);
    }
    return new BinaryOrbit(separation, OptionalDouble.of(radialVelocity));
  }

  double separation() {
    return separation;
  }

  double radialVelocity(double first, double second) {
    return radialVelocity.orElse(
        -64.0 / 5 * first * second * (first + second) / Math.pow(separation, 3));
  }
}
