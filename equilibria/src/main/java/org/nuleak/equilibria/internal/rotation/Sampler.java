package org.nuleak.equilibria.internal.rotation;

import org.jspecify.annotations.Nullable;
import org.nuleak.eos.BarotropeState;
import org.nuleak.equilibria.internal.spectral.AngularBasis;
import org.nuleak.equilibria.internal.spectral.Matrices;

/** Sums a star's series at any point of the meridional plane. Immutable. */
public final class Sampler {
  private final Equilibrium star;
  private final double[] shape;
  private final double[][] nu;
  private final double[][] drag;
  private final double[][] radialDrag;
  private final double[][] beta;
  private final double[][] zeta;

  /**
   * The metric and the fluid at a point.
   *
   * @param lapse N
   * @param a A
   * @param b B
   * @param drag ω
   * @param outwardDrag ∂ω/∂ϖ
   * @param upwardDrag ∂ω/∂z
   * @param matter the fluid's state, or null outside the star
   * @param angularVelocity Ω, or ω outside the star
   */
  public record Sample(
      double lapse,
      double a,
      double b,
      double drag,
      double outwardDrag,
      double upwardDrag,
      @Nullable BarotropeState matter,
      double angularVelocity) {}

  public Sampler(Equilibrium star) {
    this.star = star;
    Unknowns unknowns = star.unknowns;
    AngularBasis angular = star.grid().angular();
    shape = angular.series(new double[][] {unknowns.shape})[0];
    nu = angular.series(unknowns.nu);
    drag = angular.series(unknowns.drag);
    radialDrag = star.grid().logDerivative(drag);
    beta = angular.series(unknowns.beta);
    zeta = angular.series(unknowns.zeta);
  }

  /** Returns the surface's coordinate radius at 0 ≤ θ ≤ π/2. */
  public double surfaceRadius(double theta) {
    double[] functions = star.grid().angular().functions(theta)[0];
    return star.coordinateRadius() * Math.exp(Matrices.dot(shape, functions));
  }

  /** Returns the values at a distance ϖ from the axis and a height z. */
  public Sample at(double distance, double z) {
    double scale = star.coordinateRadius();
    double r = Math.hypot(distance, z);
    double theta = Math.atan2(distance, Math.abs(z));
    double[][] functions = star.grid().angular().functions(theta);
    double[] even = functions[0];
    double xi = r / (scale * Math.exp(Matrices.dot(shape, even)));
    double[] cardinals = star.grid().radial().cardinals(xi);
    double logLapse = sum(cardinals, nu, even);
    double lapse = Math.exp(logLapse);
    double a = Math.exp(sum(cardinals, zeta, even)) / lapse;
    double b = (1 + sum(cardinals, beta, even)) / lapse;
    double omega = sum(cardinals, drag, even) / scale;
    double radial = sum(cardinals, radialDrag, even);
    double polar = sum(cardinals, drag, functions[1]) - Matrices.dot(shape, functions[1]) * radial;
    double perLength = xi > 1e-100 ? 1 / (r * scale) : 0;
    double outward = (radial * Math.sin(theta) + polar * Math.cos(theta)) * perLength;
    double upward = (radial * Math.cos(theta) - polar * Math.sin(theta)) * perLength;
    upward *= Math.signum(z);
    if (xi > 1) {
      return new Sample(lapse, a, b, omega, outward, upward, null, omega);
    }
    Orbit orbit = Orbit.following(star.profile, b * distance / lapse, omega);
    BarotropeState matter = star.matter.at(star.firstIntegral - logLapse - orbit.potential());
    return new Sample(lapse, a, b, omega, outward, upward, matter, orbit.angularVelocity());
  }

  private static double sum(double[] cardinals, double[][] series, double[] functions) {
    return Matrices.dot(Matrices.product(cardinals, series), functions);
  }
}
