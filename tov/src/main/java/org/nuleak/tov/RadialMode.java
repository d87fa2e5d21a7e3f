package org.nuleak.tov;

import java.util.Arrays;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.tov.internal.perturbations.Pulsation;

/**
 * One radial mode of a star, from {@link RadialModes}, in code units. Its eigenfunctions are
 * positive near the centre, and zero outside the star. Immutable and thread-safe.
 */
public final class RadialMode {
  private final Star star;
  private final double angularFrequencySquared;
  private final double[] radii;

  /** ξ/r, which is 1 at the centre. */
  private final double[] strain;

  private final double peakVelocity;
  private final double rootMeanSquareVelocity;

  RadialMode(Star star, Pulsation pulsation, double eigenvalue, double[] radii, double[] shape) {
    this.star = star;
    this.radii = radii;
    angularFrequencySquared = eigenvalue;
    StarPoint[] points =
        Arrays.stream(radii).mapToObj(star::atArealRadius).toArray(StarPoint[]::new);
    strain = new double[radii.length];
    for (int i = 1; i < radii.length; i++) {
      strain[i] =
          shape[i] * pulsation.displacementFactor(points[i].values()) / Math.pow(radii[i], 3);
    }
    strain[0] = strain[1];
    double central = strain[0];
    double peak = 0;
    double sumOfSquares = 0;
    for (int i = 0; i < radii.length; i++) {
      strain[i] /= central;
      double velocity = strain[i] * velocityPerStrain(points[i]);
      double shellMass =
          (points[Math.min(i + 1, radii.length - 1)].enclosedBaryonMass()
                  - points[Math.max(i - 1, 0)].enclosedBaryonMass())
              / 2;
      peak = Math.max(peak, Math.abs(velocity));
      sumOfSquares += shellMass * velocity * velocity;
    }
    peakVelocity = peak;
    rootMeanSquareVelocity = Math.sqrt(Math.max(0, sumOfSquares) / star.baryonMass()) / peak;
  }

  /** Returns ω², in code units and the time of a distant observer; negative if unstable. */
  public double angularFrequencySquared() {
    return angularFrequencySquared;
  }

  /** Returns the frequency at infinity in kHz; for an unstable mode, −|ω|/2π. */
  public double frequencyKhz() {
    return signedKhz(angularFrequencySquared);
  }

  /**
   * Returns the Lagrangian displacement over the radius, ξ/r in areal coordinates, scaled to 1 at
   * the centre.
   *
   * @param arealRadius in code units
   * @throws InputException if the radius is negative or not finite
   */
  public double relativeDisplacement(double arealRadius) {
    int found = Arrays.binarySearch(radii, Star.checked(arealRadius));
    if (found >= 0) {
      return strain[found];
    }
    int outer = -found - 1;
    if (outer == radii.length) {
      return 0;
    }
    double weight = (arealRadius - radii[outer - 1]) / (radii[outer] - radii[outer - 1]);
    return strain[outer - 1] + weight * (strain[outer] - strain[outer - 1]);
  }

  /**
   * Returns the radial velocity that a static observer measures, scaled so that its largest
   * magnitude in the star is 1. To seed an evolution with the amplitude A, leave the star as it is
   * and set vⁱ = A · velocity · xⁱ/(ψ² r̄) in isotropic Cartesian coordinates.
   *
   * @param arealRadius in code units, as {@link StarPoint#arealRadius()} gives it
   * @throws InputException if the radius is negative or not finite
   */
  public double velocity(double arealRadius) {
    return relativeDisplacement(arealRadius)
        * velocityPerStrain(star.atArealRadius(arealRadius))
        / peakVelocity;
  }

  /**
   * Returns the root mean square of {@link #velocity} over the star's baryons. It is far below 1
   * for a mode that peaks in the crust or envelope, as overtones on realistic tables do.
   */
  public double rootMeanSquareVelocity() {
    return rootMeanSquareVelocity;
  }

  private static double velocityPerStrain(StarPoint point) {
    return point.arealRadius() * Math.sqrt(point.radialMetric()) / point.lapse();
  }

  static double signedKhz(double angularFrequencySquared) {
    double frequency = Math.sqrt(Math.abs(angularFrequencySquared)) / (2 * Math.PI);
    return Math.copySign(Units.frequencyToKhz(frequency), angularFrequencySquared);
  }
}
