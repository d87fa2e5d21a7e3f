package org.nuleak.equilibria.internal.rotation;

/** The angular velocity of one star as a function of j = uᵗu_φ. */
public interface RotationProfile {
  /** Returns Ω(j). */
  double angularVelocity(double j);

  /** Returns F(j) = ∫ j dΩ from the axis. */
  double integral(double j);

  /** A rotation law, which gives a profile once the star's scales are known. */
  interface Family {
    /** Takes Ω on the axis, and j and the coordinate radius at the surface's equator. */
    RotationProfile scaled(double axisAngularVelocity, double equatorialJ, double equatorialRadius);
  }
}
