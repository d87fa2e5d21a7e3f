package org.nuleak.equilibria;

import org.nuleak.core.InputException;

/**
 * The angular velocity Ω as a function of j = uᵗu_φ, as any stationary barotropic star has one.
 * Code units. A law of your own is one function, which must be smooth and thread-safe:
 *
 * <pre>{@code
 * RotationLaw law = (j, star) -> star.axisAngularVelocity() / (1 + j / star.equatorialJ());
 * }</pre>
 */
@FunctionalInterface
public interface RotationLaw {
  /** Returns Ω at j ≥ 0. At j = 0 it must be the scales' angular velocity on the axis. */
  double angularVelocity(double j, Scales star);

  /** Returns F = ∫ j dΩ from the axis to j; by default from a Gauss quadrature on 32 nodes. */
  default double integral(double j, Scales star) {
    return RotationLaws.integrate(this, j, star);
  }

  /** Returns rigid rotation. */
  static RotationLaw uniform() {
    return new RotationLaws.Uniform();
  }

  /**
   * Returns Ω = Ω_c − j/(A r_e)², the law of Komatsu, Eriguchi and Hachisu (1989).
   *
   * @param width A &gt; 0, in equatorial coordinate radii; rotation is rigid as it grows
   */
  static RotationLaw jConstant(double width) {
    return new RotationLaws.JConstant(width);
  }

  /**
   * Returns the law of Uryū et al. (2017) with p = 1 and q = 3, which peaks off the axis as merger
   * remnants do.
   *
   * @param peakRatio λ₁ &gt; 1, the greatest Ω over that on the axis
   * @param equatorRatio λ₂, the equator's Ω over that on the axis, above 0 and below λ₁
   */
  static RotationLaw uryu(double peakRatio, double equatorRatio) {
    return new RotationLaws.Uryu(peakRatio, equatorRatio);
  }

  /**
   * Returns the law of a name: {@code uniform}, {@code j-constant:A=1} or {@code
   * uryu:lambda1=2,lambda2=0.5}, with any numbers.
   *
   * @throws InputException if there is no such law, or a parameter is missing or out of range
   */
  static RotationLaw named(String name) {
    return RotationLaws.parse(name);
  }

  /**
   * What a law may know of the star. The solver adjusts these as it iterates.
   *
   * @param axisAngularVelocity Ω_c, the angular velocity on the axis
   * @param equatorialJ j at the surface's equator, which is above 0
   * @param coordinateRadius r_e, the equator's coordinate radius
   */
  record Scales(double axisAngularVelocity, double equatorialJ, double coordinateRadius) {}
}
